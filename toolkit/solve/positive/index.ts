/** Solutions whose coordinates are all positive. */
import type { Rational } from '../../../algebra/integers/rational.js';
import { isomorphismAt } from '../../maps/weierstrass.js';
import type { RankBound } from '../../mordell-weil/bounds.js';
import type { RationalFunction } from '../../text/parsed-model.js';
import type { Collection } from '../listing/collection.js';
import { collectSmallest, type PointedCurve, type Shortfall } from '../listing/smallest.js';
import type { Problem } from '../problem.js';
import { because } from '../proof/sentences.js';
import { positiveFilter } from './filter.js';
import { CoordinateSigns } from './signs.js';

export interface PositiveSearch {
  /** Whether there is a positive solution, found or not; null if that is not known. */
  readonly exists: boolean | null;
  readonly proof: readonly string[];
  /** The bound on the rank on which the proof rests. */
  readonly bound?: RankBound;
  readonly shortfall?: Shortfall;
}

/** For a curve with a point, whose rank is not known to be 0. Adds the smallest positive solutions to the collection. */
export function searchPositive(
  problem: Problem,
  pointed: PointedCurve,
  collection: Collection,
  count: number,
): PositiveSearch {
  const { subject, curve, group, factoring, progress } = problem;
  progress('finding where the coordinates are positive');
  const { inverse } = isomorphismAt(subject, pointed.base, factoring).formulas();
  const signs = new CoordinateSigns(curve, inverse as readonly RationalFunction<Rational>[], subject.chart);
  const { loop, branch, isOnLoop } = signs.positiveComponents();
  const found = (): boolean => collection.solutions(true).length > 0;
  if (!loop && !branch)
    return { exists: found(), proof: ['No real point of the curve has all its coordinates positive.'] };

  const { generators, torsion } = pointed;
  // The points on the branch are a subgroup of index at most 2, so E(Q)/2E(Q) shows whether the loop holds any.
  if (!branch && ![...generators, ...torsion].some(isOnLoop)) {
    const parts =
      'The real points of the curve form two separate parts, and only one has points with positive coordinates.';
    if (group.modulo(2)?.some(isOnLoop) !== false)
      return {
        exists: found() || null,
        proof: [`${parts} All the rational points that are known lie on the other.`],
      };
    const upper = group.search().upper!;
    const all = `The known points of E give all the others by adding and doubling, ${because(upper)}. They lie on the other part, and adding never leaves it.`;
    return { exists: found(), proof: [parts, all], bound: upper };
  }
  const shortfall =
    generators.length > 0
      ? collectSmallest(problem, pointed, collection, count, positiveFilter(signs, pointed))
      : undefined;
  if (found()) return { exists: true, proof: [], shortfall };
  if (generators.length === 0 && group.search().lower.value === 0) return { exists: null, proof: [] };
  const dense =
    'Infinitely many solutions are positive: the coordinates are positive along an arc of the real curve, ' +
    'and by a theorem of Poincaré and Hurwitz the rational points are dense in it.';
  return { exists: true, proof: [dense], shortfall };
}
