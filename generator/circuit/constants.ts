import { abs } from '../../runtime/algebra/integer.js';
import { sumNode, type Node, type Term } from './node.js';
import { memoised, useCounts, withOperands } from './traversal.js';

/**
 * The last rewriting before code is printed: ka + kb becomes k(a + b), a leading minus sign moves into
 * its bracket, and positive terms come first, so that no negation is spent.
 */
export function gatherConstants(roots: readonly Node[]): Node[] {
  const uses = useCounts(roots);
  const positiveFirst = (terms: Term[]): Node =>
    sumNode(terms.toSorted(([j], [k]) => Number(j < 0n) - Number(k < 0n)));

  const gathered = (terms: readonly Term[], copy: (node: Node) => Node): Node => {
    const [first] = terms;
    if (terms.length === 1 && first[0] < 0n && first[1].op === 'sum' && uses.get(first[1]) === 1) {
      return sumNode([
        [
          -first[0],
          gathered(
            first[1].terms.map(([k, node]) => [-k, node]),
            copy,
          ),
        ],
      ]);
    }
    const sizes = new Set(terms.map(([k]) => abs(k)));
    return positiveFirst(
      [...sizes].flatMap((size): Term[] => {
        const group = terms.filter(([k]) => abs(k) === size).map(([k, node]): Term => [k, copy(node)]);
        if (size === 1n || group.length === 1) return group;
        const factor = group.some(([k]) => k > 0n) ? size : -size;
        return [[factor, positiveFirst(group.map(([k, node]) => [k / factor, node]))]];
      }),
    );
  };
  return roots.map(
    memoised<Node>((node, copy) =>
      node.op === 'sum' ? gathered(node.terms, copy) : withOperands(node, copy),
    ),
  );
}
