import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import type { Ring } from '../../../algebra/rings/ring.js';

/** The parameters of a pencil (§8) or of a dual pencil (§9), spelt so that other systems read them. */
export const pencilVariables = (dual: boolean): string[] => (dual ? ['xi', 'eta'] : ['lambda', 'mu']);

/** A binary form, given by its coefficients from λᵏ down to μᵏ. */
export const formatBinaryForm = <T>(ring: Ring<T>, form: readonly T[], dual: boolean): string =>
  polynomialRing(ring, pencilVariables(dual))
    .fromTerms(form.map((coefficient, i) => ({ exponents: [form.length - 1 - i, i], coefficient })))
    .toString();

/** A polynomial in t, given by its coefficients from t⁰ up. */
export const formatInT = <T>(ring: Ring<T>, list: readonly T[]): string =>
  polynomialRing(ring, ['t'])
    .fromTerms(list.map((coefficient, i) => ({ exponents: [i], coefficient })))
    .toString();
