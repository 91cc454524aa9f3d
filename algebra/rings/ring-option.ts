/** The one way in which a caller names a ring: the key `ring` of the last argument. */
import { assertOptions } from '../options.js';
import { assertRing, isRing, type Ring } from './ring.js';

export interface RingOption<T> {
  /** The ring in which to work. */
  readonly ring: Ring<T>;
}

/**
 * The ring that a last argument names, if it names one. The first release took the ring itself, and so does this.
 * @throws INVALID_ARGUMENT for anything else, or for a key that is neither `ring` nor one of `otherKeys`.
 */
export function readRing<T>(
  last: Partial<RingOption<T>> | Ring<T> | undefined,
  otherKeys: readonly string[] = [],
): Ring<T> | undefined {
  if (last === undefined || isRing(last)) return last as Ring<T> | undefined;
  if (typeof last !== 'object' || last === null) assertRing(last);
  assertOptions(last, ['ring', ...otherKeys]);
  const { ring } = last as Partial<RingOption<T>>;
  if (ring !== undefined) assertRing(ring);
  return ring;
}
