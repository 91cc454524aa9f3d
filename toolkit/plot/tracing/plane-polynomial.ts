/** Integer polynomials in the two coordinates of a picture. */
import { abs, bitLength, content } from '../../../algebra/integers/integer.js';
import { clearDenominators, primitiveIntegers, Rational } from '../../../algebra/integers/rational.js';
import { buildMatrix, determinant } from '../../../algebra/linear/matrix.js';
import { range } from '../../../algebra/lists.js';
import { polynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { derivativeOfList, evaluateList } from '../../../algebra/polynomials/univariate.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { sum } from '../../../algebra/rings/ring.js';
import type { Dyadic } from './dyadic.js';
import type { List } from './real-roots.js';

export type PlanePolynomial = Polynomial<bigint>;

export const PLANE = polynomialRing(integers, ['x', 'y']);

/** A multiple of f with coprime integer coefficients. */
export function integral(f: Polynomial<Rational>): Polynomial<bigint> {
  const terms = f.terms();
  const coefficients = primitiveIntegers(terms.map(({ coefficient }) => coefficient));
  return polynomialRing(integers, f.ring.variables).fromTerms(
    terms.map(({ exponents }, i) => ({ exponents, coefficient: coefficients[i] })),
  );
}

export function primitive(f: PlanePolynomial): PlanePolynomial {
  const divisor = content(f.packed.values());
  return divisor > 1n ? PLANE.mapCoefficients(f, (c) => c / divisor) : f;
}

/** A multiple of f(a + bx + cy, a′ + b′x + c′y), for the list a, b, c, a′, b′, c′. */
export function moved(f: PlanePolynomial, change: readonly Rational[]): PlanePolynomial {
  const { numerators, denominator } = clearDenominators(change);
  const basis = [PLANE.one, ...PLANE.generators];
  const images = [0, 3].map((k) =>
    sum(
      PLANE,
      basis.map((monomial, i) => PLANE.scale(numerators[k + i], monomial)),
    ),
  );
  const degree = f.degree();
  const cleared = PLANE.fromTerms(
    f.terms().map(({ exponents: [i, j], coefficient }) => ({
      exponents: [i, j],
      coefficient: coefficient * denominator ** BigInt(degree - i - j),
    })),
  );
  return primitive(cleared.evaluateIn(PLANE, images, (c) => PLANE.constant(c)));
}

/** The coefficient of each power of one variable, as a list in the other. The lists have one length. */
export const rowsOf = (f: PlanePolynomial, variable = 1): List[] =>
  buildMatrix(f.degree(variable) + 1, f.degree(1 - variable) + 1, (i, j) =>
    f.coefficient(variable === 1 ? [j, i] : [i, j]),
  );

/** 2^(−ed)·f(x) for a list of degree d, or f(x) if e ≥ 0. */
export function scaledValue(f: List, { m, e }: Dyadic): bigint {
  if (e >= 0) return evaluateList(integers, f, m << BigInt(e));
  return f.reduceRight((value, c, i) => value * m + (c << BigInt(-e * (f.length - 1 - i))), 0n);
}

/**
 * A polynomial that vanishes where two roots of Σ rows[i]·yⁱ meet or one is infinite; empty if two always meet.
 * It is the determinant of Bézout's matrix, read off the digits of its value at a large power of 2.
 */
export function criticalPolynomial(rows: readonly List[]): List {
  const d = rows.length - 1;
  if (d < 1) return rows[0];
  const norm = sum(integers, rows.flat().map(abs));
  const bits = d * (2 * bitLength(norm * BigInt(d)) + 1) + 1;
  const f = rows.map((row) => row.reduceRight((value, c) => (value << BigInt(bits)) + c, 0n));
  const g = [...derivativeOfList(integers, f), 0n];
  const bezout = buildMatrix(d, d, (i, j) =>
    sum(
      integers,
      range(Math.min(i, d - 1 - j) + 1).map((k) => f[j + k + 1] * g[i - k] - f[i - k] * g[j + k + 1]),
    ),
  );
  const digits: bigint[] = [];
  for (let value = determinant(integers, bezout); value !== 0n;) {
    digits.push(BigInt.asIntN(bits, value));
    value = (value - digits[digits.length - 1]) >> BigInt(bits);
  }
  return digits;
}

/** Whether f is not zero and has no repeated factor. As a rule, its points on one line show that it has none. */
export function isReduced(f: PlanePolynomial): boolean {
  if (f.degree() < 1) return f.degree() === 0;
  const onLine = moved(f, [3, 0, 7, 5, 0, 11].map(Rational.from));
  const cases = onLine.degree() === f.degree() ? [[rowsOf(onLine)]] : [];
  return [...cases, [rowsOf(f, 0), rowsOf(f, 1)]].some((list) =>
    list.every((rows) => criticalPolynomial(rows).length > 0),
  );
}
