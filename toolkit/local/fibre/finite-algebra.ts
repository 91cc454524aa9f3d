/**
 * The points of a finite algebra, by linear algebra. The values of the basis at a point form a column that
 * is an eigenvector of every multiplication matrix, with the point's coordinates as its eigenvalues.
 */
import { kernel } from '../../../algebra/linear/elimination.js';
import { range } from '../../../algebra/lists.js';
import { applyMatrix, identity, multiply, transpose, type Matrix } from '../../../algebra/linear/matrix.js';
import type { PrimeField } from '../../../algebra/rings/number-rings.js';
import type { Field } from '../../../algebra/rings/ring.js';
import { rootsModP } from '../../../algebra/polynomials/roots.js';
import { squarefreePart, trim } from '../../../algebra/polynomials/univariate.js';
import type { FiniteAlgebra } from './groebner.js';

/** The columns 1, t, …, t^dimension, for the element t that has this multiplication matrix. */
export function powersOf<T>(field: Field<T>, multiplication: Matrix<T>): T[][] {
  const step = transpose(multiplication);
  const powers = [identity(field, step.length)[0]];
  for (const k of range(step.length)) powers.push(applyMatrix(field, step, powers[k]));
  return transpose(powers);
}

/** The monic minimal polynomial of an element, constant term first. */
export const minimalPolynomial = <T>(field: Field<T>, multiplication: Matrix<T>): T[] =>
  trim(field, kernel(field, powersOf(field, multiplication))[0]);

const plusScalar = <T>(field: Field<T>, matrix: Matrix<T>, c: T): T[][] =>
  matrix.map((row, i) => row.with(i, field.add(row[i], c)));

/** f(matrix), for a monic f that is not constant. */
const evaluateAtMatrix = <T>(field: Field<T>, f: readonly T[], matrix: Matrix<T>): T[][] =>
  f
    .slice(0, -2)
    .reduceRight(
      (value, c) => plusScalar(field, multiply(field, value, matrix), c),
      plusScalar(field, matrix, f[f.length - 2]),
    );

/** Vectors that span the same space as the points over the algebraic closure. */
export function spanOfPoints<T>({ field, dimension, multiplications }: FiniteAlgebra<T>): T[][] {
  if (dimension === 0) return [];
  // The squarefree parts of the variables' minimal polynomials generate the nilradical (Seidenberg).
  const nilpotents = multiplications.flatMap((matrix) => {
    const minimal = minimalPolynomial(field, matrix);
    const squarefree = squarefreePart(field, minimal);
    return squarefree.length === minimal.length ? [] : evaluateAtMatrix(field, squarefree, matrix);
  });
  const variables = multiplications.map((matrix) => matrix[0]);
  return kernel(field, nilpotents, dimension).map((values) => applyMatrix(field, variables, values));
}

/** Every point with coordinates in F_p. */
export function rationalPoints(field: PrimeField, algebra: FiniteAlgebra<bigint>): bigint[][] {
  if (algebra.dimension === 0) return [];
  let partial: { point: bigint[]; conditions: bigint[][] }[] = [{ point: [], conditions: [] }];
  for (const matrix of algebra.multiplications) {
    const values = rootsModP(field, minimalPolynomial(field, matrix));
    partial = partial
      .flatMap(({ point, conditions }) =>
        values.map((value) => ({
          point: [...point, value],
          conditions: [...conditions, ...plusScalar(field, matrix, field.neg(value))],
        })),
      )
      .filter(({ conditions }) => kernel(field, conditions).length > 0);
    if (partial.length === 0) break;
  }
  return partial.map(({ point }) => point);
}
