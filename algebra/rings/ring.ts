import { GenusOneError, quote } from '../errors.js';

/** A commutative ring with 1: an object of operations over plain, immutable values. */
export interface Ring<T> {
  /** For messages: "Z", "Q", "F_7", "Q[a,b]". */
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero: T;
  readonly one: T;
  /** Validates a caller's value and converts it. Throws a GenusOneError that names the fault. */
  from(value: unknown): T;
  fromInteger(n: bigint): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  neg(a: T): T;
  /** a / k, called only where the positive integer k divides a. */
  divideByInteger(a: T, k: bigint): T;
  equals(a: T, b: T): boolean;
  isZero(a: T): boolean;
  format(a: T): string;
  /** Needed in characteristic 2, 3, 5 or 7, where a formula's constant divisors can vanish. */
  readonly lift?: Lift<T>;
}

/** A ring in which `inv` inverts the units, and throws NOT_INVERTIBLE on the rest. */
export interface Field<T> extends Ring<T> {
  inv(a: T): T;
}

/** A ring of characteristic zero that maps onto this one by `down`, with down(up(a)) = a. */
export interface Lift<T, L = unknown> {
  readonly ring: Ring<L>;
  up(a: T): L;
  down(a: L): T;
}

export function isRing(value: unknown): value is Ring<unknown> {
  const ring = value as Ring<unknown> | undefined;
  return typeof ring?.from === 'function' && typeof ring.isZero === 'function';
}

/** @throws INVALID_ARGUMENT unless a caller's `ring` is one. */
export function assertRing<T>(ring: Ring<T>): void {
  if (isRing(ring)) return;
  throw new GenusOneError('INVALID_ARGUMENT', `${quote(ring)} is not a ring; build your own with defineRing`);
}

export const isField = <T>(ring: Ring<T>): ring is Field<T> => 'inv' in ring;

export const sum = <T>(ring: Ring<T>, terms: readonly T[]): T =>
  terms.length === 0 ? ring.zero : terms.reduce((total, term) => ring.add(total, term));

export const product = <T>(ring: Ring<T>, factors: readonly T[]): T =>
  factors.length === 0 ? ring.one : factors.reduce((total, factor) => ring.mul(total, factor));

/** Σ aᵢbᵢ. */
export const dot = <T>(ring: Ring<T>, a: readonly T[], b: readonly T[]): T =>
  sum(
    ring,
    a.map((x, i) => ring.mul(x, b[i])),
  );

/** k·a, for an integer k. */
export const times = <T>(ring: Ring<T>, k: number | bigint, a: T): T =>
  ring.mul(ring.fromInteger(BigInt(k)), a);

export const divide = <T>(field: Field<T>, a: T, b: T): T => field.mul(a, field.inv(b));

/** A power with a non-negative exponent. */
export function power<T>(ring: Pick<Ring<T>, 'one' | 'mul'>, base: T, exponent: number | bigint): T {
  const bits = exponent.toString(2);
  if (bits === '0') return ring.one;
  let result = base;
  for (const bit of bits.slice(1)) {
    result = ring.mul(result, result);
    if (bit === '1') result = ring.mul(result, base);
  }
  return result;
}
