import * as emitted from '../../generated/jsbi/indirect.js';
import { assertIndirectDegree } from '../evaluate/indirect/degree.js';
import { frozen, validated, type JsbiModel } from './model.js';

/**
 * The covariants Ψ7, Ψ17, Ξ13 and Ξ23 of a model of degree 5 (Remark 11.3).
 * @example indirectCovariants(model(5, coefficients)).Psi7.coefficients.map(String)
 * @throws INVALID_DEGREE in any other degree; INVALID_ARGUMENT if `phi` is not a model.
 */
export function indirectCovariants(phi: JsbiModel): Record<'Psi7' | 'Psi17' | 'Xi13' | 'Xi23', JsbiModel> {
  const { degree, coefficients } = validated(phi);
  assertIndirectDegree(degree);
  const [Psi7, Psi17, Xi13, Xi23] = emitted
    .indirectCovariants(coefficients)
    .map((values) => frozen(degree, values));
  return { Psi7, Psi17, Xi13, Xi23 };
}
