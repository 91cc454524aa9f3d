import { bitLength, height } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { isOnCurve, readPoint, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { rationalRoots } from '../../algebra/polynomials/roots.js';
import { completeSquare } from '../../runtime/models/forms.js';
import { Model } from '../../runtime/models/model.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { RankState } from '../mordell-weil/bounds.js';
import type { Torsion } from '../mordell-weil/curves/torsion.js';
import { MordellWeilGroup } from '../mordell-weil/group.js';
import type { Settings } from '../mordell-weil/options.js';
import {
  combination as sumOfMultiples,
  independentModulo,
  torsionModulo,
} from '../mordell-weil/points/independence.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { combinationsUpToSign, formatCombination, mostPoints } from './combinations.js';
import { withinLimits } from './within-limits.js';

/** About 300 digits. The model for a point of this height is still within the limit of `reduce`. */
const MAX_POINT_BITS = 1000;
/** At the default work. In degrees 2, 3, 4 and 5 this allows 6, 4, 3 and 3 points. */
const MODELS_FROM_FOUND_POINTS = 100;

const primeOf = (n: Degree): number => range(n + 1).find((d) => d > 1 && n % d === 0)!;

/** @throws NOT_ON_CURVE, which says so if the curves seem to be swapped; INVALID_ARGUMENT, INVALID_LENGTH */
export function readPoints(F: Curve<Rational>, E: Curve<Rational>, points: unknown): Point<Rational>[] {
  if (!Array.isArray(points) || ![...points].every(Array.isArray)) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the points are a list such as [[0, 1], [1, 0]], not ${Array.isArray(points) ? 'a list of other things' : quote(points)}`,
    );
  }
  return points.map((point: unknown[]) => {
    try {
      return readPoint(rationals, F, point);
    } catch (error) {
      if (!(error instanceof GenusOneError) || error.code !== 'NOT_ON_CURVE') throw error;
      const swapped = isOnCurve(rationals, E, [rationals.from(point[0]), rationals.from(point[1])]);
      const advice = swapped ? '; it is on E, but the curve with the points comes first' : '';
      throw new GenusOneError('NOT_ON_CURVE', `${error.message}, which is F${advice}`);
    }
  });
}

/** A basis of the known part of F(Q)/nF(Q). The generators are saturated at 2, 3 and 5, so none is left out. */
export const basisModulo = (
  n: Degree,
  generators: readonly Point<Rational>[],
  torsion: Torsion,
): Point<Rational>[] => [...generators, ...torsionModulo(torsion, primeOf(n))];

/** As many points of a basis of F(Q)/nF(Q) as the work finds, and as give few and small enough combinations. */
export function findPoints(
  n: Degree,
  F: Curve<Rational>,
  settings: Settings,
): { points: Point<Rational>[]; rank: RankState } {
  const group = new MordellWeilGroup(F, settings);
  const rank = group.search();
  const most = mostPoints(n, MODELS_FROM_FOUND_POINTS * Math.max(1, settings.work));
  const points: Point<Rational>[] = [];
  for (const P of basisModulo(n, rank.generators, group.torsion())) {
    const more = [...points, P];
    const sums = (): unknown =>
      combinationsUpToSign(n, more.length).map((multiples) => combinePoints(F, more, multiples));
    if (more.length <= most && withinLimits(sums)) points.push(P);
  }
  return { points, rank };
}

/**
 * The indices of the points that depend on the earlier ones in F(Q)/nF(Q). Mod 4, a relation gives one with even
 * multiples, and 2P is in 4F(Q) just when P is in 2F(Q) + F[2]. So the points of order 2 count as zero there.
 */
export function dependentPoints(n: Degree, F: Curve<Rational>, points: readonly Point<Rational>[]): number[] {
  const [a1, a2, a3, a4, a6] = F;
  const cubic = completeSquare(
    new Model(2, [rationals.zero, a1, a3, rationals.zero, rationals.one, a2, a4, a6], rationals),
  );
  const roots = primeOf(n) < n ? rationalRoots(cubic.coefficients.toReversed()) : [];
  const zeros = roots.map((x): Point<Rational> => [x, a1.mul(x).add(a3).div(-2)]);
  const independent = independentModulo(F, [...zeros, ...points], n);
  return range(points.length).filter((i) => !independent.includes(zeros.length + i));
}

/** Σ kᵢPᵢ. @throws LIMIT_EXCEEDED if it is too large. */
export function combinePoints(
  F: Curve<Rational>,
  points: readonly Point<Rational>[],
  combination: readonly number[],
): Point<Rational> {
  const sum = sumOfMultiples(F, points, combination);
  if (sum.length === 0 || bitLength(height([sum[0].numerator, sum[0].denominator])) <= MAX_POINT_BITS)
    return sum;
  throw new GenusOneError(
    'LIMIT_EXCEEDED',
    `the limit on the x of a point is ${MAX_POINT_BITS} bits, and ${formatCombination(combination)} is past it; give smaller points with the same classes`,
  );
}
