import type { Progress } from '../../algebra/progress.js';
import type { Reading } from '../../toolkit/text/parsed-model.js';
import { weierstrassShapeOf } from '../../toolkit/text/weierstrass-shape.js';
import {
  fileOptions,
  labelOf,
  readOptions,
  readValues,
  signatureOf,
  type Request,
} from './arguments/request.js';
import type { Answer, Command, ModelCommand } from './command.js';
import { warnAbout, warningsAsText } from './failure.js';
import { write, type Io } from './io.js';
import { answerAsJson, answerAsText } from './output/answer.js';
import { StatusLine } from './output/status-line.js';

/** The request with all of standard input in place of the word `-`. */
async function withStandardInput(request: Request, io: Io): Promise<Request> {
  const key = Object.keys(request.arguments).find((key) => request.arguments[key] === '-');
  if (key === undefined) return request;
  const input = await (await import('./files/whole-input.js')).readWholeInput(io);
  return { ...request, arguments: { ...request.arguments, [key]: input } };
}

/** The results of the shares of one job, if --jobs asks for several. */
async function partsOf(
  command: ModelCommand,
  request: Request,
  progress: Progress,
): Promise<unknown[] | undefined> {
  const { jobs = 1 } = readOptions(fileOptions, request);
  if (!command.runShare || jobs === 1) return undefined;
  return (await import('./threads/pool.js')).runShares(request, jobs, progress);
}

const isReading = (value: unknown): value is Reading =>
  typeof value === 'object' && value !== null && 'model' in value && 'typed' in value;

/** Runs a command on its arguments, and prints the answer. */
export async function runOnce(command: Command, typed: Request, io: Io): Promise<void> {
  const request = await withStandardInput(typed, io);
  const table = signatureOf(command).arguments;
  const values = readValues(command, request);
  const keys = Object.keys(request.arguments);
  const about = (key: string, lines: readonly string[] = []): string[] =>
    lines.map((line) => (labelOf(table, key) === table[key].name ? line : `${labelOf(table, key)}: ${line}`));
  const warnings = keys.flatMap((key) => (isReading(values[key]) ? about(key, values[key].warnings) : []));
  const reading = values.model as Reading;

  // A command about elliptic curves need not say that it holds one as a cubic.
  const isPlain = command.kind === 'model' && command.bareListIsCurve && weierstrassShapeOf(reading);

  const status = new StatusLine(io.stderr);
  let answer: Answer;
  let output: string;
  try {
    answer =
      command.kind === 'model'
        ? command.run(reading, values, status.show, await partsOf(command, request, status.show))
        : await command.run(values, status.show);
    output = values.json
      ? answerAsJson(answer, { warnings, label: command.kind === 'model' ? reading.label : undefined })
      : answerAsText(
          answer,
          isPlain ? [] : keys.flatMap((key) => about(key, table[key].describe?.(values[key]))),
        );
  } catch (error) {
    throw warnAbout(error, warnings);
  } finally {
    status.clear();
  }
  const said = values.json ? '' : warningsAsText([...warnings, ...(answer.warnings ?? [])]);
  if (said) await write(io.stderr, said);
  await write(io.stdout, output);
}
