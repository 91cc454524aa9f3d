/** genus-one/jsbi/indirect: the covariants of Remark 11.3, for the models of genus-one/jsbi. */
export { indirectCovariants } from '../runtime/jsbi/indirect.js';
export type { Integer } from '../runtime/jsbi/integer.js';
export { model, type JsbiModel } from '../runtime/jsbi/model.js';
