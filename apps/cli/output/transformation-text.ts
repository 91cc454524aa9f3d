import { transpose, type Matrix } from '../../../algebra/linear/matrix.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { monomials } from '../../../algebra/lists.js';
import { CROSS_MONOMIALS, SHAPES } from '../../../runtime/models/degrees.js';
import { formOn } from '../../../runtime/models/forms.js';
import type { Transformation } from '../../../runtime/models/transformation.js';

const matrixText = (matrix: Matrix<Rational>): string =>
  `[${matrix.map((row) => row.join(', ')).join('; ')}]`;

/** A transformation as steps that a person can follow, in the variables of the model that it acts on. */
export function transformationLines(g: Transformation<Rational>, variables: readonly string[]): string[] {
  const { degree, A, B, shift } = g;
  const ring = polynomialRing(rationals, variables);
  const form = (exponents: Matrix<number>, values: readonly Rational[]): string =>
    `${formOn(
      ring,
      exponents.map((row) => variables.map((_, i) => row[i] ?? 0)),
      values,
    )}`;
  const images = transpose(B).map((column) => form(monomials(degree, 1), column));
  if (SHAPES[degree].isDoubleCover)
    images.push(form([[0, 0, 1], ...CROSS_MONOMIALS], [A[0][0].pow(-1), ...shift]));
  const scaling = {
    square: `multiply by ${A[0][0].pow(2)}`,
    standard:
      A.length === 1
        ? `multiply by ${A[0][0]}`
        : `multiply the column of quadrics on the left by ${matrixText(A)}`,
    'exterior square': `replace the matrix M by A*M*A^T, where A = ${matrixText(A)}`,
  }[SHAPES[degree].actionOfA];
  return [
    `substitute ${images.map((image, i) => `${variables[i]} -> ${image}`).join(', ')}`,
    `then ${scaling}`,
    `determinant: ${g.determinant}`,
  ];
}
