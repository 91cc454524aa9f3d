import { abs } from '../../../algebra/integers/integer.js';
import type { Node, Term } from '../graph.js';
import { productNode, quotientNode, reduceNode, sumNode } from '../node.js';
import { memoised } from '../traversal.js';

/**
 * A reduction is x − p·round(x·(1/p)), for 7 < p < 2²⁵. If |x| ≤ REDUCIBLE, the two roundings move x/p by
 * barely more than 2/p, so the result is at most RESIDUE in absolute value, and p·round(…) is below 2⁵³.
 */
export const RESIDUE = 2n ** 24n + 2n;
export const REDUCIBLE = 2n ** 53n - 2n ** 25n;

interface Bounded {
  readonly node: Node;
  readonly bound: bigint;
}

/** Inserts reductions only where a value could otherwise pass REDUCIBLE, and on the results. */
export function placeReductions(roots: readonly Node[]): Node[] {
  const reductionOf = memoised<Node>(reduceNode);
  const reduced = ({ node, bound }: Bounded): Bounded =>
    bound <= RESIDUE ? { node, bound } : { node: reductionOf(node), bound: RESIDUE };

  const sumOf = (terms: readonly (readonly [bigint, Bounded])[]): Bounded => {
    let partial: Term[] = [];
    let bound = 0n;
    for (const [k, given] of terms) {
      const operand = abs(k) * given.bound > REDUCIBLE / 2n ? reduced(given) : given;
      if (bound + abs(k) * operand.bound > REDUCIBLE)
        [partial, bound] = [[[1n, reduceNode(sumNode(partial))]], RESIDUE];
      partial.push([k, operand.node]);
      bound += abs(k) * operand.bound;
      if (bound > REDUCIBLE) throw new Error(`the constant ${k} is too large for the modular target`);
    }
    return { node: sumNode(partial), bound };
  };

  const placed = memoised<Bounded>((node, place) => {
    if (node.op === 'sum') return sumOf(node.terms.map(([k, operand]) => [k, place(operand)]));
    // A division is a product with the divisor's inverse, which is a residue.
    if (node.op === 'quotient')
      return { node: quotientNode(reduced(place(node.operand)).node, node.divisor), bound: RESIDUE ** 2n };
    if (node.op !== 'product') return { node, bound: node.op === 'one' ? 1n : RESIDUE };
    let [left, right] = [place(node.left), place(node.right)];
    while (left.bound * right.bound > REDUCIBLE / 4n) {
      if (left.bound > right.bound) left = reduced(left);
      else right = reduced(right);
    }
    return { node: productNode(left.node, right.node), bound: left.bound * right.bound };
  });
  return roots.map((root) => reduced(placed(root)).node);
}
