import { assertRing, type Ring } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import type { Scalar } from '../../runtime/models/model.js';
import type { IndirectOption } from './kinds.js';

/** Two elements of a ring, or what its `from` accepts. */
export type Pair<T> = readonly (NoInfer<T> | Scalar)[];

/** Chooses a pencil. Without options it is λφ + μH, and with `indirect` it is λΨ7 + μΨ17. */
export interface PencilOptions extends IndirectOption {
  /** The dual pencil: ξP + ηQ of §9, or with `indirect` λΞ13 + μΞ23. */
  readonly dual?: boolean;
}

/**
 * The ring that the options name, or that the first release took as a further argument.
 * @throws INVALID_ARGUMENT if it is not a ring.
 */
export function ringIn(
  options: { readonly ring?: Ring<unknown> },
  released: Ring<unknown> | undefined,
  usual: Ring<unknown>,
): Ring<unknown> {
  const ring = [released, options.ring, usual].find((given) => given !== undefined)!;
  assertRing(ring);
  return ring;
}

/** @throws INVALID_ARGUMENT, with `expected` as the start of its message; INVALID_COEFFICIENT */
export function readPair<T>(ring: Ring<T>, pair: unknown, expected: string): [T, T] {
  assertRing(ring);
  if (Array.isArray(pair) && pair.length === 2) return [ring.from(pair[0]), ring.from(pair[1])];
  const given = Array.isArray(pair) ? `a list of ${pair.length}` : quote(pair);
  throw new GenusOneError('INVALID_ARGUMENT', `${expected}, not ${given}`);
}
