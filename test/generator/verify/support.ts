import { readSources, type Sources } from '../../../generator/verify/read/sources.js';
import type { TargetName } from '../../../generator/verify/read/targets.js';
import { failuresIn, type Row } from '../../../generator/verify/report.js';
import { verify } from '../../../generator/verify/verify.js';
import type { Random } from '../../../algebra/integers/random.js';
import type { Degree } from '../../../runtime/models/degrees.js';

/** The catalogue is large, and only words. */
export const SOURCES: Sources = new Map([...readSources()].filter(([path]) => path !== 'catalogue.ts'));

export const textOf = (path: string): string => SOURCES.get(path) as string;

/** Verifies one target alone, so that a proof must find the fault, and not a comparison with the others. */
export const verifyAlone = (target: TargetName, n: Degree, path: string, text: string): Row[] =>
  verify(new Map(SOURCES).set(path, text), { degrees: [n], targets: [target] });

export type Edit = readonly [pattern: RegExp | string, replace: string | ((...match: string[]) => string)];

export function edited(path: string, [pattern, replace]: Edit): string {
  const text = textOf(path).replace(pattern, replace as string);
  if (text === textOf(path)) throw new Error(`${pattern} changes nothing in ${path}`);
  return text;
}

/** The failures after one edit to a target's file. */
export function failuresAfter(
  target: TargetName,
  n: Degree,
  edit: Edit,
  path = `${target}/degree${n}.ts`,
): string {
  return failuresIn(verifyAlone(target, n, path, edited(path, edit))).join('\n');
}

/** Rewrites one match of a global pattern, chosen at random among the lines that pass the filter. */
export function mutate(
  text: string,
  random: Random,
  [pattern, replace]: readonly [RegExp, (match: string) => string],
  lines: RegExp,
): { text: string; line: string } {
  const lineAt = (index: number): string =>
    text.slice(text.lastIndexOf('\n', index) + 1, text.indexOf('\n', index));
  const inComment = (index: number): boolean =>
    text.slice(text.lastIndexOf('\n', index), index).includes('//');
  const sites = [...text.matchAll(pattern)].filter(
    ({ index }) => lines.test(lineAt(index)) && !inComment(index),
  );
  if (sites.length === 0) throw new Error(`nothing matches ${pattern}`);
  const { 0: match, index } = sites[random.below(sites.length)];
  return {
    text: text.slice(0, index) + replace(match) + text.slice(index + match.length),
    line: lineAt(index),
  };
}
