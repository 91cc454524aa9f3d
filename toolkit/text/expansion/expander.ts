/** The letters of one text, the expansion of its expressions, and the passage from those to a model. */
import { isRationals, integers, rationals } from '../../../algebra/rings/number-rings.js';
import { exactQuotient, polynomialGcd } from '../../../algebra/polynomials/polynomial-gcd.js';
import { PolynomialRing, type Term } from '../../../algebra/polynomials/polynomial.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { divide, power, type Field, type Ring } from '../../../algebra/rings/ring.js';
import { isExtensionField } from '../../../algebra/fields/kinds.js';
import { quote } from '../../../algebra/errors.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { Model } from '../../../runtime/models/model.js';
import { Budget, LIMITS, pastLimit } from '../limits.js';
import type { Coefficient, Expansion, RationalFunction } from '../parsed-model.js';
import { constantsOf, PLAIN, type Settings } from '../plain-settings.js';
import { errorAt } from '../syntax/source.js';
import { hasName, isLiteral, type Node } from '../syntax/tree.js';

export type Fraction = RationalFunction<unknown>;

export class Workspace {
  /** Polynomials in the coordinates and then the parameters, on a budget. */
  readonly ring: PolynomialRing<unknown>;
  /** The names that a new coordinate must avoid. */
  readonly names: readonly string[];
  readonly notes: string[] = [];
  /** All that the text divides by, apart from numbers. */
  readonly denominators: Expansion[] = [];

  constructor(
    public text: string,
    readonly settings: Settings,
    readonly coordinates: readonly string[],
    readonly budget = new Budget(),
    reserved: readonly string[] = [],
  ) {
    this.names = [...coordinates, ...constantsOf(settings), ...reserved];
    this.ring = budget.ring(settings.field, [...coordinates, ...settings.parameters]);
  }

  /** The value of an expression, in lowest terms. */
  expand(node: Node): Fraction {
    const { numerator, denominator } = this.#evaluate(node);
    if (denominator === this.ring.one) return { numerator, denominator };
    const common = this.gcd(numerator, denominator);
    const [top, bottom] = [numerator, denominator].map((f) => this.quotient(f, common));
    const scalar = this.#tidyingScalar(top, bottom);
    return { numerator: this.ring.scale(scalar, top), denominator: this.ring.scale(scalar, bottom) };
  }

  /** The same for an expression from another text. */
  expandIn(text: string, node: Node): Fraction {
    this.text = text;
    return this.expand(node);
  }

  /** A polynomial of another workspace, all of whose letters in use are here too. */
  adopt(f: Expansion): Expansion {
    const places = this.ring.variables.map((name) => f.ring.variables.indexOf(name));
    return this.ring.fromTerms(
      f.terms().map(({ exponents, coefficient }) => ({
        exponents: places.map((i) => exponents[i] ?? 0),
        coefficient,
      })),
    );
  }

  /** f / g, where g divides f. */
  quotient(f: Expansion, g: Expansion): Expansion {
    return g === this.ring.one ? f : exactQuotient(f, g)!;
  }

  /** Over Q it has coprime integer coefficients, of which the first is positive. Not both may be zero. */
  gcd(f: Expansion, g: Expansion): Expansion {
    const monic = polynomialGcd(f, g, (steps) => this.budget.spend(steps));
    return this.ring.scale(this.#tidyingScalar(this.ring.zero, monic), monic);
  }

  /** The polynomials, not all zero, times the scalar that leaves coprime integers over Q, or else the first monic. */
  primitive(polynomials: readonly Expansion[]): Expansion[] {
    const [first, ...others] = polynomials.filter((f) => f.packed.size > 0);
    const scalar = this.#clearingScalar(first, others);
    return polynomials.map((f) => this.ring.scale(scalar, f));
  }

  /** The fractions times their least common denominator. */
  clear(fractions: readonly Fraction[]): { numerators: Expansion[]; denominator: Expansion } {
    const { ring } = this;
    let denominator = ring.one;
    for (const { denominator: next } of fractions) {
      if (denominator === ring.one) denominator = next;
      else if (next !== ring.one) {
        denominator = ring.mul(denominator, this.quotient(next, this.gcd(denominator, next)));
      }
    }
    if (denominator === ring.one) return { numerators: fractions.map((f) => f.numerator), denominator };
    const numerators = fractions.map((f) => ring.mul(f.numerator, this.quotient(denominator, f.denominator)));
    return { numerators, denominator };
  }

  /** The degree of each term of f in the coordinates, which have weight 1 unless `weights` says otherwise. */
  degrees(f: Expansion, weights = this.coordinates.map(() => 1)): number[] {
    const degreeOf = (key: string): number => weights.reduce((sum, w, i) => sum + w * key.charCodeAt(i), 0);
    return [...new Set([...f.packed.keys()].map(degreeOf))].sort((a, b) => b - a);
  }

  /** The degree of f in the coordinates; −1 for zero. */
  degree(f: Expansion): number {
    return this.degrees(f)[0] ?? -1;
  }

  /** The coefficient in f of a monomial in some of the coordinates, which are given by index. */
  coefficient(f: Expansion, indices: readonly number[], exponents: readonly number[]): Expansion {
    const terms: Term<unknown>[] = [];
    for (const [key, coefficient] of f.packed) {
      if (indices.some((index, i) => key.charCodeAt(index) !== exponents[i])) continue;
      terms.push({
        exponents: this.ring.variables.map((_, i) => (indices.includes(i) ? 0 : key.charCodeAt(i))),
        coefficient,
      });
    }
    return this.ring.fromTerms(terms);
  }

  /** Polynomials that are free of the coordinates, as elements of the least ring that serves. */
  lower(coefficients: readonly Expansion[]): { ring: Ring<Coefficient>; values: Coefficient[] } {
    const { field, parameters } = this.settings;
    let ring: Ring<unknown> = field;
    let values = coefficients.map((f) => [...f.packed.values()][0] ?? field.zero);
    if (parameters.length > 0) {
      const polynomials = new PolynomialRing(field, parameters);
      const shorten = (term: Term<unknown>): Term<unknown> => ({
        ...term,
        exponents: term.exponents.slice(this.coordinates.length),
      });
      [ring, values] = [polynomials, coefficients.map((f) => polynomials.fromTerms(f.terms().map(shorten)))];
    } else if (values.every((value) => value instanceof Rational && value.isInteger)) {
      [ring, values] = [integers, values.map((value) => (value as Rational).numerator)];
    }
    return { ring: ring as Ring<Coefficient>, values: values as Coefficient[] };
  }

  model(degree: Degree, coefficients: readonly Expansion[]): Model<Coefficient> {
    const { ring, values } = this.lower(coefficients);
    return new Model(degree, values, ring);
  }

  /** Takes the coefficients of a fraction to coprime integers, or its denominator to a monic one. */
  #tidyingScalar(numerator: Expansion, denominator: Expansion): unknown {
    const isWhole = denominator.degree() === 0 && numerator.packed.size > 0;
    if (isWhole) return (this.ring.base as Field<unknown>).inv(denominator.terms()[0].coefficient);
    return this.#clearingScalar(denominator, [numerator]);
  }

  #clearingScalar(first: Expansion, others: readonly Expansion[]): unknown {
    const field = this.ring.base as Field<unknown>;
    const leading = first.terms()[0].coefficient;
    let scalar = field.inv(leading);
    if (!(leading instanceof Rational)) return scalar;
    for (const value of [first, ...others].flatMap((f) => [...f.packed.values()])) {
      scalar = field.mul(scalar, Rational.of((field.mul(scalar, value) as Rational).denominator));
    }
    return scalar;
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
export function evaluateNumber(text: string, node: Node, budget = new Budget()): Rational {
  budget.spend(20);
  const { numerator } = new Workspace(text, PLAIN, [], budget).expand(node);
  return numerator.coefficient([]) as Rational;
}
