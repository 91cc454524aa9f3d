/** The types by which the maps give coordinates the type of their field. */
import type { Fraction } from '../../algebra/fields/kinds.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../algebra/integers/rational.js';

/** An element of the field of fractions of a ring whose elements have the type T. A bigint can lie in Z or in F_p. */
export type InField<T> =
  T extends Polynomial<infer U> ? Fraction<InField<U>> : T extends bigint ? Rational | bigint : T;
