import { range } from '../../../algebra/lists.js';
import { buildMatrix, determinant, type Matrix } from '../../../algebra/linear/matrix.js';
import { polynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import type { Ring } from '../../../algebra/rings/ring.js';
import { trim } from '../../../algebra/polynomials/univariate.js';
import { gradient } from '../fibre/special-fibre.js';

/** The second derivatives of a quadratic form. */
export const gramMatrix = <T>(q: Polynomial<T>): T[][] =>
  gradient(q).map((row) => gradient(row).map((entry) => entry.coefficient(q.ring.variables.map(() => 0))));

/** det(t·F + G), constant term first. */
export function pencilDeterminant<T>(ring: Ring<T>, F: Matrix<T>, G: Matrix<T>): T[] {
  const line = polynomialRing(ring, ['t']);
  const n = F.length;
  const pencil = buildMatrix(n, n, (i, j) => line.add(line.monomial([1], F[i][j]), line.constant(G[i][j])));
  const form = determinant(line, pencil);
  return trim(
    ring,
    range(n + 1).map((e) => form.coefficient([e])),
  );
}
