import type { Node, Term } from '../graph.js';
import { productNode, sumNode } from '../node.js';
import { memoised, useCounts, withOperands } from '../traversal.js';

/** Rewrites xa + xb as x(a + b), wherever nothing else needs the products xa and xb. */
export function factorSums(roots: readonly Node[]): Node[] {
  const uses = useCounts(roots);
  const factorsOf = (node: Node): Node[] =>
    node.op === 'product' && uses.get(node) === 1 ? [node.left, node.right] : [];

  const factored = (terms: readonly Term[], copy: (node: Node) => Node): Term[] => {
    const frequency = new Map<Node, number>();
    for (const [, node] of terms)
      for (const x of new Set(factorsOf(node))) frequency.set(x, (frequency.get(x) ?? 0) + 1);
    const [best] = [...frequency].sort(([a, j], [b, k]) => k - j || b.degree - a.degree);
    if (!best || best[1] < 2) return terms.map(([k, node]) => [k, copy(node)]);
    const [common] = best;
    const divisible = terms.filter(([, node]) => factorsOf(node).includes(common));
    const cofactors = divisible.map(([k, node]): Term => [
      k,
      copy(factorsOf(node).find((x) => x !== common) ?? common),
    ]);
    const rest = terms.filter((term) => !divisible.includes(term));
    return [[1n, productNode(copy(common), sumNode(cofactors))], ...factored(rest, copy)];
  };
  return roots.map(
    memoised<Node>((node, copy) =>
      node.op === 'sum' ? sumNode(factored(node.terms, copy)) : withOperands(node, copy),
    ),
  );
}
