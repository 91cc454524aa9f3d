import { range } from '../lists.js';
import { identity, type Matrix } from './matrix.js';
import type { Field } from '../rings/ring.js';

interface Echelon<T> {
  /** The non-zero rows of the reduced row echelon form. */
  readonly rows: T[][];
  /** The column of each row's leading 1. */
  readonly pivots: number[];
}

/** Gauss–Jordan elimination: the one routine behind ranks, kernels, solutions and inverses. */
export function rowReduce<T>(field: Field<T>, matrix: Matrix<T>): Echelon<T> {
  const rows = matrix.map((row) => [...row]);
  const pivots: number[] = [];
  const width = rows[0]?.length ?? 0;
  for (let column = 0; column < width && pivots.length < rows.length; column++) {
    const top = pivots.length;
    const found = rows.findIndex((row, i) => i >= top && !field.isZero(row[column]));
    if (found < 0) continue;
    const pivotRow = rows[found];
    [rows[found], rows[top]] = [rows[top], pivotRow];
    const support = range(width).filter((j) => j >= column && !field.isZero(pivotRow[j]));
    const scale = field.inv(pivotRow[column]);
    for (const j of support) pivotRow[j] = field.mul(scale, pivotRow[j]);
    for (const row of rows) {
      const factor = row[column];
      if (row === pivotRow || field.isZero(factor)) continue;
      for (const j of support) row[j] = field.sub(row[j], field.mul(factor, pivotRow[j]));
    }
    pivots.push(column);
  }
  return { rows: rows.slice(0, pivots.length), pivots };
}

export const rank = <T>(field: Field<T>, matrix: Matrix<T>): number => rowReduce(field, matrix).pivots.length;

/** A basis of the vectors v with matrix·v = 0. Give `width` if the matrix may have no rows. */
export function kernel<T>(field: Field<T>, matrix: Matrix<T>, width = matrix[0].length): T[][] {
  const { rows, pivots } = rowReduce(field, matrix);
  return range(width)
    .filter((free) => !pivots.includes(free))
    .map((free) => {
      const vector = range(width).map((j) => (j === free ? field.one : field.zero));
      pivots.forEach((pivot, i) => (vector[pivot] = field.neg(rows[i][free])));
      return vector;
    });
}

/** One X with a·X = b, with its free unknowns zero, if there is any. */
export function solve<T>(field: Field<T>, a: Matrix<T>, b: Matrix<T>): T[][] | undefined {
  const width = a[0].length;
  const { rows, pivots } = rowReduce(
    field,
    a.map((row, i) => [...row, ...b[i]]),
  );
  if (pivots.some((pivot) => pivot >= width)) return undefined;
  return range(width).map((j) => rows[pivots.indexOf(j)]?.slice(width) ?? b[0].map(() => field.zero));
}

/** The inverse of a square matrix, unless it is singular. */
export const inverse = <T>(field: Field<T>, a: Matrix<T>): T[][] | undefined =>
  solve(field, a, identity(field, a.length));
