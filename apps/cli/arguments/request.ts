import type { Arguments, Command, Options, Values } from '../command.js';
import { modelArgument } from './curves.js';
import { blaming } from '../failure.js';
import { count, flag, optional, text } from './kinds.js';
import { optionName } from './words.js';

/** A command line that fits its command, still in words, so that it can be sent to another thread. */
export interface Request {
  readonly name: string;
  readonly arguments: readonly string[];
  /** A word for each time that an option was given. */
  readonly options: Readonly<Record<string, readonly string[] | undefined>>;
}

const MAX_JOBS = 256;

export const fileOptions = {
  file: optional('F', 'read one model a line from this file ("-" for standard input)', text),
  jobs: optional('n', 'with --file, share the lines among this many threads', count(1, MAX_JOBS)),
};

/** All that a command takes: what it declares, and what comes with its kind and its arguments. */
export function signatureOf(command: Command): { arguments: Arguments; options: Options } {
  const table: Arguments = command.kind === 'model' ? { model: modelArgument } : command.arguments;
  return {
    arguments: table,
    options: Object.assign(
      { ...command.options },
      ...Object.values(table).map(({ options }) => options),
      command.kind === 'model' ? fileOptions : {},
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
