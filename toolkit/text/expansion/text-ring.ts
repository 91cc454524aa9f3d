/** The polynomials in the letters of one text, and the passage from them to a model. */
import { integers } from '../../../algebra/rings/number-rings.js';
import { exactQuotient, polynomialGcd } from '../../../algebra/polynomials/polynomial-gcd.js';
import { PolynomialRing, type Term } from '../../../algebra/polynomials/polynomial.js';
import { Rational } from '../../../algebra/integers/rational.js';
import type { Field, Ring } from '../../../algebra/rings/ring.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { Model } from '../../../runtime/models/model.js';
import type { Budget } from '../limits.js';
import type { Coefficient, Expansion, Fraction } from '../parsed-model.js';
import { constantsOf, type Settings } from '../plain-settings.js';

export class TextRing {
  /** Polynomials in the coordinates and then the parameters, on a budget. */
  readonly ring: PolynomialRing<unknown>;
  /** The names that a new coordinate must avoid. */
  readonly names: readonly string[];

  constructor(
    readonly settings: Settings,
    readonly coordinates: readonly string[],
    readonly budget: Budget,
    reserved: readonly string[],
  ) {
    this.names = [...coordinates, ...constantsOf(settings), ...reserved];
    this.ring = budget.ring(settings.field, [...coordinates, ...settings.parameters]);
  }

  /** A polynomial of another such ring, all of whose letters in use are here too. */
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
    return this.ring.scale(this.tidyingScalar(this.ring.zero, monic), monic);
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
  protected tidyingScalar(numerator: Expansion, denominator: Expansion): unknown {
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
}
