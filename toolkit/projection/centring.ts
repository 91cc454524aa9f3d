import { sizeOf } from '../../algebra/fields/size.js';
import { extendedGcd } from '../../algebra/integers/integer.js';
import { adjugate, determinant, identity, mapMatrix, type Matrix } from '../../algebra/linear/matrix.js';
import { integers, isPrimeField, isRationals } from '../../algebra/rings/number-rings.js';
import type { Field } from '../../algebra/rings/ring.js';
import { act } from '../../runtime/models/action.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { normalisePoint, type ModelPoint } from './model-point.js';

/** A model in coordinates in which a chosen point is (0 : … : 0 : 1); in degree 2, has (x : z) = (0 : 1). */
export interface Centred<T> {
  readonly model: Model<T>;
  /** The determinant of the change. The invariant differential is divided by it, and c4 multiplied by its fourth power. */
  readonly scale: T;
  /** The matrix that takes a column of new coordinates to the old ones, and its adjugate. Both leave y alone. */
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

/** The unit vectors but one, and then this non-zero vector. Up to sign, the determinant is its shortest entry. */
function coordinateBasis<T>(field: Field<T>, vector: readonly T[]): T[][] {
  const sizes = vector.map((x) => (field.isZero(x) ? Infinity : sizeOf(field, x)));
  return [...identity(field, vector.length).toSpliced(sizes.lastIndexOf(Math.min(...sizes)), 1), [...vector]];
}

function centreBy<T>(field: Field<T>, phi: Model<T>, B: Matrix<T>): Centred<T> {
  const { sizeOfA, coordinates } = SHAPES[phi.degree];
  const onPoints = (m: Matrix<T>): Matrix<T> =>
    identity(field, coordinates.length).map((row, i) => row.map((x, j) => m[j]?.[i] ?? x));
  return {
    model: act(phi, identity(field, sizeOfA), B),
    scale: determinant(field, B),
    toOld: onPoints(B),
    toNew: onPoints(adjugate(field, B)),
  };
}

/** Moves a point of a model to (0 : … : 0 : 1). */
export type Centring = <T>(field: Field<T>, phi: Model<T>, point: ModelPoint<T>) => Centred<T>;

/** With the scale 1. Over Q and F_p the matrix is in SL_n(Z), so an integral model stays integral. */
export const centreAt: Centring = (field, phi, point) => {
  const vector = normalisePoint(field, phi.degree, point).slice(0, phi.degree);
  if (isRationals(field) || isPrimeField(field))
    return centreBy(field, phi, mapMatrix(completeBasis(vector.map(integers.from)), field.fromInteger));
  const [first, ...others] = coordinateBasis(field, vector);
  const factor = field.inv(determinant(field, [first, ...others]));
  return centreBy(field, phi, [first.map((x) => field.mul(factor, x)), ...others]);
};

/** With any scale. It keeps all coordinates but one, so that the coefficients grow far less, and brings in no fractions. */
export const centreCheaply: Centring = <T>(field: Field<T>, phi: Model<T>, point: ModelPoint<T>) =>
  isPrimeField(field)
    ? centreAt<T>(field, phi, point)
    : centreBy(
        field,
        phi,
        coordinateBasis(field, normalisePoint(field, phi.degree, point).slice(0, phi.degree)),
      );
