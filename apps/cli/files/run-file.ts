import { LIMITS } from '../../../toolkit/text/limits.js';
import { withoutColours } from '../../../toolkit/text/syntax/source.js';
import type { Command } from '../command.js';
import { EXIT, failureAsText } from '../failure.js';
import { isClosedPipe, write, type Io } from '../io.js';
import { fileOptions, readOptions, type Request } from '../arguments/request.js';
import { StatusLine } from '../output/status-line.js';
import { batchRunner, failedLine, rowReader, type Batch, type Outcome } from './batch.js';
import { splitLines } from './lines.js';
import { Opening } from './opening.js';
import { Source } from './source.js';

/** A batch is long enough to hide the cost of a write or a message, and short enough for output to flow. */
const BATCH_MILLISECONDS = 20;
const MAX_BATCH_LINES = 1024;
/** How far the threads of a slow command may run ahead of a line that has no answer yet. */
const MAX_LINES_AHEAD = 4096;

/** Runs a command on each line of a file, prints the results in order, and returns the exit status. */
export async function runFile(
  command: Command & { kind: 'model' },
  request: Request,
  io: Io,
): Promise<number> {
  const { file = '-', jobs = 1, timeout } = readOptions(fileOptions, request);
  const progress = new StatusLine(io.stderr);
  const runHere = batchRunner(command, request, command.slow ? progress.show : undefined);
  const opening = new Opening(rowReader(command, request), request.options.variables?.[0]);
  // Only a thread can be stopped in the middle of a line.
  const pool =
    jobs > 1 || timeout ? new (await import('../threads/pool.js')).Pool(request, jobs, timeout) : undefined;
  const source = new Source(file, io);
  const [mostLines, mostAhead] = command.slow ? [1, MAX_LINES_AHEAD] : [MAX_BATCH_LINES, 3 * jobs];
  let status: number = EXIT.answer;
  let batchLines = 1;
  let answered = false;

  function run(batch: Batch): Outcome | Promise<Outcome> {
    if (!pool) return runHere(batch);
    return pool.run<Outcome>({ batch }).catch((error: unknown) => {
      if (batch.lines.length > 1) throw error;
      return { ...failedLine(request, error, batch.first), milliseconds: BATCH_MILLISECONDS };
    });
  }

  async function print({ first, lines }: Batch, outcome: Outcome): Promise<void> {
    status = Math.max(status, outcome.status);
    const fitting = Math.ceil((lines.length * BATCH_MILLISECONDS) / outcome.milliseconds);
    batchLines = Math.min(fitting, 2 * batchLines, mostLines);
    for (const { stream, text } of outcome.pieces) {
      answered ||= stream === 'stdout';
      if (io[stream].isTTY) progress.clear();
      await write(io[stream], text);
    }
    if (source.isTyped) return;
    const { fractionRead } = source;
    const share = fractionRead === undefined ? '' : ` (${Math.floor(100 * fractionRead)}% read)`;
    progress.show(`line ${first + lines.length - 1}${share}`);
  }

  // Each batch is printed as soon as it and all before it are done. The length of the queue bounds the memory.
  const printing: Promise<void>[] = [];
  let last = Promise.resolve();
  async function enqueue(batch: Batch, outcome: Outcome | Promise<Outcome>): Promise<void> {
    last = Promise.all([outcome, last]).then(([done]) => print(batch, done));
    // Nothing more can be printed, so stop waiting for input.
    last.catch(() => source.close());
    printing.push(last);
    if (printing.length > (pool ? mostAhead : 0)) await printing.shift();
  }

  try {
    try {
      let first = 1;
      for await (const arrived of splitLines(source.text(), LIMITS.length)) {
        for (let i = 0; i < arrived.length;) {
          const lines = arrived
            .slice(i, i + (opening.isOver ? batchLines : 1))
            .map((line) => line && withoutColours(line));
          const note = opening.isOver ? undefined : opening.inspect(lines[0]);
          const batch = { first, lines, header: opening.header };
          await enqueue(batch, note ? noteOutcome(note, first) : run(batch));
          i += lines.length;
          first += lines.length;
        }
      }
    } finally {
      await last;
    }
    if (!answered && status === EXIT.answer)
      await write(io.stderr, failureAsText({ message: 'the file holds no models' }));
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  } finally {
    progress.clear();
    source.close();
    await pool?.close();
  }
  return status;
}

const noteOutcome = (message: string, line: number): Outcome => ({
  pieces: [{ stream: 'stderr', text: failureAsText({ message, line }) }],
  status: EXIT.answer,
  milliseconds: BATCH_MILLISECONDS,
});
