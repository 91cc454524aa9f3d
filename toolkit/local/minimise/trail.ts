import { rowReduce } from '../../../algebra/linear/elimination.js';
import { range } from '../../../algebra/lists.js';
import { identity, mapMatrix, multiply, scaleMatrix, type Matrix } from '../../../algebra/linear/matrix.js';
import { integers, rationals, type PrimeField } from '../../../algebra/rings/number-rings.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { act, substitute } from '../../../runtime/models/action.js';
import { CROSS_MONOMIALS, CROSS_TERMS, SHAPES } from '../../../runtime/models/degrees.js';
import { completeSquare } from '../../../runtime/models/forms.js';
import { hasCrossTerms, Model } from '../../../runtime/models/model.js';
import { Transformation } from '../../../runtime/models/transformation.js';
import { scalingWeight, type IntegralInput } from '../input.js';

/**
 * An integral model, and how it came from the input: it is [A, B]·input over the divisor, up to a shift of y.
 * Keeping the matrices integral spares a gcd for each entry at each step.
 */
export interface Trail {
  readonly input: IntegralInput;
  readonly model: Model;
  readonly A: Matrix<bigint>;
  readonly B: Matrix<bigint>;
  readonly divisor: bigint;
  /** How far the steps have raised the level, each at its own modulus. */
  readonly rise: number;
}

/** A basis of U + pZⁿ, for a subspace U of F_pⁿ. Its determinant is p to the codimension. */
export interface Lattice {
  readonly basis: Matrix<bigint>;
  readonly codimension: number;
}

export function latticeOver(field: PrimeField, subspace: Matrix<bigint>, n: number): Lattice {
  const p = field.modulus;
  const { rows, pivots } = rowReduce(field, subspace);
  const centred = mapMatrix(rows, (c) => (2n * c > p ? c - p : c));
  const basis = range(n).map((i) => centred[pivots.indexOf(i)] ?? range(n).map((j) => (i === j ? p : 0n)));
  return { basis, codimension: n - rows.length };
}

export const startTrail = (input: IntegralInput): Trail => ({
  input,
  model: input.model,
  A: identity(integers, SHAPES[input.model.degree].sizeOfA),
  B: identity(integers, input.model.degree),
  divisor: 1n,
  rise: 0,
});

/** Applies [A, B]; a lattice that is left out is the whole one. */
export function restrict(trail: Trail, { A, B }: { A?: Lattice; B?: Lattice }): Trail {
  const { degree, sizeOfA, detPowerOfA } = SHAPES[trail.model.degree];
  return {
    ...trail,
    model: act(trail.model, A?.basis ?? identity(integers, sizeOfA), B?.basis ?? identity(integers, degree)),
    A: A ? multiply(integers, A.basis, trail.A) : trail.A,
    B: B ? multiply(integers, B.basis, trail.B) : trail.B,
    rise: trail.rise + detPowerOfA * (A?.codimension ?? 0) + (B?.codimension ?? 0),
  };
}

/** Divides the forms by a power of p (in degree 2, divides y by it), if that leaves the model integral. */
export function divideOut(trail: Trail, p: bigint, exponent = 1): Trail | undefined {
  const power = p ** BigInt(exponent);
  const { degree, coefficients } = trail.model;
  const divisors = coefficients.map((_, i) => power ** scalingWeight(trail.model, i));
  if (coefficients.some((c, i) => c % divisors[i] !== 0n)) return undefined;
  return {
    ...trail,
    model: new Model(
      degree,
      coefficients.map((c, i) => c / divisors[i]),
      integers,
    ),
    divisor: trail.divisor * power,
    rise: trail.rise - exponent * Math.ceil(SHAPES[degree].degreePerWeight),
  };
}

const crossTermsOf = (phi: Model): bigint[] =>
  range(CROSS_TERMS).map((i) => (hasCrossTerms(phi) ? phi.coefficients[i] : 0n));

/** Completes the square, if the input has no cross terms and the model stays integral. */
export function dropNeedlessCrossTerms(trail: Trail): Trail {
  const { input, model } = trail;
  if (hasCrossTerms(input.model) || crossTermsOf(model).some((c) => c % 2n !== 0n)) return trail;
  return { ...trail, model: completeSquare(model) };
}

/** The trail's model, and the transformation that takes the caller's model to it. */
export function endOfTrail(trail: Trail): { model: Model; transformation: Transformation<Rational> } {
  const { input, model, divisor } = trail;
  const { degree } = model;
  const scalar = Rational.of(input.denominator, divisor);
  const [A, B] = [trail.A, trail.B].map((matrix) => mapMatrix(matrix, Rational.from));
  const scaled = (matrix: Matrix<Rational>): Rational[][] => scaleMatrix(rationals, scalar, matrix);
  const { actionOfA, crossTerms } = SHAPES[degree];
  // In degree 5 a scalar acts through A as its square.
  if (actionOfA === 'exterior square')
    return { model, transformation: new Transformation(degree, rationals, A, scaled(B)) };
  if (crossTerms === 0) return { model, transformation: new Transformation(degree, rationals, scaled(A), B) };

  // The cross terms become μ·(P∘B + 2r), which gives the shift r.
  const [before] = substitute(integers, CROSS_MONOMIALS, [crossTermsOf(input.model)], trail.B);
  const shift = crossTermsOf(model).map((c, i) =>
    Rational.of(c * divisor - before[i], 2n * input.denominator),
  );
  const keepsCrossTerms = hasCrossTerms(input.model) || shift.some((r) => r.sign !== 0);
  return {
    model: keepsCrossTerms ? model : new Model(2, model.coefficients.slice(-SHAPES[2].length), integers),
    transformation: new Transformation(degree, rationals, scaled(A), B, shift),
  };
}
