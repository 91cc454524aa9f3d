import { integers, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { assertRing, type Ring } from '../../algebra/rings/ring.js';
import { hesseCoefficients, rubinSilverbergCoefficients } from '../../runtime/evaluate/hesse-polynomials.js';
import { SHAPES, shapeOf, type Degree } from '../../runtime/models/degrees.js';
import type { Scalar } from '../../runtime/models/model.js';
import { readFlag } from '../../algebra/options.js';
import { readPair, type Pair, type PencilOptions } from './arguments.js';
import type { Invariants } from './preconditions.js';

/** Three binary forms, each as its coefficients from λᵏ down to μᵏ. */
export interface HessePolynomials<T = bigint> {
  readonly D: readonly T[];
  readonly c4: readonly T[];
  readonly c6: readonly T[];
}

/** α, β and γ of §13, each as its coefficients from t⁰ up. */
export interface RubinSilverbergPolynomials<T> {
  readonly alpha: readonly T[];
  readonly beta: readonly T[];
  readonly gamma: readonly T[];
}

/**
 * The Hesse polynomials of §8, or their duals of §9, at the invariants [c4, c6]. These may be singular, or the
 * variables of a polynomial ring. The ring is Z unless one is given.
 * @example hessePolynomials(3, [1, 2]).D // [1n, 0n, -6n, -16n, -3n]
 * @throws INVALID_DEGREE, INVALID_ARGUMENT, INVALID_COEFFICIENT
 */
export function hessePolynomials(
  degree: number,
  invariants: Pair<bigint>,
  options?: PencilOptions,
): HessePolynomials;
export function hessePolynomials<T>(
  degree: number,
  invariants: Pair<T>,
  options: PencilOptions,
  ring: Ring<T>,
): HessePolynomials<T>;
export function hessePolynomials(
  degree: number,
  invariants: unknown,
  options: PencilOptions = {},
  ring: Ring<unknown> = integers,
): HessePolynomials<unknown> {
  const n = shapeOf(degree).degree;
  const dual = readFlag(options, 'dual');
  return hesseCoefficients(n, ...readPair(ring, invariants, 'the invariants are [c4, c6]'), ring, dual);
}

/**
 * The polynomials of Rubin and Silverberg (§13) at J = j/1728, over Q unless a ring is given.
 * @example rubinSilverbergPolynomials(3, '4/31').alpha
 * @throws INVALID_DEGREE, INVALID_ARGUMENT, INVALID_COEFFICIENT
 */
export function rubinSilverbergPolynomials(
  degree: number,
  J: Rational | Scalar,
): RubinSilverbergPolynomials<Rational>;
export function rubinSilverbergPolynomials<T>(
  degree: number,
  J: NoInfer<T> | Scalar,
  ring: Ring<T>,
): RubinSilverbergPolynomials<T>;
export function rubinSilverbergPolynomials(
  degree: number,
  J: unknown,
  ring: Ring<unknown> = rationals,
): RubinSilverbergPolynomials<unknown> {
  assertRing(ring);
  return rubinSilverbergCoefficients(shapeOf(degree).degree, ring.from(J), ring);
}

/**
 * D, and the invariants of λφ + μH (Theorem 8.5) or of ξP + ηQ (Theorem 9.2), as binary forms.
 * The dual ones need 1/6.
 */
export function pencilForms<T>(
  n: Degree,
  ring: Ring<T>,
  { c4, c6 }: Invariants<T>,
  dual: boolean,
): HessePolynomials<T> {
  const forms = hesseCoefficients(n, c4, c6, ring, dual);
  if (!dual) return forms;
  const overTau = (form: readonly T[], k: bigint): T[] =>
    form.map((c) => ring.divideByInteger(c, BigInt(SHAPES[n].tau) ** k));
  return { D: forms.D, c4: overTau(forms.c4, 2n), c6: overTau(forms.c6, 3n) };
}

/** The value of a binary form. */
export function evaluateForm<T>(ring: Ring<T>, form: readonly T[], [lambda, mu]: readonly [T, T]): T {
  let powerOfMu = ring.one;
  return form.reduce((value, coefficient) => {
    powerOfMu = ring.mul(powerOfMu, mu);
    return ring.add(ring.mul(value, lambda), ring.mul(coefficient, powerOfMu));
  });
}
