import { range } from '../lists.js';
import { dot, type Ring } from '../rings/ring.js';

/** A list of rows. */
export type Matrix<T> = readonly (readonly T[])[];

export const buildMatrix = <T>(rows: number, columns: number, entry: (i: number, j: number) => T): T[][] =>
  range(rows).map((i) => range(columns).map((j) => entry(i, j)));

export const mapMatrix = <T, U>(a: Matrix<T>, map: (entry: T) => U): U[][] =>
  a.map((row) => row.map((x) => map(x)));

export const identity = <T>(ring: Ring<T>, n: number): T[][] =>
  buildMatrix(n, n, (i, j) => (i === j ? ring.one : ring.zero));

export const transpose = <T>(a: Matrix<T>): T[][] =>
  buildMatrix(a[0]?.length ?? 0, a.length, (i, j) => a[j][i]);

export const scaleMatrix = <T>(ring: Ring<T>, scalar: T, a: Matrix<T>): T[][] =>
  mapMatrix(a, (x) => ring.mul(scalar, x));

/** a·v, for a column vector v. */
export const applyMatrix = <T>(ring: Ring<T>, a: Matrix<T>, v: readonly T[]): T[] =>
  a.map((row) => dot(ring, row, v));

export function multiply<T>(ring: Ring<T>, a: Matrix<T>, b: Matrix<T>): T[][] {
  const columns = transpose(b);
  return a.map((row) => applyMatrix(ring, columns, row));
}

/**
 * The determinant over any ring, by Laplace expansion with each minor computed once.
 * It takes n·2ⁿ⁻¹ products and no division, which suits the sizes here (n ≤ 10).
 */
export function determinant<T>(ring: Ring<T>, a: Matrix<T>): T {
  const minors: T[] = [];
  // The minor on the rows from `row` down, and the columns whose bits are set.
  const minor = (row: number, columns: number): T => {
    if (row === a.length - 1) return a[row][31 - Math.clz32(columns)];
    if (minors[columns] !== undefined) return minors[columns];
    const value = range(a.length)
      .filter((j) => columns & (1 << j))
      .reduce((total, j, position) => {
        if (ring.isZero(a[row][j])) return total;
        const term = ring.mul(a[row][j], minor(row + 1, columns ^ (1 << j)));
        return position % 2 ? ring.sub(total, term) : ring.add(total, term);
      }, ring.zero);
    return (minors[columns] = value);
  };
  return a.length === 0 ? ring.one : minor(0, (1 << a.length) - 1);
}

/** The matrix without row i and column j. */
export const submatrix = <T>(a: Matrix<T>, i: number, j: number): T[][] =>
  a.toSpliced(i, 1).map((row) => row.toSpliced(j, 1));

/** The transposed matrix of cofactors: a·adjugate(a) = det(a)·I. */
export const adjugate = <T>(ring: Ring<T>, a: Matrix<T>): T[][] =>
  buildMatrix(a.length, a.length, (i, j) => {
    const minor = determinant(ring, submatrix(a, j, i));
    return (i + j) % 2 ? ring.neg(minor) : minor;
  });
