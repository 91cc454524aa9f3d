import { dot, power, sum, times, type Field, type Ring } from '../../algebra/rings/ring.js';
import { evaluateList } from '../../algebra/polynomials/univariate.js';
import type { Curve, Point } from './curve.js';

/** The substitution x = u²x′ + r, y = u³y′ + su²x′ + t, as in PARI's `ellchangecurve`. */
export type Change<T> = readonly [u: T, r: T, s: T, t: T];

/** A change divides each a-invariant by this power of u. */
export const WEIGHTS: Curve<number> = [1, 2, 3, 4, 6];

/** The curve after a change with u = 1. */
export function translateCurve<T>(ring: Ring<T>, [a1, a2, a3, a4, a6]: Curve<T>, r: T, s: T, t: T): Curve<T> {
  const cross = evaluateList(ring, [a3, a1], r);
  const b3 = ring.add(cross, times(ring, 2, t));
  return [
    ring.add(a1, times(ring, 2, s)),
    ring.sub(ring.add(a2, times(ring, 3, r)), ring.mul(s, ring.add(s, a1))),
    b3,
    ring.sub(
      evaluateList(ring, [a4, times(ring, 2, a2), ring.fromInteger(3n)], r),
      dot(ring, [s, t], [b3, a1]),
    ),
    ring.sub(evaluateList(ring, [a6, a4, a2, ring.one], r), ring.mul(t, ring.add(t, cross))),
  ];
}

/** The curve in x′ and y′. Its invariants are c4/u⁴ and c6/u⁶. */
export function changeCurve<T>(field: Field<T>, curve: Curve<T>, [u, r, s, t]: Change<T>): Curve<T> {
  const inverse = field.inv(u);
  const moved = translateCurve(field, curve, r, s, t);
  const [a1, a2, a3, a4, a6] = moved.map((a, i) => field.mul(power(field, inverse, WEIGHTS[i]), a));
  return [a1, a2, a3, a4, a6];
}

/** One change and then another. */
export function composeChanges<T>(ring: Ring<T>, first: Change<T>, [u, r, s, t]: Change<T>): Change<T> {
  const [x, y] = changePointBack(ring, [r, t], first) as readonly [T, T];
  return [ring.mul(first[0], u), x, ring.add(ring.mul(first[0], s), first[2]), y];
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
