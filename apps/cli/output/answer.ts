import type { Reading } from '../../../toolkit/text/parsed-model.js';
import type { Answer } from '../command.js';

const bigintAsString = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? value.toString() : value;

/** The answer with the label of its input, and with its own warnings and those of the input as `notes`. */
export function answerAsJson(answer: Answer, input: Pick<Reading, 'label' | 'warnings'>): string {
  const text = JSON.stringify(answer.json, bigintAsString);
  if (input.label === undefined && !input.warnings?.length && !answer.warnings?.length) return `${text}\n`;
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
