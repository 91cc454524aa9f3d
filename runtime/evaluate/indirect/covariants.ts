import type { Model } from '../../models/model.js';
import { modelsBy, modelToEvaluate, type RingArgument } from '../results.js';
import { assertIndirectDegree } from './degree.js';
import { indirectEvaluator } from './evaluator.js';

/** The covariants of Remark 11.3. Each is a model of degree 5, named by its degree in the coefficients. */
export interface IndirectCovariants<T = bigint> {
  readonly Psi7: Model<T>;
  readonly Psi17: Model<T>;
  readonly Xi13: Model<T>;
  readonly Xi23: Model<T>;
}

/**
 * The covariants Ψ7, Ψ17, Ξ13 and Ξ23 of a model of degree 5, singular or not, over its ring or over `{ ring }`.
 * The pencils λΨ7 + μΨ17 and λΞ13 + μΞ23 hold the curves that are indirectly 5-congruent to its Jacobian. When
 * [A, B] in SL₅ × SL₅ moves the model, [B, A⁻ᵀ] moves each Ψ, and [B⁻ᵀ, A] each Ξ.
 * @example indirectCovariants(hesseModel(5, 2, 3)).Psi7.coefficients[2] // 6932n
 * @throws INVALID_DEGREE in any other degree; INVALID_ARGUMENT if `phi` is not a model; UNSUPPORTED_RING if it
 * cannot be read over `ring`.
 */
export function indirectCovariants<T, U = T>(
  phi: Model<T>,
  ...over: RingArgument<U>
): IndirectCovariants<NoInfer<U>>;
export function indirectCovariants<T>(
  phi: Model<T>,
  last?: RingArgument<T>[0],
  list?: unknown,
): IndirectCovariants<T> {
  phi = modelToEvaluate(phi, last, list);
  assertIndirectDegree(phi.degree);
  const [Psi7, Psi17, Xi13, Xi23] = modelsBy(indirectEvaluator, phi, last, list);
  return { Psi7, Psi17, Xi13, Xi23 };
}
