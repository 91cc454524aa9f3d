import { isPrimeField } from '../../algebra/rings/number-rings.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../algebra/polynomials/polynomial.js';
import { primitiveIntegers, type Rational } from '../../algebra/integers/rational.js';
import { divide, power, type Field } from '../../algebra/rings/ring.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';

/** The coordinates x₁, …, xₙ of a point on a model; x, z, y in degree 2, where y has weight 2. */
export type ModelPoint<T> = readonly T[];

/** The weight of each coordinate of a point. */
export const weightsOf = (degree: Degree): number[] =>
  degree === 2 ? [1, 1, 2] : Array<number>(degree).fill(1);

/** The polynomials in the coordinates of a point. */
export const pointRing = <T>(field: Field<T>, degree: Degree): PolynomialRing<T> =>
  polynomialRing(field, [...SHAPES[degree].variables, ...(degree === 2 ? ['y'] : [])]);

/** Substitutes polynomials of one ring for the variables of each form. */
export function substituteIn<T>(
  forms: readonly Polynomial<T>[],
  values: readonly Polynomial<T>[],
): Polynomial<T>[] {
  const { ring } = values[0];
  return forms.map((form) => form.evaluateIn(ring, values, (c) => ring.constant(c)));
}

/**
 * The scalar that takes a non-zero vector over Q to coprime integers with the last non-zero one positive,
 * or a vector over F_p to one whose last non-zero entry is 1.
 */
export function normalisingScalar<T>(field: Field<T>, vector: readonly T[]): T {
  const last = vector.findLastIndex((x) => !field.isZero(x));
  if (isPrimeField(field)) return field.inv(vector[last]);
  const entry = primitiveIntegers(vector as readonly Rational[])[last];
  return divide(field, field.fromInteger(entry < 0n ? -entry : entry), vector[last]);
}

/** The one representative of a point that we return, so that equal points have equal coordinates. */
export function normalisePoint<T>(field: Field<T>, degree: Degree, point: ModelPoint<T>): T[] {
  const scalar = normalisingScalar(field, point.slice(0, degree));
  return weightsOf(degree).map((weight, i) => field.mul(power(field, scalar, weight), point[i]));
}
