import { normalisingScalar } from '../../algebra/fields/normalise.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../algebra/polynomials/polynomial.js';
import { power, type Field } from '../../algebra/rings/ring.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';

/** The coordinates x₁, …, xₙ of a point on a model; x, z, y in degree 2, where y has weight 2. */
export type ModelPoint<T> = readonly T[];

/** The polynomials in the coordinates of a point. */
export const pointRing = <T>(field: Field<T>, degree: Degree): PolynomialRing<T> =>
  polynomialRing(field, SHAPES[degree].coordinates);

/** Substitutes polynomials of one ring for the variables of each form. */
export function substituteIn<T>(
  forms: readonly Polynomial<T>[],
  values: readonly Polynomial<T>[],
): Polynomial<T>[] {
  const { ring } = values[0];
  return forms.map((form) => form.evaluateIn(ring, values, (c) => ring.constant(c)));
}

/** The one representative of a point that we return, so that equal points have equal coordinates. */
export function normalisePoint<T>(field: Field<T>, degree: Degree, point: ModelPoint<T>): T[] {
  const scalar = normalisingScalar(field, point.slice(0, degree));
  return SHAPES[degree].weights.map((weight, i) => field.mul(power(field, scalar, weight), point[i]));
}
