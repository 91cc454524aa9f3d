/**
 * Computing with all the roots of a polynomial at once, without factoring it (dynamic evaluation). The work is done
 * in K[t]/(m) as if that were a field. Where it meets a zero divisor, m has split, and it starts again on each factor.
 */
import { range } from '../../algebra/lists.js';
import {
  derivativeOfList,
  divideWithRemainder,
  monicGcd,
  mulLists,
  squarefreePart,
} from '../../algebra/polynomials/univariate.js';
import { quotientRing, ZeroDivisorError } from '../../algebra/rings/quotient-ring.js';
import { power, type Field } from '../../algebra/rings/ring.js';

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

function adjoin<T>(below: Algebra<T>, modulus: readonly unknown[]): Root<T> {
  const { field } = below;
  if (modulus.length === 2) return { algebra: below, value: field.neg(modulus[0]), embed: (a) => a };
  const ring = quotientRing(field, modulus);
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
