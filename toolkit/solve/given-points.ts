/** The points that a caller supplies. */
import { GenusOneError, quote } from '../../algebra/errors.js';
import { Rational } from '../../algebra/integers/rational.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { isOnCurve, type Point } from '../../runtime/elliptic/curve.js';
import { modelPointOf, type PointInput } from '../coordinates/subject.js';
import type { Problem } from './problem.js';

/** As a point of the minimal Jacobian, or of y² = x³ − 27c4·x − 54c6. */
function onJacobian(problem: Problem, given: PointInput): Point<Rational>[] {
  if (given.length === 0) return [[]];
  if (given.length !== 2) return [];
  const point = [Rational.from(given[0]), Rational.from(given[1])] as const;
  return [
    ...(isOnCurve(rationals, problem.curve, point) ? [point] : []),
    ...(isOnCurve(rationals, problem.jacobian.weierstrass, point) ? [problem.fromShortForm(point)] : []),
  ];
}

/**
 * Each may be a solution or a point of the Jacobian, and is used in every sense in which it is one. Those of the
 * Jacobian go to its group. Returns the others, as points of the model.
 * @throws INVALID_ARGUMENT, INVALID_COEFFICIENT, NOT_ON_CURVE; AMBIGUOUS at a singular point of the typed curve.
 */
export function takeGivenPoints(problem: Problem, points: readonly PointInput[]): Rational[][] {
  if (!Array.isArray(points) || !points.every(Array.isArray))
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the option generators is a list of points, each a list, not ${quote(points)}`,
    );
  return points.flatMap((given) => {
    const images = onJacobian(problem, given);
    problem.group.add(images);
    try {
      return [modelPointOf(problem.subject, given) as Rational[]];
    } catch (error) {
      if (!(error instanceof GenusOneError)) throw error;
      if (images.length > 0) return [];
      if (given.length !== 2) throw error;
      throw new GenusOneError(
        'NOT_ON_CURVE',
        `${error.message}; nor is it a point of the Jacobian [${problem.curve}]`,
      );
    }
  });
}
