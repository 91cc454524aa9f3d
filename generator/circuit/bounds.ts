import { abs } from '../../runtime/algebra/integer.js';
import { integers } from '../../runtime/algebra/number-rings.js';
import { polynomialRing, type Polynomial } from '../../runtime/algebra/polynomial.js';
import { sum } from '../../runtime/algebra/ring.js';
import type { Node } from './node.js';
import type { Stage } from './stage.js';
import { memoised, reachable } from './traversal.js';

/** Integers below this in absolute value are doubles, so their sums and products are exact while they stay below. */
export const EXACT_LIMIT = 2n ** 53n;

/**
 * A polynomial in the sizes of the stages read (the largest absolute value in each) that bounds every
 * value met in evaluating the roots, partial sums included. It comes from the triangle inequality.
 */
export function majorant(roots: readonly Node[], inputs: readonly Stage[]): Polynomial<bigint> {
  const ring = polynomialRing(integers, inputs.map(({ name }) => name));
  const boundOf = memoised<Polynomial<bigint>>((node, bound) => {
    if (node.op === 'entry') return ring.generators[inputs.indexOf(node.stage)];
    if (node.op === 'product') return ring.mul(bound(node.left), bound(node.right));
    if (node.op === 'sum') return sum(ring, node.terms.map(([k, operand]) => ring.scale(abs(k), bound(operand))));
    return node.op === 'one' ? ring.one : bound(node.operand);
  });
  let largest = ring.zero;
  for (const node of reachable(roots).filter(({ op }) => op !== 'entry')) {
    const excess = ring.mapCoefficients(ring.sub(boundOf(node), largest), (c) => (c > 0n ? c : 0n));
    largest = ring.add(largest, excess);
  }
  return largest;
}

/** The largest size at which a majorant in one variable stays below 2⁵³. */
export function largestExactSize(bound: Polynomial<bigint>): bigint {
  let [low, high] = [0n, EXACT_LIMIT];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (bound.evaluate([middle]) < EXACT_LIMIT) low = middle;
    else high = middle;
  }
  return low;
}

/** A constant C with |value| ≤ C·sᵈ for every value of the stage, on inputs of size s ≥ 1; d is its degree. */
export function growthConstants(stage: Stage): bigint[] {
  const boundOf = memoised<bigint>((node, bound) => {
    if (node.op === 'entry') return node.stage.isInput ? 1n : bound(node.stage.values[node.index]);
    if (node.op === 'product') return bound(node.left) * bound(node.right);
    if (node.op === 'sum') return sum(integers, node.terms.map(([k, operand]) => abs(k) * bound(operand)));
    if (node.op === 'quotient') return (bound(node.operand) + node.divisor - 1n) / node.divisor;
    return node.op === 'one' ? 1n : bound(node.operand);
  });
  return stage.values.map(boundOf);
}
