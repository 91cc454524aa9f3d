import { countOperations } from './cost.js';
import type { Node } from './graph.js';
import { finishedStage, type StageHeading } from './stage.js';
import { operands, reachable, substitute } from './traversal.js';

/**
 * V8 does not optimise a function past 60 KB of bytecode, and doubles then run some 50 times slower.
 * An operation takes at most about 14 bytes, so this leaves room for the loads and stores.
 */
export const MAX_OPERATIONS_PER_FUNCTION = 2400;
const OPERATIONS_PER_REDUCTION = 5;

/** Cuts a list of values into runs of equal length that each fit one function. Returns their positions. */
export function splitForV8(roots: readonly Node[]): number[][] {
  const size = (run: number[]): number => {
    const { products, additions, scalings, reductions } = countOperations(run.map((i) => roots[i]));
    return products + additions + scalings + OPERATIONS_PER_REDUCTION * reductions;
  };
  for (let count = 1; count <= roots.length; count++) {
    const runs = Array.from({ length: count }, (): number[] => []);
    roots.forEach((_, i) => runs[Math.floor((i * count) / roots.length)].push(i));
    if (runs.every((run) => size(run) <= MAX_OPERATIONS_PER_FUNCTION)) return runs;
  }
  throw new Error('one value is too large for a function; give it stages');
}

/**
 * Moves the part of an optimised circuit of degree at most `degree` into a stage of its own, which can
 * run in doubles when the rest cannot. Returns the roots, now reading that stage. With `alone` they read no
 * other, since it repeats the entries that they need, and so no other array is converted from doubles.
 */
export function splitAtDegree(
  roots: readonly Node[],
  degree: number,
  heading: Omit<StageHeading, 'labels'>,
  letter: string,
  alone = false,
): Node[] {
  const readByHigher = reachable(roots).flatMap((node) => (node.degree > degree ? operands(node) : []));
  const dividends = roots.map((root) => (root.op === 'quotient' ? root.operand : root));
  const frontier = [...new Set([...dividends, ...readByHigher])].filter(
    (node) => node.degree <= degree && node.degree > 0 && (alone || node.op !== 'entry'),
  );
  frontier.sort((a, b) => a.degree - b.degree);
  const labels = frontier.map((_, i) => `${letter}${i + 1}`);
  const { entries } = finishedStage({ ...heading, labels }, frontier, countOperations([]), false);
  return substitute(roots, (node) => entries[frontier.indexOf(node)]);
}
