import { abs } from '../../algebra/integers/integer.js';
import type { Entry, Node, Term } from '../circuit/graph.js';
import { ONE } from '../circuit/node.js';
import { memoised, reachable, useCounts } from '../circuit/traversal.js';
import type { Syntax } from './targets/syntax.js';

export const labelOf = ({ stage, index }: Entry): string => stage.labels[index];

/**
 * Prints a circuit as straight-line code. A value that is needed twice gets a temporary; the rest are written
 * in place. `store` makes the statement that keeps the i-th root.
 */
export function printStatements(
  roots: readonly Node[],
  syntax: Syntax,
  store: (i: number, expression: string) => string,
): string[] {
  const uses = useCounts(roots);
  const reduced = new Set(reachable(roots).flatMap((node) => (node.op === 'reduce' ? [node.operand] : [])));
  const statements: string[] = [];
  let temporaries = 0;

  const spell = (node: Node, text: (operand: Node) => string): string => {
    const term = ([k, operand]: Term): string => {
      if (operand === ONE) return syntax.constant(abs(k));
      return abs(k) === 1n ? text(operand) : syntax.scaling(abs(k), text(operand));
    };
    switch (node.op) {
      case 'one':
        return syntax.constant(1n);
      case 'entry':
        return labelOf(node);
      case 'sum':
        if (node.terms.length === 0) return syntax.constant(0n);
        return syntax.sum(
          node.terms.filter(([k]) => k > 0n).map(term),
          node.terms.filter(([k]) => k < 0n).map(term),
        );
      case 'product':
        return syntax.product(text(node.left), text(node.right));
      case 'quotient':
        return syntax.quotient(text(node.operand), node.divisor);
      case 'reduce':
        return `(${text(node.operand)} - p * (${text(node.operand)} * reciprocal + ROUND - ROUND))`;
    }
  };

  const textOf = memoised<string>((node, text) => {
    const expression = spell(node, text);
    if (node.op === 'entry' || node.degree === 0 || (uses.get(node) === 1 && !reduced.has(node)))
      return expression;
    statements.push(`const t${++temporaries} = ${expression};`);
    return `t${temporaries}`;
  });
  roots.forEach((root, i) => statements.push(store(i, textOf(root))));
  return statements;
}
