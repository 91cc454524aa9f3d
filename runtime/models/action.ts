import { range } from '../../algebra/lists.js';
import { multiply, transpose, type Matrix } from '../../algebra/linear/matrix.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { dot, product, times, type Ring } from '../../algebra/rings/ring.js';
import { CROSS_MONOMIALS, SHAPES, UPPER_ENTRIES, type Shape } from './degrees.js';
import { coordinateRing, formOn, formsOf, modelFromForms } from './forms.js';
import { hasCrossTerms, Model } from './model.js';

/** Substitutes x ↦ xB in forms given by their rows of coefficients on `monomials`. */
export function substitute<T>(
  base: Ring<T>,
  monomials: Matrix<number>,
  rows: Matrix<T>,
  B: Matrix<T>,
): T[][] {
  const ring = polynomialRing(
    base,
    B.map((_, i) => `x${i}`),
  );
  const images = transpose(B).map((column) =>
    dot(
      ring,
      ring.generators,
      column.map((entry) => ring.constant(entry)),
    ),
  );
  const substitution = monomials.map((exponents) => {
    const image = product(
      ring,
      exponents.flatMap((e, i) => range(e).map(() => images[i])),
    );
    return monomials.map((monomial) => image.coefficient(monomial));
  });
  return multiply(base, rows, substitution);
}

/** The matrix by which A acts on a model's list of forms. */
function actionOnForms<T>(ring: Ring<T>, shape: Shape, A: Matrix<T>): Matrix<T> {
  if (shape.actionOfA === 'standard') return A;
  if (shape.actionOfA === 'square') return multiply(ring, A, A);
  return UPPER_ENTRIES.map(([i, j]) =>
    UPPER_ENTRIES.map(([k, l]) => ring.sub(ring.mul(A[i][k], A[j][l]), ring.mul(A[i][l], A[j][k]))),
  );
}

/** [A, B]φ as in §2, with no validation: the matrices are over the model's ring, and may be singular. */
export function act<T>(phi: Model<T>, A: Matrix<T>, B: Matrix<T>, shift?: readonly T[]): Model<T> {
  const { degree, ring: base } = phi;
  const shape = SHAPES[degree];
  const values = phi.coefficients.slice(-shape.length);
  const width = shape.monomials.length;
  const rows = range(shape.forms).map((k) => values.slice(k * width, (k + 1) * width));
  const moved = multiply(base, actionOnForms(base, shape, A), substitute(base, shape.monomials, rows, B));
  const result = new Model(degree, moved.flat(), base);
  if (!hasCrossTerms(phi) && !shift) return result;

  // μ²((y/μ + r)² + P·(y/μ + r) − q) = y² + (μP + 2μr)·y − (μ²q − μr·(μP + μr))
  const ring = coordinateRing(phi);
  const zeros = CROSS_MONOMIALS.map(() => base.zero);
  const cross = hasCrossTerms(phi) ? phi.coefficients.slice(0, zeros.length) : zeros;
  const [P, r] = [substitute(base, CROSS_MONOMIALS, [cross], B)[0], shift ?? zeros].map((row) =>
    ring.scale(A[0][0], formOn(ring, CROSS_MONOMIALS, row)),
  );
  const quartic = ring.sub(formsOf(result, ring)[0], ring.mul(r, ring.add(P, r)));
  return modelFromForms(2, [quartic], ring.add(P, times(ring, 2, r)));
}
