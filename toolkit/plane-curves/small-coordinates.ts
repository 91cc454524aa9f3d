/**
 * Integer coordinates in which a space of quadrics is small. Its volume is least where the quadrics, at unit length,
 * weigh alike on all directions. So lattice reduction of their rows, set side by side, is a step towards that place.
 */
import { bitLength, height } from '../../algebra/integers/integer.js';
import { Rational } from '../../algebra/integers/rational.js';
import { lll } from '../../algebra/lattices/lll.js';
import { smallBasis } from '../../algebra/lattices/small-basis.js';
import {
  buildMatrix,
  determinant,
  identity,
  mapMatrix,
  multiply,
  transpose,
  type Matrix,
} from '../../algebra/linear/matrix.js';
import { multisets, range } from '../../algebra/lists.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';

/** A step usually halves the number of spare digits. */
const MAX_STEPS = 30;

/** The matrices of second derivatives of a reduced basis of the integer quadrics in the span of these. */
function reducedBasis(n: number, hessians: readonly Matrix<bigint>[]): Matrix<bigint>[] {
  const rows = hessians.map((matrix) => matrix.flat().map((c) => Rational.of(c)));
  return smallBasis(rationals, rows).map((row) => buildMatrix(n, n, (i, j) => row[i * n + j].numerator));
}

function volume(hessians: readonly Matrix<bigint>[]): bigint {
  const rows = hessians.map((matrix) => matrix.flat());
  return determinant(integers, multiply(integers, rows, transpose(rows)));
}

/** A unimodular U for which the quadrics q(x·U) span a space of small volume. They are in n variables, and integral. */
export function smallCoordinates(n: number, quadrics: Matrix<Rational>): Matrix<Rational> {
  const places = multisets(n, 2).map(String);
  const hessianOf = (q: readonly Rational[]): Matrix<bigint> =>
    buildMatrix(
      n,
      n,
      (i, j) => q[places.indexOf(`${Math.min(i, j)},${Math.max(i, j)}`)].numerator * (i === j ? 2n : 1n),
    );
  let [hessians, change] = [reducedBasis(n, quadrics.map(hessianOf)), identity(integers, n)];
  for (let step = 0; step < MAX_STEPS; step++) {
    const sizes = hessians.map((matrix) => height(matrix.flat()));
    const unit = 1n << BigInt(bitLength(height(sizes)) + 4);
    const U = lll(
      range(n).map((i) => hessians.flatMap((matrix, k) => matrix[i].map((c) => c * (unit / sizes[k])))),
    );
    const next = reducedBasis(
      n,
      hessians.map((matrix) => multiply(integers, multiply(integers, U, matrix), transpose(U))),
    );
    if (volume(next) >= volume(hessians)) break;
    [hessians, change] = [next, multiply(integers, U, change)];
  }
  return mapMatrix(change, (c) => Rational.of(c));
}
