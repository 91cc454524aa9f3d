/** What pencils and theta groups ask of a model, each with the error that says so. */
import { isRationals } from '../../algebra/rings/number-rings.js';
import { groundField } from '../../algebra/rings/ground-field.js';
import { bitLength } from '../../algebra/integers/integer.js';
import type { Rational } from '../../algebra/integers/rational.js';
import type { Field, Ring } from '../../algebra/rings/ring.js';
import { GenusOneError } from '../../algebra/errors.js';
import { invariants } from '../../runtime/evaluate/covariants.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { assertModel, changeRing, type Model } from '../../runtime/models/model.js';

export interface Invariants<T> {
  readonly c4: T;
  readonly c6: T;
}

/** @throws BAD_CHARACTERISTIC if it divides 6n, which the paper excludes from §2 on. */
export function assertGoodCharacteristic(n: Degree, { characteristic }: Ring<unknown>): void {
  const prime = [2n, 3n, BigInt(n)].find((p) => characteristic !== 0n && characteristic % p === 0n);
  if (prime === undefined) return;
  throw new GenusOneError(
    'BAD_CHARACTERISTIC',
    `the characteristic ${prime} divides 6n = ${6 * n}; pencils and theta groups of degree ${n} need it prime to ${6 * n}`,
  );
}

/** @throws SINGULAR */
export function nonSingularInvariants<T>(phi: Model<T>, task: string): Invariants<T> {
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
  assertGoodCharacteristic(given.degree, field);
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
