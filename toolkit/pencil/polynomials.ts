import { integers, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import type { Ring } from '../../algebra/rings/ring.js';
import { rubinSilverbergCoefficients } from '../../runtime/evaluate/hesse-polynomials.js';
import { shapeOf, type Degree } from '../../runtime/models/degrees.js';
import type { Scalar } from '../../runtime/models/model.js';
import { readPair, ringIn, type Pair, type PencilOptions } from './arguments.js';
import { readPencil, type HessePolynomials, type Pencil } from './kinds.js';
import type { Invariants } from './preconditions.js';

/** α, β and γ of §13, each as its coefficients from t⁰ up. */
export interface RubinSilverbergPolynomials<T> {
  readonly alpha: readonly T[];
  readonly beta: readonly T[];
  readonly gamma: readonly T[];
}

/**
 * The Hesse polynomials of a pencil (§8, §9) at the invariants [c4, c6]. These may be singular, or the variables of
 * a polynomial ring. The ring is Z unless one is given; for an indirect pencil it must hold Δ = (c4³ − c6²)/1728.
 * @example hessePolynomials(3, [1, 2]).D // [1n, 0n, -6n, -16n, -3n]
 * @throws INVALID_DEGREE, INVALID_ARGUMENT, INVALID_COEFFICIENT; NOT_INVERTIBLE if Δ is needed and not in the ring.
 */
export function hessePolynomials<T>(
  degree: number,
  invariants: Pair<T>,
  options: PencilOptions & RingOption<T>,
): HessePolynomials<T>;
export function hessePolynomials(
  degree: number,
  invariants: Pair<bigint>,
  options?: PencilOptions,
): HessePolynomials;
/** @deprecated Give the ring as the option `ring`. */
export function hessePolynomials<T>(
  degree: number,
  invariants: Pair<T>,
  options: PencilOptions,
  ring: Ring<T>,
): HessePolynomials<T>;
export function hessePolynomials(
  degree: number,
  invariants: unknown,
  options: PencilOptions & Partial<RingOption<unknown>> = {},
  released?: Ring<unknown>,
): HessePolynomials<unknown> {
  const n = shapeOf(degree).degree;
  const pencil = readPencil(n, options, 'dual', ['ring']);
  const ring = ringIn(options, released, integers);
  return pencil.hesse(n, ring, ...readPair(ring, invariants, 'the invariants are [c4, c6]'));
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
  options: RingOption<T>,
): RubinSilverbergPolynomials<T>;
/** @deprecated Give the ring as the option `ring`. */
export function rubinSilverbergPolynomials<T>(
  degree: number,
  J: NoInfer<T> | Scalar,
  ring: Ring<T>,
): RubinSilverbergPolynomials<T>;
export function rubinSilverbergPolynomials(
  degree: number,
  J: unknown,
  options?: RingOption<unknown> | Ring<unknown>,
): RubinSilverbergPolynomials<unknown> {
  const ring: Ring<unknown> = readRing(options) ?? rationals;
  return rubinSilverbergCoefficients(shapeOf(degree).degree, ring.from(J), ring);
}

/** D, and the invariants of the members (Theorems 8.5 and 9.2), as binary forms. All but the direct pencil need 1/6. */
export function pencilForms<T>(
  n: Degree,
  ring: Ring<T>,
  { c4, c6 }: Invariants<T>,
  pencil: Pencil,
): HessePolynomials<T> {
  const [forms, tau] = [pencil.hesse(n, ring, c4, c6), BigInt(pencil.tau(n))];
  if (tau === 1n) return forms;
  const overTau = (form: readonly T[], k: bigint): T[] => form.map((c) => ring.divideByInteger(c, tau ** k));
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
