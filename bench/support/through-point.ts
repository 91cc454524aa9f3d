import { range } from '../../algebra/lists.js';
import { SHAPES, UPPER_ENTRIES, type Degree } from '../../runtime/models/degrees.js';

/**
 * Sets the coefficients of the highest power of the first variable to a square, to zero, or to a matrix of rank 2,
 * made of the vectors u and v. Gives the point that is then on the curve: (1 : 0 : … : 0), but for y in degree 2.
 */
export function putThroughPoint(
  n: Degree,
  coefficients: bigint[],
  u: readonly bigint[],
  v: readonly bigint[],
): bigint[] {
  const leading = {
    2: [u[0] ** 2n],
    3: [0n],
    4: [0n, 0n],
    5: UPPER_ENTRIES.map(([i, j]) => u[i] * v[j] - u[j] * v[i]),
  }[n];
  leading.forEach((c, k) => (coefficients[k * SHAPES[n].monomials.length] = c));
  return [...range(n).map((i) => BigInt(i === 0)), ...(SHAPES[n].isDoubleCover ? [u[0]] : [])];
}
