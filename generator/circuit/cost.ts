import { abs } from '../../algebra/integers/integer.js';
import type { Node, OperationCount } from './graph.js';
import { ONE } from './node.js';
import { reachable } from './traversal.js';

export function countOperations(roots: readonly Node[]): OperationCount {
  let [products, additions, scalings, reductions] = [0, 0, 0, 0];
  for (const node of reachable(roots)) {
    if (node.op === 'product') products++;
    if (node.op === 'quotient') scalings++;
    if (node.op === 'reduce') reductions++;
    if (node.op !== 'sum' || node.terms.length === 0) continue;
    additions += node.terms.length - Number(node.terms.some(([k]) => k > 0n));
    scalings += node.terms.filter(([k, operand]) => abs(k) !== 1n && operand !== ONE).length;
  }
  return { products, additions, scalings, reductions };
}

export function addCounts(counts: readonly OperationCount[]): OperationCount {
  const total = (key: keyof OperationCount): number => counts.reduce((sum, count) => sum + count[key], 0);
  return {
    products: total('products'),
    additions: total('additions'),
    scalings: total('scalings'),
    reductions: total('reductions'),
  };
}

/** "3 products, 1 addition", and so on. */
export function describeCount(count: OperationCount): string {
  const parts = Object.entries(count).filter(([, n]) => n > 0);
  return parts.map(([kind, n]) => `${n} ${n === 1 ? kind.slice(0, -1) : kind}`).join(', ') || 'none';
}

/**
 * Every BigInt operation allocates its result, which is one unit. A product of values of degrees d and e
 * also multiplies d·e pairs of coefficient-sized blocks; a pair costs this much at about 35 digits.
 */
const COST_OF_BLOCK_PRODUCT = 0.25;

/** The cost model that chooses between circuits: time on BigInt, where the choice matters most. */
export function cost(roots: readonly Node[]): number {
  const { products, additions, scalings } = countOperations(roots);
  const blocks = reachable(roots).reduce(
    (total, node) => total + (node.op === 'product' ? node.left.degree * node.right.degree : 0),
    0,
  );
  return products + additions + scalings + COST_OF_BLOCK_PRODUCT * blocks;
}
