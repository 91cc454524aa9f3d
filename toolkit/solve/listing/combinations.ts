/** Integer combinations of independent points, in the order of a height. Doubles only choose that order. */
import { range } from '../../../algebra/lists.js';
import type { Field } from '../../../algebra/rings/ring.js';
import type { Curve, Point } from '../../../runtime/elliptic/curve.js';
import { addPoints, negatePoint } from '../../../runtime/elliptic/group-law.js';

export interface Combination {
  readonly coefficients: readonly number[];
  readonly height: number;
}

/** Completes squares: the form with this Gram matrix is Σ q[i][i]·(xᵢ + Σ q[i][j]·xⱼ)², over j > i. */
function completeSquares(gram: readonly (readonly number[])[]): number[][] {
  const q = gram.map((row) => [...row]);
  q.forEach((row, i) => {
    for (let j = i + 1; j < q.length; j++) {
      for (let k = j; k < q.length; k++) q[j][k] -= (row[j] * row[k]) / row[i];
    }
    for (let j = i + 1; j < q.length; j++) row[j] /= row[i];
  });
  return q;
}

/**
 * The vectors c, without end, by the value of a quadratic form at (c, 1). The form is positive definite in c.
 * This is the enumeration of Fincke and Pohst, in shells that each hold about as many vectors as all before.
 */
export function* byHeight(gram: readonly (readonly number[])[]): Generator<Combination, never> {
  const rank = gram.length - 1;
  const q = completeSquares(gram);
  const least = Math.max(q[rank][rank], 0);
  let [inner, outer] = [-1, Math.min(...range(rank).map((i) => q[i][i])) / 4];
  for (; ; [inner, outer] = [outer, outer * 4 ** (1 / rank)]) {
    const shell: Combination[] = [];
    const extend = (tail: readonly number[], value: number): void => {
      const i = rank - tail.length;
      if (i < 0) {
        if (value > inner && value <= outer)
          shell.push({ coefficients: tail.slice(0, -1), height: least + value });
        return;
      }
      const centre = -tail.reduce((sum, c, k) => sum + q[i][i + 1 + k] * c, 0);
      const radius = Math.sqrt(Math.max(outer - value, 0) / q[i][i]) + 1e-6;
      for (let c = Math.ceil(centre - radius); c <= centre + radius; c++)
        extend([c + 0, ...tail], value + q[i][i] * (c - centre) ** 2);
    };
    extend([1], 0);
    yield* shell.sort((a, b) => a.height - b.height);
  }
}

/** Σ cᵢPᵢ, as a function that remembers the multiples of each Pᵢ. */
export function combiner<T>(
  field: Field<T>,
  curve: Curve<T>,
  points: readonly Point<T>[],
): (coefficients: readonly number[]) => Point<T> {
  const known = points.map((P) => new Map<number, Point<T>>().set(0, []).set(1, P));
  const multiple = (i: number, k: number): Point<T> => {
    if (k < 0) return negatePoint(field, curve, multiple(i, -k));
    const result = known[i].get(k) ?? addPoints(field, curve, multiple(i, k >> 1), multiple(i, k - (k >> 1)));
    known[i].set(k, result);
    return result;
  };
  return (coefficients) =>
    coefficients.reduce((sum: Point<T>, k, i) => addPoints(field, curve, sum, multiple(i, k)), []);
}
