import { roundedQuotient } from '../../../algebra/integers/integer.js';
import { determinant, type Matrix } from '../../../algebra/linear/matrix.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { dot } from '../../../algebra/rings/ring.js';
import { act } from '../../../runtime/models/action.js';
import { CROSS_TERMS } from '../../../runtime/models/degrees.js';
import { hasCrossTerms, type Model } from '../../../runtime/models/model.js';
import { transform, transformation, Transformation } from '../../../runtime/models/transformation.js';
import { integralInput } from '../input.js';
import { approach } from './approach.js';
import { polish } from './polish.js';
import { positionOf } from './position.js';

export interface Reduction<T = bigint> {
  /** Over the input's ring, with the same invariants. */
  readonly model: Model<T>;
  /** Takes the input to `model`. It is integral, and A and B have determinant 1. */
  readonly transformation: Transformation<bigint>;
}

/** Determinant −1 would negate the curve's class in the Weil–Châtelet group. */
const withDeterminantOne = (U: Matrix<bigint>): Matrix<bigint> =>
  determinant(integers, U) === 1n ? U : [U[0].map((entry) => -entry), ...U.slice(1)];

/** The reducing transformation of an integral model; or of a rational one, given times its denominator. */
export function reducingTransformation(phi: Model, denominator = 1n): Transformation<bigint> {
  let position = positionOf(phi);
  // A second pass starts from the standard inner product again, and mends what a flat minimum left skew.
  for (let before = 0n; before === 0n || 2n * position.norm < before;) {
    before = position.norm;
    position = polish(approach(position));
  }
  const [B, A = [[1n]]] = position.matrices.map(withDeterminantOne).reverse();
  if (!hasCrossTerms(phi)) return new Transformation(phi.degree, integers, A, B);
  const cross = act(phi, A, B).coefficients.slice(0, CROSS_TERMS);
  const shift = cross.map((c) => roundedQuotient(-c, 2n * denominator));
  return new Transformation(phi.degree, integers, A, B, shift);
}

/** Cross terms of 0 or 1 are the custom, and are given up for coefficients about a hundredth of the size. */
const CROSS_TERMS_GAIN = Rational.of(10_000n);

const exceeds = (a: Rational, b: Rational): boolean => a.compare(b) > 0;

/** The sum of the squares of the coefficients. */
function sizeOf(phi: Model<unknown>): Rational {
  const coefficients = phi.coefficients.map(Rational.from);
  return dot(rationals, coefficients, coefficients);
}

/**
 * An equivalent model with small coefficients, by an integral transformation of determinant 1. The
 * invariants do not change, so `minimise` first. The sum of the squares of the coefficients never grows.
 * Cross terms of an integral model become 0 or 1, unless that would make it grow, or keeping them is far better.
 * @example reduce(model(2, [1, 40, 600, 4000, 10002])).model.coefficients // [1n, 0n, 0n, 0n, 2n]
 * @throws SINGULAR; UNSUPPORTED_RING unless the model is over Z or Q; LIMIT_EXCEEDED past 10,000 bits.
 */
export function reduce<T>(phi: Model<T>): Reduction<T> {
  const { model, denominator } = integralInput(phi, 'reduction');
  const by = (g: Transformation<bigint>): Reduction<T> => ({ model: transform(g, phi), transformation: g });
  const usual = by(reducingTransformation(model, denominator));
  if (!hasCrossTerms(phi)) return usual;
  // Where the quartic with its square completed is near the square of the cross terms, those are worth keeping.
  const { A, B } = usual.transformation;
  const moved = by(new Transformation(2, integers, A, B));
  const [ofUsual, ofMoved, ofInput] = [usual.model, moved.model, phi].map(sizeOf);
  if (!exceeds(ofUsual, ofInput) && !exceeds(ofUsual, ofMoved.mul(CROSS_TERMS_GAIN))) return usual;
  return exceeds(ofInput, ofMoved) ? moved : by(transformation(2, {}));
}
