import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import type { Ring } from '../../../algebra/rings/ring.js';
import type { Pencil } from '../../../toolkit/pencil/kinds.js';

/** A binary form in a pencil's parameters, given by its coefficients from λᵏ down to μᵏ. */
export const formatBinaryForm = <T>(ring: Ring<T>, form: readonly T[], pencil: Pencil): string =>
  polynomialRing(ring, pencil.parameters)
    .fromTerms(form.map((coefficient, i) => ({ exponents: [form.length - 1 - i, i], coefficient })))
    .toString();

/** A polynomial in t, given by its coefficients from t⁰ up. */
export const formatInT = <T>(ring: Ring<T>, list: readonly T[]): string =>
  polynomialRing(ring, ['t'])
    .fromTerms(list.map((coefficient, i) => ({ exponents: [i], coefficient })))
    .toString();
