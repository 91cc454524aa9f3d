/** The families X_E(n) and X_E⁻(n) of §13. */
import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { isRationals, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { assertRing, times, type Ring } from '../../algebra/rings/ring.js';
import { curveInvariants, readCurve, type Curve } from '../../runtime/elliptic/curve.js';
import type { Jacobian } from '../../runtime/elliptic/jacobian.js';
import { minimalFromInvariants } from '../../runtime/elliptic/minimal.js';
import { GenusOneError } from '../../algebra/errors.js';
import { shapeOf } from '../../runtime/models/degrees.js';
import type { Scalar } from '../../runtime/models/model.js';
import { readFlag } from '../../algebra/options.js';
import { readPair, type Pair } from './arguments.js';
import { assertGoodCharacteristic } from './preconditions.js';
import { evaluateForm, pencilForms } from './polynomials.js';

interface FamilyOptions {
  /** The curves that are reverse congruent, in place of those that are directly congruent. */
  readonly reverse?: boolean;
}

/** y² = x³ + a4(λ, μ)·x + a6(λ, μ), singular where D(λ, μ) = 0. Coefficients run from λᵏ down to μᵏ. */
export interface Family<T> {
  readonly a4: readonly T[];
  readonly a6: readonly T[];
  readonly D: readonly T[];
}

type Coefficients<T> = readonly (NoInfer<T> | Scalar)[];

/**
 * The family of all curves that are directly, or reverse, n-congruent to a given one (Theorem 13.2), whatever its j.
 * The ring is Q unless one is given; it must contain 1/6 for a reverse family.
 * @example congruentFamily(3, [0, 1], { reverse: true }).a4
 * @throws INVALID_DEGREE, INVALID_ARGUMENT, SINGULAR, BAD_CHARACTERISTIC
 */
export function congruentFamily(
  degree: number,
  curve: Coefficients<Rational>,
  options?: FamilyOptions,
): Family<Rational>;
export function congruentFamily<T>(
  degree: number,
  curve: Coefficients<T>,
  options: FamilyOptions,
  ring: Ring<T>,
): Family<T>;
export function congruentFamily(
  degree: number,
  curve: unknown,
  options: FamilyOptions = {},
  ring: Ring<unknown> = rationals,
): Family<unknown> {
  const n = shapeOf(degree).degree;
  assertRing(ring);
  assertGoodCharacteristic(n, ring);
  const { D, c4, c6 } = pencilForms(
    n,
    ring,
    curveInvariants(ring, readCurve(ring, curve)),
    readFlag(options, 'reverse'),
  );
  return { a4: c4.map((c) => times(ring, -27, c)), a6: c6.map((c) => times(ring, -54, c)), D };
}

/**
 * The curve at [λ, μ] in `congruentFamily`, and over Q its minimal model. In degree 2, scaling the pair twists it.
 * @example congruentCurve(3, [1, 1, 0, -88, 284], [521, 9]).minimal // [1n, 1n, 0n, -58293654n, -171333232940n]
 * @throws SINGULAR at a root of D, and what `congruentFamily` throws.
 */
export function congruentCurve(
  degree: number,
  curve: Coefficients<Rational>,
  fibre: Pair<Rational>,
  options?: FamilyOptions & FactorOptions,
): Jacobian<Rational>;
export function congruentCurve<T>(
  degree: number,
  curve: Coefficients<T>,
  fibre: Pair<T>,
  options: FamilyOptions,
  ring: Ring<T>,
): Jacobian<T>;
export function congruentCurve(
  degree: number,
  curve: Coefficients<unknown>,
  fibre: unknown,
  options: FamilyOptions & FactorOptions = {},
  ring: Ring<unknown> = rationals,
): Jacobian<unknown> {
  const reverse = readFlag(options, 'reverse', FACTOR_KEYS);
  const factoring = readFactorOptions(options);
  const family = congruentFamily(degree, curve, { reverse }, ring);
  const at = readPair(ring, fibre, 'a fibre is [λ, μ]');
  if (at.every((c) => ring.isZero(c))) throw new GenusOneError('INVALID_ARGUMENT', '(0:0) is not a fibre');
  const [a4, a6, D] = [family.a4, family.a6, family.D].map((form) => evaluateForm(ring, form, at));
  if (ring.isZero(D))
    throw new GenusOneError('SINGULAR', 'that fibre is singular: it is a root of the Hesse polynomial D');
  const weierstrass: Curve<unknown> = [ring.zero, ring.zero, ring.zero, a4, a6];
  if (!isRationals(ring)) return { weierstrass };
  const { c4, c6, discriminant } = curveInvariants(rationals, weierstrass as Curve<Rational>);
  const { curve: minimal, cofactor } = minimalFromInvariants(c4, c6, discriminant, factoring);
  return cofactor === 1n ? { weierstrass, minimal } : { weierstrass, untreatedCofactor: cofactor };
}
