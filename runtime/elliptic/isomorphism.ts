import { dot, power, sum, times, type Field, type Ring } from '../../algebra/rings/ring.js';
import { evaluateList } from '../../algebra/polynomials/univariate.js';
import type { Curve, Point } from './curve.js';

/** The substitution x = u²x′ + r, y = u³y′ + su²x′ + t, as in PARI's `ellchangecurve`. */
export type Change<T> = readonly [u: T, r: T, s: T, t: T];

/** The curve in x′ and y′. Its invariants are c4/u⁴ and c6/u⁶. */
export function changeCurve<T>(
  field: Field<T>,
  [a1, a2, a3, a4, a6]: Curve<T>,
  [u, r, s, t]: Change<T>,
): Curve<T> {
  const inverse = field.inv(u);
  const scaled = (weight: number, plus: T, minus = field.zero): T =>
    field.mul(power(field, inverse, weight), field.sub(plus, minus));
  const b1 = field.add(a1, times(field, 2, s));
  const cross = evaluateList(field, [a3, a1], r);
  const b3 = field.add(cross, times(field, 2, t));
  return [
    scaled(1, b1),
    scaled(2, field.add(a2, times(field, 3, r)), field.mul(s, field.add(s, a1))),
    scaled(3, b3),
    scaled(
      4,
      evaluateList(field, [a4, times(field, 2, a2), field.fromInteger(3n)], r),
      dot(field, [s, t], [b3, a1]),
    ),
    scaled(6, evaluateList(field, [a6, a4, a2, field.one], r), field.mul(t, field.add(t, cross))),
  ];
}

/** Carries (x′, y′) back to (x, y). */
export function changePointBack<T>(ring: Ring<T>, point: Point<T>, [u, r, s, t]: Change<T>): Point<T> {
  if (point.length === 0) return point;
  const x = ring.mul(power(ring, u, 2), point[0]);
  return [ring.add(x, r), sum(ring, [ring.mul(power(ring, u, 3), point[1]), ring.mul(s, x), t])];
}

export function invertChange<T>(field: Field<T>, [u, r, s, t]: Change<T>): Change<T> {
  const v = field.inv(u);
  return [
    v,
    field.neg(field.mul(r, power(field, v, 2))),
    field.neg(field.mul(s, v)),
    field.mul(field.sub(field.mul(r, s), t), power(field, v, 3)),
  ];
}

/** The change with this u from one curve to another whose invariants are c4/u⁴ and c6/u⁶. Needs 1/6. */
export function changeBetween<T>(
  ring: Ring<T>,
  [a1, a2, a3]: Curve<T>,
  [b1, b2, b3]: Curve<T>,
  u: T,
): Change<T> {
  const gap = (weight: number, b: T, a: T): T => ring.sub(ring.mul(power(ring, u, weight), b), a);
  const s = ring.divideByInteger(gap(1, b1, a1), 2n);
  const r = ring.divideByInteger(ring.add(gap(2, b2, a2), ring.mul(s, ring.add(s, a1))), 3n);
  return [u, r, s, ring.divideByInteger(ring.sub(gap(3, b3, a3), ring.mul(r, a1)), 2n)];
}
