/** The fields that are built on Q and F_p, and how to know them. Their arithmetic is not loaded from here. */
import { PolynomialRing, type Polynomial } from '../polynomials/polynomial.js';
import type { Field } from '../rings/ring.js';

/** A number field or a finite field. Its elements are polynomials in the generator: lists, constant term first. */
export interface ExtensionField<T> extends Field<readonly T[]> {
  /** Q or F_p. */
  readonly base: Field<T>;
  /** The monic minimal polynomial of the generator, constant term first. */
  readonly polynomial: readonly T[];
  readonly generator: readonly T[];
  /** The name of the generator. */
  readonly variable: string;
}

/** A quotient of polynomials in the parameters. It is in lowest terms, and its denominator is monic. */
export interface Fraction<T> {
  readonly numerator: Polynomial<T>;
  readonly denominator: Polynomial<T>;
  toString(): string;
}

/** The rational functions of some parameters. */
export interface FractionField<T> extends Field<Fraction<T>> {
  /** The polynomials in the parameters, over a field. */
  readonly polynomials: PolynomialRing<T>;
}

export const isExtensionField = (ring: object): ring is ExtensionField<unknown> =>
  'polynomial' in ring && 'generator' in ring && 'base' in ring;

export const isFractionField = (ring: object): ring is FractionField<unknown> =>
  'polynomials' in ring && ring.polynomials instanceof PolynomialRing;

/** The letters in which the elements of a ring are written: its parameters, and the generator of its field. */
export function lettersOfRing(ring: object): string[] {
  if (isFractionField(ring)) return lettersOfRing(ring.polynomials);
  if (ring instanceof PolynomialRing) return [...ring.variables, ...lettersOfRing(ring.base)];
  return isExtensionField(ring) ? [ring.variable] : [];
}
