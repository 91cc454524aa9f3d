import { bitLength } from '../algebra/integer.js';
import { integers, isPrimeField, rationals } from '../algebra/number-rings.js';
import { primitiveIntegers, Rational } from '../algebra/rational.js';
import type { Field, Ring } from '../algebra/ring.js';
import { rationalRoots, rootsModP } from '../algebra/roots.js';
import { GenusOneError, quote } from '../errors.js';
import { invariants } from '../evaluate/covariants.js';
import type { Degree } from '../models/degrees.js';
import { assertModel, changeRing, type Model } from '../models/model.js';

export interface Invariants<T> {
  readonly c4: T;
  readonly c6: T;
}

export const isRationals = (ring: Ring<unknown>): ring is Field<Rational> => ring.name === rationals.name;

/** @throws BAD_CHARACTERISTIC if it divides 6n, which the paper excludes from §2 on. */
export function assertGoodCharacteristic(n: Degree, { characteristic }: Ring<unknown>): void {
  const prime = [2n, 3n, BigInt(n)].find((p) => characteristic !== 0n && characteristic % p === 0n);
  if (prime === undefined) return;
  throw new GenusOneError(
    'BAD_CHARACTERISTIC',
    `the characteristic ${prime} divides 6n = ${6 * n}; pencils and theta groups of degree ${n} need it prime to ${6 * n}`,
  );
}

/**
 * Q for Z or Q, and F_p for itself: the fields in which roots can be found.
 * @throws UNSUPPORTED_RING for any other ring, naming `task`.
 */
export function groundField<T>(ring: Ring<T>, task: string): Field<T> {
  if (ring?.name === integers.name || ring?.name === rationals.name)
    return rationals as Field<unknown> as Field<T>;
  if (typeof ring === 'object' && ring !== null && isPrimeField(ring))
    return ring as Field<unknown> as Field<T>;
  throw new GenusOneError('UNSUPPORTED_RING', `${task} needs Z, Q or F_p, not ${ring?.name ?? quote(ring)}`);
}

/** @throws SINGULAR, BAD_CHARACTERISTIC */
export function nonSingularInvariants<T>(phi: Model<T>, task: string): Invariants<T> {
  assertModel(phi);
  assertGoodCharacteristic(phi.degree, phi.ring);
  const { c4, c6, discriminant } = invariants(phi);
  if (!phi.ring.isZero(discriminant)) return { c4, c6 };
  throw new GenusOneError(
    'SINGULAR',
    `the model is singular (its discriminant is 0); ${task} needs a smooth curve`,
  );
}

/**
 * A non-singular model over Q or F_p, with its field and invariants.
 * @throws UNSUPPORTED_RING, SINGULAR, BAD_CHARACTERISTIC
 */
export function overGroundField<T>(
  given: Model<T>,
  task: string,
): Invariants<T> & { field: Field<T>; phi: Model<T> } {
  assertModel(given);
  const field = groundField(given.ring, task);
  const phi = changeRing(given, field);
  return { field, phi, ...nonSingularInvariants(phi, task) };
}

/** @throws LIMIT_EXCEEDED if a rational value has a numerator or denominator of more than `digits` digits. */
export function limitInvariants<T>(
  field: Field<T>,
  { c4, c6 }: Invariants<T>,
  digits: number,
  task: string,
): void {
  if (!isRationals(field)) return;
  const parts = ([c4, c6] as Rational[]).flatMap((c) => [c.numerator, c.denominator]);
  if (parts.every((part) => bitLength(part) <= Math.ceil(digits * Math.log2(10)))) return;
  throw new GenusOneError('LIMIT_EXCEEDED', `the limit on c4 and c6 for ${task} is ${digits} digits`);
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
  if (!isRationals(field)) return vector.map((entry) => field.mul(scale, entry));
  const sign = BigInt((scale as Rational).sign);
  return primitiveIntegers(vector as readonly Rational[]).map((entry) => Rational.of(sign * entry) as T);
}
