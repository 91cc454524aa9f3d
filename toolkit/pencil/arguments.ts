import { assertRing, type Ring } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import type { Scalar } from '../../runtime/models/model.js';

/** Two elements of a ring, or what its `from` accepts. */
export type Pair<T> = readonly (NoInfer<T> | Scalar)[];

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
