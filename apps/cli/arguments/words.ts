import type { Options } from '../command.js';
import { UsageError } from '../failure.js';

/** The option that a key declares: --max-depth for `maxDepth`. */
export const optionName = (key: string): string =>
  `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/**
 * Puts the options first and the arguments after `--`. There are no short options but -h, so every other word
 * with one leading minus sign is mathematics.
 */
export function optionsFirst(words: readonly string[], options: Options): string[] {
  const takesValue = (word: string): boolean =>
    Object.entries(options).some(([key, { value }]) => value !== undefined && optionName(key) === word);
  const [named, positional]: string[][] = [[], []];
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    if (word === '--') return [...named, '--', ...positional, ...words.slice(i + 1)];
    if (word.startsWith('--') || word === '-h') named.push(word);
    else positional.push(word);
    if (!takesValue(word)) continue;
    if (i + 1 === words.length || /^--[a-z]/.test(words[i + 1]))
      throw new UsageError(`${word} needs a value`);
    named.push(words[++i]);
  }
  return [...named, '--', ...positional];
}

/** A word as it is typed in a shell. */
export const shellQuote = (word: string): string =>
  /^[\w,./=+-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
