import { abs } from '../../algebra/integers/integer.js';
import { integers } from '../../algebra/rings/number-rings.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../algebra/polynomials/polynomial.js';
import { sum } from '../../algebra/rings/ring.js';
import { evaluateAt } from './evaluation.js';
import type { Entry, Node, Stage } from './graph.js';
import { pipeline } from './stage.js';
import { entriesRead, memoised, reachable } from './traversal.js';

/** Integers below this in absolute value are doubles, so their sums and products are exact while they stay below. */
export const EXACT_LIMIT = 2n ** 53n;

type Bound = Polynomial<bigint>;

/** The triangle inequality for one operation, given bounds on its operands. It leaves any division out. */
function triangle(
  ring: PolynomialRing<bigint>,
  node: Exclude<Node, Entry>,
  bound: (operand: Node) => Bound,
): Bound {
  if (node.op === 'product') return ring.mul(bound(node.left), bound(node.right));
  if (node.op === 'sum')
    return sum(
      ring,
      node.terms.map(([k, operand]) => ring.scale(abs(k), bound(operand))),
    );
  return node.op === 'one' ? ring.one : bound(node.operand);
}

/** The polynomial in which each monomial has the largest of its coefficients in the bounds. */
const envelope = (ring: PolynomialRing<bigint>, bounds: readonly Bound[]): Bound =>
  bounds.reduce(
    (largest, bound) =>
      ring.add(
        largest,
        ring.mapCoefficients(ring.sub(bound, largest), (c) => (c > 0n ? c : 0n)),
      ),
    ring.zero,
  );

/**
 * A polynomial that bounds every value met in evaluating the roots, partial sums included. Its variables
 * are named by `sizeOf`, and each bounds the entries that are given its name. It is the triangle inequality.
 */
export function majorant(roots: readonly Node[], sizeOf: (entry: Entry) => string): Bound {
  const sizes = [
    ...new Set(
      entriesRead(roots)
        .sort((a, b) => a.id - b.id)
        .map(sizeOf),
    ),
  ];
  const ring = polynomialRing(integers, sizes);
  const boundOf = memoised<Bound>((node, bound) =>
    node.op === 'entry' ? ring.generators[sizes.indexOf(sizeOf(node))] : triangle(ring, node, bound),
  );
  return envelope(
    ring,
    reachable(roots)
      .filter(({ op }) => op !== 'entry')
      .map(boundOf),
  );
}

/** For each output, a polynomial that bounds all its values. Variable i bounds the values of measured[i]. */
export function majorantsThroughStages(outputs: readonly Stage[], measured: readonly Stage[]): Bound[] {
  const ring = polynomialRing(
    integers,
    measured.map(({ name }) => name),
  );
  const boundOf = memoised<Bound>((node, bound) => {
    if (node.op === 'entry')
      return ring.generators[measured.indexOf(node.stage)] ?? bound(node.stage.values[node.index]);
    if (node.op !== 'quotient') return triangle(ring, node, bound);
    return ring.mapCoefficients(bound(node.operand), (c) => (c + node.divisor - 1n) / node.divisor);
  });
  return outputs.map(({ entries }) => envelope(ring, entries.map(boundOf)));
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

/** Entries up to this degree, in a model with at most so many coefficients, are short enough to be expanded. */
const EXPANDED = { degree: 4, coefficients: 20 };

/** The sum of the absolute values of an entry's coefficients, if it is short. It sees the terms that cancel. */
function lengthOf(entry: Entry): bigint | undefined {
  const [input] = pipeline([entry.stage]);
  if (entry.degree > EXPANDED.degree || input.entries.length > EXPANDED.coefficients) return undefined;
  const ring = polynomialRing(integers, input.labels);
  const [expansion] = evaluateAt(ring, [entry], ring.generators);
  return sum(
    integers,
    expansion.terms().map(({ coefficient }) => abs(coefficient)),
  );
}

/**
 * Bounds each node, through all stages, on models with coefficients in [−size, size]. A node of degree d
 * is homogeneous, so its bound C at size 1 gives the bound C·sᵈ at any size s.
 */
export const worstCases = (size: bigint): ((node: Node) => bigint) =>
  memoised<bigint>((node, bound) => {
    if (node.op === 'entry') {
      if (node.stage.isInput) return size;
      const length = lengthOf(node);
      return length === undefined
        ? bound(node.stage.values[node.index])
        : length * size ** BigInt(node.degree);
    }
    if (node.op === 'product') return bound(node.left) * bound(node.right);
    if (node.op === 'sum')
      return sum(
        integers,
        node.terms.map(([k, operand]) => abs(k) * bound(operand)),
      );
    if (node.op === 'quotient') return (bound(node.operand) + node.divisor - 1n) / node.divisor;
    return node.op === 'one' ? 1n : bound(node.operand);
  });
