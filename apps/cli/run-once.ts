import type { Reading } from '../../toolkit/text/parsed-model.js';
import { answerAsJson, answerAsText } from './output/answer.js';
import type { Command } from './command.js';
import { blaming } from './failure.js';
import { write, type Io } from './io.js';
import { readOptions, signatureOf, type Request } from './arguments/request.js';
import { StatusLine } from './output/status-line.js';

const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** Runs a command on its arguments, and prints the answer. */
export async function runOnce(command: Command, request: Request, io: Io): Promise<void> {
  const signature = signatureOf(command);
  const values: Record<string, unknown> = readOptions(signature.options, request);
  const table = Object.entries(signature.arguments);
  const preface: (() => readonly string[])[] = [];
  for (const [i, [key, argument]] of table.entries()) {
    const typed = request.arguments[i];
    const word = typed === '-' ? await (await import('./files/whole-input.js')).readWholeInput(io) : typed;
    const read = (): unknown => argument.read(word, values);
    const shared = table.filter(([, { name }]) => name === argument.name).length > 1;
    const label = shared ? `${ORDINALS[i]} ${argument.name}` : argument.name;
    const value = table.length === 1 ? read() : blaming(label, read);
    values[key] = value;
    preface.push(() =>
      (argument.describe?.(value) ?? []).map((line) => (shared ? `${label}: ${line}` : line)),
    );
  }

  const status = new StatusLine(io.stderr);
  try {
    const answer =
      command.kind === 'model'
        ? command.run(values.model as Reading, values, status.show)
        : await command.run(values, status.show);
    const output = values.json
      ? answerAsJson(answer)
      : answerAsText(
          answer,
          preface.flatMap((lines) => lines()),
        );
    status.clear();
    await write(io.stdout, output);
  } finally {
    status.clear();
  }
}
