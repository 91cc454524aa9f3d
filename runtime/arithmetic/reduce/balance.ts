/**
 * The real part of reduction, in doubles. Over SL(R) the norm of a non-singular model has a minimum, where
 * the Gram matrix along every axis is scalar. The inner product there is the one that the Heisenberg group
 * keeps. Rounding errors only make the guidance poorer: the model itself is moved exactly.
 */
import { buildMatrix, type Matrix } from '../../algebra/matrix.js';
import { actOnTensor, type Factor } from './tensor.js';

const doubles = { zero: 0, add: (a: number, b: number) => a + b, mul: (a: number, b: number) => a * b };

/** One step treats smaller eigenvalues, as a fraction of the largest, as this. */
const EIGENVALUE_FLOOR = 1e-4;
/** How far the steps may magnify the rounding errors of the tensor, which start at 10⁻¹⁶. */
const MAX_MAGNIFICATION = 1e12;
/** The ratio of eigenvalues that counts as scalar. */
const BALANCED = 1.01;
const MAX_STEPS = 100;
const JACOBI_SWEEPS = 6;

const unit = (n: number): number[][] => buildMatrix(n, n, (i, j) => Number(i === j));

const product = (a: Matrix<number>, b: Matrix<number>): number[][] =>
  a.map((row) => row.map((_, j) => row.reduce((total, entry, k) => total + entry * b[k][j], 0)));

/** The eigenvalues of a symmetric matrix, which is overwritten, and its eigenvectors as rows (Jacobi). */
function diagonalise(a: number[][]): { values: number[]; vectors: number[][] } {
  const n = a.length;
  const vectors = unit(n);
  for (let sweep = 0; sweep < JACOBI_SWEEPS; sweep++) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < i; j++) {
        if (Math.abs(a[i][j]) <= 1e-12 * (a[i][i] + a[j][j])) continue;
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

export interface Balance {
  /** For each factor, g⁻¹, where g takes the tensor towards the minimum. Its rows are the lattice to reduce. */
  readonly lattices: readonly Matrix<number>[];
  /** False if the precision of doubles ran out on the way. */
  readonly arrived: boolean;
}

/** Scales each factor in turn by the power of its Gram matrix that would make that matrix scalar. */
export function balance(factors: readonly Factor[], start: readonly number[]): Balance {
  const lattices = factors.map(({ size }) => unit(size));
  let tensor = start;
  const startNorm = Math.hypot(...start);
  for (let step = 0; step < MAX_STEPS; step++) {
    let worst = 1;
    for (const [f, factor] of factors.entries()) {
      const { size, axes } = factor;
      const gram = buildMatrix(size, size, (i, j) =>
        axes[0].reduce((total, line) => total + tensor[line[i]] * tensor[line[j]], 0),
      );
      const { values, vectors } = diagonalise(gram);
      const largest = Math.max(...values);
      const ratios = values.map((value) => Math.max(value / largest, EIGENVALUE_FLOOR));
      worst = Math.max(worst, 1 / Math.min(...ratios));
      const power = (exponent: number): number[][] => {
        const scales = ratios.map((ratio) => ratio ** (exponent / (2 * axes.length)));
        return buildMatrix(size, size, (i, j) =>
          vectors.reduce((total, v, k) => total + scales[k] * v[i] * v[j], 0),
        );
      };
      tensor = actOnTensor(doubles, factor, power(-1), tensor);
      lattices[f] = product(lattices[f], power(1));
    }
    if (worst < BALANCED) break;
    const magnification = factors.reduce(
      (total, { axes }, f) => total / smallestSingularValue(lattices[f]) ** axes.length,
      startNorm / Math.hypot(...tensor),
    );
    if (!(magnification < MAX_MAGNIFICATION)) return { lattices, arrived: false };
  }
  return { lattices, arrived: true };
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
