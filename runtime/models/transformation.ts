import { range } from '../../algebra/lists.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import {
  adjugate,
  buildMatrix,
  determinant,
  identity,
  mapMatrix,
  multiply,
  scaleMatrix,
  transpose,
  type Matrix,
} from '../../algebra/linear/matrix.js';
import { isIntegers, commonRing, integers, mapBetween } from '../../algebra/rings/number-rings.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { assertRing, isField, power, type Ring } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { act, substitute } from './action.js';
import { CROSS_MONOMIALS, CROSS_TERMS, shapeOf, SHAPES, type Degree } from './degrees.js';
import { assertModel, changeRing, type Model, type Scalar } from './model.js';

/** The parts of a group element as §2 writes it: [μ, B] in degrees 2 and 3, [A, B] in degrees 4 and 5. */
export interface TransformationParts<S> {
  readonly mu?: S;
  readonly A?: Matrix<S>;
  readonly B?: Matrix<S>;
  /** Degree 2 only: the coefficients of r in y ↦ y/μ + r(x, z), which changes the cross terms. */
  readonly shift?: readonly S[];
}

/**
 * An element of the group of §2. It substitutes the row vector x ↦ xB, and then multiplies by μ² (n = 2)
 * or μ (n = 3), multiplies by A on the left (n = 4), or takes AφAᵀ (n = 5). Immutable.
 */
export class Transformation<T = bigint> {
  /** In degrees 2 and 3, `A` is the 1 × 1 matrix (μ). `shift` is empty outside degree 2. */
  constructor(
    readonly degree: Degree,
    readonly ring: Ring<T>,
    readonly A: Matrix<T>,
    readonly B: Matrix<T>,
    readonly shift: readonly T[] = range(SHAPES[degree].crossTerms).map(() => ring.zero),
  ) {
    [this, A, B, shift, ...A, ...B].forEach((part) => Object.freeze(part));
  }

  /** The character of §2: an invariant of weight k is multiplied by its k-th power. */
  get determinant(): T {
    const { ring } = this;
    return ring.mul(
      power(ring, determinant(ring, this.A), SHAPES[this.degree].detPowerOfA),
      determinant(ring, this.B),
    );
  }

  /**
   * The transformation that applies `first` and then this one.
   * @throws NOT_INVERTIBLE if this one has a shift, and the μ of `first` is not a unit.
   */
  compose(first: Transformation<T>): Transformation<T> {
    assertTransformation(first, this.degree);
    const ring = commonRing(this.ring, first.ring);
    const [g, h] = [this.over(ring), first.over(ring)];
    const [A, B] = [multiply(ring, g.A, h.A), multiply(ring, g.B, h.B)];
    if (!hasShift(g) && !hasShift(h)) return new Transformation(this.degree, ring, A, B);
    const own = hasShift(g) ? g.shift.map((r) => ring.mul(unitInverse(ring, h.A[0][0]), r)) : g.shift;
    return new Transformation(
      2,
      ring,
      A,
      B,
      substituteInShift(h, g.B).map((r, i) => ring.add(r, own[i])),
    );
  }

  /** @throws NOT_INVERTIBLE if the determinant is not a unit of the ring. */
  inverse(): Transformation<T> {
    const { ring } = this;
    const [A, B] = [this.A, this.B].map((m) =>
      scaleMatrix(ring, unitInverse(ring, determinant(ring, m)), adjugate(ring, m)),
    );
    const shift =
      this.shift.length > 0 ? substituteInShift(this, B).map((r) => ring.neg(ring.mul(this.A[0][0], r))) : [];
    return new Transformation(this.degree, ring, A, B, shift);
  }

  /** gᵀ of §2, through whose inverse the contravariants transform. It has no shift. */
  transpose(): Transformation<T> {
    return new Transformation(this.degree, this.ring, transpose(this.A), transpose(this.B));
  }

  /** The same transformation over a ring whose `from` accepts its entries. */
  over<U>(ring: Ring<U>): Transformation<U> {
    assertRing(ring);
    const from = mapBetween(this.ring, ring);
    return new Transformation(
      this.degree,
      ring,
      mapMatrix(this.A, from),
      mapMatrix(this.B, from),
      this.shift.map(from),
    );
  }

  /** The parts, as `transformation` takes them. */
  toJSON(): TransformationParts<string> {
    const format = (entry: T): string => this.ring.format(entry);
    return {
      ...(this.A.length === 1 ? { mu: format(this.A[0][0]) } : { A: mapMatrix(this.A, format) }),
      B: mapMatrix(this.B, format),
      ...(hasShift(this) && { shift: this.shift.map(format) }),
    };
  }
}

/**
 * Validates a transformation. A part that is left out is the identity.
 * @example transformation(3, { mu: 2, B: [[1, 1, 0], [0, 1, 0], [0, 0, 1]] })
 * @throws INVALID_ARGUMENT for a part of the wrong size, NOT_INVERTIBLE for determinant zero.
 */
export function transformation(degree: number, parts?: TransformationParts<Scalar>): Transformation<bigint>;
export function transformation<T>(
  degree: number,
  parts: TransformationParts<NoInfer<T> | Scalar>,
  options: RingOption<T> | Ring<T>,
): Transformation<T>;
export function transformation(
  degree: number,
  parts: TransformationParts<unknown> = {},
  options?: RingOption<unknown> | Ring<unknown>,
): Transformation<unknown> {
  const { degree: n, sizeOfA, crossTerms } = shapeOf(degree);
  const ring: Ring<unknown> = readRing(options) ?? integers;
  const allowed = [sizeOfA === 1 ? 'mu' : 'A', 'B', ...(crossTerms > 0 ? ['shift'] : [])];
  if (
    typeof parts !== 'object' ||
    parts === null ||
    Array.isArray(parts) ||
    Object.keys(parts).some((key) => !allowed.includes(key))
  ) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `a transformation of degree ${n} is an object with the parts ${allowed.join(', ')}`,
    );
  }
  const read = (
    name: string,
    matrix: Matrix<unknown> | undefined,
    rows: number,
    columns = rows,
  ): unknown[][] => {
    if (matrix === undefined) return identity(ring, rows);
    if (
      Array.isArray(matrix) &&
      matrix.length === rows &&
      [...matrix].every((row) => Array.isArray(row) && row.length === columns)
    ) {
      return buildMatrix(rows, columns, (i, j) => ring.from(matrix[i][j]));
    }
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `in degree ${n}, ${name} must have ${rows} × ${columns} entries`,
    );
  };
  const A = read('A', parts.mu === undefined ? parts.A : [[parts.mu]], sizeOfA);
  const shift = parts.shift === undefined ? undefined : read('shift', [parts.shift], 1, CROSS_TERMS)[0];
  const g = new Transformation(n, ring, A, read('B', parts.B, n), shift);
  if (ring.isZero(g.determinant))
    throw new GenusOneError('NOT_INVERTIBLE', 'the transformation has determinant zero');
  return g;
}

const hasShift = <T>(g: Transformation<T>): boolean => g.shift.some((r) => !g.ring.isZero(r));

const substituteInShift = <T>(g: Transformation<T>, B: Matrix<T>): T[] =>
  substitute(g.ring, CROSS_MONOMIALS, [g.shift], B)[0];

function unitInverse<T>(ring: Ring<T>, value: T): T {
  if (isField(ring)) return ring.inv(value);
  if (value instanceof Polynomial && value.degree() === 0) {
    return value.ring.constant(unitInverse(value.ring.base, value.terms()[0].coefficient)) as T;
  }
  if (ring.equals(ring.mul(value, value), ring.one)) return value;
  throw new GenusOneError(
    'NOT_INVERTIBLE',
    `${ring.format(value)} is not invertible in ${ring.name}${isIntegers(ring) ? '; use over(rationals)' : ''}`,
  );
}

function assertTransformation(g: unknown, degree: Degree): void {
  if (g instanceof Transformation && g.degree === degree) return;
  const given = g instanceof Transformation ? `one of degree ${g.degree}` : quote(g);
  throw new GenusOneError('INVALID_ARGUMENT', `expected a transformation of degree ${degree}, not ${given}`);
}

/**
 * The model gφ. If just one of the two is over Z, the result is over the ring of the other.
 * @example transform(transformation(3, { mu: 2 }), phi)
 * @throws INVALID_ARGUMENT if the degrees or the rings do not agree.
 */
export function transform<T>(g: Transformation<T>, phi: Model<T> | Model<bigint>): Model<T>;
export function transform<T>(g: Transformation<bigint>, phi: Model<T>): Model<T>;
export function transform(g: Transformation<unknown>, phi: Model<unknown>): Model<unknown> {
  assertModel(phi);
  assertTransformation(g, phi.degree);
  const ring = commonRing(g.ring, phi.ring);
  const { A, B, shift } = g.over(ring);
  return act(changeRing(phi, ring), A, B, hasShift(g) ? shift : undefined);
}
