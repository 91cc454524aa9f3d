import { isIntegers } from '../../algebra/rings/number-rings.js';
import type { Ring } from '../../algebra/rings/ring.js';
import { assertModel, hasCrossTerms, Model, overGivenRing } from '../models/model.js';
import { covariantsWithCrossTerms, invariantsWithCrossTerms } from './cross-terms.js';
import { evaluate } from './dispatch.js';
import { EVALUATORS } from './evaluators.js';
import { invariantsOverIntegers } from './integers/tiers.js';

/** A ring in which to read a model over Z or Q. The second form lets `models.map(invariants)` work. */
type RingArgument<T> = [ring?: Ring<T>] | [index: number, list: readonly unknown[]];

/** The caller's model, validated, over the ring of its `RingArgument` if that names one. */
function modelToEvaluate<T>(phi: Model<T>, ring: Ring<T> | number | undefined, list: unknown): Model<T> {
  if (ring !== undefined && !Array.isArray(list)) return overGivenRing(phi, ring as Ring<T>);
  assertModel(phi);
  return phi;
}

export interface Invariants<T = bigint> {
  readonly c4: T;
  readonly c6: T;
  /** Δ = (c4³ − c6²)/1728. It is zero just when the model is singular. */
  readonly discriminant: T;
}

export interface Contravariants<T = bigint> {
  readonly P: Model<T>;
  readonly Q: Model<T>;
}

/**
 * The invariants of Theorem 2.4, in the model's ring. They exist for every model, singular ones too.
 * @example invariants(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).c6 // 20995200n
 * @throws INVALID_ARGUMENT if `phi` is not a model.
 */
export function invariants<T, U = T>(phi: Model<T>, ...over: RingArgument<U>): Invariants<NoInfer<U>>;
export function invariants<T>(phi: Model<T>, ring?: Ring<T> | number, list?: unknown): Invariants<T> {
  phi = modelToEvaluate(phi, ring, list);
  const evaluator = EVALUATORS.invariants[phi.degree];
  if (isIntegers(phi.ring) && !hasCrossTerms(phi))
    return invariantsOverIntegers(evaluator, phi.coefficients as readonly bigint[]) as Invariants<T>;
  const results = hasCrossTerms(phi)
    ? invariantsWithCrossTerms(phi.ring, phi.coefficients)
    : evaluate(evaluator, phi.ring, phi.coefficients);
  return { c4: results[0][0], c6: results[0][1], discriminant: results[1][0] };
}

/**
 * The Hessian H of Definition 6.6, a model of the same degree over the same ring. The one exception: an
 * integer model with cross terms can have a Hessian with denominators, and that comes over `rationals`.
 * @example hessian(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).coefficients[9] // -6480n
 * @throws INVALID_ARGUMENT if `phi` is not a model; BAD_CHARACTERISTIC for cross terms in characteristic 2.
 */
export function hessian<T, U = T>(phi: Model<T>, ...over: RingArgument<U>): Model<NoInfer<U>>;
export function hessian<T>(phi: Model<T>, ring?: Ring<T> | number, list?: unknown): Model<T> {
  phi = modelToEvaluate(phi, ring, list);
  const evaluator = EVALUATORS.hessian[phi.degree];
  if (hasCrossTerms(phi)) return covariantsWithCrossTerms(evaluator, phi)[0];
  return new Model(phi.degree, evaluate(evaluator, phi.ring, phi.coefficients)[0], phi.ring);
}

/**
 * The contravariants P and Q of §6. Cross terms are treated as by `hessian`.
 * @example contravariants(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).P.coefficients
 * @throws INVALID_ARGUMENT if `phi` is not a model; BAD_CHARACTERISTIC for cross terms in characteristic 2.
 */
export function contravariants<T, U = T>(phi: Model<T>, ...over: RingArgument<U>): Contravariants<NoInfer<U>>;
export function contravariants<T>(phi: Model<T>, ring?: Ring<T> | number, list?: unknown): Contravariants<T> {
  phi = modelToEvaluate(phi, ring, list);
  const evaluator = EVALUATORS.contravariants[phi.degree];
  if (hasCrossTerms(phi)) {
    const [P, Q] = covariantsWithCrossTerms(evaluator, phi);
    return { P, Q };
  }
  const results = evaluate(evaluator, phi.ring, phi.coefficients);
  return { P: new Model(phi.degree, results[0], phi.ring), Q: new Model(phi.degree, results[1], phi.ring) };
}
