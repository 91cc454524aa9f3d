/** Equivalent models, and the points that they share. */
import type { FactorOptions } from '../../algebra/factoring/factor.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { applyMatrix, transpose } from '../../algebra/linear/matrix.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { CROSS_MONOMIALS, SHAPES } from '../../runtime/models/degrees.js';
import { coordinateRing, formOn } from '../../runtime/models/forms.js';
import { changeRing, type Model } from '../../runtime/models/model.js';
import type { Transformation } from '../../runtime/models/transformation.js';
import { minimise } from '../local/minimise/index.js';
import { reduce } from '../local/reduce/index.js';
import { normalisePoint, type ModelPoint } from '../projection/model-point.js';

/** The point of φ that a point of gφ stands for. */
export function pullBack(
  g: Transformation<Rational>,
  phi: Model<Rational>,
  point: ModelPoint<Rational>,
): Rational[] {
  const { degree } = phi;
  const linear = applyMatrix(rationals, transpose(g.B), point.slice(0, degree));
  if (!SHAPES[degree].isDoubleCover) return normalisePoint(rationals, degree, linear);
  const shift = formOn(coordinateRing(phi), CROSS_MONOMIALS, g.shift).evaluate(point.slice(0, degree));
  return normalisePoint(rationals, degree, [...linear, point[degree].div(g.A[0][0]).add(shift)]);
}

export interface SmallModel {
  readonly model: Model<Rational>;
  /** Takes the given model to this one. */
  readonly transformation: Transformation<Rational>;
}

/** The minimised and reduced model, on which the points of a scrambled one are far smaller. */
export function smallModel(phi: Model<Rational>, options: FactorOptions): SmallModel {
  const minimised = minimise(phi, options);
  const reduced = reduce(minimised.model);
  return {
    model: changeRing(reduced.model, rationals),
    transformation: reduced.transformation.over(rationals).compose(minimised.transformation),
  };
}
