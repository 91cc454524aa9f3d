/** genus-one/pfaffian: the degree-5 algorithm of §11. */
export {
  auxiliaryQuadrics,
  hessianPfaffians,
  pfaffianHessian,
  pfaffianInvariants,
  pfaffians,
} from '../runtime/pfaffian/algorithm.js';
export { matrixFromPfaffians } from '../runtime/pfaffian/recovery.js';
