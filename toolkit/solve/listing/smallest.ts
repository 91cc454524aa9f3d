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
export interface Shortfall {
  /** About how many digits the next point has. */
  readonly digits: number;
  /** How many points a filter saw, if it was they that ran out and not the digits. */
  readonly tried?: number;
  /** The work that would go further, unless none would. */
  readonly work?: number;
}

/** At work 1: the digits in one coordinate and in all the points together, and the points that a filter may see. */
const MAX_DIGITS = 250_000;
const MAX_TOTAL_DIGITS = 1_000_000;
const MAX_TRIED = 20_000;
/** Whatever the work. The arithmetic on the way to such a point nears the largest BigInt. */
export const DIGIT_LIMIT = 20_000_000;
/** A point this long is costly, and another of the same height is at most a few digits shorter. */
const LONG = 10_000;
/** How many further points may be computed in the hope that one is smaller than its canonical height suggests. */
const MAX_SPARE = 300;

/**
 * The logarithmic height of the point of the model that P stands for is ĥ(n·P + T)/2n, up to a bounded amount.
 * Here T is the image of the base point under the covering map. This is the upper triangle of that form, on the
 * generators and T.
 */
function heightForm(problem: Problem, { base, generators }: PointedCurve): number[][] {
  const { curve, model } = problem;
  const heightOf = problem.heights();
  const points = [...generators, problem.cover(base)];
  const scales = [...generators.map(() => model.degree), 1];
  const heights = points.map(heightOf);
  const pairing = (i: number, j: number): number =>
    i === j
      ? heights[i]
      : (heightOf(addPoints(rationals, curve, points[i], points[j])) - heights[i] - heights[j]) / 2;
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
    if (height > reach || spare <= 0) break;
    const digits = height / Math.LN10;
    const stop = (needed: number, seen?: number): Shortfall | undefined =>
      solutions.size >= count
        ? undefined
        : { digits, tried: seen, work: digits < DIGIT_LIMIT ? Math.ceil(needed) : undefined };
    if (filter && tried >= MAX_TRIED * work) return stop(10 * work, tried);
    tried += pointed.torsion.length;
    let P: Point<Rational> | undefined;
    for (const T of filter?.candidates(coefficients) ?? pointed.torsion) {
      const enough = solutions.size >= count;
      if (enough && digits > LONG) return undefined;
      total += digits;
      // Three solutions are owed at any size: they are a few times as long as a generator, which we already have.
      const owed = !filter && solutions.size < Math.min(count, 3);
      if (!owed && (digits > Math.min(MAX_DIGITS * work, DIGIT_LIMIT) || total > MAX_TOTAL_DIGITS * work)) {
        // The rest are no shorter than this one.
        const all = total + digits * (count - solutions.size - 1);
        return stop(Math.max(digits / MAX_DIGITS, all / MAX_TOTAL_DIGITS));
      }
      progress('listing solutions', Math.min(solutions.size / count, 1));
      P ??= combine(coefficients);
      const solution = collection.add(pointed.toModel(addPoints(rationals, curve, P, T)));
      if (solution && (!filter || filter.accepts(solution))) solutions.add(keyOf(solution));
      if (enough) spare--;
      else if (solutions.size >= count) reach = (Math.sqrt(height) + Math.sqrt(margin)) ** 2;
    }
  }
  return undefined;
}
