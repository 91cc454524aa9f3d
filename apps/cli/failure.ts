import { GenusOneError } from '../../algebra/errors.js';
import { isFailedWrite } from './io.js';

/** The command line itself is wrong, whatever the input. */
export class UsageError extends Error {}

/** 70 and 74 are EX_SOFTWARE and EX_IOERR of sysexits.h. */
export const EXIT = { answer: 0, badInput: 1, badUsage: 2, internal: 70, cannotWrite: 74 } as const;

export interface Failure {
  readonly status: number;
  readonly code: string;
  readonly message: string;
  /** The line of a file that caused it. */
  readonly line?: number;
}

/** Anything but our two typed errors and a failed write is our own fault, and is reported as that. */
export function failureOf(error: unknown): Failure {
  if (error instanceof GenusOneError)
    return { status: EXIT.badInput, code: error.code, message: error.message };
  if (error instanceof UsageError) return { status: EXIT.badUsage, code: 'USAGE', message: error.message };
  if (isFailedWrite(error)) {
    return { status: EXIT.cannotWrite, code: 'OUTPUT', message: `cannot write the output: ${error.message}` };
  }
  const trace = error instanceof Error ? error.stack : String(error);
  return {
    status: EXIT.internal,
    code: 'INTERNAL',
    message: `internal error, not caused by bad input: ${trace}`,
  };
}

/** The line number stands both in the error and beside it, where a reader of either looks for it. */
export const failureAsJson = ({ code, message, line }: Failure): string =>
  `${JSON.stringify({ error: { code, message, line }, line })}\n`;

export const failureAsText = ({ message, line }: Pick<Failure, 'message' | 'line'>): string =>
  `genus-one: ${line === undefined ? '' : `line ${line}: `}${message}\n`;

/** Runs `action`, and puts `culprit` in front of the message of a typed error. */
export function blaming<T>(culprit: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof GenusOneError) throw new GenusOneError(error.code, about(culprit, error.message));
    if (error instanceof UsageError) throw new UsageError(about(culprit, error.message));
    throw error;
  }
}

const about = (culprit: string, message: string): string =>
  message.startsWith(culprit) ? message : `${culprit}: ${message}`;

/** The value of `action`, or undefined if it refuses its input. */
export function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof GenusOneError) return undefined;
    throw error;
  }
}
