import { GenusOneError, quote } from './errors.js';

/** Hears what a long computation is doing, and the fraction of that step which is done, where it is known. */
export type Progress = (message: string, fraction?: number) => void;

export interface ProgressOptions {
  /** Called now and then during a long computation. What it throws ends the computation. */
  readonly onProgress?: Progress;
}

/** The first release's option, for the functions that told of their steps. */
export interface StepProgressOptions extends ProgressOptions {
  /** @deprecated Use `onProgress`. */
  readonly progress?: (message: string) => void;
}

/** The first release's option, for the searches. */
export interface SearchProgressOptions extends ProgressOptions {
  /** @deprecated Use `onProgress`. */
  readonly progress?: (fraction: number) => void;
}

export const NO_PROGRESS: Progress = () => {};

function callback<F>(key: string, value: F | undefined): F | undefined {
  if (value === undefined || typeof value === 'function') return value;
  throw new GenusOneError('INVALID_ARGUMENT', `the option ${key} must be a function, not ${quote(value)}`);
}

/** @throws INVALID_ARGUMENT unless `onProgress` is a function or absent. */
export const readProgress = ({ onProgress }: ProgressOptions): Progress =>
  callback('onProgress', onProgress) ?? NO_PROGRESS;

/** `readProgress`, which also serves a `progress` that takes messages. */
export function readStepProgress(options: StepProgressOptions): Progress {
  const [current, released] = [readProgress(options), callback('progress', options.progress)];
  return (message, fraction) => {
    current(message, fraction);
    released?.(message);
  };
}

/** `readProgress`, which also serves a `progress` that takes fractions. */
export function readSearchProgress(options: SearchProgressOptions): Progress {
  const [current, released] = [readProgress(options), callback('progress', options.progress)];
  return (message, fraction) => {
    current(message, fraction);
    if (fraction !== undefined) released?.(fraction);
  };
}
