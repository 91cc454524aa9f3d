/** An integral model modulo p: its equations, and those of its singular points. */
import { rank } from '../../../algebra/linear/elimination.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { range, subsets } from '../../../algebra/lists.js';
import { determinant, transpose, type Matrix } from '../../../algebra/linear/matrix.js';
import { integers, type PrimeField } from '../../../algebra/rings/number-rings.js';
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { dot, sum } from '../../../algebra/rings/ring.js';
import { alternatingMatrix, equationsOf } from '../../../runtime/models/forms.js';
import { Model } from '../../../runtime/models/model.js';
import type { ModularLocus } from './locus.js';

export const residues = (phi: Model, field: PrimeField): Model =>
  new Model(
    phi.degree,
    phi.coefficients.map((c) => field.fromInteger(c)),
    field,
  );

export function specialFibre(phi: Model, field: PrimeField): ModularLocus {
  const forms = equationsOf(residues(phi, field));
  return { field, ring: forms[0].ring, n: phi.degree, forms };
}

export const gradient = <T>(f: Polynomial<T>): Polynomial<T>[] =>
  f.ring.variables.map((_, i) => f.derivative(i));

/** The constant alternating matrices Φ_j of a model φ = Σ x_j·Φ_j of degree 5. */
export const slicesOf = ({ ring, coefficients }: Model): bigint[][][] =>
  range(5).map((j) =>
    alternatingMatrix(
      ring,
      coefficients.filter((_, i) => i % 5 === j),
    ),
  );

/**
 * Forms that vanish just where the Jacobian matrix of the five Pfaffians p has rank below 3. On the curve the
 * derivatives of p lie in the kernel of φ, where the pairings (∂p/∂x_i)·Φ_j·(∂p/∂x_k)ᵀ are 3 × 3 minors over
 * a common factor. The tensor Ω will not do: modulo the Pfaffians it is 3 times these.
 */
function pfaffianMinors(
  phi: Model,
  { ring }: ModularLocus,
  derivatives: Matrix<Polynomial<bigint>>,
): Polynomial<bigint>[] {
  const slices = slicesOf(phi);
  return subsets(5, 3).map(([i, j, k]) =>
    dot(
      ring,
      derivatives[i],
      slices[j].map((row) =>
        sum(
          ring,
          row.map((c, b) => ring.scale(c, derivatives[k][b])),
        ),
      ),
    ),
  );
}

/** The points of the fibre at which it is not a smooth curve. */
export function singularLocus(phi: Model, field: PrimeField): ModularLocus {
  const fibre = specialFibre(phi, field);
  const { ring, forms } = fibre;
  const derivatives = transpose(forms.map(gradient));
  const minors =
    phi.degree === 5
      ? pfaffianMinors(residues(phi, field), fibre, derivatives)
      : subsets(derivatives.length, forms.length).map((rows) =>
          determinant(
            ring,
            rows.map((i) => derivatives[i]),
          ),
        );
  return { ...fibre, forms: [...forms, ...minors] };
}

/**
 * For a model of degree 2 that is y² = 0 modulo p, the points y = q/p = 0: no other lifts modulo p².
 * For any other model, undefined.
 */
export function branchLocus(phi: Model, field: PrimeField): ModularLocus | undefined {
  if (!SHAPES[phi.degree].isDoubleCover || phi.coefficients.some((c) => c % field.modulus !== 0n))
    return undefined;
  const quartic = phi.coefficients.slice(-5).map((c) => c / field.modulus);
  const fibre = specialFibre(new Model(2, quartic, integers), field);
  return { ...fibre, forms: [...fibre.forms, fibre.ring.generators[2]] };
}

/** The Jacobian matrix of the fibre's equations at a point. */
export const jacobianAt = ({ forms }: ModularLocus, point: readonly bigint[]): bigint[][] =>
  forms.map((form) => gradient(form).map((derivative) => derivative.evaluate(point)));

/** Whether the fibre is a smooth curve at one of its points. */
export const isSmoothPoint = (fibre: ModularLocus, point: readonly bigint[]): boolean =>
  rank(fibre.field, jacobianAt(fibre, point)) === point.length - 2;
