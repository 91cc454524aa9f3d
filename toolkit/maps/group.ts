import { GenusOneError, quote } from '../../algebra/errors.js';
import { fieldOf } from '../../algebra/fields/field-of.js';
import { isFractionField } from '../../algebra/fields/kinds.js';
import { sizeOf } from '../../algebra/fields/size.js';
import { limitingWork } from '../../algebra/fields/work.js';
import { abs } from '../../algebra/integers/integer.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import type { Field, Ring } from '../../algebra/rings/ring.js';
import { readCurve, readPoint, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint, negatePoint } from '../../runtime/elliptic/group-law.js';
import type { Scalar } from '../../runtime/models/model.js';
import type { PointInput } from '../coordinates/subject.js';
import { elementIn } from '../text/curve.js';
import type { InField } from './field-types.js';

/** The group of a Weierstrass curve. A point is [x, y], or [] for zero, and each is checked to lie on the curve. */
export interface GroupLaw<T> {
  add(P: PointInput<T>, Q: PointInput<T>): Point<T>;
  negate(P: PointInput<T>): Point<T>;
  /** k·P, for any integer k. */
  multiply(k: Scalar, P: PointInput<T>): Point<T>;
}

const TASK = 'the group law';

/** The group law of a curve that is known to be non-singular. */
export function groupOf<T>(field: Field<T>, curve: Curve<T>): GroupLaw<T> {
  const read = (point: PointInput<T>): Point<T> => readPoint(field, curve, point, (x) => elementIn(x, field));
  return {
    add: (P, Q) => limitingWork(TASK, () => addPoints(field, curve, read(P), read(Q))),
    negate: (P) => negatePoint(field, curve, read(P)),
    multiply: (k, P) =>
      limitingWork(TASK, () => {
        const [multiplier, point] = [integers.from(k), read(P)];
        if (field.characteristic === 0n || isFractionField(field))
          refuseHugeMultiple(field, curve, multiplier, point);
        return multiplyPoint(field, curve, multiplier, point);
      }),
  };
}

/**
 * The group law on [a1, a2, a3, a4, a6] or [a4, a6], over Q or over the field of fractions of `ring`.
 * @example groupLaw([0, 0, 1, -1, 0]).multiply(5, [0, 0]) // (1/4, −5/8)
 * @example groupLaw([0, 0, 1, -1, 0], { ring: primeField(5) }).multiply(8, [0, 0]) // zero
 * @throws SINGULAR, UNSUPPORTED_RING; its methods throw NOT_ON_CURVE, and LIMIT_EXCEEDED for a multiple over an
 * infinite field whose x would pass about 100,000 digits.
 */
export function groupLaw(curve: PointInput): GroupLaw<Rational>;
export function groupLaw<T>(curve: PointInput<NoInfer<T>>, options: { readonly ring: Field<T> }): GroupLaw<T>;
export function groupLaw<T>(
  curve: PointInput<NoInfer<T | InField<T>>>,
  options: RingOption<T>,
): GroupLaw<InField<T>>;
/** @deprecated Pass `{ ring }`. */
export function groupLaw<T>(curve: PointInput, field: Field<T>): GroupLaw<T>;
export function groupLaw(
  list: PointInput<unknown>,
  options?: RingOption<unknown> | Ring<unknown>,
): GroupLaw<unknown> {
  const field = fieldOf(readRing(options) ?? rationals, TASK);
  return groupOf(
    field,
    readCurve(field, list, (a) => elementIn(a, field)),
  );
}

const MAX_MULTIPLE_DIGITS = 100_000;

/** The size of x(k·P) grows at least like k², so it shows in the first doublings of P that have outgrown the curve. */
function refuseHugeMultiple<T>(field: Field<T>, curve: Curve<T>, k: bigint, P: Point<T>): void {
  const digits = (values: readonly T[]): number => Math.max(...values.map((x) => sizeOf(field, x)));
  const telling = Math.max(1000, 20 * digits(curve));
  for (
    let [m, Q] = [1n, P];
    Q.length > 0 && 2n * m <= abs(k);
    [m, Q] = [2n * m, addPoints(field, curve, Q, Q)]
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
