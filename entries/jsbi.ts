/** genus-one/jsbi: the evaluators for engines without BigInt. */
export { GenusOneError } from '../algebra/errors.js';
export { contravariants, hessian, invariants, model, type JsbiModel } from '../runtime/jsbi/index.js';
