/** What keeps the reading of any text within about a second and a small heap. */
import { isExtensionField } from '../../algebra/fields/kinds.js';
import { bitLength } from '../../algebra/integers/integer.js';
import { PolynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { Rational } from '../../algebra/integers/rational.js';
import type { Field } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';

export const LIMITS = {
  length: 5_000_000,
  symbols: 200_000,
  nesting: 200,
  letters: 100,
  digits: 100_000,
  degree: 1_000,
  exponent: 1_000_000,
  expansion: 1_000_000,
  planeDegree: 5,
  planeDigits: 200,
  resolution: 5_000_000,
} as const;

const SUBJECTS: Record<keyof typeof LIMITS, [subject: string, unit: string]> = {
  length: ['length', ' characters'],
  symbols: ['length', ' numbers, letters, signs and lines'],
  nesting: ['nesting', ' levels'],
  letters: ['variables and parameters', ' names'],
  digits: ['a number', ' digits'],
  degree: ['degree', ''],
  exponent: ['an exponent', ''],
  expansion: ['expansion', ' steps; multiply the text out first'],
  planeDegree: ['the degree of a plane curve', ', unless it is quadratic in one variable'],
  planeDigits: ['the coefficients of a plane quartic or quintic', ' digits'],
  resolution: ['resolving the singular points of a plane curve', ' steps'],
};

export function pastLimit(limit: keyof typeof LIMITS): GenusOneError {
  const [subject, unit] = SUBJECTS[limit];
  const figure = `${LIMITS[limit]}`.replace(/\B(?=(\d{3})+$)/g, ',');
  return new GenusOneError('LIMIT_EXCEEDED', `the limit on ${subject} is ${figure}${unit}`);
}

/** Refuses a text that is too long, before any pattern is run over it. Digits and spaces cost least. */
export function assertText(text: unknown, what: string): asserts text is string {
  if (typeof text !== 'string')
    throw new GenusOneError('INVALID_ARGUMENT', `${what} must be text, not ${quote(text)}`);
  if (text.length <= LIMITS.symbols) return;
  if (text.length > LIMITS.length) throw pastLimit('length');
  for (let i = 0, symbols = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit !== 32 && (unit < 48 || unit > 57) && ++symbols > LIMITS.symbols) throw pastLimit('symbols');
  }
}

const WORD = 1n << 64n;
const MAX_WORDS = Math.ceil((LIMITS.digits * Math.log2(10)) / 64);

function wordsOf(n: bigint): number {
  if (n < WORD && n > -WORD) return 0;
  const words = bitLength(n) / 64;
  if (words > MAX_WORDS) throw pastLimit('digits');
  return words;
}

/** An element of an extension field is a list. */
const STEPS_PER_ENTRY = 1 / 32;

/** The steps that it takes to come by a number. A fraction is dearer, because each one costs a gcd. */
function costOf(value: unknown): number {
  if (Array.isArray(value)) return value.reduce((total: number, c) => total + costOf(c) + STEPS_PER_ENTRY, 0);
  if (!(value instanceof Rational)) return wordsOf(value as bigint) / 2;
  const [top, bottom] = [wordsOf(value.numerator), wordsOf(value.denominator)];
  const size = top + bottom;
  return size * (0.2 + Math.sqrt(size) / 100) + (value.isInteger ? 0 : 2 + 12 * Math.min(top, bottom));
}

/** The further steps of a product in an extension of this degree: one row for each term of a, and each to reduce. */
function costOfProduct(a: unknown, b: unknown, degree: number): number {
  if (!Array.isArray(a) || !Array.isArray(b)) return 0;
  const terms = a.filter((c) => c !== 0n && !(c instanceof Rational && c.sign === 0)).length;
  const reductions = Math.max(0, a.length + b.length - 1 - degree);
  const size = (costOf(a) + costOf(b)) / Math.max(1, a.length + b.length);
  return (terms * b.length + reductions * degree) * (a[0] instanceof Rational ? 1 / 2 + size : size);
}

/** The work that one text may still ask for. A step is about one product of small terms. */
export class Budget {
  #left: number;

  constructor(readonly limit: 'expansion' | 'resolution' = 'expansion') {
    this.#left = LIMITS[limit];
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) throw pastLimit(this.limit);
  }

  /** The same field, with its arithmetic charged to this budget. */
  field<T>(field: Field<T>, stepsPerTerm = 1): Field<T> {
    const charged =
      (operation: (a: T, b: T) => T) =>
      (a: T, b: T): T => {
        const result = operation(a, b);
        this.spend(Math.max(costOf(a) + costOf(b), costOf(result)));
        return result;
      };
    const degree = isExtensionField(field) ? field.polynomial.length - 1 : 1;
    const mul = charged((a, b) => (this.spend(costOfProduct(a, b, degree)), field.mul(a, b)));
    const costOfInverse = (a: T): number => {
      if (Array.isArray(a))
        return (
          10 +
          (a.length - 1) *
            degree *
            (a[0] instanceof Rational ? degree : 4) *
            (costOf(a) / Math.max(1, a.length) + 1 / 8)
        );
      return a instanceof Rational ? costOf(a) : 10 + 200 * costOf(a);
    };
    return {
      ...field,
      lift: undefined,
      add: charged(field.add),
      sub: charged(field.sub),
      mul: (a, b) => (a === field.one ? b : b === field.one ? a : mul(a, b)),
      inv: (a) => (this.spend(costOfInverse(a)), field.inv(a)),
      // Every term that a polynomial takes in is tested for zero.
      isZero: (a) => (this.spend(stepsPerTerm), field.isZero(a)),
    };
  }

  /** Polynomials whose arithmetic is charged to this budget. */
  ring<T>(field: Field<T>, letters: readonly string[]): PolynomialRing<T> {
    const stepsPerTerm = 1 + letters.length / 8;
    const ring = new PolynomialRing(this.field(field, stepsPerTerm), letters);
    const add = ring.add.bind(ring);
    // A sum copies the terms that it leaves alone, and a long division sorts them.
    ring.add = (f: Polynomial<T>, g: Polynomial<T>) => {
      this.spend(2 * stepsPerTerm * (f.packed.size + g.packed.size));
      return add(f, g);
    };
    return ring;
  }
}
