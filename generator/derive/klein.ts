import { rationals } from '../../algebra/rings/number-rings.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { determinant } from '../../algebra/linear/matrix.js';
import type { Degree } from '../../runtime/models/degrees.js';

export type Form = Polynomial<Rational>;

/** Q[a, b], the coordinates on the Hesse family. */
export const hesseRing = polynomialRing(rationals, ['a', 'b']);

/** Klein's D(a, b) of §3, as [coefficient, power of a, power of b]. Everything else is derived from it. */
const VERTEX_FORMS: Readonly<Record<Degree, readonly (readonly number[])[]>> = {
  2: [
    [64, 3, 0],
    [-1, 1, 2],
  ],
  3: [
    [-27, 4, 0],
    [-1, 1, 3],
  ],
  4: [
    [16, 5, 1],
    [-1, 1, 5],
  ],
  5: [
    [1, 11, 1],
    [-11, 6, 6],
    [-1, 1, 11],
  ],
};

/** The discrete invariants of §3, and the discrete covariant ∂D of §5. */
export interface KleinForms {
  readonly D: Form;
  readonly c4: Form;
  readonly c6: Form;
  readonly partialD: readonly [Form, Form];
}

const partials = (f: Form): Form[] => [f.derivative(0), f.derivative(1)];

export function kleinForms(n: Degree): KleinForms {
  const D = hesseRing.fromTerms(
    VERTEX_FORMS[n].map(([k, ...exponents]) => ({ coefficient: rationals.from(k), exponents })),
  );
  const hessian = determinant(hesseRing, partials(D).map(partials));
  const c4 = hesseRing.divideByInteger(hesseRing.neg(hessian), BigInt(D.degree() - 1) ** 2n);
  const c6 = hesseRing.divideByInteger(
    determinant(hesseRing, [partials(D), partials(c4)]),
    BigInt(c4.degree()),
  );
  return { D, c4, c6, partialD: [hesseRing.neg(D.derivative(1)), D.derivative(0)] };
}
