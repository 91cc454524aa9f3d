import { applyMatrix, identity, multiply, type Matrix } from '../../../algebra/linear/matrix.js';
import { addLists, mulLists } from '../../../algebra/polynomials/univariate.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import type { Model } from '../../../runtime/models/model.js';
import { layoutOf, normOf, tensorOf, type Layout } from './tensor.js';

/** An exact tensor, with the unimodular matrix of each factor that led to it. */
export interface Position {
  readonly layout: Layout;
  readonly tensor: readonly bigint[];
  readonly matrices: readonly Matrix<bigint>[];
  readonly norm: bigint;
}

export function positionOf(phi: Model): Position {
  const [layout, tensor] = [layoutOf(phi.degree), tensorOf(phi)];
  const matrices = layout.factors.map(({ size }) => identity(integers, size));
  return { layout, tensor, matrices, norm: normOf(layout, tensor) };
}

/** Applies a unimodular matrix to the factor with index f. */
export function move({ layout, tensor, matrices }: Position, f: number, U: Matrix<bigint>): Position {
  const moved = [...tensor];
  for (const lines of layout.factors[f].axes) {
    for (const line of lines) {
      const values = line.map((k) => moved[k]);
      applyMatrix(integers, U, values).forEach((value, i) => (moved[line[i]] = value));
    }
  }
  return {
    layout,
    tensor: moved,
    matrices: matrices.with(f, multiply(integers, U, matrices[f])),
    norm: normOf(layout, moved),
  };
}

/** Adds k times row j of factor f to its row i. */
export function shear(from: Position, f: number, i: number, j: number, k: bigint): Position {
  const { layout, matrices } = from;
  const tensor = [...from.tensor];
  for (const lines of layout.factors[f].axes)
    for (const line of lines) tensor[line[i]] += k * tensor[line[j]];
  const row = matrices[f][i].map((entry, column) => entry + k * matrices[f][j][column]);
  return {
    layout,
    tensor,
    matrices: matrices.with(f, matrices[f].with(i, row)),
    norm: normOf(layout, tensor),
  };
}

/** The norm after that shear, as a polynomial in k with its constant term first. */
export function normUnderShear(
  { layout, tensor }: Position,
  f: number,
  i: number,
  j: number,
): readonly bigint[] {
  const lists: (readonly bigint[])[] = tensor.map((entry) => [entry]);
  for (const lines of layout.factors[f].axes)
    for (const line of lines) lists[line[i]] = addLists(integers, lists[line[i]], [0n, ...lists[line[j]]]);
  return layout.positions
    .map((k) => lists[k].map((c) => c / layout.entries[k].multiplier))
    .reduce<readonly bigint[]>((total, c) => addLists(integers, total, mulLists(integers, c, c)), []);
}
