import { range } from '../../algebra/lists.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';
import { exactQuotient } from '../../algebra/polynomials/polynomial-gcd.js';
import { polynomialRing, type PolynomialRing } from '../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { dot, power, product, sum } from '../../algebra/rings/ring.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { identityEquations, uniqueSolution } from './identification.js';
import { hesseRing, kleinForms, type Form } from './klein.js';

export const invariantRing = polynomialRing(rationals, ['c4', 'c6']);
const jRing = polynomialRing(rationals, ['J']);

/** Binary forms over Q[c4, c6], each as its coefficients from λᵏ down to μᵏ. */
export type HesseForms = Readonly<Record<'D' | 'c4' | 'c6', readonly Form[]>>;

export function divideExactly(f: Form, g: Form): Form {
  const quotient = exactQuotient(f, g);
  if (!quotient) throw new Error('a division that the paper proves exact is not');
  return quotient;
}

/** The coefficients of form(x₀λ + x₁μ, y₀λ + y₁μ), for a binary form given by its coefficients. */
function substituteLinear(
  ring: PolynomialRing<Rational>,
  form: readonly Form[],
  x: readonly Form[],
  y: readonly Form[],
): Form[] {
  const timesLinear = (f: readonly Form[], [first, second]: readonly Form[]): Form[] =>
    range(f.length + 1).map((i) =>
      ring.add(ring.mul(f[i] ?? ring.zero, first), ring.mul(f[i - 1] ?? ring.zero, second)),
    );
  let [result, powerOfY] = [[form[0]], [ring.one]];
  for (const coefficient of form.slice(1)) {
    powerOfY = timesLinear(powerOfY, y);
    result = timesLinear(result, x).map((f, i) => ring.add(f, ring.mul(coefficient, powerOfY[i])));
  }
  return result;
}

/** A binary form in a and b at λ·first + μ·second, as its coefficients from λᵏ down to μᵏ. */
export function alongPencil(form: Form, first: readonly Form[], second: readonly Form[]): Form[] {
  const k = form.degree();
  const coefficients = range(k + 1).map((j) => hesseRing.constant(form.coefficient([k - j, j])));
  return substituteLinear(hesseRing, coefficients, [first[0], second[0]], [first[1], second[1]]);
}

/** Lemma 8.4: Klein's forms at λ(a, b) + μ·∂D, with coefficients rewritten in c4 and c6. */
export function hesseForms(n: Degree): HesseForms {
  const { D, c4, c6, partialD } = kleinForms(n);
  const derive = (form: Form, factor: Form): Form[] =>
    alongPencil(form, hesseRing.generators, partialD).map((target) => {
      const degree = target.degree() - factor.degree();
      const monomials = range(Math.floor(degree / c6.degree()) + 1)
        .map((j) => [(degree - j * c6.degree()) / c4.degree(), j])
        .filter(([i]) => Number.isInteger(i));
      const basis = monomials.map(([i, j]) =>
        product(hesseRing, [factor, power(hesseRing, c4, i), power(hesseRing, c6, j)]),
      );
      const scalars = uniqueSolution(
        identityEquations(basis, target),
        basis.length,
        `a Hesse polynomial of degree ${n}`,
      );
      return invariantRing.fromTerms(
        monomials.map((exponents, i) => ({ exponents, coefficient: scalars[i] })),
      );
    });
  return { D: derive(D, D), c4: derive(c4, hesseRing.one), c6: derive(c6, hesseRing.one) };
}

/** The definition in §9: each dual polynomial is ± a Hesse polynomial over a power of c4³ − c6². */
const DUALS: Readonly<
  Record<Degree, Record<keyof HesseForms, readonly [source: keyof HesseForms, sign: number, power: number]>>
> = {
  2: { D: ['c6', 1, 2], c4: ['c4', 1, 1], c6: ['D', -1, 1] },
  3: { D: ['c4', -1, 2], c4: ['D', -1, 1], c6: ['c6', -1, 2] },
  4: { D: ['D', 1, 2], c4: ['c4', 1, 2], c6: ['c6', 1, 3] },
  5: { D: ['D', 1, 3], c4: ['c4', 1, 4], c6: ['c6', 1, 6] },
};

/** The dual Hesse polynomials, where λ = c6ξ + c4²η and μ = −c4ξ − c6η (§9). */
export function dualHesseForms(n: Degree, forms: HesseForms): HesseForms {
  const ring = invariantRing;
  const [c4, c6] = ring.generators;
  const difference = ring.sub(power(ring, c4, 3), power(ring, c6, 2));
  const derive = (name: keyof HesseForms): Form[] => {
    const [source, sign, exponent] = DUALS[n][name];
    const divisor = ring.scale(rationals.from(sign), power(ring, difference, exponent));
    return substituteLinear(ring, forms[source], [c6, ring.mul(c4, c4)], [ring.neg(c4), ring.neg(c6)]).map(
      (f) => divideExactly(f, divisor),
    );
  };
  return { D: derive('D'), c4: derive('c4'), c6: derive('c6') };
}

/**
 * α, β and γ of §13 by rising powers of t. They are 𝐜4/c4, 𝐜6/c6 and 𝐃 at λ = 1 − c6²t/δ and μ = c4c6t/δ, for
 * δ = c4³ − c6². The coefficient of tʲ has weight zero, so it is a polynomial in c4³/δ = J and c6²/δ = J − 1.
 */
export function rubinSilverbergForms(forms: HesseForms): Record<'alpha' | 'beta' | 'gamma', Form[]> {
  const ring = invariantRing;
  const [c4, c6] = ring.generators;
  const [J] = jRing.generators;
  const inJ = (f: Form): Form =>
    sum(
      jRing,
      f
        .terms()
        .map(({ exponents: [i, j], coefficient }) =>
          jRing.scale(
            coefficient,
            jRing.mul(
              power(jRing, J, integers.from(i / 3)),
              power(jRing, jRing.sub(J, jRing.one), integers.from(j / 2)),
            ),
          ),
        ),
    );
  const derive = (form: readonly Form[], divisor: Form): Form[] =>
    substituteLinear(ring, form, [ring.one, ring.neg(ring.mul(c6, c6))], [ring.zero, ring.mul(c4, c6)]).map(
      (f) => inJ(divideExactly(f, divisor)),
    );
  return { alpha: derive(forms.c4, c4), beta: derive(forms.c6, c6), gamma: derive(forms.D, ring.one) };
}

/** f and g with τ²·P(P(φ)) = fφ + gH, or τ³·Q(P(φ)) = fφ + gH: Theorem 9.2 at (ξ : η) = (1 : 0). */
export function doubleEvectantScalars(dual: readonly Form[]): [Form, Form] {
  const ring = invariantRing;
  const [c4, c6] = ring.generators;
  const partials = [dual[0], ring.divideByInteger(dual[1], BigInt(dual.length - 1))];
  const difference = ring.sub(power(ring, c4, 3), power(ring, c6, 2));
  const row = (entries: Form[]): Form => divideExactly(dot(ring, entries, partials), difference);
  return [row([ring.mul(c4, c4), ring.neg(c6)]), row([ring.neg(c6), c4])];
}
