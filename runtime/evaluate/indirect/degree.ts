import { GenusOneError } from '../../../algebra/errors.js';

/** @throws INVALID_DEGREE unless a model of this degree has the covariants of Remark 11.3. */
export function assertIndirectDegree(degree: number): void {
  if (degree === 5) return;
  throw new GenusOneError(
    'INVALID_DEGREE',
    `the indirect covariants Psi7, Psi17, Xi13 and Xi23 exist in degree 5 only, not in degree ${degree}`,
  );
}
