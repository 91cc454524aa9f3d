import { shareCommonSums } from './common-sums.js';
import { bracketConstants } from './constants.js';
import { cost } from '../cost.js';
import { factorSums } from './factoring.js';
import { expandAndNest } from './horner.js';
import type { Node } from '../graph.js';
import { shareSubexpressions } from './sharing.js';

const price = (roots: readonly Node[]): number => cost(bracketConstants(roots));

/** Applies the local passes for as long as one of them lowers the cost. */
function improve(given: readonly Node[]): Node[] {
  let roots = shareSubexpressions(given);
  let lowest = price(roots);
  for (let improved = true; improved;) {
    improved = false;
    for (const pass of [factorSums, shareCommonSums]) {
      const candidate = shareSubexpressions(pass(roots));
      const candidatePrice = price(candidate);
      if (candidatePrice < lowest) [roots, lowest, improved] = [candidate, candidatePrice, true];
    }
  }
  return roots;
}

/**
 * The cheapest circuit found for the same polynomials. With `hornerTrials`, which suits only those that
 * are small when expanded, a Horner scheme competes with the circuit as it was built.
 */
export function optimise(roots: readonly Node[], hornerTrials = 0): Node[] {
  const asBuilt = improve(roots);
  if (hornerTrials === 0) return asBuilt;
  const nested = improve(
    expandAndNest(asBuilt, hornerTrials, (candidate) => price(shareSubexpressions(candidate))),
  );
  return price(nested) < price(asBuilt) ? nested : asBuilt;
}
