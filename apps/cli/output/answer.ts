import type { Answer } from '../command.js';

const bigintAsString = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? value.toString() : value;

export const answerAsJson = ({ json }: Answer): string =>
  `${typeof json === 'function' ? json() : JSON.stringify(json, bigintAsString)}\n`;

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
