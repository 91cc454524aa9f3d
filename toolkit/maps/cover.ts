import { GenusOneError } from '../../algebra/errors.js';
import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import type { Fraction } from '../../algebra/fields/kinds.js';
import { limitingWork } from '../../algebra/fields/work.js';
import { determinant } from '../../algebra/linear/matrix.js';
import { isRationals } from '../../algebra/rings/number-rings.js';
import { divide, power, times, type Field } from '../../algebra/rings/ring.js';
import { curveFromInvariants, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint, negatePoint } from '../../runtime/elliptic/group-law.js';
import { jacobian, lacksShortForm, type Jacobian } from '../../runtime/elliptic/jacobian.js';
import { cInvariants, hessian } from '../../runtime/evaluate/covariants.js';
import { crossFormOf, formsOf } from '../../runtime/models/forms.js';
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

const TASK = 'the covering map';

type Cover<T> = (point: ModelPoint<T>) => Point<T>;

/**
 * Projection from P keeps the class of n·P − H, and leads to a quartic y² = F. There the map is Weil's: with H the
 * Hessian of F, and J their Jacobian determinant, it is (−3H/y², 9J/4y³).
 */
const coverByCovariants =
  <T>(field: Field<T>, phi: Model<T>): Cover<T> =>
  (point) => {
    const { model, base, scale } = descend(field, phi, 2, point);
    const cross = field.divideByInteger(crossFormOf(model).evaluate(base), 2n);
    const y = field.add(base[2], cross);
    if (field.isZero(y)) return [];
    const [H] = formsOf(hessian(model));
    const [F] = formsOf(model);
    // With cross terms, F is the completed square.
    const gradientOfF = [0, 1].map((i) =>
      field.add(
        F.derivative(i).evaluate(base),
        field.mul(cross, crossFormOf(model).derivative(i).evaluate(base)),
      ),
    );
    const J = determinant(field, [gradientOfF, [0, 1].map((i) => H.derivative(i).evaluate(base))]);
    const unit = field.mul(scale, y);
    return [
      divide(field, times(field, -3, H.evaluate(base)), power(field, unit, 2)),
      divide(field, times(field, 9, J), times(field, 4, power(field, unit, 3))),
    ];
  };

/**
 * In characteristic 2 or 3 there is no short equation for the covariants to satisfy. So one isomorphism is fixed, from a base point Q
 * that depends on the model alone, and with H = (n − 1)·Q + S the class n·P − H is n·(P − Q) − (S − Q).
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
  const cover = limitingWork(TASK, () =>
    isLong ? coverByBasePoint(field, model, weierstrass) : coverByCovariants(field, model),
  );
  // The minimal model may need factoring, which the map does not, so it waits until it is asked for.
  let whole: Jacobian<T> | undefined;
  const complete = (): Jacobian<T> => (whole ??= jacobian(model, settings));
  const map = {
    weierstrass,
    jacobian: weierstrass,
    image: (P: PointInput<T>) => limitingWork(TASK, () => cover(modelPointOf(subject, P))),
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
export function coveringMap(
  curve: string,
  options: ParseOptions & { readonly parameters: readonly string[] | string },
): CoveringMap<Fraction<unknown>>;
export function coveringMap(
  curve: string,
  options: ParseOptions & { readonly field: string },
): CoveringMap<readonly Coordinate[]>;
export function coveringMap(curve: CurveInput, options?: ParseOptions & FactorOptions): CoveringMap;
export function coveringMap<T>(curve: Model<T>, options?: FactorOptions): CoveringMap<InField<T>>;
export function coveringMap(
  curve: string | Model<unknown>,
  options: ParseOptions & FactorOptions = {},
): CoveringMap<unknown> {
  return coveringMapOf(subjectOverAnyField(readingOf(curve, options, FACTOR_KEYS), TASK), options);
}
