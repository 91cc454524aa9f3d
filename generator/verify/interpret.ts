import type { Ring } from '../../algebra/rings/ring.js';
import { GenusOneError } from '../../algebra/errors.js';
import type { Stage } from './read/evaluators.js';
import { memoised, type EntryNode, type Node } from './read/graph.js';
import { Fault } from './report.js';

/** The operations that a circuit is run with. They need not be those of a ring: bounds use them too. */
export type Arithmetic<T> = Pick<Ring<T>, 'fromInteger' | 'add' | 'sub' | 'mul' | 'divideByInteger'>;

/** The value of each node, given those of some entries. Other entries have the values that were stored. */
export const interpret = <T>(
  arithmetic: Arithmetic<T>,
  given: (array: string, index: number, entry: EntryNode) => T | undefined,
): ((node: Node) => T) =>
  memoised<T>((node, valueOf) => {
    switch (node.op) {
      case 'constant':
        return arithmetic.fromInteger(node.value);
      case 'entry': {
        const value = given(node.array, node.index, node) ?? (node.value && valueOf(node.value));
        if (value === undefined) throw new Fault(`depends on ${node.array}[${node.index}]`);
        return value;
      }
      case 'sum': {
        let total = node.added.length > 0 ? valueOf(node.added[0]) : arithmetic.fromInteger(0n);
        for (const term of node.added.slice(1)) total = arithmetic.add(total, valueOf(term));
        for (const term of node.subtracted) total = arithmetic.sub(total, valueOf(term));
        return total;
      }
      case 'product':
        return arithmetic.mul(valueOf(node.left), valueOf(node.right));
      case 'quotient':
        return arithmetic.divideByInteger(valueOf(node.operand), node.divisor);
      case 'reduction':
        return valueOf(node.operand);
    }
  });

/** Gives the values of a stage. */
export type Run<T> = (stage: Stage) => T[];

/** Runs stages on one input, and each of them once. A division that leaves a remainder is a fault. */
export function runOn<T>(arithmetic: Arithmetic<T>, array: string, input: readonly T[]): Run<T> {
  const valueOf = interpret(arithmetic, (name, index) => (name === array ? input[index] : undefined));
  return (stage) => {
    try {
      return stage.values.map((node) => valueOf(node));
    } catch (error) {
      if (!(error instanceof GenusOneError && error.code === 'NOT_INVERTIBLE')) throw error;
      throw new Fault(`a division on the way to ${stage.array} is not exact`);
    }
  };
}
