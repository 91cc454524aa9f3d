/** The Weierstrass equation at which a route ends. */
import { GenusOneError } from '../../algebra/errors.js';
import type { FactorOptions } from '../../algebra/factoring/factor.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { isPrimeField, isRationals } from '../../algebra/rings/number-rings.js';
import { power, type Field } from '../../algebra/rings/ring.js';
import {
  curveFromInvariants,
  curveInvariants,
  describeList,
  mapCurve,
  type Curve,
} from '../../runtime/elliptic/curve.js';
import {
  changeBetween,
  changeCurve,
  composeChanges,
  type Change,
} from '../../runtime/elliptic/isomorphism.js';
import { lacksShortForm, type Jacobian } from '../../runtime/elliptic/jacobian.js';
import { minimalFromPair } from '../../runtime/elliptic/minimal.js';
import { longJacobian } from '../../runtime/elliptic/small-characteristic.js';
import { cInvariants } from '../../runtime/evaluate/covariants.js';
import type { Model } from '../../runtime/models/model.js';
import { changesWithScaling, isomorphismsBetween } from './curve-isomorphisms.js';
import type { Route } from './route.js';

export interface Target<T> extends Jacobian<T> {
  /** From the curve of the route to `weierstrass`. */
  readonly change: Change<T>;
}

/** An equation that does not depend on the base point, where there is a customary one. */
export function standardTarget<T>(
  field: Field<T>,
  route: Route<T>,
  options: Required<FactorOptions>,
): Target<T> {
  const { start, curve, scale } = route;
  if (lacksShortForm(field)) {
    // Over F₂ and F₃ programs rely on the equation that the route itself gives.
    const weierstrass = isPrimeField(field) ? undefined : longJacobian(start);
    if (weierstrass) return { weierstrass, change: changesWithScaling(field, curve, weierstrass, scale)[0] };
    const change = [scale, field.zero, field.zero, field.zero] as const;
    return { weierstrass: changeCurve(field, curve, change), change };
  }
  if (!isRationals(field)) {
    const { c4, c6 } = cInvariants(start);
    const weierstrass = curveFromInvariants(field, c4, c6);
    return {
      weierstrass,
      change: changeBetween(field, curve, weierstrass, field.divideByInteger(scale, 6n)),
    };
  }
  const { c4, c6 } = cInvariants(start as Model<unknown> as Model<Rational>);
  const { curve: minimal, u, cofactor } = minimalFromPair(c4, c6, options);
  const weierstrass = mapCurve(minimal, field.fromInteger);
  return {
    weierstrass,
    ...(cofactor === 1n ? { minimal } : { untreatedCofactor: cofactor }),
    change: changeBetween(field, curve, weierstrass, field.mul(scale, field.from(u))),
  };
}

function notIsomorphic<T>(field: Field<T>, ours: Curve<T>, theirs: Curve<T>): GenusOneError {
  const [a, b] = [ours, theirs].map((curve) => curveInvariants(field, curve));
  const sameJ = field.equals(
    field.mul(power(field, a.c4, 3), b.discriminant),
    field.mul(power(field, b.c4, 3), a.discriminant),
  );
  return new GenusOneError(
    'INVALID_ARGUMENT',
    `the curve ${describeList(field, theirs)} is not isomorphic over ${field.name} to the Jacobian ` +
      `${describeList(field, ours)}: ${sameJ ? 'it is a twist of it, with the same j-invariant' : 'their j-invariants differ'}`,
  );
}

/** @throws INVALID_ARGUMENT if there is no change from our curve to the caller's. */
export function changesTo<T>(field: Field<T>, ours: Curve<T>, theirs: Curve<T>): Change<T>[] {
  const changes = isomorphismsBetween(field, ours, theirs);
  if (changes.length === 0) throw notIsomorphic(field, ours, theirs);
  return changes;
}

/**
 * The ways on to a curve of the caller's, which differ by its automorphisms. Those that are shorter to write come
 * first: the identity, and over Q the one with u > 0.
 * @throws INVALID_ARGUMENT if it is not isomorphic to the target.
 */
export function retarget<T>(field: Field<T>, target: Target<T>, weierstrass: Curve<T>): Target<T>[] {
  const changes = changesTo(field, target.weierstrass, weierstrass);
  const length = (values: readonly T[]): number => values.map(field.format).join('').length;
  const moves = ([u, ...rest]: Change<T>): number =>
    [field.sub(u, field.one), ...rest].filter((x) => !field.isZero(x)).length;
  return changes
    .sort((a, b) => Math.sign(moves(a)) - Math.sign(moves(b)) || length([a[0]]) - length([b[0]]))
    .map((change) => ({ ...target, weierstrass, change: composeChanges(field, target.change, change) }));
}
