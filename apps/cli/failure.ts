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
  /** The label of that line. */
  readonly label?: string;
  /** Doubts about how the input was read, which may explain the failure. */
  readonly warnings?: readonly string[];
}

const warningsOn = (error: unknown): readonly string[] => (error as { warnings?: string[] }).warnings ?? [];

/** The error, carrying these warnings too. */
export function warnAbout(error: unknown, warnings: readonly string[] = []): unknown {
  if (warnings.length === 0 || !(error instanceof Error)) return error;
  return Object.assign(error, { warnings: [...new Set([...warnings, ...warningsOn(error)])] });
}

/** Anything but our two typed errors and a failed write is our own fault, and is reported as that. */
export function failureOf(error: unknown): Failure {
  if (error instanceof GenusOneError)
    return { status: EXIT.badInput, code: error.code, message: error.message, warnings: warningsOn(error) };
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

/** The line number and the warnings stand both in the error and beside it, where a reader of either looks. */
export function failureAsJson({ code, message, line, label, warnings }: Failure): string {
  const notes = warnings?.length ? warnings : undefined;
  return `${JSON.stringify({ error: { code, message, line, notes }, line, label, notes })}\n`;
}

export const failureAsText = ({ message, line, warnings = [] }: Omit<Failure, 'status' | 'code'>): string =>
  `genus-one: ${placeOf(line)}${message}\n${warningsAsText(warnings, line)}`;

export const warningsAsText = (warnings: readonly string[], line?: number): string =>
  warnings.map((warning) => `genus-one: ${placeOf(line)}warning: ${warning}\n`).join('');

const placeOf = (line: number | undefined): string => (line === undefined ? '' : `line ${line}: `);

/** Runs `action`, and puts `culprit` in front of the message of a typed error. */
export function blaming<T>(culprit: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof GenusOneError)
      throw warnAbout(new GenusOneError(error.code, about(culprit, error.message)), warningsOn(error));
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
