/**
 * Lists the vectors of a lattice that lie in a box. Nothing rests on how well the basis is reduced, or on how
 * accurately it is inverted: the bounds on the coefficients are proved afresh for each basis.
 */
import { multiply, type Matrix } from '../linear/matrix.js';
import { integers } from '../rings/number-rings.js';
import { guidedReducer } from './guided-lll.js';
import { lll } from './lll.js';

/** Hears of the vectors origin + x·direction for x from `least` to `most`. The two lists are reused. */
export type LineVisitor = (
  origin: Float64Array,
  direction: Float64Array,
  least: number,
  most: number,
) => void;

/** The bound may be 2⁴⁰, and sums on the way may be this many times as large. An LLL-reduced basis needs far less. */
const MAX_REACH = 2 ** 12;
const MARGIN = 2 ** -10;

/** An approximate inverse, by operations on columns. The choice of pivots does not depend on the scale of the rows. */
function invert(rows: Float64Array, n: number, work: Float64Array, inverse: Float64Array): void {
  for (let i = 0; i < n * n; i++) {
    work[i] = rows[i];
    inverse[i] = i % (n + 1) === 0 ? 1 : 0;
  }
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let j = k + 1; j < n; j++) if (Math.abs(work[k * n + j]) > Math.abs(work[k * n + pivot])) pivot = j;
    const scale = 1 / work[k * n + pivot];
    for (let i = 0; i < n * n; i += n) {
      const left = work[i + pivot] * scale;
      const right = inverse[i + pivot] * scale;
      work[i + pivot] = work[i + k];
      inverse[i + pivot] = inverse[i + k];
      work[i + k] = left;
      inverse[i + k] = right;
    }
    for (let j = 0; j < n; j++) {
      const factor = j === k ? 0 : work[k * n + j];
      for (let i = 0; i < n * n; i += n) {
        work[i + j] -= factor * work[i + k];
        inverse[i + j] -= factor * inverse[i + k];
      }
    }
  }
}

/**
 * Fills `limits` with bounds Cᵢ on the coefficients of every x = cB with |x|∞ ≤ H, and says whether they are proved.
 * For any matrix D, put E = I − BD, so that c = xD + cE. If H·|column i of D|₁ + Σⱼ Cⱼ|Eⱼᵢ| ≤ Cᵢ for each i, then
 * the greatest |cᵢ|/Cᵢ is at most 1. Rounding B and the sums changes Eⱼᵢ by less than 2⁻⁴⁸·|row j|∞·|column i|₁.
 * By the test on the reach, that costs less than 2⁻³⁶·Cᵢ in all, and nearly half of the margin is left for it.
 */
export function proveLimits(
  rows: Float64Array,
  inverse: Float64Array,
  bound: number,
  limits: Float64Array,
): boolean {
  const n = limits.length;
  let reach = 0;
  for (let i = 0; i < n; i++) {
    let column = 0;
    let row = 0;
    for (let k = 0; k < n; k++) {
      column += Math.abs(inverse[k * n + i]);
      row = Math.max(row, Math.abs(rows[i * n + k]));
    }
    limits[i] = bound * column * (1 + MARGIN);
    reach += limits[i] * row;
  }
  if (!(reach <= MAX_REACH * bound)) return false;
  for (let i = 0; i < n; i++) {
    let error = 0;
    for (let j = 0; j < n; j++) {
      let entry = i === j ? -1 : 0;
      for (let k = 0; k < n; k++) entry += rows[j * n + k] * inverse[k * n + i];
      error += limits[j] * Math.abs(entry);
    }
    if (!(error < (MARGIN / 2) * limits[i])) return false;
  }
  return true;
}

/**
 * Gives a function that takes a basis of a lattice of rank n ≤ 8 in Zⁿ, and visits one of ±v for each vector v of it
 * with no entry above `bound` ≤ 2⁴⁰ in size, apart from zero and the proper multiples of one short vector. They come
 * as lines in the direction of that vector, so a skew lattice with very many of them still has few lines.
 */
export function boxSearch(n: number, bound: number, visit: LineVisitor): (basis: Matrix<bigint>) => void {
  const reduce = guidedReducer(n);
  const [rows, work, inverse] = [0, 1, 2].map(() => new Float64Array(n * n));
  const [limits, origin, direction] = [0, 1, 2].map(() => new Float64Array(n));

  function isProved(basis: ArrayLike<number>): boolean {
    rows.set(basis);
    invert(rows, n, work, inverse);
    return proveLimits(rows, inverse, bound, limits);
  }

  // Only rows with a limit of 1 or more are used. Those, and all their sums, are integers within the reach, so exact.
  function addRow(k: number, times: number): void {
    for (let i = 0; i < n; i++) origin[i] += times * rows[k * n + i];
  }

  function visitLine(least: number, most: number): void {
    for (let i = 0; i < n; i++) {
      const step = direction[i];
      if (step === 0) {
        if (Math.abs(origin[i]) > bound) return;
        continue;
      }
      // The quotient of safe integers rounds to the right side of an integer.
      const edge = step > 0 ? bound : -bound;
      const from = Math.ceil((-edge - origin[i]) / step);
      const to = Math.floor((edge - origin[i]) / step);
      if (from > least) least = from;
      if (to < most) most = to;
      if (least > most) return;
    }
    visit(origin, direction, least, most);
  }

  /** Runs through the coefficients of rows k down to 0. The last that is not zero is positive. */
  function descend(k: number, allZero: boolean): void {
    const limit = Math.floor(limits[k]);
    if (k === 0 && !allZero) return visitLine(-limit, limit);
    if (k === 0) return limit > 0 ? visitLine(1, 1) : undefined;
    if (limit === 0) return descend(k - 1, allZero);
    const first = allZero ? 0 : -limit;
    addRow(k, first);
    for (let c = first; c < limit; c++) {
      descend(k - 1, allZero && c === 0);
      addRow(k, 1);
    }
    descend(k - 1, false);
    addRow(k, -limit);
  }

  return (basis) => {
    if (!isProved(reduce(basis)) && !isProved(multiply(integers, lll(basis), basis).flat().map(Number)))
      throw new Error('the coefficients of a reduced basis could not be bounded');
    for (let i = 0; i < n; i++) direction[i] = limits[0] < 1 ? 0 : rows[i];
    descend(n - 1, true);
  };
}
