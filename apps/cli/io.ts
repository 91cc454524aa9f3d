import type { Readable, Writable } from 'node:stream';

/** The standard streams. Standard input is a function because merely touching it costs time. */
export interface Io {
  stdin(): Readable;
  readonly stdout: Writable & { readonly isTTY?: boolean };
  readonly stderr: Writable & { readonly isTTY?: boolean; readonly columns?: number };
}

/** Resolves when the stream has taken the text, so that a slow reader holds the writer back. */
export const write = (stream: Writable, text: string | Uint8Array): Promise<void> =>
  new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));

/** The `code` of a failed system call. */
export const systemCode = (error: unknown): string | undefined =>
  error instanceof Error && 'syscall' in error ? (error as NodeJS.ErrnoException).code : undefined;

/** Whether the reader of our output has gone, as `head` does when it has enough. */
export const isClosedPipe = (error: unknown): boolean => systemCode(error) === 'EPIPE';

export const isFailedWrite = (error: unknown): error is Error =>
  error instanceof Error && 'syscall' in error && error.syscall === 'write';
