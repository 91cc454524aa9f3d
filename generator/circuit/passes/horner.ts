import { range } from '../../../algebra/lists.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { polynomialRing, type Term } from '../../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { evaluate } from '../evaluation.js';
import type { Node } from '../graph.js';
import { circuits, quotientNode, ZERO } from '../node.js';
import { entriesRead } from '../traversal.js';

/** Horner's rule, taking the variables out in the order given. */
function nest(terms: readonly Term<bigint>[], variables: readonly Node[], order: readonly number[]): Node {
  if (terms.length === 0) return ZERO;
  const holders = (i: number): Term<bigint>[] => terms.filter(({ exponents }) => exponents[i] > 0);
  const next =
    order.find((i) => holders(i).length === terms.length) ??
    order.find((i) => holders(i).length > 1) ??
    order.find((i) => holders(i).length > 0);
  if (next === undefined) return circuits.fromInteger(terms[0].coefficient);
  const divided = holders(next).map((term) => ({
    ...term,
    exponents: term.exponents.with(next, term.exponents[next] - 1),
  }));
  const rest = terms.filter(({ exponents }) => exponents[next] === 0);
  return circuits.add(
    circuits.mul(variables[next], nest(divided, variables, order)),
    nest(rest, variables, order),
  );
}

/**
 * Expands the roots, forgetting how they were built, and nests them again by Horner's rule. A seeded
 * hill climb of `trials` steps looks for the order of variables that `price` finds cheapest.
 */
export function expandAndNest(
  roots: readonly Node[],
  trials: number,
  price: (roots: Node[]) => number,
): Node[] {
  const variables: Node[] = entriesRead(roots).sort((a, b) => a.id - b.id);
  const ring = polynomialRing(integers, variables.map(circuits.format));
  const numerators = roots.map((root) => (root.op === 'quotient' ? root.operand : root));
  const expansions = evaluate(ring, numerators, (entry) => ring.generators[variables.indexOf(entry)]).map(
    (f) => f.terms(),
  );
  const build = (order: readonly number[]): Node[] =>
    roots.map((root, i) =>
      quotientNode(nest(expansions[i], variables, order), root.op === 'quotient' ? root.divisor : 1n),
    );

  const random = seededRandom(1);
  let best = { order: range(variables.length), price: Infinity };
  for (let trial = 0; trial < trials; trial++) {
    const [from, to] = [random.below(variables.length), random.below(variables.length)];
    const order = trial === 0 ? best.order : best.order.toSpliced(from, 1).toSpliced(to, 0, best.order[from]);
    const candidate = { order, price: price(build(order)) };
    if (candidate.price <= best.price) best = candidate;
  }
  return build(best.order);
}
