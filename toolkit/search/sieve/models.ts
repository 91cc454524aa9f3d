/** The sieve on a non-singular model over Q. The points are normalised, and in no order. */
import { clearDenominators, Rational } from '../../../algebra/integers/rational.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { crossFormOf, fourTimesQuartic } from '../../../runtime/models/forms.js';
import type { Model } from '../../../runtime/models/model.js';
import { fibration } from '../fibration.js';
import { owns, type ShareOptions } from '../share.js';
import { planeConditions } from './plane-curves.js';
import { quarticPoints } from './quartic.js';
import { sieveRatios } from './ratios.js';
import { powersUpTo } from './region.js';

/** The points of a model of degree 2 at which (x : z) has height at most `bound`. */
export function doubleCoverPoints(phi: Model<Rational>, bound: number, options?: ShareOptions): Rational[][] {
  const { numerators, denominator } = clearDenominators(fourTimesQuartic(phi).coefficients);
  const quartic = numerators.map((c) => c * denominator);
  const cross = crossFormOf(phi);
  const half = Rational.of(1n, 2n);
  return [...quarticPoints(quartic, bound, options)].flatMap(([x, z, root]) => {
    const ratio = [Rational.of(x), Rational.of(z)];
    const shift = cross.evaluate(ratio);
    return [...new Set([root, -root])].map((y) => [
      ...ratio,
      Rational.of(y, denominator).sub(shift).mul(half),
    ]);
  });
}

/** The points at which (x₁ : x₂) is undefined or has height at most `bound`. */
export function pointsOverRatios(
  phi: Model<Rational>,
  bound: number,
  options: ShareOptions = {},
): Rational[][] {
  const { planeCurves, fibre, basePoints } = fibration(rationals, phi);
  const points = owns(options.share, 0) ? [...basePoints, ...fibre(rationals.one, rationals.zero)] : [];
  const ranges = [[-bound, bound] as const];
  const region = { denominators: powersUpTo(bound, 1), ranges: () => ranges };
  for (const [a, b] of sieveRatios(planeConditions(planeCurves), region, options))
    points.push(...fibre(Rational.from(a), Rational.from(b)));
  return points;
}
