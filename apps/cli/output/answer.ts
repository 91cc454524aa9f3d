import type { Reading } from '../../../toolkit/text/parsed-model.js';
import type { Answer } from '../command.js';

const bigintAsString = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? value.toString() : value;

/** The digits of an integer. V8 has those of a small number at hand, and works out those of a bigint each time. */
export function decimal(n: bigint): string {
  const small = Number(n);
  return (small | 0) === small ? `${small}` : n.toString();
}

const TABLED = 256;
const NEXT_IN_LIST = Array.from({ length: 2 * TABLED }, (_, i) => `","${i - TABLED}`);

/** A list of integers, as strings. They need no escapes, and JSON.stringify would spend most of its time looking. */
export function integersAsJson(integers: readonly bigint[]): string {
  let text = `["${decimal(integers[0])}`;
  for (let i = 1; i < integers.length; i++) {
    const small = Number(integers[i]);
    text += Math.abs(small) < TABLED ? NEXT_IN_LIST[small + TABLED] : `","${decimal(integers[i])}`;
  }
  return `${text}"]`;
}

/** The answer with the label of its input, and with its own warnings and those of the input as `notes`. */
export function answerAsJson(answer: Answer, input: Pick<Reading, 'label' | 'warnings'>): string {
  const { json } = answer;
  const text = typeof json === 'function' ? json() : JSON.stringify(json, bigintAsString);
  const { label } = input;
  if (label === undefined && !input.warnings?.length && !answer.warnings?.length) return `${text}\n`;
  const own = JSON.parse(text) as { notes?: string[] };
  const notes = [...new Set([input.warnings, answer.warnings, own.notes].flatMap((list) => list ?? []))];
  return `${JSON.stringify({ label, ...own, ...(notes.length > 0 && { notes }) })}\n`;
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
