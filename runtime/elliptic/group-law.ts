import { divide, power, times, type Field, type Ring } from '../../algebra/rings/ring.js';
import { evaluateList } from '../../algebra/polynomials/univariate.js';
import type { Curve, Point } from './curve.js';

export function negatePoint<T>(ring: Ring<T>, [a1, , a3]: Curve<T>, point: Point<T>): Point<T> {
  if (point.length === 0) return point;
  const [x, y] = point;
  return [x, ring.neg(ring.add(y, evaluateList(ring, [a3, a1], x)))];
}

/** The slope of the chord through two affine points, or of the tangent if they are equal; none if it is vertical. */
export function slope<T>(
  field: Field<T>,
  [a1, a2, a3, a4]: Curve<T>,
  [x1, y1]: readonly [T, T],
  [x2, y2]: readonly [T, T],
): T | undefined {
  if (!field.equals(x1, x2)) return divide(field, field.sub(y2, y1), field.sub(x2, x1));
  const run = field.add(field.add(y1, y2), evaluateList(field, [a3, a1], x1));
  if (field.isZero(run)) return undefined;
  const rise = evaluateList(field, [a4, times(field, 2, a2), field.fromInteger(3n)], x1);
  return divide(field, field.sub(rise, field.mul(a1, y1)), run);
}

/** P + Q, in any characteristic. */
export function addPoints<T>(field: Field<T>, curve: Curve<T>, P: Point<T>, Q: Point<T>): Point<T> {
  if (P.length === 0) return Q;
  if (Q.length === 0) return P;
  const m = slope(field, curve, P, Q);
  if (m === undefined) return [];
  const [a1, a2] = curve;
  const x = field.sub(field.mul(m, field.add(m, a1)), field.add(a2, field.add(P[0], Q[0])));
  return negatePoint(field, curve, [x, field.add(P[1], field.mul(m, field.sub(x, P[0])))]);
}

/** k·P, for any integer k. */
export function multiplyPoint<T>(
  field: Field<T>,
  curve: Curve<T>,
  k: number | bigint,
  P: Point<T>,
): Point<T> {
  if (k < 0) return multiplyPoint(field, curve, -k, negatePoint(field, curve, P));
  return power<Point<T>>({ one: [], mul: (Q, R) => addPoints(field, curve, Q, R) }, P, BigInt(k));
}
