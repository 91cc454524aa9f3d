/**
 * Computing with all the roots of a polynomial at once, without factoring it (dynamic evaluation). The work is done
 * in K[t]/(m) as if that were a field. Where it meets a zero divisor, m has split, and it starts again on each factor.
 */
import { quickNumberField } from '../../algebra/fields/number-field.js';
import { determinant, submatrix, transpose } from '../../algebra/linear/matrix.js';
import { clearDenominators, Rational } from '../../algebra/integers/rational.js';
import { integers, isIntegersOrRationals } from '../../algebra/rings/number-rings.js';
import { range } from '../../algebra/lists.js';
import {
  derivativeOfList,
  divideWithRemainder,
  monicGcd,
  mulLists,
  squarefreePart,
  trim,
} from '../../algebra/polynomials/univariate.js';
import { quotientRing, ZeroDivisorError } from '../../algebra/rings/quotient-ring.js';
import { dot, power, type Field } from '../../algebra/rings/ring.js';

/** A product of finite extensions of the ground field, whose elements are of the type T. */
export interface Algebra<T> {
  readonly field: Field<unknown>;
  readonly dimension: number;
  /** An element as a vector over the ground field. */
  coordinates(a: unknown): T[];
}

/** A root of a polynomial, in an algebra into which `embed` carries the one below. */
export interface Root<T> {
  readonly algebra: Algebra<T>;
  readonly value: unknown;
  embed(a: unknown): unknown;
}

export const groundAlgebra = <T>(field: Field<T>): Algebra<T> => ({
  field,
  dimension: 1,
  coordinates: (a) => [a as T],
});

/** In a product of finite fields, a ↦ aᵖ is a permutation, so the root comes just before the orbit closes. */
function pthRoot<A>(field: Field<A>, a: A): A {
  for (let root = a; ;) {
    const next = power(field, root, field.characteristic);
    if (field.equals(next, a)) return root;
    root = next;
  }
}

/** The product of the distinct factors of a monic f. If p ≤ deg f, the ground field must be finite. */
function radical<A>(field: Field<A>, f: readonly A[]): readonly A[] {
  const p = field.characteristic;
  if (p === 0n || p >= f.length) return squarefreePart(field, f);
  const derivative = derivativeOfList(field, f);
  if (derivative.length === 0) {
    const root = f.filter((_, i) => i % Number(p) === 0).map((c) => pthRoot(field, c));
    return radical(field, root);
  }
  const repeated = monicGcd(field, f, derivative);
  const [once, rest] = [divideWithRemainder(field, f, repeated).quotient, radical(field, repeated)];
  return mulLists(field, once, divideWithRemainder(field, rest, monicGcd(field, once, rest)).quotient);
}

/** A zero divisor of one storey of a tower, on its way up through the others. */
class Split extends Error {
  constructor(
    readonly modulus: readonly unknown[],
    readonly factor: readonly unknown[],
  ) {
    super('a modulus has split');
  }
}

/** A determinant costs 2ⁿ products. No irreducible quintic has more singular points than this. */
const LARGEST_DEGREE_FOR_CRAMER = 6;

/** Q[t]/(m). Cramer's rule inverts on integers, where Euclid's algorithm spends nine tenths of its time on gcds. */
function quickQuotient(base: Field<Rational>, modulus: readonly Rational[]): Field<readonly Rational[]> {
  const ring = quickNumberField(quotientRing(base, modulus), modulus);
  const n = modulus.length - 1;
  const inv = (a: readonly Rational[]): readonly Rational[] => {
    const multiples = [a];
    while (multiples.length < n) multiples.push(ring.mul(multiples.at(-1)!, [base.zero, base.one]));
    const rows = multiples.map((list) => clearDenominators(range(n).map((j) => list[j] ?? base.zero)));
    const matrix = rows.map(({ numerators }) => numerators);
    const cofactors = range(n).map(
      (i) => (i % 2 ? -1n : 1n) * determinant(integers, submatrix(matrix, i, 0)),
    );
    const whole = dot(integers, cofactors, transpose(matrix)[0]);
    if (whole === 0n) return ring.inv(a);
    return trim(
      base,
      cofactors.map((c, i) => Rational.of(c * rows[i].denominator, whole)),
    );
  };
  return n > LARGEST_DEGREE_FOR_CRAMER ? ring : { ...ring, inv };
}

function adjoin<T>(below: Algebra<T>, modulus: readonly unknown[]): Root<T> {
  const { field } = below;
  if (modulus.length === 2) return { algebra: below, value: field.neg(modulus[0]), embed: (a) => a };
  const ring = (
    isIntegersOrRationals(field)
      ? quickQuotient(field as Field<Rational>, modulus as Rational[])
      : quotientRing(field, modulus)
  ) as Field<readonly unknown[]>;
  const inv = (a: readonly unknown[]): readonly unknown[] => {
    try {
      return ring.inv(a);
    } catch (error) {
      throw error instanceof ZeroDivisorError ? new Split(modulus, error.factor) : error;
    }
  };
  const degree = modulus.length - 1;
  const algebra: Algebra<T> = {
    field: { ...ring, inv },
    dimension: degree * below.dimension,
    coordinates: (a) => range(degree).flatMap((i) => below.coordinates((a as unknown[])[i] ?? field.zero)),
  };
  return { algebra, value: [field.zero, field.one], embed: (a) => (field.isZero(a) ? [] : [a]) };
}

/** All that `visit` finds at the distinct roots of a monic f. It must invert what it takes to be non-zero. */
export function atEachRoot<T, R>(
  algebra: Algebra<T>,
  f: readonly unknown[],
  visit: (root: Root<T>) => R[],
): R[] {
  const over = (modulus: readonly unknown[]): R[] => {
    try {
      return modulus.length < 2 ? [] : visit(adjoin(algebra, modulus));
    } catch (error) {
      if (!(error instanceof Split) || error.modulus !== modulus) throw error;
      return [error.factor, divideWithRemainder(algebra.field, modulus, error.factor).quotient].flatMap(over);
    }
  };
  return over(radical(algebra.field, f));
}
