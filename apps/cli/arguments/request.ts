import type { Arguments, Command, ModelCommand, Options, Values } from '../command.js';
import { modelArgument } from './curves.js';
import { blaming } from '../failure.js';
import { count, flag, optional, text } from './kinds.js';
import { optionName } from './words.js';

/** A command line that fits its command, still in words, so that it can be sent to another thread. */
export interface Request {
  readonly name: string;
  /** The word for each argument under its key, but none for one that was left out or that --file stands for. */
  readonly arguments: Readonly<Record<string, string | undefined>>;
  /** A word for each time that an option was given. */
  readonly options: Readonly<Record<string, readonly string[] | undefined>>;
}

const MAX_JOBS = 256;
/** A timer holds at most 2³¹ milliseconds. */
const MAX_SECONDS = 2_000_000;

export const fileOptions = {
  file: optional('F', 'read one model a line from this file ("-" for standard input)', text),
  jobs: optional('n', 'with --file, share the lines among this many threads', count(1, MAX_JOBS)),
  timeout: optional('s', 'with --file, give up on a line after this many seconds', count(1, MAX_SECONDS)),
};

function fileOptionsOf({ slow, runShare }: ModelCommand): Options {
  const { file, jobs, timeout } = fileOptions;
  const description = 'share the work, or with --file the lines, among this many threads';
  return { file, jobs: runShare ? { ...jobs, description } : jobs, ...(slow && { timeout }) };
}

/** All that a command takes: what it declares, and what comes with its kind and its arguments. */
export function signatureOf(command: Command): { arguments: Arguments; options: Options } {
  const table: Arguments =
    command.kind === 'model'
      ? { ...command.before, model: { ...modelArgument, ...command.argument } }
      : command.arguments;
  return {
    arguments: table,
    options: Object.assign(
      { ...command.options },
      ...Object.values(table).map(({ options }) => options),
      command.kind === 'model' ? fileOptionsOf(command) : {},
      { json: flag('print one JSON object a line') },
    ),
  };
}

/** The values of some of a request's options. An error says which option caused it. */
export function readOptions<O extends Options>(options: O, request: Request): Values<O> {
  const entries = Object.entries(options).map(([key, option]) => [
    key,
    blaming(optionName(key), () => option.read(request.options[key] ?? [])),
  ]);
  return Object.fromEntries(entries);
}

/** Lets a command load what its options need. */
export async function prepare(command: Command, request: Request): Promise<void> {
  if (command.kind === 'model') await command.load?.(readOptions(command.options ?? {}, request));
}

const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** What to call an argument in a message: its name, with "first" or "second" if another has the same. */
export function labelOf(table: Arguments, key: string): string {
  const { name } = table[key];
  const isShared = Object.values(table).filter((argument) => argument.name === name).length > 1;
  return isShared ? `${ORDINALS[Object.keys(table).indexOf(key)]} ${name}` : name;
}

/** The values of a request's options and of the arguments that it has words for. */
export function readValues(command: Command, request: Request): Record<string, unknown> {
  const { options, arguments: table } = signatureOf(command);
  const values: Record<string, unknown> = readOptions(options, request);
  const settings = command.kind === 'model' && command.bareListIsCurve ? { bareListIsCurve: true } : {};
  for (const [key, argument] of Object.entries(table)) {
    const word = request.arguments[key];
    if (word === undefined) continue;
    const read = (): unknown => argument.read(word, { ...values, ...settings });
    values[key] = Object.keys(table).length === 1 ? read() : blaming(labelOf(table, key), read);
  }
  return values;
}
