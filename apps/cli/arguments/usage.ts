/** From words to a request, and the texts of --help. The only file that knows commander. */
import { Command as Parser, CommanderError, Option } from 'commander';
import { quote } from '../../../algebra/errors.js';
import type { Arguments, Command } from '../command.js';
import { UsageError } from '../failure.js';
import { signatureOf, type Request } from './request.js';
import { optionName, optionsFirst, shellQuote } from './words.js';

const HELP_WIDTH = 100;

const OVERVIEW = `
A MODEL is one argument: equations, a matrix, a coefficient list or JSON. "-" reads it from standard input.
Exit status: 0 for an answer, 1 for bad input, 2 for bad usage.
"genus-one COMMAND --help" describes a command, with an example.
`;

const newParser = (name: string): Parser =>
  new Parser(name)
    .exitOverride()
    .configureOutput({ outputError: () => {}, getOutHasColors: () => false })
    .configureHelp({ helpWidth: HELP_WIDTH })
    .helpOption('-h, --help', 'show this help');

const usageOf = (table: Arguments): string =>
  Object.values(table)
    .map(({ name, optional }) => (optional ? `[${name}]` : name))
    .join(' ');

function parserFor(name: string, command: Command): Parser {
  const signature = signatureOf(command);
  const needed = Object.entries(signature.options)
    .filter(([, option]) => option.required)
    .map(([key, option]) => `${optionName(key)} ${option.value}`);
  const parser = newParser(`genus-one ${name}`)
    .description([command.summary, command.details].filter(Boolean).join('\n\n'))
    .usage([usageOf(signature.arguments), ...needed, '[options]'].join(' '))
    .allowExcessArguments();
  for (const { name, description } of Object.values(signature.arguments)) {
    parser.argument(`[${name}]`, description);
  }
  for (const [key, { value, description }] of Object.entries(signature.options)) {
    const option = new Option(value ? `${optionName(key)} <${value}>` : optionName(key), description);
    parser.addOption(option.argParser((word, earlier: string[] = []) => [...earlier, word ?? '']));
  }
  return parser;
}

/** @throws UsageError unless the words fit the command. Their values are not looked at. */
export function readRequest(name: string, command: Command, words: readonly string[]): Request {
  const signature = signatureOf(command);
  const parser = parserFor(name, command);
  try {
    parser.parse(optionsFirst(words, signature.options), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    throw new UsageError(error.message.replace(/^error: /, '').replaceAll('\n', ' '));
  }
  const options = parser.opts<Record<string, string[]>>();
  for (const [key, { required, repeatable, value }] of Object.entries(signature.options)) {
    const times = options[key]?.length ?? 0;
    if (required && times === 0) throw new UsageError(`${name} needs ${optionName(key)} ${value}`);
    if (value && !repeatable && times > 1) throw new UsageError(`${optionName(key)} is given more than once`);
  }
  if (command.kind === 'model' && !options.file) {
    if (options.jobs && !command.runShare) throw new UsageError('--jobs needs --file');
    if (options.timeout) throw new UsageError('--timeout needs --file');
  }
  const hasFile = command.kind === 'model' && options.file !== undefined;
  return { name, arguments: matchArguments(name, signature.arguments, parser.args, hasFile), options };
}

/** @throws UsageError unless there is a word for each argument. A file stands for the last one. */
function matchArguments(
  name: string,
  table: Arguments,
  args: readonly string[],
  hasFile: boolean,
): Request['arguments'] {
  const all = Object.keys(table);
  const typed = hasFile ? all.slice(0, -1) : all;
  const keys = args.length < typed.length ? typed.filter((key) => !table[key].optional) : typed;
  const expected = usageOf(table);
  if (args.length < keys.length) {
    const missing = args.length > 0 ? `; ${table[keys[args.length]].name} is missing` : '';
    throw new UsageError(`${name} needs ${expected}${missing}`);
  }
  if (args.length > keys.length) {
    if (hasFile)
      throw new UsageError(`--file takes the place of ${table[all.at(-1)!].name}; give only one of them`);
    const short = args.slice(1).find((word) => /^-(?:[a-s]|[a-z]{3,})$/.test(word));
    if (short)
      throw new UsageError(`${short} is not an option; options are words with two dashes, as --json`);
    throw new UsageError(
      `${name} takes ${expected}, but got ${args.length} arguments; put quotes around any that holds spaces`,
    );
  }
  if (args.filter((word) => word === '-').length > 1) {
    throw new UsageError('only one argument can come from standard input');
  }
  return Object.fromEntries(keys.map((key, i) => [key, args[i]]));
}

export const commandHelp = (name: string, command: Command): string =>
  `${parserFor(name, command).helpInformation()}
Example:
  genus-one ${name} ${command.example.map(shellQuote).join(' ')}
`;

export function overview(commands: readonly { name: string; group: string; summary: string }[]): string {
  const parser = newParser('genus-one')
    .description('Exact invariants, Hessians and arithmetic of genus one curves of degree 2, 3, 4 and 5')
    .usage('COMMAND [arguments] [options]')
    .option('--version', 'show the version')
    .helpCommand(false);
  for (const { name, group, summary } of commands)
    parser.command(name).description(summary).helpGroup(`${group}:`);
  return parser.helpInformation() + OVERVIEW;
}

/** The error for a word that names no command, with the nearest name if one is near. */
export function unknownCommand(word: string, names: readonly string[]): UsageError {
  const parser = newParser('genus-one');
  for (const name of names) parser.command(name);
  let suggestion = '';
  try {
    parser.parse(['--', word.slice(0, 40)], { from: 'user' });
  } catch (error) {
    suggestion = /\(Did you mean.*\)$/.exec(String(error))?.[0] ?? '';
  }
  return new UsageError(`${quote(word)} is not a command ${suggestion}`.trim());
}
