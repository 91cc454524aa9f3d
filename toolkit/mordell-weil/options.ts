import { GenusOneError, quote } from '../../algebra/errors.js';
import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { readProgress, type Progress, type ProgressOptions } from '../../algebra/progress.js';
import type { Engine } from './engine.js';

/** How much to do in search of E(Q). `effort` and `primes` are for factoring the discriminant. */
export interface GroupOptions extends FactorOptions, ProgressOptions {
  /** A multiple of the default limits on searches and on the L-series, up to 10⁶. They count steps, not time. */
  readonly work?: number;
  /** An outside program to ask for what the built-in methods leave open. */
  readonly engine?: Engine;
}

export const GROUP_KEYS = [...FACTOR_KEYS, 'work', 'engine', 'onProgress'];
export const MAX_WORK = 1_000_000;

export interface Settings extends Required<FactorOptions> {
  readonly work: number;
  readonly engine?: Engine;
  readonly onProgress: Progress;
}

/** The values of `GROUP_KEYS`, with their defaults. Other keys are the caller's to check. */
export function readGroupOptions(options: GroupOptions): Settings {
  const factoring = readFactorOptions(options);
  const { work = 1, engine } = options;
  if (typeof work !== 'number' || !(work > 0 && work <= MAX_WORK)) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the work must be a positive number, at most ${MAX_WORK}, not ${quote(work)}`,
    );
  }
  if (engine !== undefined && typeof engine?.rank !== 'function') {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the engine must be an object with a name and a method rank, not ${quote(engine)}`,
    );
  }
  return { ...factoring, work, engine, onProgress: readProgress(options) };
}
