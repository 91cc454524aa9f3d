/** The canonical height, without factoring (Müller and Stoll). It is a double, and only ever guides a choice. */
import { abs, bitLength, gcd, height } from '../../../algebra/integers/integer.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import type { Curve, Point } from '../../../runtime/elliptic/curve.js';
import { multiplicationMap } from '../curves/division.js';
import { discriminantOf, isAffine, rootBits } from '../curves/equation.js';
import { scaledDouble } from '../curves/periods.js';

/** Each doubling gains two bits. */
const DOUBLINGS = 20;

export function logarithm(n: bigint): number {
  const bits = bitLength(n);
  return bits * Math.LN2 + Math.log(scaledDouble(abs(n), bits));
}

/** The larger of the numerator and the denominator of x. */
export const naiveHeight = (P: Point<Rational>): bigint =>
  isAffine(P) ? height([P[0].numerator, P[0].denominator]) : 0n;

/** Gives the limit of log(naiveHeight(2ⁿP))/4ⁿ. */
export function canonicalHeights(curve: Curve<bigint>): (P: Point<Rational>) => number {
  const forms = multiplicationMap(curve, 2);
  const discriminant = abs(discriminantOf(curve));
  const precision = 8 * rootBits(curve) + 128;
  const double = ([x, z]: readonly bigint[]): bigint[] => {
    const [xx, xz, zz] = [x * x, x * z, z * z];
    const monomials = [zz * zz, xz * zz, xz * xz, xx * xz, xx * xx];
    return forms.map((form) => form.reduce((total, c, i) => total + c * monomials[i], 0n));
  };

  /** What the height would be if no common factor were ever cancelled. */
  const growth = (start: readonly bigint[]): number => {
    let [pair, total, weight] = [start, 0, 1];
    for (let n = 0; n < DOUBLINGS; n++, weight /= 4) {
      const shift = Math.max(0, bitLength(height(pair)) - precision);
      total += weight * shift * Math.LN2;
      pair = double(pair.map((c) => c >> BigInt(shift)));
    }
    return total + weight * logarithm(height(pair));
  };

  /** The common factors divide Δ, and only the primes of the first come again. */
  const cancellation = (start: readonly bigint[]): number => {
    let [bound, larger] = [1n, double(start.map((c) => c % discriminant)).reduce(gcd, discriminant)];
    while (larger !== bound) [bound, larger] = [larger, gcd(discriminant, larger * larger)];
    let [pair, total, modulus] = [start, 0, bound ** BigInt(DOUBLINGS)];
    for (let weight = 1 / 4; modulus > 1n; weight /= 4, modulus /= bound) {
      const doubled = double(pair).map((c) => c % modulus);
      const common = doubled.reduce((g, c) => gcd(g, c % g), bound);
      if (common === 1n) break;
      total += weight * logarithm(common);
      pair = doubled.map((c) => c / common);
    }
    return total;
  };

  return (P) => {
    if (!isAffine(P)) return 0;
    const pair = [P[0].numerator, P[0].denominator];
    return Math.max(0, growth(pair) - cancellation(pair));
  };
}
