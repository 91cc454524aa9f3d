import { groundField } from '../../algebra/rings/ground-field.js';
import { abs, bitLength, height } from '../../algebra/integers/integer.js';
import { isRationals, integers, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import type { Field } from '../../algebra/rings/ring.js';
import { readCurve, readPoint, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint, negatePoint } from '../../runtime/elliptic/group-law.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import type { Scalar } from '../../runtime/models/model.js';
import type { PointInput } from '../coordinates/subject.js';

/** The group of a Weierstrass curve. A point is [x, y], or [] for zero, and each is checked to lie on the curve. */
export interface GroupLaw<T> {
  add(P: PointInput, Q: PointInput): Point<T>;
  negate(P: PointInput): Point<T>;
  /** k·P, for any integer k. */
  multiply(k: Scalar, P: PointInput): Point<T>;
}

/**
 * The group law on [a1, a2, a3, a4, a6] or [a4, a6], over Q or over F_p.
 * @example groupLaw([0, 0, 1, -1, 0]).multiply(5, [0, 0]) // (1/4, −5/8)
 * @throws SINGULAR, UNSUPPORTED_RING; its methods throw NOT_ON_CURVE, and LIMIT_EXCEEDED for a multiple over Q
 * whose x would pass about 100,000 digits.
 */
export function groupLaw(curve: PointInput): GroupLaw<Rational>;
export function groupLaw<T>(curve: PointInput, field: Field<T>): GroupLaw<T>;
export function groupLaw(list: PointInput, ring: Field<unknown> = rationals): GroupLaw<unknown> {
  const field = groundField(ring, 'the group law');
  const curve = readCurve(field, list);
  const read = (point: PointInput): Point<unknown> => readPoint(field, curve, point);
  return {
    add: (P, Q) => addPoints(field, curve, read(P), read(Q)),
    negate: (P) => negatePoint(field, curve, read(P)),
    multiply(k, P) {
      const [multiplier, point] = [integers.from(k), read(P)];
      if (isRationals(field))
        refuseHugeMultiple(curve as Curve<Rational>, multiplier, point as Point<Rational>);
      return multiplyPoint(field, curve, multiplier, point);
    },
  };
}

const MAX_MULTIPLE_DIGITS = 100_000;

/** The size of x(k·P) grows like k², so it shows in the first doublings of P that have outgrown the curve. */
function refuseHugeMultiple(curve: Curve<Rational>, k: bigint, P: Point<Rational>): void {
  const digits = (values: readonly Rational[]): number =>
    bitLength(height(values.flatMap((x) => [x.numerator, x.denominator]))) * Math.log10(2);
  const telling = Math.max(1000, 20 * digits(curve));
  for (
    let [m, Q] = [1n, P];
    Q.length > 0 && 2n * m <= abs(k);
    [m, Q] = [2n * m, addPoints(rationals, curve, Q, Q)]
  ) {
    const size = digits(Q.slice(0, 1));
    if (size < telling) continue;
    if (size * (Number(k) / Number(m)) ** 2 <= MAX_MULTIPLE_DIGITS) return;
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `${quote(k)} times the point would pass the limit of ${MAX_MULTIPLE_DIGITS} digits in x`,
    );
  }
}
