/** An n × n matrix as a vector of length n², row by row. */
import { normalised } from '../../algebra/rings/ground-field.js';
import { range } from '../../algebra/lists.js';
import { identity, type Matrix } from '../../algebra/linear/matrix.js';
import type { Field, Ring } from '../../algebra/rings/ring.js';

/** The vector cut into rows of this length. */
export const rowsOf = <T>(width: number, vector: readonly T[]): T[][] =>
  range(vector.length / width).map((i) => vector.slice(i * width, (i + 1) * width));

/** The identity, whose dot product with a flat matrix is the trace. */
export const flatIdentity = <T>(ring: Ring<T>, n: number): T[] => identity(ring, n).flat();

/** A non-zero matrix scaled as `normalised` scales a vector. */
export const normalisedMatrix = <T>(field: Field<T>, matrix: Matrix<T>): T[][] =>
  rowsOf(matrix[0].length, normalised(field, matrix.flat()));

/** u + scalar·v. */
export const addMultiple = <T>(ring: Ring<T>, u: readonly T[], scalar: T, v: readonly T[]): T[] =>
  u.map((entry, i) => ring.add(entry, ring.mul(scalar, v[i])));
