export { defineRing, type RingOperations } from '../algebra/rings/define-ring.js';
export type { FactorOptions } from '../algebra/factoring/factor.js';
export { integers, primeField, rationals, type PrimeField } from '../algebra/rings/number-rings.js';
export {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
  type Term,
} from '../algebra/polynomials/polynomial.js';
export { Rational, type Operand } from '../algebra/integers/rational.js';
export type { Field, Lift, Ring } from '../algebra/rings/ring.js';
export type { Curve, Point } from '../runtime/elliptic/curve.js';
export { jacobian, type Jacobian } from '../runtime/elliptic/jacobian.js';
export { GenusOneError, type ErrorCode } from '../algebra/errors.js';
export {
  cInvariants,
  contravariants,
  hessian,
  invariants,
  type CInvariants,
  type Contravariants,
  type Invariants,
  type RingArgument,
} from '../runtime/evaluate/covariants.js';
export type { Degree } from '../runtime/models/degrees.js';
export { hesseModel } from '../runtime/models/hesse-family.js';
export { model, type Model, type ModelJson, type Scalar } from '../runtime/models/model.js';
export { pairing } from '../runtime/models/pairing.js';
export {
  transform,
  transformation,
  type Transformation,
  type TransformationParts,
} from '../runtime/models/transformation.js';
export { formatModel } from '../toolkit/text/format.js';
export { explainModel, parseModel } from '../toolkit/text/parse.js';
export type { Coefficient, ExplainedModel, ParseOptions } from '../toolkit/text/parsed-model.js';
export { extensionField } from '../algebra/fields/extension-field.js';
export type { ExtensionField } from '../algebra/fields/kinds.js';
export type { RingOption } from '../algebra/rings/ring-option.js';
export type { Progress, ProgressOptions, StepProgressOptions } from '../algebra/progress.js';
export type { Matrix } from '../algebra/linear/matrix.js';
