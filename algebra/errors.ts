/** Why a call was refused. Programs may switch on these; messages are for people. */
export type ErrorCode =
  | 'INVALID_DEGREE'
  | 'INVALID_LENGTH'
  | 'INVALID_COEFFICIENT'
  | 'INVALID_ARGUMENT'
  | 'SYNTAX'
  | 'AMBIGUOUS'
  | 'NOT_A_MODEL'
  | 'NOT_PRIME'
  | 'NOT_INVERTIBLE'
  | 'SINGULAR'
  | 'BAD_CHARACTERISTIC'
  | 'UNSUPPORTED_RING'
  | 'NOT_ON_CURVE'
  | 'NO_POINT'
  | 'NOT_CONGRUENT'
  | 'NOT_A_THETA_GROUP'
  | 'NOT_INSTALLED'
  | 'LIMIT_EXCEEDED'
  | 'UNDECIDED';

/** The one error that bad input raises. */
export class GenusOneError extends Error {
  override readonly name = 'GenusOneError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** A short rendering of a value that a caller passed, for a message. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = String(value);
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}
