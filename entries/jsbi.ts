/** genus-one/jsbi: the evaluators for engines without BigInt. */
export { GenusOneError, type ErrorCode } from '../algebra/errors.js';
export type { Integer } from '../runtime/jsbi/integer.js';
export { contravariants, hessian, invariants, model, type JsbiModel } from '../runtime/jsbi/index.js';
