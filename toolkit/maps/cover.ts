import { curveFromInvariants, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { negatePoint } from '../../runtime/elliptic/group-law.js';
import { changeBetween, type Change } from '../../runtime/elliptic/isomorphism.js';
import type { Field } from '../../algebra/rings/ring.js';
import { invariants } from '../../runtime/evaluate/covariants.js';
import type { Model } from '../../runtime/models/model.js';
import type { ParseOptions } from '../text/parsed-model.js';
import { descend, followRoute, routeFrom } from './route.js';
import {
  modelPointOf,
  subjectOf,
  type Coordinate,
  type CurveInput,
  type PointInput,
  type Subject,
} from '../coordinates/subject.js';

/** The map of degree n² from a model to its Jacobian. It has no inverse. */
export interface CoveringMap {
  /** The `weierstrass` curve of `jacobian`: y² = x³ − 27c4·x − 54c6. */
  readonly jacobian: Curve<Coordinate>;
  /** The class of n·P − H, where H is a hyperplane section: [x, y], or [] for zero. */
  image(point: PointInput): Point<Coordinate>;
}

/** @throws BAD_CHARACTERISTIC in characteristic 2 or 3. */
export function jacobianCurve<T>(phi: Model<T>): Curve<T> {
  const { c4, c6 } = invariants(phi);
  return curveFromInvariants(phi.ring, c4, c6);
}

/** From a curve with the invariants c4 and c6 to y² = x³ − 27c4·x − 54c6. */
export const changeToJacobian = <T>(field: Field<T>, curve: Curve<T>, jacobian: Curve<T>): Change<T> =>
  changeBetween(field, curve, jacobian, field.inv(field.fromInteger(6n)));

export function coveringMapOf(subject: Subject): CoveringMap {
  const { field, model } = subject;
  const jacobian = jacobianCurve(model);
  return {
    jacobian,
    image(point) {
      // H is (n − 1)·P + S, so n·P − H is P − S: minus the image of S when P is zero.
      // Projecting from P keeps both points, and is far cheaper than projecting from S, which has many more digits.
      const { quartic, base } = descend(field, model, modelPointOf(subject, point));
      const route = routeFrom(field, quartic, base);
      const substitutions = route.substitutions(changeToJacobian(field, route.curve, jacobian));
      return negatePoint(field, jacobian, followRoute(field, route, substitutions, route.residual));
    },
  };
}

/**
 * The n-covering map from a model of degree n to its Jacobian, over Q or F_p. It needs no base point, and it is
 * not an isomorphism: for that, see `weierstrassIsomorphism`.
 * @example coveringMap('x^3 + y^3 = 9').image([1, 2])
 * @throws SINGULAR, UNSUPPORTED_RING, BAD_CHARACTERISTIC for p = 2 or 3; `image` throws NOT_ON_CURVE.
 */
export const coveringMap = (curve: CurveInput, options: ParseOptions = {}): CoveringMap =>
  coveringMapOf(subjectOf(curve, options, 'the covering map'));
