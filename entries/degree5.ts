/** genus-one/degree5: the evaluators for models of degree 5, without the code of any other degree. */
import { degree5 } from '../runtime/evaluate/degrees/degree5.js';
import { inOneDegree } from '../runtime/evaluate/degrees/one-degree.js';

export type { CInvariants, Contravariants, Invariants, RingArgument } from '../runtime/evaluate/results.js';
export { model, type Model } from '../runtime/models/model.js';

/** The functions of the main entry, which here throw INVALID_DEGREE for a model of another degree. */
export const { invariants, cInvariants, hessian, contravariants } = inOneDegree(degree5);
