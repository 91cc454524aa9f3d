import { GenusOneError, quote } from '../algebra/errors.js';
import { assertOptions } from '../algebra/options.js';

export interface ProgressOptions {
  /** Called before each step of a long computation, with a short description. */
  readonly progress?: (message: string) => void;
}

/** @throws INVALID_ARGUMENT unless the options are an object with no other keys, and `progress` is a function. */
export function readProgress(
  options: ProgressOptions = {},
  otherKeys: readonly string[],
): (message: string) => void {
  assertOptions(options, [...otherKeys, 'progress']);
  const { progress = () => {} } = options;
  if (typeof progress === 'function') return progress;
  throw new GenusOneError('INVALID_ARGUMENT', `the option progress is a function, not ${quote(progress)}`);
}
