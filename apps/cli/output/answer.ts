import type { Reading } from '../../../toolkit/text/parsed-model.js';
import type { Answer } from '../command.js';
import { AsciiBuffer } from './ascii-buffer.js';

const bigintAsString = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? value.toString() : value;

type Input = Pick<Reading, 'label' | 'warnings'>;

/** Whether the JSON of an answer is printed as it stands. */
export const needsNoNotes = (answer: Answer, input: Input): boolean =>
  input.label === undefined && !input.warnings?.length && !answer.warnings?.length;

/** The answer with the label of its input, and with its own warnings and those of the input as `notes`. */
export function answerAsJson(answer: Answer, input: Input): string {
  const { json } = answer;
  const text =
    typeof json === 'function'
      ? json(new AsciiBuffer()).take().toString()
      : JSON.stringify(json, bigintAsString);
  if (needsNoNotes(answer, input)) return `${text}\n`;
  const own = JSON.parse(text) as { notes?: string[] };
  const notes = [...new Set([input.warnings, answer.warnings, own.notes].flatMap((list) => list ?? []))];
  return `${JSON.stringify({ label: input.label, ...own, ...(notes.length > 0 && { notes }) })}\n`;
}

export const answerAsText = (answer: Answer, preface: readonly string[] = []): string =>
  [...preface, ...answer.text()].map((line) => `${line}\n`).join('');

export function answerAsLine(answer: Answer): string {
  const line = answer.line?.() ?? answer.text().join('\n');
  return line.includes('\n') ? joinLines(line) : line;
}

const joinLines = (text: string): string =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .reduce((joined, line) => `${joined}${/[:;,]$/.test(joined) ? '' : ';'} ${line}`);
