/** The smallest of infinitely many points, from the generators of E(Q). */
import { bitLength } from '../../../algebra/integers/integer.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import type { Point } from '../../../runtime/elliptic/curve.js';
import { addPoints } from '../../../runtime/elliptic/group-law.js';
import type { ModelPoint } from '../../projection/model-point.js';
import type { Problem } from '../problem.js';
import { keyOf, sizeOf, type Collection } from './collection.js';
import { byHeight, combiner } from './combinations.js';

/** A curve with a base point, which makes it E. */
export interface PointedCurve {
  readonly base: ModelPoint<Rational>;
  readonly generators: readonly Point<Rational>[];
  readonly torsion: readonly Point<Rational>[];
  toModel(point: Point<Rational>): ModelPoint<Rational>;
}

/** Which solutions are wanted, when not all are. */
export interface Filter {
  accepts(solution: readonly Rational[]): boolean;
  /** The torsion points T for which T + Σ cᵢPᵢ may be accepted: a quick guess that saves the exact work. */
  candidates(coefficients: readonly number[]): readonly Point<Rational>[];
}

/** Why fewer were found than were wanted. */
export type Shortfall = { readonly digits: number; readonly work: number } | { readonly tried: number };

/** At work 1: the digits in one coordinate and in all the points together, and the points that a filter may see. */
const MAX_DIGITS = 25_000;
const MAX_TOTAL_DIGITS = 1_000_000;
const MAX_TRIED = 20_000;
/** How many further points may be computed in the hope that one is smaller than its canonical height suggests. */
const MAX_SPARE = 300;

/**
 * The logarithmic height of the point of the model that P stands for is ĥ(n·P + T)/2n, up to a bounded amount.
 * Here T is the image of the base point under the covering map. This is the upper triangle of that form, on the
 * generators and T.
 */
function heightForm(problem: Problem, { base, generators }: PointedCurve): number[][] {
  const { group, curve, model } = problem;
  const points = [...generators, problem.cover(base)];
  const scales = [...generators.map(() => model.degree), 1];
  const heights = points.map((P) => group.height(P));
  const pairing = (i: number, j: number): number =>
    i === j
      ? heights[i]
      : (group.height(addPoints(rationals, curve, points[i], points[j])) - heights[i] - heights[j]) / 2;
  return points.map((_, i) =>
    points.map((_, j) => (j < i ? 0 : (pairing(i, j) * scales[i] * scales[j]) / (2 * model.degree))),
  );
}

/**
 * Adds points to the collection, by canonical height, until `count` of them are wanted solutions. The written size
 * of a point differs from that height by about the size of the coefficients, so it then goes on by such a margin.
 */
export function collectSmallest(
  problem: Problem,
  pointed: PointedCurve,
  collection: Collection,
  count: number,
  filter?: Filter,
): Shortfall | undefined {
  const { curve, model, work, progress } = problem;
  const combine = combiner(rationals, curve, pointed.generators);
  const margin = 4 + 2 * Math.LN2 * bitLength(sizeOf(model.coefficients));
  const solutions = new Set<string>();
  let [reach, spare, tried, total] = [Infinity, MAX_SPARE * work + count, 0, 0];
  for (const { coefficients, height } of byHeight(heightForm(problem, pointed))) {
    const enough = solutions.size >= count;
    if (height > reach || spare <= 0) break;
    tried += pointed.torsion.length;
    if (filter && tried > MAX_TRIED * work)
      return enough ? undefined : { tried: tried - pointed.torsion.length };
    const candidates = filter?.candidates(coefficients) ?? pointed.torsion;
    if (candidates.length === 0) continue;
    const digits = height / Math.LN10;
    total += digits * candidates.length;
    // Three solutions are owed at any size: they are a few times as long as a generator, which we already have.
    const owed = !filter && solutions.size < Math.min(count, 3);
    const needed = Math.max(digits / MAX_DIGITS, total / MAX_TOTAL_DIGITS);
    if (!owed && needed > work) return enough ? undefined : { digits, work: Math.ceil(needed) };
    progress('listing solutions', Math.min(solutions.size / count, 1));
    const P = combine(coefficients);
    for (const T of candidates) {
      const solution = collection.add(pointed.toModel(addPoints(rationals, curve, P, T)));
      if (solution && (!filter || filter.accepts(solution))) solutions.add(keyOf(solution));
    }
    if (enough) spare -= candidates.length;
    else if (solutions.size >= count) reach = (Math.sqrt(height) + Math.sqrt(margin)) ** 2;
  }
  return undefined;
}
