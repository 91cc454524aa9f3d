/** The families X_E(n) and X_E⁻(n) of §13. */
import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { isRationals, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import type { RingOption } from '../../algebra/rings/ring-option.js';
import { times, type Ring } from '../../algebra/rings/ring.js';
import { curveInvariants, readCurve, type Curve } from '../../runtime/elliptic/curve.js';
import type { Jacobian } from '../../runtime/elliptic/jacobian.js';
import { minimalFromInvariants } from '../../runtime/elliptic/minimal.js';
import { GenusOneError } from '../../algebra/errors.js';
import { shapeOf, type Degree } from '../../runtime/models/degrees.js';
import type { Scalar } from '../../runtime/models/model.js';
import { readPair, ringIn, type Pair } from './arguments.js';
import { readPencil, type IndirectOption, type Pencil } from './kinds.js';
import { assertGoodCharacteristic } from './preconditions.js';
import { evaluateForm, pencilForms } from './polynomials.js';

/** Chooses a family, as `PencilOptions` chooses its pencil. */
export interface FamilyOptions extends IndirectOption {
  /** The family of the dual pencil, whose curves are reverse congruent to those of the other. */
  readonly reverse?: boolean;
}

/** y² = x³ + a4(λ, μ)·x + a6(λ, μ), singular where D(λ, μ) = 0. Coefficients run from λᵏ down to μᵏ. */
export interface Family<T> {
  readonly a4: readonly T[];
  readonly a6: readonly T[];
  readonly D: readonly T[];
}

/** [a1, a2, a3, a4, a6] or [a4, a6], as elements of a ring or as what its `from` accepts. */
export type CurveOver<T> = readonly (NoInfer<T> | Scalar)[];

function familyOf<T>(n: Degree, ring: Ring<T>, curve: unknown, pencil: Pencil): Family<T> {
  assertGoodCharacteristic(n, ring);
  const { D, c4, c6 } = pencilForms(n, ring, curveInvariants(ring, readCurve(ring, curve)), pencil);
  return { a4: c4.map((c) => times(ring, -27, c)), a6: c6.map((c) => times(ring, -54, c)), D };
}

/**
 * The family of all curves that are directly, reverse or indirectly n-congruent to a given one (Theorem 13.2), whatever
 * its j. The ring is Q unless one is given; it must contain 1/6 for a reverse family.
 * @example congruentFamily(3, [0, 1], { reverse: true }).a4
 * @throws INVALID_DEGREE, INVALID_ARGUMENT, SINGULAR, BAD_CHARACTERISTIC
 */
export function congruentFamily<T>(
  degree: number,
  curve: CurveOver<T>,
  options: FamilyOptions & RingOption<T>,
): Family<T>;
export function congruentFamily(
  degree: number,
  curve: CurveOver<Rational>,
  options?: FamilyOptions,
): Family<Rational>;
/** @deprecated Give the ring as the option `ring`. */
export function congruentFamily<T>(
  degree: number,
  curve: CurveOver<T>,
  options: FamilyOptions,
  ring: Ring<T>,
): Family<T>;
export function congruentFamily(
  degree: number,
  curve: unknown,
  options: FamilyOptions & Partial<RingOption<unknown>> = {},
  released?: Ring<unknown>,
): Family<unknown> {
  const n = shapeOf(degree).degree;
  const pencil = readPencil(n, options, 'reverse', ['ring']);
  return familyOf(n, ringIn(options, released, rationals), curve, pencil);
}

/**
 * The curve at [λ, μ] in `congruentFamily`, and over Q its minimal model. In degree 2, scaling the pair twists it.
 * @example congruentCurve(3, [1, 1, 0, -88, 284], [521, 9]).minimal // [1n, 1n, 0n, -58293654n, -171333232940n]
 * @throws SINGULAR at a root of D, and what `congruentFamily` throws.
 */
export function congruentCurve<T>(
  degree: number,
  curve: CurveOver<T>,
  fibre: Pair<T>,
  options: FamilyOptions & FactorOptions & RingOption<T>,
): Jacobian<T>;
export function congruentCurve(
  degree: number,
  curve: CurveOver<Rational>,
  fibre: Pair<Rational>,
  options?: FamilyOptions & FactorOptions,
): Jacobian<Rational>;
/** @deprecated Give the ring as the option `ring`. */
export function congruentCurve<T>(
  degree: number,
  curve: CurveOver<T>,
  fibre: Pair<T>,
  options: FamilyOptions,
  ring: Ring<T>,
): Jacobian<T>;
export function congruentCurve(
  degree: number,
  curve: unknown,
  fibre: unknown,
  options: FamilyOptions & FactorOptions & Partial<RingOption<unknown>> = {},
  released?: Ring<unknown>,
): Jacobian<unknown> {
  const n = shapeOf(degree).degree;
  const pencil = readPencil(n, options, 'reverse', ['ring', ...FACTOR_KEYS]);
  const factoring = readFactorOptions(options);
  const ring = ringIn(options, released, rationals);
  const family = familyOf(n, ring, curve, pencil);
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
