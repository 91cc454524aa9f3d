export { defineRing, type RingOperations } from './algebra/define-ring.js';
export type { FactorOptions } from './algebra/factor.js';
export { integers, primeField, rationals, type PrimeField } from './algebra/number-rings.js';
export { polynomialRing, type Polynomial, type PolynomialRing } from './algebra/polynomial.js';
export { Rational } from './algebra/rational.js';
export type { Field, Ring } from './algebra/ring.js';
export type { Curve, Point } from './elliptic/curve.js';
export { jacobian, type Jacobian } from './elliptic/jacobian.js';
export { GenusOneError, type ErrorCode } from './errors.js';
export {
  contravariants,
  hessian,
  invariants,
  type Contravariants,
  type Invariants,
} from './evaluate/covariants.js';
export type { Degree } from './models/degrees.js';
export { hesseModel } from './models/hesse-family.js';
export { model, type Model, type ModelJson } from './models/model.js';
export { pairing } from './models/pairing.js';
export {
  transform,
  transformation,
  type Transformation,
  type TransformationParts,
} from './models/transformation.js';
export { formatModel } from './text/format.js';
export { parseModel } from './text/parse.js';
export type { ParseOptions } from './text/reading.js';
