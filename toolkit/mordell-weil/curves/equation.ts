/** An integral Weierstrass equation, as the cubic in x that is a square at its points. */
import { bitLength, exactRoot } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { curveInvariants, mapCurve, type Curve, type Point } from '../../../runtime/elliptic/curve.js';

export type AffinePoint = readonly [x: Rational, y: Rational];

export const isAffine = (P: Point<Rational>): P is AffinePoint => P.length > 0;

export const overQ = (curve: Curve<bigint>): Curve<Rational> => mapCurve(curve, Rational.from);

export const discriminantOf = (curve: Curve<bigint>): bigint => curveInvariants(integers, curve).discriminant;

export function bInvariants([a1, a2, a3, a4, a6]: Curve<bigint>): Record<'b2' | 'b4' | 'b6' | 'b8', bigint> {
  const [b2, b4, b6] = [a1 * a1 + 4n * a2, a1 * a3 + 2n * a4, a3 * a3 + 4n * a6];
  return { b2, b4, b6, b8: (b2 * b6 - b4 * b4) / 4n };
}

/** (2y + a1·x + a3)² as a polynomial in x, constant term first. Its roots are the x of the points of order 2. */
export function cubicOf(curve: Curve<bigint>): bigint[] {
  const { b2, b4, b6 } = bInvariants(curve);
  return [b6, 2n * b4, b2, 4n];
}

/** A number of bits that the roots of the cubic do not exceed (Fujiwara's bound). */
export const rootBits = (curve: Curve<bigint>): number =>
  1 +
  Math.max(
    ...cubicOf(curve)
      .slice(0, 3)
      .map((c, i) => Math.ceil(bitLength(c) / (3 - i))),
  );

/** The rational points with this x, the one with the greater y first. */
export function pointsAt(curve: Curve<bigint>, x: Rational): AffinePoint[] {
  const { numerator: a, denominator: d } = x;
  const [c0, c1, c2, c3] = cubicOf(curve);
  const root = exactRoot((((c3 * a + c2 * d) * a + c1 * d * d) * a + c0 * d ** 3n) * d, 2);
  if (root === undefined) return [];
  const cross = (curve[0] * a + curve[2] * d) * d;
  return [...new Set([root, -root])].map((r) => [x, Rational.of(r - cross, 2n * d * d)]);
}

/** f(offset + step·t), constant term first. */
export function zoom(f: readonly bigint[], offset: bigint, step: bigint): bigint[] {
  const g = [...f];
  for (let i = 0; i < g.length; i++) {
    for (let j = g.length - 2; j >= i; j--) g[j] += offset * g[j + 1];
  }
  return g.map((c, i) => c * step ** BigInt(i));
}
