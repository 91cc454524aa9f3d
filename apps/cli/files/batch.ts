/** The work on some lines of a file, which is the same in every thread. */
import { GenusOneError } from '../../../algebra/errors.js';
import { integers, isIntegers } from '../../../algebra/rings/number-rings.js';
import { toBigInts } from '../../../runtime/evaluate/integers/doubles.js';
import { Model } from '../../../runtime/models/model.js';
import { isLabel } from '../../../toolkit/pari/labels.js';
import { tableLine } from '../../../toolkit/text/wrappers/table-lines.js';
import { NO_PROGRESS, type Progress } from '../../../algebra/progress.js';
import { pastLimit } from '../../../toolkit/text/limits.js';
import { modelReader } from '../../../toolkit/text/parse.js';
import type { Reading } from '../../../toolkit/text/parsed-model.js';
import { answerAsJson, answerAsLine } from '../output/answer.js';
import { AsciiBuffer, phrase } from '../output/ascii-buffer.js';
import type { Command, ModelCommand } from '../command.js';
import { warningOfQuartics } from '../arguments/bare-lists.js';
import { modelArgument, parseOptionsIn, readingOptions } from '../arguments/curves.js';
import {
  EXIT,
  failureAsJson,
  failureAsText,
  failureOf,
  unlessRefused,
  warnAbout,
  warningsAsText,
} from '../failure.js';
import { readOptions, readValues, type Request } from '../arguments/request.js';
import { faultOfRow, isSkipped, refuseMisleading, refuseMisleadingCells } from './cells.js';
import { inTermsOfCells, labelIn, modelTextIn, type Header } from './header.js';
import type { Line } from './lines.js';
import { plainListIn, type PlainList } from './plain-lists.js';

export interface Batch {
  /** The number of the first line. */
  readonly first: number;
  readonly lines: readonly Line[];
  readonly header?: Header;
}

interface Piece {
  readonly stream: 'stdout' | 'stderr';
  text: string | Uint8Array;
}

export interface Outcome {
  /** What to print, in order. */
  readonly pieces: readonly Piece[];
  readonly status: number;
  readonly milliseconds: number;
}

export type RowReader = (line: Line, header?: Header) => Reading;

const LINE_END = phrase('\n');
const ONLY_INTEGERS = /^\[?-?\d+(?:(?:, ?| )-?\d+)*\]? ?$/;

export function rowReader({ bareListIsCurve }: ModelCommand, request: Request): RowReader {
  const values = { ...readOptions(readingOptions, request), bareListIsCurve };
  const options = parseOptionsIn(values);
  const readText = modelReader(options);
  const read: typeof readText = bareListIsCurve
    ? (text) => warningOfQuartics(readText(text), text, values)
    : readText;
  let readInHeaderNames: typeof read | undefined;
  return (line, header) => {
    if (line === null) throw pastLimit('length');
    if (!header && ONLY_INTEGERS.test(line)) {
      // Most lines of most files, and nothing in them can mislead. One that fails is read again, for its message.
      const reading = unlessRefused(() => read(line));
      if (reading) return reading;
    }
    if (!header?.layout && tableLine(line)) return read(line);
    refuseMisleadingCells(line, header?.layout?.columns);
    const text = modelTextIn(line, header);
    if (isLabel(text)) return modelArgument.read(text, { ...options });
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
    const label = header && labelIn(line, header);
    if (length === (header?.length ?? length)) return label ? { ...reading, label } : reading;
    throw new GenusOneError(
      'INVALID_LENGTH',
      `the header names ${header?.length} coefficients, and this row has ${length}`,
    );
  };
}

/** How a line was read, as a comment after its result. A list that is taken as it stands needs none. */
function remarkOn(line: string, { notes, label }: Reading): string {
  if (label !== undefined) return '';
  const isList = !/\p{L}/u.test(line) || line.includes('"coefficients"');
  return isList && notes.length === 1 ? '' : `  # ${notes.join(' ')}`;
}

/** What to print for a line that failed. */
export function failedLine(
  request: Request,
  error: unknown,
  line: number,
  label?: string,
): Omit<Outcome, 'milliseconds'> {
  const failure = { ...failureOf(error), line, label };
  const piece: Piece = request.options.json
    ? { stream: 'stdout', text: failureAsJson(failure) }
    : { stream: 'stderr', text: failureAsText(failure) };
  return { pieces: [piece], status: failure.status };
}

/** @throws for a bad option, before any line is read. */
export function batchRunner(
  command: Command & { kind: 'model' },
  request: Request,
  progress: Progress = NO_PROGRESS,
): (batch: Batch) => Outcome {
  const values = readValues(command, request);
  const read = rowReader(command, request);
  const json = request.options.json !== undefined;
  // The latest lines of standard output, until something else is printed.
  const pending = new AsciiBuffer();
  const writeJson = json ? command.writeJson : undefined;
  const takesLists = writeJson && Object.keys(readingOptions).every((key) => !request.options[key]);
  function writeLine(model: Model<bigint>): void {
    writeJson!(model, values, pending);
    pending.phrase(LINE_END);
  }
  function writeList(list: PlainList): void {
    if (command.writeJsonOfList?.(list, pending)) pending.phrase(LINE_END);
    else writeLine(new Model(list.degree, toBigInts(list.values), integers));
  }

  return ({ first, lines, header }) => {
    const start = performance.now();
    const pieces: Piece[] = [];
    const flush = (): void =>
      void (pending.isEmpty || pieces.push({ stream: 'stdout', text: pending.take() }));
    const print = (stream: Piece['stream'], text: Piece['text']): void => {
      flush();
      const last = pieces[pieces.length - 1];
      if (last?.stream === stream && typeof last.text === 'string' && typeof text === 'string')
        last.text += text;
      else pieces.push({ stream, text });
    };
    let status: number = EXIT.answer;
    let number = first - 1;
    const report: Progress = (message, fraction) => progress(`line ${number}: ${message}`, fraction);
    lines.forEach((line) => {
      number++;
      let reading: Reading | undefined;
      try {
        const listed = takesLists && !header && line ? plainListIn(line) : undefined;
        if (listed) return writeList(listed);
        if (line !== null && (isSkipped(line) || line === header?.text)) return;
        reading = read(line, header);
        if (writeJson && isIntegers(reading.model.ring) && !reading.label && !reading.warnings)
          return writeLine(reading.model as Model<bigint>);
        const answer = command.run(reading, values, report);
        if (json) return print('stdout', answerAsJson(answer, reading));
        const label = reading.label === undefined ? '' : `${reading.label}: `;
        print('stdout', `${label}${answerAsLine(answer)}${remarkOn(line!, reading)}\n`);
        if (reading.warnings?.length || answer.warnings?.length)
          print('stderr', warningsAsText([...(reading.warnings ?? []), ...(answer.warnings ?? [])], number));
      } catch (error) {
        const failed = failedLine(request, warnAbout(error, reading?.warnings), number, reading?.label);
        status = Math.max(status, failed.status);
        for (const { stream, text } of failed.pieces) print(stream, text);
      }
    });
    flush();
    return { pieces, status, milliseconds: performance.now() - start };
  };
}
