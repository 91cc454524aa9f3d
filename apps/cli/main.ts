import { createRequire } from 'node:module';
import { prepare } from './arguments/request.js';
import { EXIT, failureAsJson, failureAsText, failureOf, UsageError } from './failure.js';
import { isClosedPipe, write, type Io } from './io.js';
import { COMMANDS, GROUPS, loadCommand } from './registry.js';
import { runOnce } from './run-once.js';
import { commandHelp, overview, readRequest, unknownCommand } from './arguments/usage.js';

/** The words that can be options: those before any `--`. */
const beforeTerminator = (words: readonly string[]): readonly string[] =>
  words.includes('--') ? words.slice(0, words.indexOf('--')) : words;

const isHelp = (word: string): boolean => word === '--help' || word === '-h';
const isCommand = (word: string): boolean => Object.hasOwn(COMMANDS, word);

async function help(name: string | undefined): Promise<string> {
  if (name !== undefined) return commandHelp(name, await loadCommand(name));
  const commands = Object.entries(GROUPS).flatMap(([group, loaders]) =>
    Object.keys(loaders).map(async (name) => ({ name, group, summary: (await loadCommand(name)).summary })),
  );
  return overview(await Promise.all(commands));
}

async function dispatch(args: readonly string[], io: Io): Promise<number> {
  const print = (text: string): Promise<number> => write(io.stdout, text).then(() => EXIT.answer);
  if (args[0] === '--version')
    return print(`${createRequire(import.meta.url)('genus-one/package.json').version}\n`);
  const words = args[0] === 'help' ? ['--help', ...args.slice(1)] : args;
  const position = words.findIndex((word) => word !== '--json' && !isHelp(word));
  const name = position < 0 ? undefined : words[position];
  if (name !== undefined && !isCommand(name)) {
    if (name.startsWith('--')) throw new UsageError('the command comes first, and then its options');
    throw unknownCommand(name, Object.keys(COMMANDS));
  }
  if (beforeTerminator(words).some(isHelp)) return print(await help(name));
  if (name === undefined) throw new UsageError(`give a command: ${Object.keys(COMMANDS).join(', ')}`);

  const command = await loadCommand(name);
  const request = readRequest(name, command, words.toSpliced(position, 1));
  await prepare(command, request);
  if (command.kind === 'model' && request.options.file) {
    return (await import('./files/run-file.js')).runFile(command, request, io);
  }
  await runOnce(command, request, io);
  return EXIT.answer;
}

/** Runs the command line, and returns its exit status. */
export async function main(args: readonly string[], io: Io): Promise<number> {
  try {
    return await dispatch(args, io);
  } catch (error) {
    if (isClosedPipe(error)) return EXIT.answer;
    const failure = failureOf(error);
    const topic = args.find(isCommand);
    const hint = error instanceof UsageError ? `See "genus-one ${topic ? `${topic} ` : ''}--help".\n` : '';
    const report =
      beforeTerminator(args).includes('--json') && failure.status !== EXIT.cannotWrite
        ? write(io.stdout, failureAsJson(failure))
        : write(io.stderr, failureAsText(failure) + hint);
    // If even the report cannot be written, the status is all that is left to give.
    await report.catch(() => {});
    return failure.status;
  }
}
