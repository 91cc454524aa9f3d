import { sum, times, type Ring } from '../../algebra/rings/ring.js';
import type { Entry, Node } from './graph.js';
import { memoised } from './traversal.js';

/** The values of nodes in a ring. An entry for which `valueOfEntry` has none is followed into its stage. */
export function evaluate<T>(
  ring: Ring<T>,
  roots: readonly Node[],
  valueOfEntry: (entry: Entry) => T | undefined,
): T[] {
  const valueOf = memoised<T>((node, value) => {
    switch (node.op) {
      case 'one':
        return ring.one;
      case 'entry':
        return valueOfEntry(node) ?? value(node.stage.values[node.index]);
      case 'sum':
        return sum(
          ring,
          node.terms.map(([k, operand]) => (k === 1n ? value(operand) : times(ring, k, value(operand)))),
        );
      case 'product':
        return ring.mul(value(node.left), value(node.right));
      case 'quotient':
        return ring.divideByInteger(value(node.operand), node.divisor);
      case 'reduce':
        return value(node.operand);
    }
  });
  return roots.map(valueOf);
}

/** The values of nodes at a model with these coefficients. */
export const evaluateAt = <T>(ring: Ring<T>, roots: readonly Node[], input: readonly T[]): T[] =>
  evaluate(ring, roots, ({ stage, index }) => (stage.isInput ? input[index] : undefined));
