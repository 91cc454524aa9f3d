import { kernel, rank, rowReduce } from '../../../algebra/linear/elimination.js';
import { range } from '../../../algebra/lists.js';
import type { Matrix } from '../../../algebra/linear/matrix.js';
import type { PrimeField } from '../../../algebra/rings/number-rings.js';
import type { Polynomial, PolynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { seededRandom, type Random } from '../../../algebra/integers/random.js';
import type { Field } from '../../../algebra/rings/ring.js';
import { GenusOneError } from '../../../algebra/errors.js';
import { spanOfPoints } from './finite-algebra.js';
import { finiteQuotient, type FiniteAlgebra } from './groebner.js';

/** The zeros of some forms in Pⁿ⁻¹. In degree 2 the forms have a third variable, y, that lies over P¹. */
interface Locus<T = bigint> {
  readonly field: Field<T>;
  readonly ring: PolynomialRing<T>;
  readonly n: number;
  readonly forms: readonly Polynomial<T>[];
}

export interface ModularLocus extends Locus {
  readonly field: PrimeField;
}

/** A random hyperplane misses a given curve with probability at most about 3/4, even over F₂. */
const MAX_CUTS = 400;

/** The linear form with these coefficients. */
export const linearForm = <T>(ring: PolynomialRing<T>, coefficients: readonly T[]): Polynomial<T> =>
  ring.fromTerms(
    coefficients.map((coefficient, i) => ({
      exponents: ring.variables.map((_, j) => Number(i === j)),
      coefficient,
    })),
  );

export const randomForm = ({ field, n }: ModularLocus, random: Random): bigint[] =>
  range(n).map(() => random.bigBelow(field.modulus));

/** The part of a locus where the linear forms `zeros` are 0 and `unit` is 1, if it is finite. */
export function section<T>(
  { field, ring, forms }: Locus<T>,
  zeros: Matrix<T>,
  unit: readonly T[],
): FiniteAlgebra<T> | undefined {
  const linear = [...zeros.map((form) => linearForm(ring, form)), ring.sub(linearForm(ring, unit), ring.one)];
  return finiteQuotient(field, [...linear, ...forms]);
}

/** Some of the points of a section that is not finite. */
export function sample(
  locus: ModularLocus,
  zeros: Matrix<bigint>,
  unit: bigint[],
  random: Random,
): FiniteAlgebra<bigint> {
  let cuts: bigint[][] = [];
  for (let attempt = 0; attempt < MAX_CUTS; attempt++) {
    cuts.push(randomForm(locus, random));
    const algebra = section(locus, [...zeros, ...cuts], unit);
    if (algebra?.dimension) return algebra;
    if (algebra) cuts = [];
  }
  throw new GenusOneError('UNDECIDED', `no point was found on a curve modulo ${locus.field.modulus}`);
}

const extendSpan = (locus: Locus, span: Matrix<bigint>, algebra: FiniteAlgebra<bigint>): bigint[][] =>
  rowReduce(locus.field, [...span, ...spanOfPoints(algebra).map((point) => point.slice(0, locus.n))]).rows;

interface Decomposition {
  /** A basis of a subspace that points of the locus span. It is empty if the locus is finite. */
  readonly subspace: bigint[][];
  /** Finite parts of the locus that hold all its points outside that subspace. */
  readonly finiteParts: FiniteAlgebra<bigint>[];
}

/** Covers a locus, over the algebraic closure. Chance picks the route, but the cover is always complete. */
export function decompose(locus: ModularLocus): Decomposition {
  const { field, n } = locus;
  const random = seededRandom(1);
  const finiteParts: FiniteAlgebra<bigint>[] = [];
  let subspace: bigint[][] = [];
  // Every point at which one of these forms is not zero has been covered.
  const done: bigint[][] = [];
  for (;;) {
    const unit = kernel(field, subspace, n).findLast((form) => rank(field, [...done, form]) > done.length);
    if (!unit) return { subspace, finiteParts };
    const algebra = section(locus, done, unit);
    if (algebra) {
      finiteParts.push(algebra);
      done.push(unit);
    } else subspace = extendSpan(locus, subspace, sample(locus, done, unit, random));
  }
}

/** A basis of the space that a locus spans over the algebraic closure. */
export function linearSpan(locus: ModularLocus): bigint[][] {
  const { subspace, finiteParts } = decompose(locus);
  return finiteParts.reduce((span, algebra) => extendSpan(locus, span, algebra), subspace);
}
