import { bitLength, height } from '../../algebra/integers/integer.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { isOnCurve, readPoint, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint } from '../../runtime/elliptic/group-law.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { formatCombination } from './combinations.js';

/** About 300 digits. The model for a point of this height is still within the limit of `reduce`. */
const MAX_POINT_BITS = 1000;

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

/** Σ kᵢPᵢ. @throws LIMIT_EXCEEDED if it is too large. */
export function combinePoints(
  F: Curve<Rational>,
  points: readonly Point<Rational>[],
  combination: readonly number[],
): Point<Rational> {
  const sum = combination.reduce<Point<Rational>>(
    (total, k, i) => addPoints(rationals, F, total, multiplyPoint(rationals, F, k, points[i])),
    [],
  );
  if (sum.length === 0 || bitLength(height([sum[0].numerator, sum[0].denominator])) <= MAX_POINT_BITS)
    return sum;
  throw new GenusOneError(
    'LIMIT_EXCEEDED',
    `the limit on the x of a point is ${MAX_POINT_BITS} bits, and ${formatCombination(combination)} is past it; give smaller points with the same classes`,
  );
}
