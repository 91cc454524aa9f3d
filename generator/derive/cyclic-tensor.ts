import { permutationSign, range } from '../../algebra/lists.js';
import type { Node } from '../circuit/graph.js';
import { scaled, ZERO } from '../circuit/node.js';
import { fixedStage, turningStage } from '../circuit/stage.js';
import { digits } from './construction.js';

const N = 5;

export type Tensor = (...indices: number[]) => Node;

export interface TensorHeading {
  readonly name: string;
  readonly letter: string;
  readonly description: string;
  /** Runs of indices: a single one, or a symmetric or alternating pair. */
  readonly indices: readonly ('single' | 'symmetric' | 'alternating')[];
  /** The entries are read from outside any tensor, so each needs code of its own. */
  readonly fromModel?: boolean;
}

const tuples = (length: number): number[][] =>
  length === 0 ? [[]] : tuples(length - 1).flatMap((tuple) => range(N).map((i) => [...tuple, i]));

/** The tuple with each pair in order, and the sign that this costs. */
function sortPairs(kinds: TensorHeading['indices'], tuple: readonly number[]): { key: string; sign: number } {
  const rest = [...tuple];
  const runs = kinds.map((kind) => rest.splice(0, kind === 'single' ? 1 : 2));
  const sign = runs.reduce(
    (product, run, i) => product * (kinds[i] === 'alternating' ? permutationSign(run) : 1),
    1,
  );
  return { key: runs.map((run) => run.toSorted().join('')).join(''), sign };
}

/**
 * Makes a stage of a tensor whose indices run over 1 … 5. Adding 1 to every index is an element of
 * SL₅ × SL₅, so it commutes with contractions: one fifth of the entries, turned five times, give them all.
 */
export function cyclicTensor(heading: TensorHeading, entry: Tensor): Tensor {
  const { indices, letter } = heading;
  const turned = (tuple: readonly number[], turn: number): number[] => tuple.map((i) => (i + turn) % N);
  const block: number[][] = [];
  const covered = new Set<string>();
  for (const tuple of tuples(indices.length + indices.filter((kind) => kind !== 'single').length)) {
    const { key, sign } = sortPairs(indices, tuple);
    if (sign === 0 || covered.has(key)) continue;
    block.push(tuple);
    for (const turn of range(N)) covered.add(sortPairs(indices, turned(tuple, turn)).key);
  }

  const stored = range(N).flatMap((turn) => block.map((tuple) => turned(tuple, turn)));
  const labelled = {
    name: heading.name,
    description: heading.description,
    labels: stored.map((tuple) => letter + digits(tuple)),
  };
  const { entries } = heading.fromModel
    ? fixedStage(
        labelled,
        stored.map((tuple) => entry(...tuple)),
      )
    : turningStage(
        labelled,
        block.map((tuple) => entry(...tuple)),
        N,
      );
  const places = new Map(
    stored.map((tuple, i) => [
      sortPairs(indices, tuple).key,
      scaled(sortPairs(indices, tuple).sign, entries[i]),
    ]),
  );
  return (...tuple) => {
    const { key, sign } = sortPairs(indices, tuple);
    return scaled(sign, places.get(key) ?? ZERO);
  };
}
