import { isRing } from './rings/ring.js';
import { GenusOneError, quote } from './errors.js';

/** @throws INVALID_ARGUMENT unless `options` is an object with no other keys, so that a misspelt one is not ignored. */
export function assertOptions(options: unknown, keys: readonly string[]): void {
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
  const wrong = isObject ? Object.keys(options).find((key) => !keys.includes(key)) : options;
  if (isObject && wrong === undefined) return;
  throw new GenusOneError(
    'INVALID_ARGUMENT',
    `the options are an object with the keys ${keys.join(', ')}, not ${isRing(options) ? 'a ring' : quote(wrong)}`,
  );
}

/** @throws INVALID_ARGUMENT as `assertOptions` does, or unless the flag is a boolean or absent. */
export function readFlag(options: unknown, flag: string, otherKeys: readonly string[] = []): boolean {
  assertOptions(options, [flag, ...otherKeys]);
  const value = (options as Record<string, unknown>)[flag] ?? false;
  if (typeof value === 'boolean') return value;
  throw new GenusOneError('INVALID_ARGUMENT', `the option ${flag} is true or false, not ${quote(value)}`);
}
