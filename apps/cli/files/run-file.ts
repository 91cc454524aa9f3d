import { LIMITS } from '../../../toolkit/text/limits.js';
import { sharingFor } from './sharing.js';
import { withoutColours } from '../../../toolkit/text/syntax/source.js';
import type { Command } from '../command.js';
import { EXIT, failureAsText } from '../failure.js';
import { isClosedPipe, write, type Io } from '../io.js';
import { fileOptions, readOptions, type Request } from '../arguments/request.js';
import { StatusLine } from '../output/status-line.js';
import { batchRunner, rowReader, type Batch, type Outcome } from './batch.js';
import { splitLines } from './lines.js';
import { Opening } from './opening.js';
import { Source } from './source.js';

/** A batch is long enough to hide the cost of a write or a message, and short enough for output to flow. */
const BATCH_MILLISECONDS = 20;

/** Runs a command on each line of a file, prints the results in order, and returns the exit status. */
export async function runFile(
  command: Command & { kind: 'model' },
  request: Request,
  io: Io,
): Promise<number> {
  const { file = '-' } = readOptions(fileOptions, request);
  const progress = new StatusLine(io.stderr);
  const runHere = batchRunner(command, request, command.slow ? progress.show : undefined);
  const opening = new Opening(rowReader(command, request), request.options.variables?.[0]);
  const sharing = await sharingFor(command, request, runHere);
  const source = new Source(file, io);
  let status: number = EXIT.answer;
  let batchLines = 1;
  let answered = false;

  async function print({ first, lines }: Batch, outcome: Outcome): Promise<void> {
    status = Math.max(status, outcome.status);
    const fitting = Math.ceil((lines.length * BATCH_MILLISECONDS) / outcome.milliseconds);
    batchLines = Math.min(fitting, 2 * batchLines, sharing.mostLines);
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
    if (printing.length > sharing.mostAhead) await printing.shift();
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
          await enqueue(batch, note ? noteOutcome(note, first) : (await sharing.start(batch)).outcome);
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
    await sharing.close();
  }
  return status;
}

const noteOutcome = (message: string, line: number): Outcome => ({
  pieces: [{ stream: 'stderr', text: failureAsText({ message, line }) }],
  status: EXIT.answer,
  milliseconds: BATCH_MILLISECONDS,
});
