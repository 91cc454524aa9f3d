/** The work on some lines of a file, which is the same in every thread. */
import { GenusOneError } from '../../../algebra/errors.js';
import { pastLimit } from '../../../toolkit/text/limits.js';
import { modelReader } from '../../../toolkit/text/parse.js';
import type { Reading } from '../../../toolkit/text/parsed-model.js';
import { answerAsJson, answerAsLine } from '../output/answer.js';
import type { ModelCommand } from '../command.js';
import { parseOptionsIn, readingOptions } from '../arguments/curves.js';
import { EXIT, failureAsJson, failureAsText, failureOf } from '../failure.js';
import { readOptions, type Request } from '../arguments/request.js';
import { faultOfRow, isSkipped, refuseMisleading, refuseMisleadingCells } from './cells.js';
import { inTermsOfCells, modelTextIn, type Header } from './header.js';
import type { Line } from './lines.js';

export interface Batch {
  /** The number of the first line. */
  readonly first: number;
  readonly lines: readonly Line[];
  readonly header?: Header;
}

export interface Outcome {
  /** What to print, in order. */
  readonly pieces: readonly { stream: 'stdout' | 'stderr'; text: string }[];
  readonly status: number;
  readonly milliseconds: number;
}

export type RowReader = (line: Line, header?: Header) => Reading;

export function rowReader(request: Request): RowReader {
  const options = parseOptionsIn(readOptions(readingOptions, request));
  const read = modelReader(options);
  let readInHeaderNames: typeof read | undefined;
  return (line, header) => {
    if (line === null) throw pastLimit('length');
    refuseMisleadingCells(line, header?.layout?.columns);
    const text = modelTextIn(line, header);
    refuseMisleading(text);
    const variables = header?.layout?.variables;
    let reading: Reading;
    try {
      reading = (variables ? (readInHeaderNames ??= modelReader({ ...options, variables })) : read)(text);
    } catch (error) {
      if (!(error instanceof GenusOneError) || error.code === 'LIMIT_EXCEEDED') throw error;
      throw faultOfRow(line, header?.layout?.columns) ?? inTermsOfCells(error, text, header);
    }
    const { length } = reading.model.coefficients;
    if (length === (header?.length ?? length)) return reading;
    throw new GenusOneError(
      'INVALID_LENGTH',
      `the header names ${header?.length} coefficients, and this row has ${length}`,
    );
  };
}

/** How a line was read, as a comment after its result. A list that is taken as it stands needs none. */
function remarkOn(line: string, { notes }: Reading): string {
  const isList = !/\p{L}/u.test(line) || line.includes('"coefficients"');
  return isList && notes.length === 1 ? '' : `  # ${notes.join(' ')}`;
}

/** @throws for a bad option, before any line is read. */
export function batchRunner(command: ModelCommand, request: Request): (batch: Batch) => Outcome {
  const values = readOptions(command.options ?? {}, request);
  const read = rowReader(request);
  const json = request.options.json !== undefined;
  const quiet = (): void => {};

  return ({ first, lines, header }) => {
    const start = performance.now();
    const pieces: Outcome['pieces'][number][] = [];
    const print = (stream: 'stdout' | 'stderr', text: string): void => {
      const last = pieces.at(-1);
      if (last?.stream === stream) last.text += text;
      else pieces.push({ stream, text });
    };
    let status: number = EXIT.answer;
    lines.forEach((line, i) => {
      if (line !== null && (isSkipped(line) || line === header?.text)) return;
      try {
        const reading = read(line, header);
        const answer = command.run(reading, values, quiet);
        print('stdout', json ? answerAsJson(answer) : `${answerAsLine(answer)}${remarkOn(line!, reading)}\n`);
      } catch (error) {
        const failure = { ...failureOf(error), line: first + i };
        status = Math.max(status, failure.status);
        if (json) print('stdout', failureAsJson(failure));
        else print('stderr', failureAsText(failure));
      }
    });
    return { pieces, status, milliseconds: performance.now() - start };
  };
}
