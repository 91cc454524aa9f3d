import { range } from '../../algebra/lists.js';
import { buildMatrix, determinant } from '../../algebra/linear/matrix.js';
import { integers } from '../../algebra/rings/number-rings.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { model } from '../../runtime/models/model.js';
import { transformation } from '../../runtime/models/transformation.js';

/** An integer model with coefficients in [−bound, bound]. It may be singular. */
export const randomModel = (random, degree, bound, length = SHAPES[degree].length) =>
  model(
    degree,
    range(length).map(() => random.signed(BigInt(bound))),
  );

/** An integer transformation with entries in [−bound, bound], invertible over Q. */
export function randomTransformation(random, degree, bound) {
  const invertible = (n) => {
    const matrix = buildMatrix(n, n, () => random.signed(BigInt(bound)));
    return determinant(integers, matrix) === 0n ? invertible(n) : matrix;
  };
  const A = invertible(SHAPES[degree].sizeOfA);
  return transformation(degree, { ...(A.length === 1 ? { mu: A[0][0] } : { A }), B: invertible(degree) });
}
