import { extendedGcd } from '../../algebra/integers/integer.js';
import {
  adjugate,
  determinant,
  identity,
  mapMatrix,
  transpose,
  type Matrix,
} from '../../algebra/linear/matrix.js';
import { integers, isPrimeField, isRationals } from '../../algebra/rings/number-rings.js';
import type { Field } from '../../algebra/rings/ring.js';
import { act } from '../../runtime/models/action.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { normalisePoint, type ModelPoint } from './model-point.js';

/** A model in coordinates in which a chosen point is (0 : … : 0 : 1); in degree 2, has (x : z) = (0 : 1). */
export interface Centred<T> {
  readonly model: Model<T>;
  /** The matrix that takes a column of new coordinates to the old ones, and its inverse. Both leave y alone. */
  readonly toOld: Matrix<T>;
  readonly toNew: Matrix<T>;
}

/** A matrix of SL_n(Z) whose last row is this primitive vector. */
function completeBasis(vector: readonly bigint[]): bigint[][] {
  const basis = identity(integers, vector.length);
  const last = vector.length - 1;
  // The entries so far, with the last, are `multiple` times the last row.
  let multiple = vector[last];
  vector.slice(0, last).forEach((entry, i) => {
    if (entry === 0n) return;
    const [g, s, t] = extendedGcd(entry, multiple);
    const combine = (a: bigint, b: bigint): bigint[] => basis[i].map((x, j) => a * x + b * basis[last][j]);
    [basis[i], basis[last]] = [combine(t, -s), combine(entry / g, multiple / g)];
    multiple = g;
  });
  return basis;
}

/** A matrix of determinant 1 whose last row is this non-zero vector. It divides by the shortest entry, and no other. */
function completeBasisOver<T>(field: Field<T>, vector: readonly T[]): T[][] {
  const sizes = vector.map((x) => (field.isZero(x) ? Infinity : field.format(x).length));
  const pivot = sizes.lastIndexOf(Math.min(...sizes));
  const basis = [...identity(field, vector.length).toSpliced(pivot, 1), [...vector]];
  const scale = field.inv(determinant(field, basis));
  return basis.with(
    0,
    basis[0].map((x) => field.mul(scale, x)),
  );
}

/**
 * Moves a point to (0 : … : 0 : 1) by a matrix of determinant 1, which keeps the invariants and the invariant
 * differential. Over Q and F_p the matrix is integral, so an integral model stays integral.
 */
export function centreAt<T>(field: Field<T>, phi: Model<T>, point: ModelPoint<T>): Centred<T> {
  const { degree } = phi;
  const primitive = normalisePoint(field, degree, point).slice(0, degree);
  const B =
    isRationals(field) || isPrimeField(field)
      ? mapMatrix(completeBasis(primitive.map((x) => integers.from(x))), field.fromInteger)
      : completeBasisOver(field, primitive);
  const inverse = adjugate(field, B);
  const onPoints = (m: Matrix<T>): Matrix<T> =>
    identity(field, point.length).map((row, i) => row.map((x, j) => transpose(m)[i]?.[j] ?? x));
  return {
    model: act(phi, identity(field, SHAPES[degree].sizeOfA), B),
    toOld: onPoints(B),
    toNew: onPoints(inverse),
  };
}
