// Each quotient in the code is a polynomial over Z. So every division is exact, in Z and in any ring.
import { rowReduce } from '../../../algebra/linear/elimination.js';
import { gcd, lcm, mod } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { identity, mapMatrix, transpose } from '../../../algebra/linear/matrix.js';
import { integers, primeField } from '../../../algebra/rings/number-rings.js';
import { polynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { runOn } from '../interpret.js';
import type { Formula } from '../paper.js';
import { stagesUpTo, type Stage } from '../read/evaluators.js';
import { nodesMet, type Node } from '../read/graph.js';
import { demand, PROVED, type Claim } from '../report.js';
import { MODEL, type Circuit } from './circuit.js';
import { actionOf, allUnits, applyMap } from './lie-algebra.js';

/** The only primes that a formula may divide by: the runtime divides freely in every other characteristic. */
const DIVISOR_PRIMES = [2n, 3n, 5n, 7n];

export const hasSmallPrimesOnly = (k: bigint): boolean =>
  DIVISOR_PRIMES.reduce((a, b) => a * b) ** BigInt(k.toString(2).length) % k === 0n;

type Quotient = Extract<Node, { op: 'quotient' }>;

const quotientsIn = (stage: Stage): Quotient[] =>
  nodesMet(stage.values).filter((node) => node.op === 'quotient');

/** Coordinates whose directions, with the tangents to the orbit of a model, span all models mod each prime. */
function transversals(n: Degree, model: readonly bigint[]): number[] {
  const tangents = allUnits(n).map((unit) => applyMap(actionOf(n, unit), model));
  const directions = identity(integers, model.length);
  const chosen = new Set<number>();
  for (const p of DIVISOR_PRIMES) {
    const order = [...chosen, ...range(model.length)];
    const columns = transpose([...tangents, ...order.map((i) => directions[i])]);
    const residues = mapMatrix(columns, (k) => mod(k, p));
    for (const column of rowReduce(primeField(p), residues).pivots) {
      if (column >= tangents.length) chosen.add(order[column - tangents.length]);
    }
  }
  return [...chosen];
}

/** Any starting model gives a sound slice. Among a few of no special form, we take that with the fewest variables. */
const MODELS_TRIED = 12;
const slices = new Map<Degree, Polynomial<bigint>[]>();

/**
 * A family S of models over Z[t₁ … tₖ] such that (g, s) ↦ g·s has a surjective derivative mod each of
 * DIVISOR_PRIMES, and hence a dense image. An equivariant F that is integral on S is then integral: if not,
 * some pᵉ·F with e > 0 would be non-zero mod p and yet vanish mod p on every g·s.
 */
export function sliceOf(n: Degree): Polynomial<bigint>[] {
  const known = slices.get(n);
  if (known) return known;
  const [{ model, free }] = range(MODELS_TRIED)
    .map((k) => range(SHAPES[n].length).map((i) => (BigInt(k + 2) ** BigInt(i + 8) % 211n) - 105n))
    .map((model) => ({ model, free: transversals(n, model) }))
    .sort((a, b) => a.free.length - b.free.length);
  const variables = free.map((i) => `t${i}`);
  const ring = polynomialRing(integers, variables);
  const slice = model.map((k, i) =>
    ring.add(ring.constant(k), ring.generators[free.indexOf(i)] ?? ring.zero),
  );
  slices.set(n, slice);
  return slice;
}

/** Strips copies, signs and factors prime to `divisors`, none of which changes whether a value is integral. */
function core(node: Node, divisors: bigint): Node {
  if (node.op === 'entry' && node.value) return core(node.value, divisors);
  if (node.op === 'sum' && node.added.length === 0 && node.subtracted.length === 1) {
    return core(node.subtracted[0], divisors);
  }
  if (node.op !== 'product') return node;
  const [factor, rest] = node.left.op === 'constant' ? [node.left, node.right] : [node.right, node.left];
  return factor.op === 'constant' && gcd(factor.value, divisors) === 1n ? core(rest, divisors) : node;
}

/** For all the formulas of one evaluator. This rests on their equivariance, and on the identity for Δ. */
export function divisionClaim(circuit: Circuit, formulas: readonly Formula[]): Claim {
  const evaluator = circuit.evaluators[formulas[0].evaluator];
  const { name, stages, outputs } = evaluator;
  const dividing = stages.filter((stage) => quotientsIn(stage).length > 0);
  // That leaves out Δ, which has twice the degree of c6, and is too large to expand even where c6 is not.
  const expanded = formulas
    .filter((formula) => circuit.expands(formula))
    .flatMap(({ output }) => stagesUpTo(evaluator, outputs[output]));
  const large = dividing.filter((stage) => !expanded.includes(stage));
  const small = dividing.filter((stage) => !large.includes(stage));
  const methods = [...(small.length ? ['in Z[u]'] : []), ...(large.length ? ['on a dense slice'] : [])];
  return {
    functionName: name,
    property: 'every division is exact',
    method: methods.length > 0 ? `integral ${methods.join(', ')}` : 'it has none',
    result: PROVED,
    establish(): void {
      const divisors = dividing.flatMap(quotientsIn).reduce((all, { divisor }) => lcm(all, divisor), 1n);
      demand(hasSmallPrimesOnly(divisors), 'divides by a prime above 7');
      small.forEach(circuit.expanded);
      if (large.length === 0) return;
      const results = new Set(outputs.flatMap(({ values }) => values.map((node) => core(node, divisors))));
      const slice = sliceOf(circuit.n);
      const run = runOn(slice[0].ring, MODEL, slice);
      for (const stage of large) {
        const covered = quotientsIn(stage).every((quotient) => results.has(quotient));
        demand(covered, 'a quotient is neither a result nor small enough to expand', stage.functionName);
        run(stage);
      }
    },
  };
}
