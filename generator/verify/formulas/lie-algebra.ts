import { range } from '../../../algebra/lists.js';
import { SHAPES, UPPER_ENTRIES, type Degree } from '../../../runtime/models/degrees.js';

/** A linear map on lists: it adds factor · list[from] to place `to`, for each of its moves. */
export type LinearMap = readonly { readonly to: number; readonly from: number; readonly factor: bigint }[];

/** The matrix unit Eᵢⱼ, in the Lie algebra of the first or of the second matrix of a transformation [A, B]. */
export interface Unit {
  readonly matrix: 'A' | 'B';
  readonly i: number;
  readonly j: number;
}

const sizes = (n: Degree): [Unit['matrix'], number][] => [
  ['A', SHAPES[n].sizeOfA],
  ['B', n],
];

/** A basis of the Lie algebra of the whole group. Where A is a scalar, its unit just scales the model. */
export const allUnits = (n: Degree): Unit[] =>
  sizes(n).flatMap(([matrix, size]) =>
    range(size).flatMap((i) => range(size).map((j) => ({ matrix, i, j }))),
  );

/** E₁₂, E₂₃, …, Eₘ₁, whose brackets give every other Eᵢⱼ with i ≠ j, and so generate slₘ. */
export const generators = (n: Degree): Unit[] =>
  sizes(n).flatMap(([matrix, size]) =>
    size === 1 ? [] : range(size).map((i) => ({ matrix, i, j: (i + 1) % size })),
  );

export const transposed = ({ matrix, i, j }: Unit): Unit => ({ matrix, i: j, j: i });

/** The derivative of x ↦ xB on one form, which is xᵢ·∂/∂xⱼ. */
function onMonomials(n: Degree, { i, j }: Unit): LinearMap {
  const { monomials } = SHAPES[n];
  return monomials.flatMap((exponents, from) => {
    if (exponents[j] === 0) return [];
    const image = exponents.map((e, k) => e + Number(k === i) - Number(k === j)).join();
    return [
      { to: monomials.findIndex((other) => other.join() === image), from, factor: BigInt(exponents[j]) },
    ];
  });
}

/** The derivative of φ ↦ Aφ, or in degree 5 of φ ↦ AφAᵀ, on the list of forms. */
function onForms(n: Degree, { i, j }: Unit): LinearMap {
  if (SHAPES[n].actionOfA !== 'exterior square') return [{ to: i, from: j, factor: 1n }];
  return UPPER_ENTRIES.flatMap((pair, to) => {
    const [k, l] = pair.map((index) => (index === i ? j : index));
    if (!pair.includes(i) || k === l) return [];
    const from = UPPER_ENTRIES.findIndex((other) => other.includes(k) && other.includes(l));
    return [{ to, from, factor: k < l ? 1n : -1n }];
  });
}

/** How a unit acts on a model's coefficients. */
export function actionOf(n: Degree, unit: Unit): LinearMap {
  const { forms, monomials } = SHAPES[n];
  const width = monomials.length;
  if (unit.matrix === 'A') {
    return onForms(n, unit).flatMap(({ to, from, factor }) =>
      range(width).map((k) => ({ to: to * width + k, from: from * width + k, factor })),
    );
  }
  return onMonomials(n, unit).flatMap(({ to, from, factor }) =>
    range(forms).map((k) => ({ to: k * width + to, from: k * width + from, factor })),
  );
}

export const scaledMap = (k: bigint, map: LinearMap): LinearMap =>
  map.map((move) => ({ ...move, factor: k * move.factor }));

export function applyMap(map: LinearMap, list: readonly bigint[]): bigint[] {
  const image = list.map(() => 0n);
  for (const { to, from, factor } of map) image[to] += factor * list[from];
  return image;
}
