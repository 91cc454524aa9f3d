import { gcdOfAll } from '../polynomials/polynomial-gcd.js';
import { PolynomialRing, type Polynomial } from '../polynomials/polynomial.js';
import { isFractionField, type Fraction } from './kinds.js';
import { normalisingScalar } from './normalise.js';
import { spendOnParameters } from './work.js';

/**
 * A gcd of non-zero polynomials over any field. Parameters are taken as further variables (Gauss's lemma), since
 * Euclid's algorithm over their fractions makes those grow fast.
 */
export function commonFactor<T>(list: readonly Polynomial<T>[]): Polynomial<T>;
export function commonFactor(list: readonly Polynomial<unknown>[]): Polynomial<unknown> {
  const { ring } = list[0];
  const { base: field, variables } = ring;
  if (!isFractionField(field)) return gcdOfAll(list);
  const { polynomials } = field;
  const flat = new PolynomialRing(polynomials.base, [...variables, ...polynomials.variables]);
  const flatten = (f: Polynomial<Fraction<unknown>>): Polynomial<unknown> => {
    const scalar = normalisingScalar(field, [...f.packed.values()]);
    return flat.fromTerms(
      f.terms().flatMap(({ exponents, coefficient }) =>
        field
          .mul(scalar, coefficient)
          .numerator.terms()
          .map((term) => ({ ...term, exponents: [...exponents, ...term.exponents] })),
      ),
    );
  };
  const flattened = list.map((f) =>
    ring.isZero(f) ? flat.zero : flatten(f as Polynomial<Fraction<unknown>>),
  );
  return ring.fromTerms(
    gcdOfAll(flattened, spendOnParameters)
      .terms()
      .map(({ exponents, coefficient }) => ({
        exponents: exponents.slice(0, variables.length),
        coefficient: field.from(polynomials.monomial(exponents.slice(variables.length), coefficient)),
      })),
  );
}
