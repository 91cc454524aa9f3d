/** A model as a symmetric or alternating tensor, on whose axes the matrices A and B act. */
import { range } from '../../../algebra/lists.js';
import type { Matrix } from '../../../algebra/linear/matrix.js';
import { pairingWeights, SHAPES, UPPER_ENTRIES, type Degree } from '../../../runtime/models/degrees.js';
import { fourTimesQuartic } from '../../../runtime/models/forms.js';
import { hasCrossTerms, type Model } from '../../../runtime/models/model.js';

/** One of the matrices A and B. */
export interface Factor {
  readonly size: number;
  /** For each axis that it acts on, the positions of the tensor's entries, in lines along that axis. */
  readonly axes: readonly Matrix<number>[];
}

export interface Layout {
  /** B comes last; A comes first unless it is a scalar. */
  readonly factors: readonly Factor[];
  /** For each entry, the coefficient of which it is a multiple, and the multiplier. */
  readonly entries: readonly { readonly coefficient: number; readonly multiplier: bigint }[];
  /** For each coefficient, the position of one such entry. */
  readonly positions: readonly number[];
}

function buildLayout(degree: Degree): Layout {
  const shape = SHAPES[degree];
  const { sizeOfA, monomials } = shape;
  const axesOfA = sizeOfA === 1 ? 0 : shape.actionOfA === 'standard' ? 1 : 2;
  const axesOfB = monomials[0].reduce((a, b) => a + b);
  const sizes = range(axesOfA + axesOfB).map((axis) => (axis < axesOfA ? sizeOfA : degree));
  const indices = sizes.reduce<number[][]>(
    (tuples, size) => tuples.flatMap((tuple) => range(size).map((i) => [...tuple, i])),
    [[]],
  );
  const position = (tuple: number[]): number => tuple.reduce((total, i, axis) => total * sizes[axis] + i, 0);
  const lines = (axis: number): number[][] =>
    indices
      .filter((tuple) => tuple[axis] === 0)
      .map((tuple) => range(sizes[axis]).map((i) => position(tuple.with(axis, i))));

  // An entry is a partial derivative of one of the forms, of the highest order.
  const weights = pairingWeights(shape);
  const entries = indices.map((tuple) => {
    const [a = 0, b] = tuple.slice(0, axesOfA);
    const variables = tuple.slice(axesOfA);
    const monomial = monomials.findIndex((m) =>
      m.every((e, i) => e === variables.filter((v) => v === i).length),
    );
    if (a === b) return { coefficient: 0, multiplier: 0n };
    const form =
      b === undefined ? a : UPPER_ENTRIES.findIndex((pair) => pair.includes(a) && pair.includes(b));
    const sign = b !== undefined && b < a ? -1 : 1;
    return { coefficient: form * monomials.length + monomial, multiplier: BigInt(sign * weights[monomial]) };
  });
  const factors = [
    { size: sizeOfA, axes: range(axesOfA).map(lines) },
    { size: degree, axes: range(axesOfB).map((k) => lines(axesOfA + k)) },
  ];
  return {
    factors: factors.filter(({ axes }) => axes.length > 0),
    entries,
    positions: range(shape.length).map((k) =>
      entries.findIndex((e) => e.coefficient === k && e.multiplier > 0n),
    ),
  };
}

const layouts: Partial<Record<Degree, Layout>> = {};
export const layoutOf = (degree: Degree): Layout => (layouts[degree] ??= buildLayout(degree));

/** In degree 2, the tensor of the quartic with its square completed. */
export function tensorOf(phi: Model): bigint[] {
  const { coefficients } = hasCrossTerms(phi) ? fourTimesQuartic(phi) : phi;
  return layoutOf(phi.degree).entries.map(
    ({ coefficient, multiplier }) => multiplier * coefficients[coefficient],
  );
}

/** The sum of the squares of the coefficients of a tensor's model. */
export const normOf = ({ entries, positions }: Layout, tensor: readonly bigint[]): bigint =>
  positions.reduce((total, k) => {
    const coefficient = tensor[k] / entries[k].multiplier;
    return total + coefficient * coefficient;
  }, 0n);
