import { abs, roundedQuotient } from '../integers/integer.js';
import { identity, multiply, transpose, type Matrix } from '../linear/matrix.js';
import { integers } from '../rings/number-rings.js';

/**
 * The unimodular U for which the rows of U·basis are LLL-reduced, with δ = 0.99. The rows must be
 * independent. All arithmetic is on integers (de Weger's variant), so any size is exact.
 */
export function lll(basis: Matrix<bigint>): bigint[][] {
  const n = basis.length;
  const U = identity(integers, n);
  // d[i] is the Gram determinant of the first i rows, and λ[i][j] = d[j + 1]·μ[i][j].
  const d = [1n];
  const lambda = multiply(integers, basis, transpose(basis));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < j; k++)
        lambda[i][j] = (d[k + 1] * lambda[i][j] - lambda[i][k] * lambda[j][k]) / d[k];
    }
    d.push(lambda[i][i]);
  }

  const sizeReduce = (i: number, j: number): void => {
    if (2n * abs(lambda[i][j]) <= d[j + 1]) return;
    const q = roundedQuotient(lambda[i][j], d[j + 1]);
    U[i] = U[i].map((entry, k) => entry - q * U[j][k]);
    lambda[i][j] -= q * d[j + 1];
    for (let k = 0; k < j; k++) lambda[i][k] -= q * lambda[j][k];
  };

  for (let i = 1; i < n;) {
    sizeReduce(i, i - 1);
    const link = lambda[i][i - 1];
    const swapped = (d[i - 1] * d[i + 1] + link * link) / d[i];
    if (100n * swapped >= 99n * d[i]) {
      for (let j = i - 2; j >= 0; j--) sizeReduce(i, j);
      i++;
      continue;
    }
    [U[i], U[i - 1]] = [U[i - 1], U[i]];
    for (let k = 0; k < i - 1; k++) [lambda[i][k], lambda[i - 1][k]] = [lambda[i - 1][k], lambda[i][k]];
    for (const row of lambda.slice(i + 1)) {
      const old = row[i];
      row[i] = (d[i + 1] * row[i - 1] - link * old) / d[i];
      row[i - 1] = (swapped * old + link * row[i]) / d[i + 1];
    }
    d[i] = swapped;
    i = Math.max(1, i - 1);
  }
  return U;
}
