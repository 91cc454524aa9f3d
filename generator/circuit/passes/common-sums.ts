import { gcd } from '../../../algebra/integers/integer.js';
import type { Node, Term } from '../graph.js';
import { sumNode } from '../node.js';
import { memoised, reachable, useCounts, withOperands } from '../traversal.js';

type Sum = Extract<Node, { op: 'sum' }>;

interface Occurrence {
  readonly sum: Sum;
  readonly pair: readonly [Term, Term];
  readonly multiple: bigint;
}

/** Computes a pair of terms once where several sums hold multiples of it, the most frequent pairs first. */
export function shareCommonSums(roots: readonly Node[]): Node[] {
  const uses = useCounts(roots);
  const occurrences = new Map<string, Occurrence[]>();
  for (const sum of reachable(roots).filter((node) => node.op === 'sum')) {
    // The edit below removes every term with a paired node, so a sum that repeats a node is left alone.
    if (new Set(sum.terms.map(([, node]) => node)).size < sum.terms.length) continue;
    const shared = sum.terms.filter(([, node]) => uses.get(node) !== 1);
    shared.forEach(([j, a], i) => {
      for (const [k, b] of shared.slice(i + 1)) {
        const multiple = j < 0n ? -gcd(j, k) : gcd(j, k);
        const key = `${j / multiple}·${a.id}+${k / multiple}·${b.id}`;
        const found = occurrences.get(key) ?? [];
        found.push({
          sum,
          multiple,
          pair: [
            [j / multiple, a],
            [k / multiple, b],
          ],
        });
        occurrences.set(key, found);
      }
    });
  }

  const edited = new Map<Node, readonly Term[]>();
  const termsOf = (sum: Sum): readonly Term[] => edited.get(sum) ?? sum.terms;
  for (const found of [...occurrences.values()].sort((a, b) => b.length - a.length)) {
    const intact = found.filter(({ sum, pair }) =>
      pair.every(([, a]) => termsOf(sum).some(([, b]) => a === b)),
    );
    if (intact.length < 2) continue;
    const common = sumNode(intact[0].pair);
    for (const { sum, pair, multiple } of intact) {
      edited.set(sum, [
        ...termsOf(sum).filter(([, a]) => pair.every(([, b]) => a !== b)),
        [multiple, common],
      ]);
    }
  }
  return roots.map(
    memoised<Node>((node, copy) =>
      node.op === 'sum'
        ? sumNode(termsOf(node).map(([k, operand]) => [k, copy(operand)]))
        : withOperands(node, copy),
    ),
  );
}
