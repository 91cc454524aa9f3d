import { abs } from '../../../algebra/integers/integer.js';
import { cost } from '../cost.js';
import type { Node, Term } from '../graph.js';
import { productNode, sumNode } from '../node.js';
import { memoised, reachable, useCounts, withOperands } from '../traversal.js';

/**
 * Rewrites ka + kb as k(a + b), moves a leading minus sign into its bracket, and puts positive terms first,
 * so that no negation is spent.
 */
export function bracketConstants(roots: readonly Node[]): Node[] {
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

/** Rewrites k(xa) and k(xb) as (kx)a and (kx)b, wherever at least `least` terms can share one kx. */
function shareScalings(roots: readonly Node[], least: number): Node[] {
  const uses = useCounts(roots);
  const candidates = new Map<string, { factor: Node; terms: Term[] }>();
  for (const term of reachable(roots).flatMap((node) => (node.op === 'sum' ? node.terms : []))) {
    const [k, node] = term;
    if (abs(k) === 1n || node.op !== 'product' || uses.get(node) !== 1) continue;
    for (const factor of new Set([node.left, node.right])) {
      const key = `${abs(k)}·${factor.id}`;
      candidates.set(key, { factor, terms: [...(candidates.get(key)?.terms ?? []), term] });
    }
  }

  const chosen = new Map<Term, { factor: Node; scaling: Node }>();
  for (const { factor, terms } of [...candidates.values()].sort((a, b) => b.terms.length - a.terms.length)) {
    const free = terms.filter((term) => !chosen.has(term));
    if (free.length < least) continue;
    const scaling = sumNode([[abs(free[0][0]), factor]]);
    for (const term of free) chosen.set(term, { factor, scaling });
  }

  const rewrite = (term: Term, copy: (node: Node) => Node): Term => {
    const [[k, node], choice] = [term, chosen.get(term)];
    if (!choice || node.op !== 'product') return [k, copy(node)];
    return [
      k / abs(k),
      productNode(copy(choice.scaling), copy(node.left === choice.factor ? node.right : node.left)),
    ];
  };
  return roots.map(
    memoised<Node>((node, copy) =>
      node.op === 'sum' ? sumNode(node.terms.map((term) => rewrite(term, copy))) : withOperands(node, copy),
    ),
  );
}

/** The last rewriting before code is printed: it puts the constant factors where they cost least. */
export function gatherConstants(roots: readonly Node[]): Node[] {
  const candidates = [roots, shareScalings(roots, 2), shareScalings(roots, 4)].map(bracketConstants);
  const costs = candidates.map(cost);
  return candidates[costs.indexOf(Math.min(...costs))];
}
