/** genus-one/jsbi: the evaluators for engines without BigInt. */
export { GenusOneError, type ErrorCode } from '../algebra/errors.js';
export type { Integer, JsbiClass } from '../runtime/jsbi/integer.js';
export { cInvariants, contravariants, hessian, invariants } from '../runtime/jsbi/index.js';
export { model, type JsbiModel } from '../runtime/jsbi/model.js';
