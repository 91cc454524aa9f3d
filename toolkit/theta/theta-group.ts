import type { Rational } from '../../algebra/integers/rational.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import type { Field } from '../../algebra/rings/ring.js';
import { curveFromInvariants, type Curve } from '../../runtime/elliptic/curve.js';
import { overGivenRing, type Model } from '../../runtime/models/model.js';
import { limitInvariants, overGroundField } from '../pencil/preconditions.js';
import { genericTranslations, type GenericTranslation } from './generic.js';
import { operatorsOver, torsionOperators } from './operators.js';
import { torsionPoints } from './torsion.js';
import { translationsAt, type Translation } from './translations.js';

/** A matrix for each of the n² − 1 non-zero points of E[n]. */
export interface ThetaGroup<T> {
  /** Q or F_p. */
  readonly ring: Field<T>;
  /** The Jacobian E: y² = x³ − 27c4·x − 54c6. */
  readonly weierstrass: Curve<T>;
  /** @deprecated Use `ring`. */
  readonly field: Field<T>;
  /** @deprecated Use `weierstrass`. */
  readonly curve: Curve<T>;
  /** The points that are defined over the field. */
  readonly translations: readonly Translation<T>[];
  /** The other points: one entry for each order that they have. */
  readonly generic: readonly GenericTranslation<T>[];
}

/** The limits on c4 and c6. In degree 5 the coordinates of the generic point are some 60 times as long. */
const MAX_THETA_DIGITS = { 2: 10_000, 3: 10_000, 4: 2_000, 5: 500 } as const;

/**
 * Problem (i) of §12: the theta group of a model over Z, Q or F_p. Points that are not rational come as one point
 * over their algebra K[t]/(f). For a model over Z, the result is over Q.
 * @example thetaGroup(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0]), { ring: rationals }).generic[0].modulus
 * @throws SINGULAR, BAD_CHARACTERISTIC, UNSUPPORTED_RING, LIMIT_EXCEEDED
 */
export function thetaGroup<T>(phi: Model<unknown>, options: RingOption<T>): ThetaGroup<T>;
export function thetaGroup(phi: Model<Rational>): ThetaGroup<Rational>;
export function thetaGroup(phi: Model<unknown>): ThetaGroup<bigint | Rational>;
export function thetaGroup<T>(model: Model<T>, options?: RingOption<T>): ThetaGroup<T> {
  // The index that `models.map` passes is no option.
  const ring = typeof options === 'number' ? undefined : readRing(options);
  const given = ring ? overGivenRing(model, ring) : model;
  const { field, phi, ...invariants } = overGroundField(given, 'a theta group');
  limitInvariants(field, invariants, MAX_THETA_DIGITS[phi.degree], `a theta group of degree ${phi.degree}`);
  const operators = operatorsOver(field, torsionOperators(phi));
  const translations = translationsAt(operators, invariants, torsionPoints(phi.degree, field, invariants));
  const curve = curveFromInvariants(field, invariants.c4, invariants.c6);
  const generic = genericTranslations(operators, invariants, translations);
  const group = { ring: field, weierstrass: curve, field, curve, translations, generic };
  // These two are left out of a copy, so that the copy obeys a change under either name.
  return Object.defineProperties(group, { ring: { enumerable: false }, weierstrass: { enumerable: false } });
}
