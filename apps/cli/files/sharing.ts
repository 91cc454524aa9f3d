/** Which thread runs a batch of lines. */
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { fileOptions, readOptions, type Request } from '../arguments/request.js';
import type { ModelCommand } from '../command.js';
import { failedLine, type Batch, type Outcome } from './batch.js';

export interface Sharing {
  /** The most lines in a batch, and the most batches that may wait to be printed. */
  readonly mostLines: number;
  readonly mostAhead: number;
  /** Resolves once the batch has a thread, with the outcome that it will have. */
  start(batch: Batch): Promise<{ outcome: Outcome | Promise<Outcome> }>;
  close(): Promise<void>;
}

const MAX_BATCH_LINES = 1024;
/** How far the threads of a slow command may run ahead of a line that has no answer yet. */
const MAX_LINES_AHEAD = 4096;
const BATCHES_PER_THREAD = 3;
/** From this size on, a second thread gains more than its start costs. JSON that is written as bytes takes less time. */
const LARGE_FILE_BYTES = { usual: 1_000_000, writtenAsBytes: 5_000_000 };

/** Without --jobs, a large file gets one thread beside the main one. More would cost more memory than was asked for. */
function gainsFromHelper(file: string, largeFrom: number): boolean {
  try {
    return file !== '-' && statSync(file).size >= largeFrom && availableParallelism() > 1;
  } catch {
    // Opening the file says what is wrong with it.
    return false;
  }
}

export async function sharingFor(
  { slow, writeJson }: ModelCommand,
  request: Request,
  runHere: (batch: Batch) => Outcome,
): Promise<Sharing> {
  const { file = '-', jobs, timeout } = readOptions(fileOptions, request);
  const largeFrom = LARGE_FILE_BYTES[writeJson && request.options.json ? 'writtenAsBytes' : 'usual'];
  const threads = jobs ?? (!slow && gainsFromHelper(file, largeFrom) ? 2 : 1);
  const mostLines = slow ? 1 : MAX_BATCH_LINES;
  // Only another thread can be stopped in the middle of a line.
  if (threads === 1 && !timeout)
    return {
      mostLines,
      mostAhead: 0,
      start: async (batch) => ({ outcome: runHere(batch) }),
      close: async () => {},
    };

  const { Pool } = await import('../threads/pool.js');
  if (slow) {
    const pool = new Pool(request, { size: threads, depth: 1, seconds: timeout });
    const run = (batch: Batch): Promise<Outcome> =>
      pool
        .run<Outcome>({ batch })
        .catch((error) => ({ ...failedLine(request, error, batch.first), milliseconds: 0 }));
    return {
      mostLines,
      mostAhead: MAX_LINES_AHEAD,
      start: async (batch) => ({ outcome: run(batch) }),
      close: () => pool.close(),
    };
  }
  // The main thread is one of the threads: it takes each batch for which no other has room.
  const pool = new Pool(request, { size: threads - 1, depth: BATCHES_PER_THREAD });
  return {
    mostLines,
    mostAhead: 2 * BATCHES_PER_THREAD * threads,
    async start(batch) {
      // This lets in the answers of the other threads.
      await setImmediate();
      return { outcome: pool.hasRoom() ? pool.run<Outcome>({ batch }) : runHere(batch) };
    },
    close: () => pool.close(),
  };
}
