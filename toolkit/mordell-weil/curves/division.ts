/** Division polynomials, and the division of points. */
import type { Rational } from '../../../algebra/integers/rational.js';
import { rationalRoots } from '../../../algebra/polynomials/roots.js';
import { mulLists, scaleList, subLists } from '../../../algebra/polynomials/univariate.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import type { Curve, Point } from '../../../runtime/elliptic/curve.js';
import { multiplyPoint } from '../../../runtime/elliptic/group-law.js';
import { bInvariants, cubicOf, isAffine, overQ, pointsAt } from './equation.js';

const product = (...factors: (readonly bigint[])[]): bigint[] =>
  factors.reduce<bigint[]>((f, g) => mulLists(integers, f, g), [1n]);

/** Gives ψₙ for odd n, and ψₙ/ψ₂ for even n: polynomials in x, constant term first. */
export function divisionPolynomials(curve: Curve<bigint>): (n: number) => bigint[] {
  const { b2, b4, b6, b8 } = bInvariants(curve);
  const cubic = cubicOf(curve);
  const known = [
    [],
    [1n],
    [1n],
    [b8, 3n * b6, 3n * b4, b2, 3n],
    [b4 * b8 - b6 * b6, b2 * b8 - b4 * b6, 10n * b8, 10n * b6, 5n * b4, b2, 2n],
  ];
  const next = (n: number): bigint[] => {
    const m = n >> 1;
    const [before, middle, after, last] = [m - 1, m, m + 1, m + 2].map(psi);
    if (n % 2 === 0) {
      const difference = subLists(integers, product(last, before, before), product(psi(m - 2), after, after));
      return product(middle, difference);
    }
    const terms = [product(last, middle, middle, middle), product(before, after, after, after)];
    terms[m % 2] = product(terms[m % 2], cubic, cubic);
    return subLists(integers, terms[0], terms[1]);
  };
  const psi = (n: number): bigint[] => (known[n] ??= next(n));
  return psi;
}

/** The x of n·P, as a quotient of polynomials in the x of P: x − ψₙ₋₁ψₙ₊₁/ψₙ². */
export function multiplicationMap(curve: Curve<bigint>, n: number): [bigint[], bigint[]] {
  const psi = divisionPolynomials(curve);
  const parts = [product(psi(n), psi(n)), product(psi(n - 1), psi(n + 1))];
  parts[n % 2] = product(parts[n % 2], cubicOf(curve));
  return [subLists(integers, [0n, ...parts[0]], parts[1]), parts[0]];
}

/** Every rational R with p·R = P, for a prime p. */
export function dividePoint(curve: Curve<bigint>, p: number, P: Point<Rational>): Point<Rational>[] {
  const pointsOver = (f: readonly bigint[]): Point<Rational>[] =>
    rationalRoots(f).flatMap((x) => pointsAt(curve, x));
  if (!isAffine(P)) return [[], ...pointsOver(p === 2 ? cubicOf(curve) : divisionPolynomials(curve)(p))];
  const [top, bottom] = multiplicationMap(curve, p);
  const { numerator, denominator } = P[0];
  return pointsOver(
    subLists(integers, scaleList(integers, denominator, top), scaleList(integers, numerator, bottom)),
  ).filter((R) => `${multiplyPoint(rationals, overQ(curve), p, R)}` === `${P}`);
}
