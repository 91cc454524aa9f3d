import { GenusOneError } from '../../algebra/errors.js';
import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { isRationals } from '../../algebra/rings/number-rings.js';
import type { Field } from '../../algebra/rings/ring.js';
import { curveFromInvariants, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint, negatePoint } from '../../runtime/elliptic/group-law.js';
import { jacobian, lacksShortForm, type Jacobian } from '../../runtime/elliptic/jacobian.js';
import { cInvariants } from '../../runtime/evaluate/covariants.js';
import type { Model } from '../../runtime/models/model.js';
import {
  modelPointOf,
  readingOf,
  subjectOverAnyField,
  type Coordinate,
  type CurveInput,
  type PointInput,
  type Subject,
} from '../coordinates/subject.js';
import type { ModelPoint } from '../projection/model-point.js';
import type { ParseOptions } from '../text/parsed-model.js';
import { anyPoint } from './any-point.js';
import { changesWithScaling } from './curve-isomorphisms.js';
import type { InField } from './field-types.js';
import { descend, followRoute, residualImage, routeFrom } from './route.js';
import { changeToJacobian } from './target.js';

/** The map of degree n² from a model to its Jacobian, which is given as by `jacobian`. It has no inverse. */
export interface CoveringMap<T = Coordinate> extends Jacobian<T> {
  /** @deprecated Use `weierstrass`. */
  readonly jacobian: Curve<T>;
  /** The class of n·P − H on `weierstrass`, where H is a hyperplane section: [x, y], or [] for zero. */
  image(point: PointInput<T>): Point<T>;
}

/** @throws BAD_CHARACTERISTIC in characteristic 2 or 3. */
export function jacobianCurve<T>(phi: Model<T>): Curve<T> {
  const { c4, c6 } = cInvariants(phi);
  return curveFromInvariants(phi.ring, c4, c6);
}

type Cover<T> = (point: ModelPoint<T>) => Point<T>;

/**
 * H is (n − 1)·P + S, so n·P − H is P − S: minus the image of S when P is zero. The invariant differential tells
 * which isomorphism leads to the Jacobian.
 */
const coverByDifferential =
  <T>(field: Field<T>, phi: Model<T>, curve: Curve<T>): Cover<T> =>
  (point) => {
    const { model, base, scale } = descend(field, phi, 2, point);
    const route = routeFrom(field, model, base);
    const change = changeToJacobian(field, route.curve, curve, field.mul(scale, route.scale));
    return negatePoint(field, curve, residualImage(field, route, route.substitutions(change)));
  };

/**
 * In characteristic 2 or 3 an automorphism can keep the differential. So one isomorphism is fixed, from a base point Q
 * that depends on the model alone, and n·P − H is n·(P − Q) − (S − Q).
 */
function coverByBasePoint<T>(field: Field<T>, phi: Model<T>, curve: Curve<T>): Cover<T> {
  const base = anyPoint(field, phi);
  if (!base) {
    throw new GenusOneError(
      'BAD_CHARACTERISTIC',
      `in characteristic ${field.characteristic} the covering map needs a point with small coordinates, ` +
        `and none was found over ${field.name}; the isomorphism to a Weierstrass curve takes any point`,
    );
  }
  const route = routeFrom(field, phi, base);
  const substitutions = route.substitutions(changesWithScaling(field, route.curve, curve, route.scale)[0]);
  const shift = negatePoint(field, curve, residualImage(field, route, substitutions));
  return (point) => {
    const image = followRoute(field, route, substitutions, point);
    return addPoints(field, curve, multiplyPoint(field, curve, phi.degree, image), shift);
  };
}

export function coveringMapOf<T>(subject: Subject<T>, options: FactorOptions = {}): CoveringMap<T> {
  const { field, model } = subject;
  const settings = readFactorOptions(options);
  const isLong = lacksShortForm(field);
  const weierstrass = isLong ? jacobian(model).weierstrass : jacobianCurve(model);
  const cover = (isLong ? coverByBasePoint : coverByDifferential)(field, model, weierstrass);
  // The minimal model may need factoring, which the map does not, so it waits until it is asked for.
  let whole: Jacobian<T> | undefined;
  const complete = (): Jacobian<T> => (whole ??= jacobian(model, settings));
  const map = {
    weierstrass,
    jacobian: weierstrass,
    image: (P: PointInput<T>) => cover(modelPointOf(subject, P)),
  };
  if (!isRationals(field)) return map;
  return {
    ...map,
    get minimal() {
      return complete().minimal;
    },
    get untreatedCofactor() {
      return complete().untreatedCofactor;
    },
  };
}

/**
 * The n-covering map from a model of degree n to its Jacobian, over any field. It needs no base point, and it is
 * not an isomorphism: for that, see `weierstrassIsomorphism`. With a `ring` that is a field, coordinates have its type.
 * @example coveringMap('x^3 + y^3 = 9').image([1, 2])
 * @throws SINGULAR, UNSUPPORTED_RING; BAD_CHARACTERISTIC with parameters in characteristic 2 or 3, unless the curve
 * has a small point. `image` throws NOT_ON_CURVE and LIMIT_EXCEEDED.
 */
export function coveringMap<T>(
  curve: string | Model<unknown>,
  options: ParseOptions & FactorOptions & { readonly ring: Field<T> },
): CoveringMap<T>;
export function coveringMap(curve: CurveInput, options?: ParseOptions & FactorOptions): CoveringMap;
export function coveringMap<T>(curve: Model<T>, options?: FactorOptions): CoveringMap<InField<T>>;
export function coveringMap(
  curve: string | Model<unknown>,
  options: ParseOptions & FactorOptions = {},
): CoveringMap<unknown> {
  return coveringMapOf(
    subjectOverAnyField(readingOf(curve, options, FACTOR_KEYS), 'the covering map'),
    options,
  );
}
