/** The Hesse polynomials of the pencils λΨ7 + μΨ17 and λΞ13 + μΞ23. */
import { polynomialRing, type Term } from '../../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { power, product } from '../../../algebra/rings/ring.js';
import { alongPencil, divideExactly, type HesseForms } from '../hesse-polynomials.js';
import { hesseRing, kleinForms, type Form } from '../klein.js';

/** In c4 and c6 alone, the polynomials would have denominators. */
const ring = polynomialRing(rationals, ['c4', 'c6', 'discriminant']);

/**
 * Writes invariants on the Hesse family in the basis c4ⁱ·c6ʲ·Δᵏ with j < 2, in which those over Z have integer
 * coefficients. The basis is triangular: c4 and c6 do not vanish at b = 0, and Δ = D⁵ does.
 */
function inInvariants(): (form: Form) => Form {
  const { D, c4, c6 } = kleinForms(5);
  const generators = [c4, c6, power(hesseRing, D, 5)];
  const powers = generators.map(() => [hesseRing.one]);
  const powerOf = (e: number, i: number): Form =>
    (powers[i][e] ??= hesseRing.mul(powerOf(e - 1, i), generators[i]));
  return (form) => {
    const terms: Term<Rational>[] = [];
    for (let k = 0, rest = form; !hesseRing.isZero(rest); k++) {
      const left = form.degree() - k * generators[2].degree();
      if (left < 0) throw new Error('a Hesse polynomial of an indirect pencil is not an invariant');
      const j = Number(left % c4.degree() !== 0);
      const exponents = [(left - j * c6.degree()) / c4.degree(), j, k];
      if (exponents[0] < 0 || !Number.isInteger(exponents[0])) continue;
      const monomial = product(hesseRing, exponents.map(powerOf));
      const [leading] = monomial.terms();
      const coefficient = rest.coefficient(leading.exponents).div(leading.coefficient);
      terms.push({ exponents, coefficient });
      rest = hesseRing.sub(rest, hesseRing.scale(coefficient, monomial));
    }
    return ring.fromTerms(terms);
  };
}

/**
 * As in Lemma 8.4: Klein's forms at λ·first + μ·second, the Hesse parameters of the two covariants, with Dʳ taken out
 * of the first. The members' Weil pairing is the r-th power of the model's.
 */
export function indirectHesseForms(first: readonly Form[], second: readonly Form[], r: number): HesseForms {
  const { D, c4, c6 } = kleinForms(5);
  const rewrite = inInvariants();
  const factor = power(hesseRing, D, r);
  return {
    D: alongPencil(D, first, second).map((form) => rewrite(divideExactly(form, factor))),
    c4: alongPencil(c4, first, second).map(rewrite),
    c6: alongPencil(c6, first, second).map(rewrite),
  };
}
