/** The steps that lower the level at p without a choice of sublattice of points. */
import { kernel, rank, rowReduce } from '../../../algebra/linear/elimination.js';
import { monomials } from '../../../algebra/lists.js';
import { applyMatrix, identity, multiply, transpose, type Matrix } from '../../../algebra/linear/matrix.js';
import { integers, type PrimeField } from '../../../algebra/rings/number-rings.js';
import { act } from '../../../runtime/models/action.js';
import { CROSS_TERMS, SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { hasCrossTerms, type Model } from '../../../runtime/models/model.js';
import { residues, slicesOf, specialFibre } from '../fibre/special-fibre.js';
import { divideOut, latticeOver, restrict, type Trail } from './trail.js';

/** One step down, if there is one. The model is not divisible by p as it stands. */
type Step = (trail: Trail, field: PrimeField) => Trail | undefined;

/** Degree 2: the shift of y that makes y² + Py − q a multiple of p beyond its y², if any shift does. */
function centreOrdinate(trail: Trail, field: PrimeField): Trail {
  const { model } = trail;
  const reduced = residues(model, field).coefficients;
  const cross = hasCrossTerms(model) ? reduced.slice(0, CROSS_TERMS) : [];
  // Modulo 2, q can only be the square of the form that has the coefficients of x⁴, x²z² and z⁴.
  const shift =
    field.modulus === 2n
      ? reduced.slice(-5).filter((_, i) => i % 2 === 0)
      : cross.map((c) => field.divideByInteger(field.neg(c), 2n));
  if (shift.every((r) => r === 0n)) return trail;
  const centred = act(model, [[1n]], identity(integers, 2), shift);
  return centred.coefficients.every((c) => c % field.modulus === 0n) ? { ...trail, model: centred } : trail;
}

/** A linear relation modulo p among the quadrics that define a model of degree 4 or 5. */
function relation(phi: Model, field: PrimeField): bigint[] | undefined {
  const { forms } = specialFibre(phi, field);
  const columns = monomials(phi.degree, 2).map((exponents) => forms.map((q) => q.coefficient(exponents)));
  return kernel(field, columns)[0];
}

const saturateQuadrics: Step = (trail, field) => {
  const combination = relation(trail.model, field);
  return (
    combination && divideOut(restrict(trail, { A: latticeOver(field, [combination], 2) }), field.modulus)
  );
};

/**
 * With φ = Σ x_j·Φ_j, a relation c among the Pfaffians says that on the hyperplane c^⊥ every form in the span
 * of the Φ_j has rank at most 2. Such forms all vanish on one 3-space, or share a vector in their kernels.
 */
const saturatePfaffians: Step = (trail, field) => {
  const c = relation(trail.model, field);
  if (!c) return undefined;
  const slices = slicesOf(residues(trail.model, field));
  const hyperplane = kernel(field, [c]);
  const kernelIn = (forms: readonly Matrix<bigint>[]): bigint[][] =>
    kernel(field, [c, ...forms.flatMap((form) => multiply(field, hyperplane, form))]);

  const kernels = slices.map((form) => kernelIn([form])).filter((space) => space.length < hyperplane.length);
  const isotropic = rowReduce(field, kernels.flat()).rows;
  if (isotropic.length <= 3) {
    for (const v of hyperplane) {
      if (isotropic.length < 3 && rank(field, [...isotropic, v]) > isotropic.length) isotropic.push(v);
    }
    return divideOut(restrict(trail, { A: latticeOver(field, isotropic, 5) }), field.modulus);
  }
  const [u] = kernelIn(slices);
  const points = kernel(field, transpose(slices.map((form) => applyMatrix(field, form, u))));
  const moved = restrict(trail, { A: latticeOver(field, [u], 5), B: latticeOver(field, points, 5) });
  return divideOut(moved, field.modulus, 2);
};

const STEPS: Partial<Record<Degree, Step>> = { 4: saturateQuadrics, 5: saturatePfaffians };

/** Lowers the level until the model's equations are independent modulo p. */
export function saturate(start: Trail, field: PrimeField): Trail {
  for (let trail = start; ;) {
    if (SHAPES[trail.model.degree].crossTerms > 0) trail = centreOrdinate(trail, field);
    const next = divideOut(trail, field.modulus) ?? STEPS[trail.model.degree]?.(trail, field);
    if (!next) return trail;
    trail = next;
  }
}

/** The saturated model whose points modulo p tell apart those of this one that reduce into the subspace. */
export const zoom = (trail: Trail, field: PrimeField, subspace: Matrix<bigint>): Trail =>
  saturate(restrict(trail, { B: latticeOver(field, subspace, trail.model.degree) }), field);
