/**
 * The lattice that holds every rational point with a given reduction mod p.
 *
 * The curve is smooth mod p. So with one coordinate fixed at 1, and another at its residue plus ps, Hensel's lemma
 * makes the p-adic points of the residue disc a power series X(s) = Σ vᵢpⁱsⁱ over Z_p. Modulo pⁿ⁻¹ that is a
 * polynomial of degree n − 2. By Newton's formula, each X(s) then lies in the span of pⁿ⁻¹Zⁿ and the finite
 * differences Dⱼ of X(0), …, X(n − 2), and so do the coprime integer coordinates of a rational point. Dⱼ is pʲ times a
 * vector, and those vectors are independent mod p by Riemann–Roch, so the index is p^(n(n−1)/2).
 */
import { inverseMod, mod } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { inverseOfUnit, residueOf } from '../sieve/kernel/arithmetic.js';
import { exactValue, flatten, flattenModP, valueModP } from './flat-form.js';

/** How to lift the points of one disc. The n − 2 `equations` cut out the curve there, and give the `solved` coordinates. */
interface LocalChart {
  readonly equations: number[];
  readonly solved: number[];
  /** The coordinate that is the parameter. */
  readonly free: number;
  /** Row `equations[k]`, from column n on, takes the equations' residuals to the error in coordinate `solved[k]`. */
  readonly matrix: Float64Array;
}

/** Gives the chart at a point whose coordinate `fixed` is 1, by Gauss–Jordan on the Jacobian beside the identity. */
function chartFinder(
  curve: readonly Polynomial<bigint>[],
  n: number,
  p: number,
): (point: Float64Array, fixed: number) => LocalChart {
  const derivatives = curve.map((f) => range(n).map((j) => flattenModP(f.derivative(j).terms(), p)));
  const width = n + curve.length;
  const matrix = new Float64Array(curve.length * width);
  return (point, fixed) => {
    for (let i = 0; i < curve.length; i++) {
      for (let j = 0; j < n; j++)
        matrix[i * width + j] = j === fixed ? 0 : valueModP(derivatives[i][j], point, p);
      for (let j = n; j < width; j++) matrix[i * width + j] = j - n === i ? 1 : 0;
    }
    const equations: number[] = [];
    const solved: number[] = [];
    let free = -1;
    for (let column = 0; column < n; column++) {
      let row = 0;
      while (row < curve.length && (matrix[row * width + column] === 0 || equations.includes(row))) row++;
      if (row === curve.length) {
        if (column !== fixed) free = column;
        continue;
      }
      const [pivot, scale] = [row * width, inverseOfUnit(matrix[row * width + column], p)];
      for (let j = column; j < width; j++) matrix[pivot + j] = residueOf(matrix[pivot + j] * scale, p);
      for (let other = 0; other < matrix.length; other += width) {
        const factor = matrix[other + column];
        if (other === pivot) continue;
        for (let j = column; j < width; j++)
          matrix[other + j] = residueOf(matrix[other + j] - factor * matrix[pivot + j], p);
      }
      equations.push(row);
      solved.push(column);
    }
    if (solved.length !== n - 2) throw new Error(`the curve is not smooth at (${point}) mod ${p}`);
    return { equations, solved, free, matrix };
  };
}

/** Turns D₀, …, Dₙ₋₂ into a basis: triangular, once the columns are permuted, with 1, p, …, pⁿ⁻¹ on its diagonal. */
function completeBasis(rows: bigint[][], columns: readonly number[], powers: readonly bigint[]): bigint[][] {
  const n = powers.length;
  const modulus = powers[n - 1];
  let left = columns;
  // D₀ and D₁ have their pivots at the two coordinates that are not solved for, where the later rows are zero.
  for (let j = 2; j < n - 1; j++) {
    const pivot = left.find((i) => rows[j][i] % powers[j + 1] !== 0n)!;
    const scale = inverseMod(rows[j][pivot] / powers[j], powers[n - 1 - j])!;
    const row = (rows[j] = rows[j].map((entry) => mod(entry * scale, modulus)));
    for (let k = j + 1; k < n - 1; k++) {
      const factor = rows[k][pivot] / powers[j];
      rows[k] = rows[k].map((entry, i) => mod(entry - factor * row[i], modulus));
    }
    left = left.filter((i) => i !== pivot);
  }
  rows.push(rows[0].map((_, i) => (i === left[0] ? modulus : 0n)));
  return rows;
}

/** For the equations over Z of a curve in Pⁿ⁻¹ that is smooth mod p < 2²⁵, gives a basis at each point mod p. */
export function discLattices(
  curve: readonly Polynomial<bigint>[],
  n: number,
  p: number,
): (point: Float64Array) => bigint[][] {
  const prime = BigInt(p);
  const powers = range(n).map((k) => prime ** BigInt(k));
  const forms = curve.map((f) => flatten(f.terms(), (list) => list.map((c) => mod(c, powers[n - 1]))));
  const chartAt = chartFinder(curve, n, p);
  const width = n + curve.length;
  const [scaled, residuals] = [new Float64Array(n), new Float64Array(n - 2)];

  /** Takes x, which is on the curve mod p^from, to a point mod pⁿ⁻¹, and adds the same change to `change`. */
  function lift(
    { equations, solved, matrix }: LocalChart,
    x: bigint[],
    from: number,
    change?: bigint[],
  ): void {
    for (let level = from; level < n - 1; level++) {
      for (let k = 0; k < n - 2; k++)
        residuals[k] = Number((exactValue(forms[equations[k]], x) / powers[level]) % prime);
      for (let k = 0; k < n - 2; k++) {
        let error = 0;
        for (let l = 0; l < n - 2; l++)
          error += matrix[equations[k] * width + n + equations[l]] * residuals[l];
        const step = BigInt(residueOf(-error, p)) * powers[level];
        x[solved[k]] += step;
        if (change) change[solved[k]] += step;
      }
    }
  }

  return (point) => {
    let fixed = 0;
    while (point[fixed] === 0) fixed++;
    const scale = inverseOfUnit(point[fixed], p);
    const first: bigint[] = [];
    for (let i = 0; i < n; i++) first.push(BigInt((scaled[i] = residueOf(point[i] * scale, p))));
    const chart = chartAt(scaled, fixed);
    lift(chart, first, 1);
    const differences = [first];
    for (let j = 1; j < n - 1; j++) {
      // Newton's formula without its last term Dⱼ gives X(j) mod pʲ.
      const x = first.slice();
      for (let k = 1, binomial = j; k < j; binomial = (binomial * (j - k)) / ++k)
        for (let i = 0; i < n; i++) x[i] += BigInt(binomial) * differences[k][i];
      const difference = first.map(() => 0n);
      if (j === 1) x[chart.free] += difference[chart.free] = prime;
      lift(chart, x, j, difference);
      differences.push(difference);
    }
    return completeBasis(differences, chart.solved, powers);
  };
}
