import { monomials, range, subsets } from '../../algebra/lists.js';
import { GenusOneError, quote } from '../../algebra/errors.js';

export type Degree = 2 | 3 | 4 | 5;

export const DEGREES: readonly Degree[] = [2, 3, 4, 5];

/** What differs from one degree to the next (§2, §4, §6, §9). A model is a list of forms of one degree. */
export interface Shape {
  readonly degree: Degree;
  readonly description: string;
  /** The number of coefficients, 10n/(6 − n). */
  readonly length: number;
  /** The customary names of the n variables. */
  readonly variables: readonly string[];
  /** Whether the curve is a double cover of the line, y² = a form. Its points then have the further coordinate y. */
  readonly isDoubleCover: boolean;
  /** The customary names of the coordinates of a point, and the weight of each. */
  readonly coordinates: readonly string[];
  readonly weights: readonly number[];
  /** The number of coefficients that cross terms add, or 0 where there are none. */
  readonly crossTerms: number;
  /** Whether scaling a model by d twists its Jacobian by d, so that a pencil holds all the twists of its fibres. */
  readonly hasTwists: boolean;
  /** How many forms there are, and the exponent vectors of each one's monomials, in coefficient order. */
  readonly forms: number;
  readonly monomials: readonly (readonly number[])[];
  /** In a transformation [A, B], the size of A (1 for a scalar μ), and how A acts on the list of forms. */
  readonly sizeOfA: number;
  readonly actionOfA: 'standard' | 'square' | 'exterior square';
  /** det [A, B] = (det A)^detPowerOfA · det B. */
  readonly detPowerOfA: number;
  /** An invariant of weight k has degree k·n/(6 − n): this ratio. */
  readonly degreePerWeight: number;
  /** The constants κ of §6 and τ of §9. */
  readonly kappa: string;
  readonly tau: number;
}

/** Magma's order, which users' data follows. */
const CUBIC_MONOMIALS = ['300', '030', '003', '210', '201', '120', '021', '102', '012', '111'].map((digits) =>
  [...digits].map(Number),
);

/** y² + (fx² + gxz + hz²)y = q has the coefficients f, g, h and then those of q. */
export const CROSS_MONOMIALS: readonly (readonly number[])[] = monomials(2, 2);
export const CROSS_TERMS = CROSS_MONOMIALS.length;

/** What the degrees from 3 on share: the curve lies in the projective space of its variables. */
const inProjectiveSpace = (
  variables: readonly string[],
): Pick<Shape, 'variables' | 'isDoubleCover' | 'coordinates' | 'weights' | 'crossTerms' | 'hasTwists'> => ({
  variables,
  isDoubleCover: false,
  coordinates: variables,
  weights: variables.map(() => 1),
  crossTerms: 0,
  hasTwists: false,
});

export const SHAPES: Readonly<Record<Degree, Shape>> = {
  2: {
    degree: 2,
    description: 'a binary quartic',
    length: 5,
    variables: ['x', 'z'],
    isDoubleCover: true,
    coordinates: ['x', 'z', 'y'],
    weights: [1, 1, 2],
    crossTerms: CROSS_TERMS,
    hasTwists: true,
    forms: 1,
    monomials: monomials(2, 4),
    sizeOfA: 1,
    actionOfA: 'square',
    detPowerOfA: 1,
    degreePerWeight: 1 / 2,
    kappa: '1/4',
    tau: 1,
  },
  3: {
    degree: 3,
    description: 'a ternary cubic',
    length: 10,
    ...inProjectiveSpace(['x', 'y', 'z']),
    forms: 1,
    monomials: CUBIC_MONOMIALS,
    sizeOfA: 1,
    actionOfA: 'standard',
    detPowerOfA: 1,
    degreePerWeight: 1,
    kappa: '1',
    tau: 2,
  },
  4: {
    degree: 4,
    description: 'a pair of quadrics in 4 variables',
    length: 20,
    ...inProjectiveSpace(['x1', 'x2', 'x3', 'x4']),
    forms: 2,
    monomials: monomials(4, 2),
    sizeOfA: 2,
    actionOfA: 'standard',
    detPowerOfA: 1,
    degreePerWeight: 2,
    kappa: '2',
    tau: 12,
  },
  5: {
    degree: 5,
    description: 'a 5 × 5 alternating matrix of linear forms',
    length: 50,
    ...inProjectiveSpace(['x1', 'x2', 'x3', 'x4', 'x5']),
    forms: 10,
    monomials: monomials(5, 1),
    sizeOfA: 5,
    actionOfA: 'exterior square',
    detPowerOfA: 2,
    degreePerWeight: 5,
    kappa: '5',
    tau: 12 ** 4,
  },
};

export const LENGTH_WITH_CROSS_TERMS = CROSS_TERMS + SHAPES[2].length;

/** The positions (i, j), i < j, of a degree-5 model's ten forms, in coefficient order. */
export const UPPER_ENTRIES: readonly (readonly number[])[] = subsets(5, 2);

/** @throws INVALID_DEGREE unless `degree` is 2, 3, 4 or 5. */
export function shapeOf(degree: unknown): Shape {
  if (typeof degree === 'number' && degree in SHAPES) return SHAPES[degree as Degree];
  throw new GenusOneError(
    'INVALID_DEGREE',
    `the degree is ${quote(degree)}; it must be the number 2, 3, 4 or 5`,
  );
}

/** The degree of the models with this many coefficients, if there are any. */
export const degreeOfLength = (length: number): Degree | undefined =>
  length === LENGTH_WITH_CROSS_TERMS ? 2 : DEGREES.find((n) => SHAPES[n].length === length);

/** The pairing of §6 is Σ wᵢuᵢvᵢ, where wᵢ is the product of the factorials of the monomial's exponents. */
export function pairingWeights(shape: Shape): number[] {
  const factorial = (k: number): number => (k < 2 ? 1 : k * factorial(k - 1));
  const weights = shape.monomials.map((exponents) => exponents.reduce((w, e) => w * factorial(e), 1));
  return range(shape.length).map((i) => weights[i % weights.length]);
}
