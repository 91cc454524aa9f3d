// Polynomials over Q of low degree in thousands of variables. Those of algebra/ keep an exponent for every
// variable in every term, which is far too slow for these.
import { Rational } from '../../../algebra/integers/rational.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import type { Arithmetic } from '../interpret.js';
import { demand } from '../report.js';

/** One UTF-16 code unit. A monomial is the string of its factors, in order: x²y is "xxy". */
export type Variable = string;

/** The non-zero coefficients, by monomial. */
export type Sparse = ReadonlyMap<string, Rational>;

/** Hands out variables, each one once. */
export function variableSupply(): () => Variable {
  let count = 0;
  return () => {
    demand(count <= 0xffff, 'needs too many variables');
    return String.fromCharCode(count++);
  };
}

export const ZERO: Sparse = new Map();

export const term = (monomial: string, coefficient = rationals.one): Sparse =>
  coefficient.sign === 0 ? ZERO : new Map([[monomial, coefficient]]);

function merged(a: string, b: string): string {
  let [monomial, i, j] = ['', 0, 0];
  while (i < a.length && j < b.length) monomial += a[i] <= b[j] ? a[i++] : b[j++];
  return monomial + a.slice(i) + b.slice(j);
}

/** Adds k · monomial · f to `total`, in place. */
export function accumulate(total: Map<string, Rational>, k: Rational, monomial: string, f: Sparse): void {
  for (const [factor, coefficient] of f) {
    const [key, product] = [merged(monomial, factor), k.mul(coefficient)];
    const value = total.get(key)?.add(product) ?? product;
    if (value.sign === 0) total.delete(key);
    else total.set(key, value);
  }
}

/** f + k·g. */
export function plusMultiple(f: Sparse, k: Rational, g: Sparse): Sparse {
  const total = new Map(f);
  accumulate(total, k, '', g);
  return total;
}

export const scaled = (k: Rational, f: Sparse): Sparse => plusMultiple(ZERO, k, f);

/** Code that cannot be taken stage by stage must fail, and not run for ever. */
const MOST_TERMS = 100_000;

export const sparse: Arithmetic<Sparse> = {
  fromInteger: (k) => term('', Rational.of(k)),
  add: (f, g) => plusMultiple(f, rationals.one, g),
  sub: (f, g) => plusMultiple(f, rationals.one.neg(), g),
  mul(f, g) {
    demand(f.size * g.size <= MOST_TERMS, 'is too large to expand');
    const total = new Map<string, Rational>();
    for (const [monomial, k] of f) accumulate(total, k, monomial, g);
    return total;
  },
  divideByInteger: (f, k) => scaled(Rational.of(1n, k), f),
};

export const areEqual = (f: Sparse, g: Sparse): boolean => sparse.sub(f, g).size === 0;

/** Visits each factor of each term, with the rest of that term. A square is visited twice, as Leibniz's rule wants. */
export function forEachFactor(f: Sparse, visit: (x: Variable, k: Rational, rest: string) => void): void {
  for (const [monomial, k] of f) {
    for (let i = 0; i < monomial.length; i++)
      visit(monomial[i], k, monomial.slice(0, i) + monomial.slice(i + 1));
  }
}

/** The image of f under the derivation that takes each variable to `image` of it. */
export function derived(f: Sparse, image: (x: Variable) => Sparse): Sparse {
  const total = new Map<string, Rational>();
  forEachFactor(f, (x, k, rest) => accumulate(total, k, rest, image(x)));
  return total;
}

export function substituted(f: Sparse, image: (x: Variable) => Sparse): Sparse {
  const total = new Map<string, Rational>();
  for (const [monomial, k] of f)
    accumulate(total, k, '', monomial.split('').map(image).reduce(sparse.mul, term('')));
  return total;
}

/** The terms of f that a monomial divides, divided by it. */
export function cofactorOf(divisor: string, f: Sparse): Sparse {
  const cofactor = new Map<string, Rational>();
  for (const [monomial, k] of f) {
    const rest = divisor.split('').reduce((factors, x) => factors.replace(x, ''), monomial);
    if (rest.length + divisor.length === monomial.length) cofactor.set(rest, k);
  }
  return cofactor;
}

/** Exchanges rows and columns. The coefficient of c in row r becomes that of r in row c. */
export function transpose(rows: Iterable<readonly [string, Sparse]>): Map<string, Sparse> {
  const columns = new Map<string, Map<string, Rational>>();
  for (const [row, f] of rows) {
    for (const [column, k] of f) columns.set(column, (columns.get(column) ?? new Map()).set(row, k));
  }
  return columns;
}
