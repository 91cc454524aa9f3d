import { range } from '../../../algebra/lists.js';
import { determinant } from '../../../algebra/linear/matrix.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { polynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { sum } from '../../../algebra/rings/ring.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { kleinDegrees, PAPER, type HesseName, type Terms } from '../paper.js';

/**
 * The ring of all identities on the Hesse family. The first two variables are a and b, or else c4 and c6.
 * The last two are λ and μ, or else ξ and η.
 */
export const forms = polynomialRing(integers, ['a', 'b', 'x', 'y']);
export type Form = Polynomial<bigint>;

/** A point of the Hesse family, or any two forms. */
export type Pair = readonly Form[];

export const formOf = (terms: Terms): Form =>
  forms.fromTerms(terms.map(([k, i, j]) => ({ coefficient: BigInt(k), exponents: [i, j, 0, 0] })));

/** Σ cᵢ·Xᵏ⁻ⁱ·Yⁱ, for the coefficients c₀ … cₖ. */
export function binaryForm(coefficients: readonly Form[], [X, Y]: Pair): Form {
  let [total, powerOfY] = [coefficients[0], forms.one];
  for (const coefficient of coefficients.slice(1)) {
    powerOfY = forms.mul(powerOfY, Y);
    total = forms.add(forms.mul(total, X), forms.mul(coefficient, powerOfY));
  }
  return total;
}

/** A homogeneous form in a and b, at a point. */
export function formAt(form: Form, point: Pair): Form {
  const k = Math.max(form.degree(), 0);
  const coefficients = range(k + 1).map((i) => forms.constant(form.coefficient([k - i, i, 0, 0])));
  return binaryForm(coefficients, point);
}

/** s·first + t·second. */
export const combination = (s: Form, first: Pair, t: Form, second: Pair): Form[] =>
  first.map((f, i) => forms.add(forms.mul(s, f), forms.mul(t, second[i])));

/** The Hesse family of §4: a basis of integer models, and a·basis[0] + b·basis[1]. */
export function hesseFamily(n: Degree): { basis: (readonly bigint[])[]; generic: Form[] } {
  const basis = [hesseModel(n, 1, 0), hesseModel(n, 0, PAPER[n].unitOfB)].map((model) => model.coefficients);
  const [first, second] = basis.map((model) => model.map((k) => forms.constant(k)));
  const [a, b] = forms.generators;
  return { basis, generic: combination(a, first, b, second) };
}

export type KleinForms = Readonly<Record<HesseName, Form>> & { readonly partialD: Pair };

/** The discrete invariants of §3 and the discrete covariant ∂D of §5, in the coordinates of `hesseFamily`. */
export function kleinForms(n: Degree): KleinForms {
  const degrees = kleinDegrees(n);
  const partials = (f: Form): Form[] => [f.derivative(0), f.derivative(1)];
  const D = formOf(PAPER[n].D);
  const hessian = determinant(forms, partials(D).map(partials));
  const c4 = forms.divideByInteger(forms.neg(hessian), BigInt(degrees.D - 1) ** 2n);
  const c6 = forms.divideByInteger(determinant(forms, [partials(D), partials(c4)]), BigInt(degrees.c4));

  const [a, b] = forms.generators;
  const rescaled = (f: Form): Form => formAt(f, [a, forms.scale(PAPER[n].unitOfB, b)]);
  const [byA, byB] = partials(D).map(rescaled);
  const partialD = [forms.neg(byB), forms.divideByInteger(byA, PAPER[n].unitOfB)];
  return { D: rescaled(D), c4: rescaled(c4), c6: rescaled(c6), partialD };
}

/** The map from Z[c4,c6,x,y] to Z[a,b,x,y] that substitutes these forms for c4 and c6. */
export function inKleinForms({ c4, c6 }: Readonly<Record<'c4' | 'c6', Form>>): (f: Form) => Form {
  const monomials: Form[][] = [];
  const monomial = (i: number, j: number): Form => {
    if (i === 0 && j === 0) return forms.one;
    const row = (monomials[i] ??= []);
    return (row[j] ??= i > 0 ? forms.mul(monomial(i - 1, j), c4) : forms.mul(monomial(0, j - 1), c6));
  };
  return (f) =>
    sum(
      forms,
      f
        .terms()
        .map(({ exponents: [i, j, x, y], coefficient }) =>
          forms.mul(monomial(i, j), forms.monomial([0, 0, x, y], coefficient)),
        ),
    );
}
