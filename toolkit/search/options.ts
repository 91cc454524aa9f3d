/** The options of a search, and its limits. */
import { GenusOneError, quote } from '../../algebra/errors.js';
import { readSearchProgress, type Progress, type SearchProgressOptions } from '../../algebra/progress.js';
import type { Degree } from '../../runtime/models/degrees.js';

export interface SearchOptions extends SearchProgressOptions {
  /** The greatest height to search. */
  readonly bound?: number | bigint;
}

export const SEARCH_KEYS = ['bound', 'onProgress', 'progress'];

/** The limit on the height in each degree. A search to it takes minutes, and on some quartics an hour. */
export const MAX_BOUND: Readonly<Record<Degree, number>> = { 2: 1e7, 3: 1e7, 4: 1e10, 5: 1e12 };
/** The limits for a search of integer points, and for a sieve on the ratios (x₁ : x₂) in any degree. */
export const MAX_INTEGRAL_BOUND = 1e13;
const MAX_RATIO_BOUND = 1e6;

/** The sieve on a singular plane curve, in its own coordinates, is quadratic. So it stops at this height. */
export const MAX_PLANE_BOUND = 100_000;

const REDUCE_FIRST = 'on a minimised and reduced model the same points usually have smaller height';

/** @throws INVALID_ARGUMENT; LIMIT_EXCEEDED, with the advice, for a bound past the limit. */
export function readSearchOptions(
  options: SearchOptions,
  limit = MAX_RATIO_BOUND,
  advice = REDUCE_FIRST,
): { bound?: number; onProgress: Progress } {
  const [{ bound }, onProgress] = [options, readSearchProgress(options)];
  if (bound === undefined) return { onProgress };
  if (!(typeof bound === 'bigint' || Number.isInteger(bound)) || bound < 1) {
    throw new GenusOneError('INVALID_ARGUMENT', `the bound must be a positive integer, not ${quote(bound)}`);
  }
  if (bound > limit)
    throw new GenusOneError('LIMIT_EXCEEDED', `the limit on the bound is ${limit}; ${advice}`);
  return { bound: Number(bound), onProgress };
}
