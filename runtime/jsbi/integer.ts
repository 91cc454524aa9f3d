import jsbi from 'jsbi';
import { GenusOneError, quote } from '../../algebra/errors.js';

/** The package's default export is nested under Node's resolution of types, and not under a bundler's. */
export type JsbiClass = typeof jsbi extends { default: infer Nested } ? Nested : typeof jsbi;

export const JSBI: JsbiClass = jsbi as unknown as JsbiClass;
/** A value of the package JSBI. */
export type Integer = ReturnType<JsbiClass['add']>;

export const integer: (value: number | string) => Integer = JSBI.BigInt;

/** A JSBI value from any copy of that package, which is an array of digits with a sign. */
const looksLikeJsbi = (value: unknown): boolean => Array.isArray(value) && 'sign' in value;

/** Reads a JSBI value, a safe integer or decimal text. */
export function from(value: unknown): Integer {
  if (Object.prototype.isPrototypeOf.call(JSBI.prototype, value as object)) return value as Integer;
  if (Number.isSafeInteger(value)) return integer(value as number);
  const isText = typeof value === 'string' || typeof value === 'bigint' || looksLikeJsbi(value);
  if (isText && /^\s*[+-]?\d+\s*$/.test(String(value))) return integer(String(value));
  throw new GenusOneError(
    'INVALID_COEFFICIENT',
    `${quote(value)} is not a JSBI value, a safe integer or an integer as text`,
  );
}
