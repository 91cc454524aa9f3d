/** genus-one/pfaffian: the degree-5 algorithm of §11. */
export {
  auxiliaryQuadrics,
  hessianPfaffians,
  pfaffianHessian,
  pfaffianInvariants,
  pfaffians,
} from './algorithm.js';
export { matrixFromPfaffians } from './recovery.js';
