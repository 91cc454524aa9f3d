import { range } from '../../algebra/lists.js';
import { buildMatrix, submatrix, type Matrix } from '../../algebra/linear/matrix.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../algebra/polynomials/polynomial.js';
import { times, type Ring } from '../../algebra/rings/ring.js';
import { CROSS_MONOMIALS, SHAPES, UPPER_ENTRIES, type Degree } from './degrees.js';
import { hasCrossTerms, Model } from './model.js';

/** The polynomials in a model's n variables. */
export const coordinateRing = <T>(phi: Model<T>, names = SHAPES[phi.degree].variables): PolynomialRing<T> =>
  polynomialRing(phi.ring, names);

/** The form with these coefficients on these monomials. */
export const formOn = <T>(
  ring: PolynomialRing<T>,
  monomials: Matrix<number>,
  values: readonly T[],
): Polynomial<T> => ring.fromTerms(monomials.map((exponents, i) => ({ exponents, coefficient: values[i] })));

/** A model's forms: the quartic q (without cross terms), the cubic, two quadrics, or ten upper entries. */
export function formsOf<T>(phi: Model<T>, ring = coordinateRing(phi)): Polynomial<T>[] {
  const { forms, monomials, length } = SHAPES[phi.degree];
  const values = phi.coefficients.slice(-length);
  return range(forms).map((k) => formOn(ring, monomials, values.slice(k * monomials.length)));
}

/** The form fx² + gxz + hz² of a degree-2 model; zero if it has five coefficients. */
export const crossFormOf = <T>(phi: Model<T>, ring = coordinateRing(phi)): Polynomial<T> =>
  hasCrossTerms(phi) ? formOn(ring, CROSS_MONOMIALS, phi.coefficients) : ring.zero;

/** The inverse of `formsOf` and `crossFormOf`. The forms must have the shape's degree. */
export function modelFromForms<T>(
  degree: Degree,
  forms: readonly Polynomial<T>[],
  crossForm?: Polynomial<T>,
): Model<T> {
  const cross = crossForm ? CROSS_MONOMIALS.map((exponents) => crossForm.coefficient(exponents)) : [];
  const rest = forms.flatMap((form) =>
    SHAPES[degree].monomials.map((exponents) => form.coefficient(exponents)),
  );
  return new Model(degree, [...cross, ...rest], forms[0].ring.base);
}

/** Four times the quartic of a degree-2 model with its square completed: (fx² + gxz + hz²)² + 4q. */
export function fourTimesQuartic<T>(phi: Model<T>): Model<T> {
  const ring = coordinateRing(phi);
  const cross = crossFormOf(phi, ring);
  return modelFromForms(2, [ring.add(ring.mul(cross, cross), times(ring, 4, formsOf(phi, ring)[0]))]);
}

/** The five-coefficient model that has this one's covariants; any other model as it is. Needs 1/4. */
export function completeSquare<T>(phi: Model<T>): Model<T> {
  if (!hasCrossTerms(phi)) return phi;
  return new Model(
    2,
    fourTimesQuartic(phi).coefficients.map((c) => phi.ring.divideByInteger(c, 4n)),
    phi.ring,
  );
}

/** The 5 × 5 alternating matrix with these ten upper entries. */
export function alternatingMatrix<T>(ring: Ring<T>, upper: readonly T[]): T[][] {
  const matrix = buildMatrix(5, 5, () => ring.zero);
  UPPER_ENTRIES.forEach(([i, j], k) => ([matrix[i][j], matrix[j][i]] = [upper[k], ring.neg(upper[k])]));
  return matrix;
}

/** pᵢ = (−1)^(i+1) Pf(matrix without row and column i), for a 5 × 5 alternating matrix (§11). */
export const signedPfaffians = <T>(ring: Ring<T>, matrix: Matrix<T>): T[] =>
  range(5).map((i) => {
    const m = submatrix(matrix, i, i);
    const pfaffian = ring.add(
      ring.sub(ring.mul(m[0][1], m[2][3]), ring.mul(m[0][2], m[1][3])),
      ring.mul(m[0][3], m[1][2]),
    );
    return i % 2 ? ring.neg(pfaffian) : pfaffian;
  });

/**
 * The equations of the curve. In degree 2 there is one, y² + (fx² + gxz + hz²)y − q, in the
 * variables x, z, y; in degree 5 they are the five Pfaffians.
 */
export function equationsOf<T>(phi: Model<T>, names?: readonly string[]): Polynomial<T>[] {
  const { isDoubleCover, coordinates } = SHAPES[phi.degree];
  if (isDoubleCover) {
    const ring = polynomialRing(phi.ring, names ?? coordinates);
    const [x, z, y] = ring.generators;
    const [cross, quartic] = [crossFormOf(phi), ...formsOf(phi)].map((form) =>
      form.evaluateIn(ring, [x, z], (c) => ring.constant(c)),
    );
    return [ring.sub(ring.mul(y, ring.add(y, cross)), quartic)];
  }
  const ring = coordinateRing(phi, names);
  const forms = formsOf(phi, ring);
  return phi.degree === 5 ? signedPfaffians(ring, alternatingMatrix(ring, forms)) : forms;
}
