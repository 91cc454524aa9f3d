import { describe, expect, test } from 'vitest';
import { EXACT_LIMIT, largestPassing, majorant, worstCases } from '../../generator/circuit/bounds.js';
import { shareCommonSums } from '../../generator/circuit/passes/common-sums.js';
import { gatherConstants } from '../../generator/circuit/passes/constants.js';
import { cost, countOperations } from '../../generator/circuit/cost.js';
import { findLiveValues } from '../../generator/circuit/dead-code.js';
import { evaluateAt } from '../../generator/circuit/evaluation.js';
import { factorSums } from '../../generator/circuit/passes/factoring.js';
import { gradient } from '../../generator/circuit/gradient.js';
import { expandAndNest } from '../../generator/circuit/passes/horner.js';
import { circuits, scaled, sumNode } from '../../generator/circuit/node.js';
import { optimise } from '../../generator/circuit/passes/optimise.js';
import { placeReductions, REDUCIBLE, RESIDUE } from '../../generator/circuit/passes/reductions.js';
import { shareSubexpressions } from '../../generator/circuit/passes/sharing.js';
import { MAX_OPERATIONS_PER_FUNCTION, splitAtDegree, splitForV8 } from '../../generator/circuit/splitting.js';
import { fixedStage, inputStage, intermediateStage } from '../../generator/circuit/stage.js';
import { memoised, reachable } from '../../generator/circuit/traversal.js';
import { abs } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import { integers } from '../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../algebra/integers/random.js';

const heading = (name, count) => ({ name, description: '', labels: range(count).map((i) => `${name}${i}`) });
const input = inputStage(heading('u', 4));
const [a, b, c, d] = input.entries;
const { add, sub, mul } = circuits;
const ring = polynomialRing(integers, ['a', 'b', 'c', 'd']);
const expand = (roots) => evaluateAt(ring, roots, ring.generators);
const expanded = (roots) => expand(roots).map(String);

/** Three forms of degree 4 that share some of their parts. */
function randomCircuit(seed) {
  const random = seededRandom(seed);
  const pick = (list) => list[random.below(list.length)];
  const byDegree = [[], [...input.entries]];
  for (const degree of [1, 2, 3, 4]) {
    const term = () => {
      if (degree === 1) return pick(byDegree[1]);
      const left = 1 + random.below(degree - 1);
      return mul(pick(byDegree[left]), pick(byDegree[degree - left]));
    };
    const form = () => sumNode(range(2 + random.below(3)).map(() => [pick([1n, -1n, 2n, -3n, 6n]), term()]));
    byDegree[degree] = [...(byDegree[degree] ?? []), ...range(3).map(form)];
  }
  return byDegree[4];
}

const SEEDS = range(20);

test.each([
  ['sharing', shareSubexpressions],
  ['factoring', factorSums],
  ['common sums', shareCommonSums],
  ['constants', gatherConstants],
  ['Horner', (roots) => expandAndNest(roots, 3, cost)],
  ['reductions', placeReductions],
  ['an early stage', (roots) => splitAtDegree(roots, 2, heading('early', 0), 'e')],
  ['all together', (roots) => optimise(roots, 2)],
])('the pass for %s keeps the polynomials', (_name, pass) => {
  for (const roots of SEEDS.map(randomCircuit)) expect(expanded(pass(roots))).toEqual(expanded(roots));
});

describe('each pass saves what it is for', () => {
  test('equal and proportional products are made once', () => {
    const roots = [mul(add(a, b), c), mul(c, add(scaled(2, b), scaled(2, a)))];
    expect(countOperations(shareSubexpressions(roots)).products).toBe(1);
  });

  test('ab + ac takes one product', () => {
    expect(countOperations(optimise([add(mul(a, b), mul(a, c))])).products).toBe(1);
  });

  test('a + b is added once for a + b + c and a + b − d', () => {
    const roots = [add(add(a, c), b), add(sub(a, d), b)];
    expect(countOperations(gatherConstants(optimise(roots))).additions).toBe(3);
  });

  test('a value that no output reads is dropped', () => {
    const [kept] = intermediateStage(heading('t', 2), [mul(a, b), mul(c, d)]);
    expect(findLiveValues([fixedStage(heading('out', 1), [mul(kept, a)])]).get(kept.stage)).toEqual([0]);
  });

  test('a long stage is cut into functions that V8 optimises', () => {
    const roots = range(200).flatMap(randomCircuit);
    const runs = splitForV8(roots);
    expect(runs.length).toBeGreaterThan(1);
    expect(runs.flat()).toEqual(range(600));
    for (const run of runs) {
      const { products, additions, scalings } = countOperations(run.map((i) => roots[i]));
      expect(products + additions + scalings).toBeLessThanOrEqual(MAX_OPERATIONS_PER_FUNCTION);
    }
  });
});

test('the gradient, through stages, is that of the expanded polynomial', () => {
  for (const seed of SEEDS.slice(0, 10)) {
    const [f, g, h] = intermediateStage(heading('t', 3), randomCircuit(seed));
    const [root] = optimise([add(mul(f, sub(g, h)), mul(mul(h, mul(a, b)), mul(c, d)))]);
    const [polynomial] = expand([root]);
    expect(expanded(gradient(root, 'f', 'g'))).toEqual(range(4).map((i) => `${polynomial.derivative(i)}`));
  }
});

describe('bounds', () => {
  test('hold for every value at every corner of the box', () => {
    const corners = range(16).map((k) => range(4).map((i) => (k & (1 << i) ? 7n : -7n)));
    for (const roots of SEEDS.slice(0, 10).map(randomCircuit)) {
      const nodes = reachable(roots);
      const overall = majorant(roots, () => 'size').evaluate([7n]);
      const worst = worstCases(7n);
      for (const corner of corners) {
        evaluateAt(integers, nodes, corner).forEach((value, i) => {
          expect(abs(value) <= worst(nodes[i]) && abs(value) <= overall).toBe(true);
        });
      }
    }
  });

  test('the largest size whose square is exact is found', () => {
    expect(largestPassing((size) => size * size < EXACT_LIMIT)).toBe(94906265n);
  });

  test('reductions keep every value reducible', () => {
    const boundOf = memoised((node, bound) => {
      if (node.op === 'product') return bound(node.left) * bound(node.right);
      if (node.op === 'sum') return node.terms.reduce((total, [k, term]) => total + abs(k) * bound(term), 0n);
      return node.op === 'one' ? 1n : RESIDUE;
    });
    const isSafe = (roots) => reachable(roots).every((node) => boundOf(node) <= REDUCIBLE);
    for (const roots of SEEDS.map(randomCircuit))
      expect([isSafe(roots), isSafe(placeReductions(roots))]).toEqual([false, true]);
  });
});
