import { abs } from '../../algebra/integers/integer.js';
import { integers } from '../../algebra/rings/number-rings.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { sum } from '../../algebra/rings/ring.js';
import type { Entry, Node } from './node.js';
import { entriesRead, memoised, reachable } from './traversal.js';

/** Integers below this in absolute value are doubles, so their sums and products are exact while they stay below. */
export const EXACT_LIMIT = 2n ** 53n;

/**
 * A polynomial that bounds every value met in evaluating the roots, partial sums included. Its variables
 * are named by `sizeOf`, and each bounds the entries that are given its name. It is the triangle inequality.
 */
export function majorant(roots: readonly Node[], sizeOf: (entry: Entry) => string): Polynomial<bigint> {
  const sizes = [
    ...new Set(
      entriesRead(roots)
        .sort((a, b) => a.id - b.id)
        .map(sizeOf),
    ),
  ];
  const ring = polynomialRing(integers, sizes);
  const boundOf = memoised<Polynomial<bigint>>((node, bound) => {
    if (node.op === 'entry') return ring.generators[sizes.indexOf(sizeOf(node))];
    if (node.op === 'product') return ring.mul(bound(node.left), bound(node.right));
    if (node.op === 'sum')
      return sum(
        ring,
        node.terms.map(([k, operand]) => ring.scale(abs(k), bound(operand))),
      );
    return node.op === 'one' ? ring.one : bound(node.operand);
  });
  let largest = ring.zero;
  for (const node of reachable(roots).filter(({ op }) => op !== 'entry')) {
    const excess = ring.mapCoefficients(ring.sub(boundOf(node), largest), (c) => (c > 0n ? c : 0n));
    largest = ring.add(largest, excess);
  }
  return largest;
}

/** The largest size below 2⁵³ that passes a test which all smaller sizes pass too. */
export function largestPassing(passes: (size: bigint) => boolean): bigint {
  let [low, high] = [0n, EXACT_LIMIT];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Bounds each node, through all stages, on models with coefficients in [−size, size]. A node of degree d
 * is homogeneous, so its bound C at size 1 gives the bound C·sᵈ at any size s.
 */
export const worstCases = (size: bigint): ((node: Node) => bigint) =>
  memoised<bigint>((node, bound) => {
    if (node.op === 'entry') return node.stage.isInput ? size : bound(node.stage.values[node.index]);
    if (node.op === 'product') return bound(node.left) * bound(node.right);
    if (node.op === 'sum')
      return sum(
        integers,
        node.terms.map(([k, operand]) => abs(k) * bound(operand)),
      );
    if (node.op === 'quotient') return (bound(node.operand) + node.divisor - 1n) / node.divisor;
    return node.op === 'one' ? 1n : bound(node.operand);
  });
