/** genus-one/indirect: the covariants of Remark 11.3, whose pencils hold the indirect 5-congruences. */
export { indirectCovariants, type IndirectCovariants } from '../runtime/evaluate/indirect/covariants.js';
export { indirectPencils } from '../toolkit/pencil/indirect.js';
export type { IndirectPencils, Pencil } from '../toolkit/pencil/kinds.js';
export type { RingArgument } from '../runtime/evaluate/results.js';
