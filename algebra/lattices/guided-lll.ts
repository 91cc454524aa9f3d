/**
 * LLL for many lattices of small dimension. Doubles only choose the moves. The moves themselves are exact, so the
 * result is a basis of the same lattice whatever the rounding does; only how well it is reduced depends on that.
 */
import type { Matrix } from '../linear/matrix.js';

const DELTA = 0.9;
/** Sums and products of integers below this are exact. */
const EXACT = 2 ** 52;
/** Taking away a larger multiple than this leaves a row too inexact to go on from, so it is reduced again. */
const LARGE_MULTIPLE = 2 ** 20;
const MAX_STEPS = 2000;
const MAX_ROUNDS = 20;

/** Takes q times row j from row k, and returns the largest entry that results. */
function subtractRow(rows: Float64Array, n: number, k: number, q: number, j: number): number {
  let largest = 0;
  for (let i = 0; i < n; i++) {
    const size = Math.abs((rows[k * n + i] -= q * rows[j * n + i]));
    if (size > largest) largest = size;
  }
  return largest;
}

function swapWithPrevious(rows: Float64Array, width: number, k: number): void {
  for (let i = k * width; i < (k + 1) * width; i++) {
    const entry = rows[i];
    rows[i] = rows[i - width];
    rows[i - width] = entry;
  }
}

function dotRows(a: Float64Array, k: number, b: Float64Array, j: number, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += a[k * n + i] * b[j * n + i];
  return sum;
}

/**
 * Gives a function that takes a basis of a lattice of rank n in Zⁿ, and returns another, usually reduced. That one
 * is laid out by rows, with each entry rounded to a double, in an array that the next call overwrites.
 */
export function guidedReducer(n: number): (basis: Matrix<bigint>) => Float64Array {
  const [rows, moves, orthogonal] = [0, 1, 2].map(() => new Float64Array(n * n));
  const [norms, rowSizes, moveSizes] = [0, 1, 2].map(() => new Float64Array(n));

  /** Reduces `rows`, and keeps in `moves` the unimodular matrix that does it. Says whether `rows` needs no mending. */
  function reduceRows(): boolean {
    let [exact, moved] = [true, false];
    for (let k = 0; k < n; k++) exact &&= rowSizes[k] < EXACT;
    for (let k = 0, step = 0; k < n && step < MAX_STEPS; step++) {
      let again = false;
      for (let j = k - 1; j >= 0; j--) {
        const ratio = dotRows(rows, k, orthogonal, j, n) / norms[j];
        if (Math.abs(ratio) < 0.51) continue;
        const q = Math.floor(ratio + 0.5);
        const size = Math.abs(q);
        // This test also fails on NaN.
        if (!(size * moveSizes[j] + moveSizes[k] < EXACT)) return false;
        exact &&= size * rowSizes[j] + rowSizes[k] < EXACT;
        rowSizes[k] = subtractRow(rows, n, k, q, j);
        moveSizes[k] = subtractRow(moves, n, k, q, j);
        moved = true;
        again ||= size > LARGE_MULTIPLE;
      }
      if (again) continue;
      let link = 0;
      for (let i = k * n; i < (k + 1) * n; i++) orthogonal[i] = rows[i];
      for (let j = 0; j < k; j++) {
        link = dotRows(orthogonal, k, orthogonal, j, n) / norms[j];
        for (let i = 0; i < n; i++) orthogonal[k * n + i] -= link * orthogonal[j * n + i];
      }
      norms[k] = dotRows(orthogonal, k, orthogonal, k, n);
      if (k === 0 || norms[k] >= (DELTA - link * link) * norms[k - 1]) {
        k++;
        continue;
      }
      swapWithPrevious(rows, n, k);
      swapWithPrevious(moves, n, k);
      swapWithPrevious(rowSizes, 1, k);
      swapWithPrevious(moveSizes, 1, k);
      k--;
    }
    return exact || !moved;
  }

  function load(basis: Matrix<bigint>): void {
    for (let k = 0; k < n; k++) {
      rowSizes[k] = 0;
      moveSizes[k] = 1;
      for (let i = 0; i < n; i++) {
        rows[k * n + i] = Number(basis[k][i]);
        rowSizes[k] = Math.max(rowSizes[k], Math.abs(rows[k * n + i]));
        moves[k * n + i] = k === i ? 1 : 0;
      }
    }
  }

  const applyMoves = (basis: Matrix<bigint>): bigint[][] =>
    basis.map((_, k) => {
      const row = Array<bigint>(n).fill(0n);
      for (let j = 0; j < n; j++) {
        if (moves[k * n + j] === 0) continue;
        const move = BigInt(moves[k * n + j]);
        for (let i = 0; i < n; i++) if (basis[j][i] !== 0n) row[i] += move * basis[j][i];
      }
      return row;
    });

  return (basis) => {
    load(basis);
    for (let round = 0; round < MAX_ROUNDS && !reduceRows(); round++) load((basis = applyMoves(basis)));
    return rows;
  };
}
