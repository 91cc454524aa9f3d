import { Circuit } from '../../../generator/verify/formulas/circuit.js';
import { pathOf, PROGRAMS, type Program } from '../../../generator/verify/programs.js';
import { Graph } from '../../../generator/verify/read/graph.js';
import { readModule } from '../../../generator/verify/read/module.js';
import { readSources, type Sources } from '../../../generator/verify/read/sources.js';
import { TARGETS, type TargetName } from '../../../generator/verify/read/targets.js';
import { failuresIn, settle, type Claim, type Row } from '../../../generator/verify/report.js';
import { verify } from '../../../generator/verify/verify.js';
import type { Random } from '../../../algebra/integers/random.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';

/** The tables at the top are large, and only words. */
export const SOURCES: Sources = new Map([...readSources()].filter(([path]) => path.includes('/')));

export const textOf = (path: string): string => SOURCES.get(path) as string;

export const programOf = (n: Degree): Program =>
  PROGRAMS.find(({ name }) => name === `degree${n}`) as Program;

/** Reads a file of the BigInt target. Single claims about it spare the tests the rest of its proof. */
export function circuitOf(
  program: Program,
  text = textOf(pathOf('bigint', program)),
  graph = new Graph(),
): Circuit {
  const [target] = TARGETS.filter(({ name }) => name === 'bigint');
  const signatures = Object.entries(program.evaluators).map(([name, outputLengths]) => ({
    name,
    inputLength: SHAPES[program.n].length,
    outputLengths,
  }));
  return new Circuit(program.n, readModule('', text, target, signatures, graph).evaluators);
}

export function outcome(claim: Claim): string {
  const { failure, result } = settle(['file.ts'], claim);
  return failure ?? result;
}

/** Verifies one target alone, so that a proof must find the fault, and not a comparison with the others. */
export const verifyAlone = (target: TargetName, n: Degree, path: string, text: string): Row[] =>
  verify(new Map(SOURCES).set(path, text), { programs: [programOf(n)], targets: [target] });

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
