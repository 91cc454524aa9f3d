/** From the change of variables B to the whole transformation, which is checked exactly. */
import { inverse, solve } from '../../algebra/linear/elimination.js';
import { kthRoots } from '../../algebra/rings/ground-field.js';
import { identity, scaleMatrix, transpose, type Matrix } from '../../algebra/linear/matrix.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { monomials } from '../../algebra/lists.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { act } from '../../runtime/models/action.js';
import { CROSS_MONOMIALS, SHAPES } from '../../runtime/models/degrees.js';
import { completeSquare, crossFormOf, equationsOf, formsOf } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { transform, Transformation } from '../../runtime/models/transformation.js';
import { normalisedMatrix } from '../theta/flat-matrices.js';

type RationalModel = Model<Rational>;

/** One column for each equation of the curve; in degree 2, for the quartic. */
function equationColumns(phi: RationalModel): Rational[][] {
  const forms = SHAPES[phi.degree].isDoubleCover ? formsOf(completeSquare(phi)) : equationsOf(phi);
  return monomials(phi.degree, forms[0].degree()).map((exponents) =>
    forms.map((f) => f.coefficient(exponents)),
  );
}

/** The shift of y that gives ψ's cross terms, for the φ in which B has been substituted. */
function shiftOfY(moved: RationalModel, psi: RationalModel, mu: Rational): Rational[] {
  const [own, wanted] = [moved, psi].map((phi) => crossFormOf(phi));
  return CROSS_MONOMIALS.map((exponents) =>
    rationals.divideByInteger(wanted.coefficient(exponents).div(mu).sub(own.coefficient(exponents)), 2n),
  );
}

/** The only transformation that can do, up to the signs and scalars that act trivially. */
function candidate(
  phi: RationalModel,
  psi: RationalModel,
  B: Matrix<Rational>,
): Transformation<Rational> | undefined {
  const { degree } = phi;
  const moved = act(phi, identity(rationals, SHAPES[degree].sizeOfA), B);
  // The equations of ψ are those of `moved` times C.
  const C = solve(rationals, equationColumns(moved), equationColumns(psi));
  const inverseOfC = C && inverse(rationals, C);
  if (!inverseOfC) return undefined;
  const { actionOfA } = SHAPES[degree];
  if (actionOfA === 'standard') return new Transformation(degree, rationals, transpose(C), B);
  if (actionOfA === 'square') {
    const mu = kthRoots(rationals, C[0][0], 2).at(-1);
    return mu && new Transformation(degree, rationals, [[mu]], B, shiftOfY(moved, psi, mu));
  }
  // The row of Pfaffians of AφAᵀ is that of φ times the adjugate of A. The scalar that is left goes into B.
  const A = normalisedMatrix(rationals, inverseOfC);
  const { coefficients } = act(moved, A, identity(rationals, degree));
  const i = coefficients.findIndex((c) => c.sign !== 0);
  return i < 0
    ? undefined
    : new Transformation(
        degree,
        rationals,
        A,
        scaleMatrix(rationals, psi.coefficients[i].div(coefficients[i]), B),
      );
}

/** Cross terms that are absent count as zero. */
export function areEqual(phi: RationalModel, psi: RationalModel): boolean {
  const [first, second] = [phi, psi].map((model) => [crossFormOf(model), ...formsOf(model)]);
  return first.every((form, i) => form.ring.equals(form, second[i]));
}

/** The transformation from φ to ψ whose change of variables is a multiple of B, if there is one. */
export function completeTransformation(
  phi: RationalModel,
  psi: RationalModel,
  B: Matrix<Rational>,
): Transformation<Rational> | undefined {
  const g = candidate(phi, psi, normalisedMatrix(rationals, B));
  return g && areEqual(transform(g, phi), psi) ? g : undefined;
}
