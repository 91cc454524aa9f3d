import { PolynomialRing, type Polynomial } from '../polynomials/polynomial.js';
import { isPrimeField } from '../rings/number-rings.js';
import { divide, power, type Ring } from '../rings/ring.js';
import { isExtensionField, isFractionField, type Fraction } from './kinds.js';

/** The function that takes a p-th power to its root, in a finite field of ours or with parameters over one. */
export function frobeniusRoot<T>(ring: Ring<T>): ((a: T) => T) | undefined;
export function frobeniusRoot(ring: Ring<unknown>): ((a: unknown) => unknown) | undefined {
  const p = ring.characteristic;
  if (isPrimeField(ring)) return (a) => a;
  if (isExtensionField(ring)) return (a) => power<unknown>(ring, a, p ** BigInt(ring.polynomial.length - 2));
  if (isFractionField(ring)) {
    const root = frobeniusRoot(ring.polynomials);
    if (!root) return undefined;
    return (a) => {
      const { numerator, denominator } = a as Fraction<unknown>;
      return divide(ring, ring.from(root(numerator)), ring.from(root(denominator)));
    };
  }
  if (!(ring instanceof PolynomialRing)) return undefined;
  const root = frobeniusRoot<unknown>(ring.base);
  if (!root) return undefined;
  return (f) =>
    ring.fromTerms(
      (f as Polynomial<unknown>).terms().map(({ exponents, coefficient }) => ({
        exponents: exponents.map((e) => e / Number(p)),
        coefficient: root(coefficient),
      })),
    );
}
