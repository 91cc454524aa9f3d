import { solve } from '../linear/elimination.js';
import { extendedGcd } from '../integers/integer.js';
import { lll } from './lll.js';
import { mapMatrix, multiply, transpose, type Matrix } from '../linear/matrix.js';
import { isRationals, rationals } from '../rings/number-rings.js';
import { primitiveIntegers, Rational } from '../integers/rational.js';
import type { Field } from '../rings/ring.js';

/** Over Q, a reduced basis of all the integer vectors in the span of independent rows. Elsewhere, the rows. */
export function smallBasis<T>(field: Field<T>, rows: Matrix<T>): Matrix<T> {
  if (!isRationals(field)) return rows;
  const whole = (rows as Matrix<Rational>).map(primitiveIntegers);
  // If the columns generate the lattice with basis L, those of L⁻¹·whole generate Zᵏ: its rows are saturated.
  const lattice = transpose(triangularBasis(transpose(whole)));
  const saturated = solve(rationals, mapMatrix(lattice, Rational.from), mapMatrix(whole, Rational.from))!;
  const change = lll(mapMatrix(saturated, (entry) => entry.numerator));
  return multiply(rationals, mapMatrix(change, Rational.from), saturated) as Matrix<unknown> as Matrix<T>;
}

/** An upper triangular basis of the lattice of full rank that the vectors generate. */
function triangularBasis(vectors: Matrix<bigint>): bigint[][] {
  const basis = vectors[0].map(() => vectors[0].map(() => 0n));
  const mix = (a: bigint, u: readonly bigint[], b: bigint, v: readonly bigint[]): bigint[] =>
    u.map((x, j) => a * x + b * v[j]);
  for (let vector of vectors) {
    for (const [i, row] of basis.entries()) {
      if (vector[i] === 0n) continue;
      const [g, a, b] = extendedGcd(row[i], vector[i]);
      [basis[i], vector] = [mix(a, row, b, vector), mix(row[i] / g, vector, -vector[i] / g, row)];
    }
    // Keeps the entries below the pivots' size.
    for (const [j, pivotRow] of basis.entries()) {
      for (let i = 0; i < j && pivotRow[j] !== 0n; i++)
        basis[i] = mix(1n, basis[i], -(basis[i][j] / pivotRow[j]), pivotRow);
    }
  }
  return basis;
}
