/** Q and F_p, the two kinds of field in which roots and points can be found, behind one interface. */
import { GenusOneError, quote } from '../errors.js';
import { isIntegersOrRationals, isPrimeField, rationals } from './number-rings.js';
import { primitiveIntegers, Rational } from '../integers/rational.js';
import { isRing, type Field, type Ring } from './ring.js';
import { rationalRoots, rootsModP } from '../polynomials/roots.js';

/**
 * Q for Z or Q, and F_p for itself.
 * @throws UNSUPPORTED_RING for any other ring, naming `task`.
 */
export function groundField<T>(ring: Ring<T>, task: string): Field<T> {
  if (isRing(ring) && isIntegersOrRationals(ring)) return rationals as Field<unknown> as Field<T>;
  if (typeof ring === 'object' && ring !== null && isPrimeField(ring))
    return ring as Field<unknown> as Field<T>;
  throw new GenusOneError('UNSUPPORTED_RING', `${task} needs Z, Q or F_p, not ${ring?.name ?? quote(ring)}`);
}

/** The distinct roots in Q or F_p, ascending, of a non-zero polynomial (constant term first). */
export const rootsIn = <T>(field: Field<T>, list: readonly T[]): T[] =>
  (isPrimeField(field)
    ? rootsModP(field, list as readonly bigint[])
    : rationalRoots(list as readonly Rational[])) as T[];

/** The solutions of xᵏ = value. */
export const kthRoots = <T>(field: Field<T>, value: T, k: number): T[] =>
  rootsIn(field, [field.neg(value), ...new Array<T>(k - 1).fill(field.zero), field.one]);

/** The multiple of a non-zero vector that has coprime integers (over Q) or 1 (elsewhere), with a positive first entry. */
export function normalised<T>(field: Field<T>, vector: readonly T[]): T[] {
  const scale = field.inv(vector.find((entry) => !field.isZero(entry))!);
  if (!isIntegersOrRationals(field)) return vector.map((entry) => field.mul(scale, entry));
  const sign = BigInt((scale as Rational).sign);
  return primitiveIntegers(vector as readonly Rational[]).map((entry) => Rational.of(sign * entry) as T);
}
