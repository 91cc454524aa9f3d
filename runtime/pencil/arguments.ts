import { assertRing, type Ring } from '../algebra/ring.js';
import { GenusOneError, quote } from '../errors.js';
import type { Scalar } from '../models/model.js';

/** Two elements of a ring, or what its `from` accepts. */
export type Pair<T> = readonly (NoInfer<T> | Scalar)[];

/** The keys of `FactorOptions`. */
export const FACTOR_KEYS = ['primes', 'effort'];

export interface PencilOptions {
  /** The dual pencil ξP + ηQ of §9, in place of λφ + μH. */
  readonly dual?: boolean;
}

/** @throws INVALID_ARGUMENT, with `expected` as the start of its message; INVALID_COEFFICIENT */
export function readPair<T>(ring: Ring<T>, pair: unknown, expected: string): [T, T] {
  assertRing(ring);
  if (Array.isArray(pair) && pair.length === 2) return [ring.from(pair[0]), ring.from(pair[1])];
  const given = Array.isArray(pair) ? `a list of ${pair.length}` : quote(pair);
  throw new GenusOneError('INVALID_ARGUMENT', `${expected}, not ${given}`);
}

/** @throws INVALID_ARGUMENT unless `options` is an object with no other keys, so that a misspelt one is not ignored. */
export function assertOptions(options: unknown, keys: readonly string[]): void {
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
  const wrong = isObject ? Object.keys(options).find((key) => !keys.includes(key)) : options;
  if (isObject && wrong === undefined) return;
  throw new GenusOneError(
    'INVALID_ARGUMENT',
    `the options are an object with the keys ${keys.join(', ')}, not ${quote(wrong)}`,
  );
}

/** @throws INVALID_ARGUMENT as `assertOptions` does, or unless the flag is a boolean or absent. */
export function readFlag(options: unknown, flag: string, otherKeys: readonly string[] = []): boolean {
  assertOptions(options, [flag, ...otherKeys]);
  const value = (options as Record<string, unknown>)[flag] ?? false;
  if (typeof value === 'boolean') return value;
  throw new GenusOneError('INVALID_ARGUMENT', `the option ${flag} is true or false, not ${quote(value)}`);
}
