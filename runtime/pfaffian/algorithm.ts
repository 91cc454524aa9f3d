/** The evaluation algorithm of §11. It is a second route to the answers, and uses nothing generated. */
import { gcd } from '../../algebra/integers/integer.js';
import { buildMatrix, determinant } from '../../algebra/linear/matrix.js';
import { isIntegers, isPrimeField, rationals } from '../../algebra/rings/number-rings.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { divide, isField, power, times, type Field, type Ring } from '../../algebra/rings/ring.js';
import { GenusOneError } from '../../algebra/errors.js';
import { equationsOf } from '../models/forms.js';
import { assertModel, changeRing, Model } from '../models/model.js';
import { covariantsOf, pfaffiansOfHessian, type Covariants } from './covariants.js';
import { matrixFromPfaffians, pfaffianRatio } from './recovery.js';

function assertDegreeFive(phi: Model<unknown>): void {
  assertModel(phi);
  if (phi.degree === 5) return;
  throw new GenusOneError('INVALID_DEGREE', `Pfaffians belong to models of degree 5, not ${phi.degree}`);
}

/** Every result is a polynomial over Z in the coefficients, so F₂, F₃ and F₅ can be served from Q. */
function workingField(ring: Ring<unknown>): Field<unknown> {
  const dividesByThirty = ring.characteristic === 0n || gcd(ring.characteristic, 30n) === 1n;
  if (isIntegers(ring) || (isPrimeField(ring) && !dividesByThirty)) return rationals;
  if (!isField(ring)) {
    throw new GenusOneError(
      'UNSUPPORTED_RING',
      `the Pfaffian algorithm needs a model over Z or a field, not over ${ring.name}`,
    );
  }
  if (dividesByThirty) return ring;
  throw new GenusOneError(
    'BAD_CHARACTERISTIC',
    `the Pfaffian algorithm divides by 2, 3 and 5, which ${ring.name} cannot`,
  );
}

/** The covariants of a non-singular model, over the working field. */
function analyse(phi: Model<unknown>): Covariants<unknown> & { field: Field<unknown>; U: Model<unknown> } {
  assertDegreeFive(phi);
  const field = workingField(phi.ring);
  const U = changeRing(phi, field);
  const covariants = covariantsOf(field, U);
  if (covariants && !phi.ring.isZero(phi.ring.from(covariants.discriminant)))
    return { ...covariants, field, U };
  throw new GenusOneError(
    'SINGULAR',
    'the model is singular, and the Pfaffian algorithm needs a non-singular one; `invariants` and `hessian` take any model',
  );
}

function formsOver<T>(base: Ring<T>, forms: readonly Polynomial<unknown>[]): Polynomial<T>[] {
  const ring = polynomialRing(base, forms[0].ring.variables);
  return forms.map((form) => ring.mapCoefficients(form, (c) => base.from(c)));
}

/**
 * The five quadrics pᵢ = (−1)^(i+1)·Pf(φ without row and column i), in x1 … x5, of any degree-5 model.
 * @example `${pfaffians(hesseModel(5, 1, 2))[0]}` // '-4*x1*x4 + x2*x3 - 2*x5^2'
 * @throws INVALID_DEGREE
 */
export function pfaffians<T>(phi: Model<T>): Polynomial<T>[] {
  assertDegreeFive(phi);
  return equationsOf(phi);
}

/**
 * The quadrics qᵢ, in v1 … v5, for which ∂/∂xᵢ det(∂p_j/∂x_k) = qᵢ(p₁, …, p₅).
 * @example auxiliaryQuadrics(hesseModel(5, 1, 2)).map(String)
 * @throws SINGULAR, INVALID_DEGREE, UNSUPPORTED_RING, BAD_CHARACTERISTIC
 */
export function auxiliaryQuadrics<T>(phi: Model<T>): Polynomial<T>[] {
  const { Q6 } = analyse(phi);
  return formsOver(phi.ring, Q6);
}

/**
 * The invariants of a non-singular degree-5 model, from its auxiliary quadrics.
 * @example pfaffianInvariants(phi) // as invariants(phi)
 * @throws SINGULAR, INVALID_DEGREE, UNSUPPORTED_RING, BAD_CHARACTERISTIC
 */
export function pfaffianInvariants<T>(phi: Model<T>): { c4: T; c6: T; discriminant: T } {
  const { c4, c6, discriminant } = analyse(phi);
  return { c4: phi.ring.from(c4), c6: phi.ring.from(c6), discriminant: phi.ring.from(discriminant) };
}

/**
 * The Pfaffians of the Hessian of a non-singular degree-5 model, found without the Hessian.
 * @example hessianPfaffians(phi) // as pfaffians(hessian(phi))
 * @throws SINGULAR, INVALID_DEGREE, UNSUPPORTED_RING, BAD_CHARACTERISTIC
 */
export function hessianPfaffians<T>(phi: Model<T>): Polynomial<T>[] {
  const quadrics = pfaffiansOfHessian(analyse(phi));
  return formsOver(phi.ring, quadrics);
}

/**
 * The Hessian of a non-singular degree-5 model, recovered from its Pfaffians, with the sign of Theorem 11.2.
 * @example pfaffianHessian(phi) // as hessian(phi)
 * @throws SINGULAR, INVALID_DEGREE, UNSUPPORTED_RING, BAD_CHARACTERISTIC
 */
export function pfaffianHessian<T>(phi: Model<T>): Model<T> {
  const covariants = analyse(phi);
  const { field, U, discriminant } = covariants;
  const quadrics = pfaffiansOfHessian(covariants);
  const L = matrixFromPfaffians(quadrics);

  // H = tL. The Pfaffians give t², and det(U; H) = 12⁵Δ gives t⁵, so no square root is needed.
  const square = divide(field, ...pfaffianRatio(L, quadrics)!);
  const sideBySide = buildMatrix(10, 10, (i, j) => (j < 5 ? U : L).coefficients[5 * i + (j % 5)]);
  const fifth = divide(field, times(field, 12 ** 5, discriminant), determinant(field, sideBySide));
  const t = divide(field, fifth, power(field, square, 2));
  return new Model(
    5,
    L.coefficients.map((c) => phi.ring.from(field.mul(t, c))),
    phi.ring,
  );
}
