/** The sieve on a curve over Q. The points are normalised, and in no order. */
import { abs } from '../../../algebra/integers/integer.js';
import { clearDenominators, Rational } from '../../../algebra/integers/rational.js';
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { crossFormOf, fourTimesQuartic } from '../../../runtime/models/forms.js';
import type { Model } from '../../../runtime/models/model.js';
import { normalisePoint } from '../../projection/model-point.js';
import { fibration, solverForLast } from '../fibration.js';
import { owns, type ShareOptions } from '../share.js';
import { planeConditions } from './plane-curves.js';
import { quarticPoints } from './quartic.js';
import { sieveRatios } from './ratios.js';
import { powersUpTo, wholeBand } from './region.js';

/** The points of a model of degree 2 at which (x : z) has height at most `bound`. */
export function doubleCoverPoints(phi: Model<Rational>, bound: number, options?: ShareOptions): Rational[][] {
  const { numerators, denominator } = clearDenominators(fourTimesQuartic(phi).coefficients);
  const quartic = numerators.map((c) => c * denominator);
  const cross = crossFormOf(phi);
  const minusHalf = Rational.of(-1n, 2n);
  return [...quarticPoints(quartic, bound, options)].flatMap(([x, z, root]) => {
    const ratio = [Rational.of(x), Rational.of(z)];
    const [middle, offset] = [cross.evaluate(ratio).mul(minusHalf), Rational.of(root, 2n * denominator)];
    return (root === 0n ? [middle] : [middle.add(offset), middle.sub(offset)]).map((y) => [...ratio, y]);
  });
}

/** Every ratio of height at most `bound` over which the curves all have a rational point, and few others. */
function smallRatios(
  curves: readonly Polynomial<Rational>[],
  bound: number,
  options: ShareOptions,
): Rational[][] {
  const region = { denominators: powersUpTo(bound, 1), bands: [wholeBand(bound)] };
  const pairs = [
    ...(owns(options.share, 0) ? [[1, 0]] : []),
    ...sieveRatios(planeConditions(curves), region, options),
  ];
  return pairs.map((pair) => pair.map(Rational.from));
}

/** The points at which (x₁ : x₂) is undefined or has height at most `bound`. */
export function pointsOverRatios(
  phi: Model<Rational>,
  bound: number,
  options: ShareOptions = {},
): Rational[][] {
  const { planeCurves, fibre, basePoints } = fibration(rationals, phi);
  const points = smallRatios(planeCurves, bound, options).flatMap(([a, b]) => fibre(a, b));
  return owns(options.share, 0) ? [...basePoints, ...points] : points;
}

/** The points of height at most `bound` of a plane curve of genus one, which may be singular. */
export function planePoints(form: Polynomial<Rational>, bound: number, options: ShareOptions): Rational[][] {
  const solve = solverForLast(rationals, form);
  const centre = [rationals.zero, rationals.zero, rationals.one];
  return smallRatios([form], bound, options)
    .flatMap(([a, b]) => solve(a, b).map((w) => normalisePoint(rationals, 3, [a, b, w])))
    .concat(owns(options.share, 0) && form.evaluate(centre).sign === 0 ? [centre] : [])
    .filter((point) => point.every(({ numerator }) => abs(numerator) <= bound));
}
