/** genus-one/degree3: the evaluators for models of degree 3, without the code of any other degree. */
import { degree3 } from '../runtime/evaluate/degrees/degree3.js';
import { inOneDegree } from '../runtime/evaluate/degrees/one-degree.js';

export type { CInvariants, Contravariants, Invariants, RingArgument } from '../runtime/evaluate/results.js';
export { model, type Model } from '../runtime/models/model.js';

/** The functions of the main entry, which here throw INVALID_DEGREE for a model of another degree. */
export const { invariants, cInvariants, hessian, contravariants } = inOneDegree(degree3);
