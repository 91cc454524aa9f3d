/** genus-one/indirect: the covariants of Remark 11.3, whose pencils hold the indirect 5-congruences. */
export { indirectCovariants, type IndirectCovariants } from '../runtime/evaluate/indirect/covariants.js';
