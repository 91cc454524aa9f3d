/**
 * The real part of reduction, in doubles. Over SL(R) the norm of a non-singular model has a minimum, where
 * the Gram matrix along every axis is scalar. The inner product there is the one that the Heisenberg group
 * keeps. Rounding errors only make the guidance poorer: the model itself is moved exactly.
 */
import type { Matrix } from '../../../algebra/linear/matrix.js';
import type { Factor } from './tensor.js';

/** One step treats smaller eigenvalues, as a fraction of the largest, as this. */
const EIGENVALUE_FLOOR = 1e-4;
/** How far the steps may magnify the rounding errors of the tensor, which start at 10⁻¹⁶. */
const MAX_MAGNIFICATION = 1e12;
/** The ratio of eigenvalues that counts as scalar. */
const BALANCED = 1.03;
const MAX_STEPS = 60;
const JACOBI_SWEEPS = 6;

/** Square matrices of doubles. Plain loops, since reduction spends most of its time here. */
function square(n: number, entry: (i: number, j: number) => number): number[][] {
  const rows: number[][] = [];
  for (let i = 0; i < n; i++) {
    rows.push([]);
    for (let j = 0; j < n; j++) rows[i].push(entry(i, j));
  }
  return rows;
}

const unit = (n: number): number[][] => square(n, (i, j) => Number(i === j));

/** Σ weight_k·row_kᵀ·row_k. */
const sumOfSquares = (rows: Matrix<number>, weights?: readonly number[]): number[][] =>
  square(rows[0].length, (i, j) => {
    let total = 0;
    for (let k = 0; k < rows.length; k++) total += (weights ? weights[k] : 1) * rows[k][i] * rows[k][j];
    return total;
  });

/** Multiplies each line of entries by a symmetric matrix, in place. */
function applyToLines(matrix: Matrix<number>, lines: Matrix<number>, entries: number[]): void {
  const n = matrix.length;
  const values = new Float64Array(n);
  for (const line of lines) {
    for (let j = 0; j < n; j++) values[j] = entries[line[j]];
    for (let i = 0; i < n; i++) {
      let total = 0;
      for (let j = 0; j < n; j++) total += matrix[i][j] * values[j];
      entries[line[i]] = total;
    }
  }
}

/** The eigenvalues of a symmetric matrix, which is overwritten, and its eigenvectors as rows (Jacobi). */
function diagonalise(a: number[][]): { values: number[]; vectors: number[][] } {
  const n = a.length;
  const vectors = unit(n);
  for (let sweep = 0; sweep < JACOBI_SWEEPS; sweep++) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < i; j++) {
        // Rounding can leave a singular matrix with a negative diagonal, and the angle must not be 0/0.
        if (Math.abs(a[i][j]) <= 1e-12 * Math.abs(a[i][i] + a[j][j])) continue;
        const angle = Math.atan((2 * a[i][j]) / (a[i][i] - a[j][j])) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (const rows of [a, vectors]) {
          for (let k = 0; k < n; k++) {
            const x = rows[i][k];
            rows[i][k] = cos * x + sin * rows[j][k];
            rows[j][k] = cos * rows[j][k] - sin * x;
          }
        }
        for (const row of a) {
          const x = row[i];
          row[i] = cos * x + sin * row[j];
          row[j] = cos * row[j] - sin * x;
        }
      }
    }
  }
  return { values: a.map((row, i) => row[i]), vectors };
}

interface Balance {
  /** For each factor, g⁻¹, where g takes the tensor towards the minimum. Its rows are the lattice to reduce. */
  readonly lattices: readonly Matrix<number>[];
  /** False if the steps, or the precision of doubles, ran out on the way. */
  readonly arrived: boolean;
}

/** Scales each factor in turn by the power of its Gram matrix that would make that matrix scalar. */
export function balance(factors: readonly Factor[], start: readonly number[]): Balance {
  const lattices = factors.map(({ size }) => unit(size));
  const tensor = [...start];
  const startNorm = Math.hypot(...start);
  for (let step = 0; step < MAX_STEPS; step++) {
    let worst = 1;
    for (const [f, { axes }] of factors.entries()) {
      const { values, vectors } = diagonalise(
        sumOfSquares(axes[0].map((line) => line.map((k) => tensor[k]))),
      );
      const largest = Math.max(...values);
      const ratios = values.map((value) => Math.max(value / largest, EIGENVALUE_FLOOR));
      worst = Math.max(worst, 1 / Math.min(...ratios));
      const [forward, back] = [-1, 1].map((sign) =>
        sumOfSquares(
          vectors,
          ratios.map((ratio) => ratio ** (sign / (2 * axes.length))),
        ),
      );
      for (const lines of axes) applyToLines(forward, lines, tensor);
      const wholeRow = [ratios.map((_, i) => i)];
      for (const row of lattices[f]) applyToLines(back, wholeRow, row);
    }
    if (worst < BALANCED) return { lattices, arrived: true };
    const magnification = factors.reduce(
      (total, { axes }, f) => total / smallestSingularValue(lattices[f]) ** axes.length,
      startNorm / Math.hypot(...tensor),
    );
    if (!(magnification < MAX_MAGNIFICATION)) return { lattices, arrived: false };
  }
  return { lattices, arrived: false };
}

/** The last length in Gram–Schmidt with the longest row first, which is within a small factor of the least singular value. */
function smallestSingularValue(matrix: Matrix<number>): number {
  let rows = matrix;
  let length = 1;
  while (rows.length > 0) {
    const lengths = rows.map((row) => Math.hypot(...row));
    length = Math.max(...lengths);
    const pivot = lengths.indexOf(length);
    const direction = rows[pivot].map((entry) => entry / length);
    rows = rows.toSpliced(pivot, 1).map((row) => {
      const along = row.reduce((total, entry, k) => total + entry * direction[k], 0);
      return row.map((entry, k) => entry - along * direction[k]);
    });
  }
  return length;
}
