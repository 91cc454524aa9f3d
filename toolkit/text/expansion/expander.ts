/** Expands the expressions of one text, and keeps what was noticed on the way. */
import { isRationals, rationals } from '../../../algebra/rings/number-rings.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { divide, power, type Field } from '../../../algebra/rings/ring.js';
import { isExtensionField } from '../../../algebra/fields/kinds.js';
import { quote } from '../../../algebra/errors.js';
import { Budget, LIMITS, pastLimit } from '../limits.js';
import type { Expansion, Fraction } from '../parsed-model.js';
import { PLAIN, type Settings } from '../plain-settings.js';
import { errorAt } from '../syntax/source.js';
import { hasName, isLiteral, type Node } from '../syntax/tree.js';
import { TextRing } from './text-ring.js';

export class Workspace extends TextRing {
  readonly notes: string[] = [];
  /** All that the text divides by, apart from numbers. */
  readonly denominators: Expansion[] = [];

  constructor(
    public text: string,
    settings: Settings,
    coordinates: readonly string[],
    budget = new Budget(),
    reserved: readonly string[] = [],
  ) {
    super(settings, coordinates, budget, reserved);
  }

  /** The value of an expression, in lowest terms. */
  expand(node: Node): Fraction {
    const { numerator, denominator } = this.#evaluate(node);
    if (denominator === this.ring.one) return { numerator, denominator };
    const common = this.gcd(numerator, denominator);
    const [top, bottom] = [numerator, denominator].map((f) => this.quotient(f, common));
    const scalar = this.tidyingScalar(top, bottom);
    return { numerator: this.ring.scale(scalar, top), denominator: this.ring.scale(scalar, bottom) };
  }

  /** The same for an expression from another text. */
  expandIn(text: string, node: Node): Fraction {
    this.text = text;
    return this.expand(node);
  }

  #evaluate(node: Node): Fraction {
    const { ring } = this;
    this.budget.spend(2);
    const whole = (numerator: Expansion): Fraction => ({ numerator, denominator: ring.one });
    switch (node.kind) {
      case 'number':
        if (node.text === '') throw errorAt(this.text, node.at, 'an entry is empty; write 0 for zero');
        return whole(ring.constant(this.#number(node.text, node.at)));
      case 'name':
        return whole(this.#letter(node.text));
      case 'negative': {
        const { numerator, denominator } = this.#evaluate(node.operand);
        return { numerator: ring.neg(numerator), denominator };
      }
      case 'inverse':
        return this.#invert(this.#evaluate(node.operand), node.operand);
      case 'power':
        return this.#power(node.base, node.exponent);
      case 'product':
        return node.items
          .map((item) => this.#evaluate(item))
          .reduce((f, g) => ({
            numerator: this.#multiply(f.numerator, g.numerator),
            denominator: this.#multiply(f.denominator, g.denominator),
          }));
      case 'sum': {
        const { numerators, denominator } = this.clear(node.items.map((item) => this.#evaluate(item)));
        const terms = numerators.flatMap((f) => f.terms());
        this.budget.spend(2 * terms.length);
        return { numerator: ring.fromTerms(terms), denominator };
      }
      default:
        throw errorAt(
          this.text,
          node.at,
          `expected an expression, not ${node.kind === 'list' ? 'a list' : 'an equation'}`,
        );
    }
  }

  #letter(name: string): Expansion {
    const {
      ring,
      settings: { field },
    } = this;
    const isGenerator = isExtensionField(field) && name === field.variable;
    return isGenerator ? ring.constant(field.generator) : ring.generators[ring.variables.indexOf(name)];
  }

  #number(text: string, at: number): unknown {
    const [mantissa, exponent = '0'] = text.split('e');
    const [whole, decimals = ''] = mantissa.split('.');
    const shift = Number(exponent) - decimals.length;
    const { field } = this.settings;
    if (shift === 0) return field.fromInteger(BigInt(whole + decimals));
    const exact = this.budget.field(rationals);
    const ten = shift > 0 ? Rational.of(10n) : Rational.of(1n, 10n);
    const value = exact.mul(Rational.of(BigInt(whole + decimals)), power(exact, ten, Math.abs(shift)));
    if (isRationals(field)) return value;
    const [top, bottom] = [value.numerator, value.denominator].map((n) => field.fromInteger(n));
    if (!field.isZero(bottom)) return divide(this.ring.base as Field<unknown>, top, bottom);
    const message = `the denominator of this decimal is not invertible mod ${field.characteristic}`;
    throw errorAt(this.text, at, message, 'NOT_INVERTIBLE');
  }

  #multiply(f: Expansion, g: Expansion): Expansion {
    if (f === this.ring.one || g === this.ring.one) return f === this.ring.one ? g : f;
    if (f.degree() + g.degree() > LIMITS.degree) throw pastLimit('degree');
    return this.ring.mul(f, g);
  }

  #invert({ numerator, denominator }: Fraction, node: Node): Fraction {
    const { ring } = this;
    const { characteristic } = ring;
    if (ring.isZero(numerator)) {
      const divisor = node.kind === 'number' ? quote(node.text).slice(1, -1) : 'this denominator';
      const message = characteristic
        ? `${divisor} is not invertible mod ${quote(characteristic)}`
        : 'division by zero';
      throw errorAt(this.text, node.at, message, 'NOT_INVERTIBLE');
    }
    if (numerator.degree() > 0) {
      this.denominators.push(numerator);
      return { numerator: denominator, denominator: numerator };
    }
    const inverse = (ring.base as Field<unknown>).inv(numerator.terms()[0].coefficient);
    return { numerator: ring.scale(inverse, denominator), denominator: ring.one };
  }

  #power(baseNode: Node, exponentNode: Node): Fraction {
    const exponent = this.#exponent(exponentNode);
    const size = Math.abs(exponent);
    const value = this.#evaluate(baseNode);
    const { numerator, denominator } = exponent < 0 ? this.#invert(value, baseNode) : value;
    if (size * Math.max(numerator.degree(), denominator.degree()) > LIMITS.degree) throw pastLimit('degree');
    if (size > LIMITS.exponent) throw pastLimit('exponent');
    const raise = (f: Expansion): Expansion => (f === this.ring.one ? f : power(this.ring, f, size));
    return { numerator: raise(numerator), denominator: raise(denominator) };
  }

  /** An exponent is an integer, also where the coefficients are residues. */
  #exponent(node: Node): number {
    if (node.kind === 'number' && /^\d+$/.test(node.text)) return Number(node.text);
    const value = hasName(node) ? undefined : evaluateNumber(this.text, node, this.budget);
    if (value?.isInteger) return Number(value.numerator);
    throw errorAt(this.text, node.at, 'an exponent must be an integer');
  }
}

/** The left side minus the right, in lowest terms; one for each equals sign of a chain. */
export function differences(workspace: Workspace, node: Node): Fraction[] {
  if (node.kind !== 'equation') return [workspace.expand(node)];
  const last = node.items.at(-1)!;
  return node.items.slice(0, -1).map((side) => {
    if (isLiteral(side, '0')) return workspace.expand(last);
    return workspace.expand({
      kind: 'sum',
      items: [side, { kind: 'negative', operand: last, at: last.at }],
      at: side.at,
    });
  });
}

/** The value of an expression without letters. */
function evaluateNumber(text: string, node: Node, budget: Budget): Rational {
  budget.spend(20);
  const { numerator } = new Workspace(text, PLAIN, [], budget).expand(node);
  return numerator.coefficient([]) as Rational;
}
