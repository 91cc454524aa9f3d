import { readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { lettersOfRing } from '../../algebra/fields/kinds.js';
import { limitingWork } from '../../algebra/fields/work.js';
import { isPrimeField, isRationals } from '../../algebra/rings/number-rings.js';
import { readPoint, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import type { Jacobian } from '../../runtime/elliptic/jacobian.js';
import { equationsOf } from '../../runtime/models/forms.js';
import type { TypedPoint } from '../coordinates/chart.js';
import {
  modelPointOf,
  typedPointOf,
  type Coordinate,
  type PointInput,
  type Subject,
} from '../coordinates/subject.js';
import { weierstrassCubic } from '../projection/embed.js';
import { normalisePoint, substituteIn, type ModelPoint } from '../projection/model-point.js';
import { weierstrassShapeOf, type WeierstrassShape } from '../text/weierstrass-shape.js';
import { groupOf, type GroupLaw } from './group.js';
import { coordinatesAlong, forwardFormulas } from './route-formulas.js';
import { followRoute, retraceRoute, routeFrom, type Route } from './route.js';
import { retarget, standardTarget, type Target } from './target.js';
import { typedForward, typedInverse, type Formula } from './typed-formulas.js';

export interface IsomorphismFormulas<T = Coordinate> {
  /** The names of the curve's variables, and those of the Weierstrass curve's: X and Y, unless they are taken. */
  readonly variables: readonly string[];
  readonly weierstrassVariables: readonly string[];
  /** X and Y in the curve's variables, and those variables in X and Y. */
  readonly forward: readonly Formula<T>[];
  readonly inverse: readonly Formula<T>[];
}

/** An isomorphism from a genus one curve to a Weierstrass curve. It takes the base point to zero. */
export interface WeierstrassIsomorphism<T = Coordinate> extends Jacobian<T> {
  /**
   * The curve `to`, if one was given. Otherwise over Q it is the reduced minimal model; with `untreatedCofactor`, it
   * may not be minimal at the primes of that number.
   */
  readonly weierstrass: Curve<T>;
  readonly basePoint: T[];
  readonly group: GroupLaw<T>;
  /** Defined at every point. Gives [x, y], or [] for zero. */
  toWeierstrass(point: PointInput<T>): Point<T>;
  /** Defined at every point. A point that the typed variables miss comes in the coordinates of the model. */
  fromWeierstrass(point: PointInput<T>): T[];
  /** Whether `fromWeierstrass` gives a solution, a zero of a typed denominator, or a point at infinity. */
  placeOf(point: PointInput<T>): 'solution' | 'pole' | 'infinity';
  formulas(): IsomorphismFormulas<T>;
}

/** The Weierstrass equation that was typed, if it was one. */
export const typedWeierstrass = <T>({
  model,
  typed,
  variables,
}: Subject<T>): WeierstrassShape<T> | undefined => weierstrassShapeOf({ model, typed, variables, notes: [] });

function freeNames(taken: readonly string[]): string[] {
  const pairs = ['XY', 'xy', 'UV', 'uv', 'ST', 'st'].map((pair) => [...pair]);
  for (let i = 0; ; i++) {
    const names = pairs[i] ?? [`X${i}`, `Y${i}`];
    if (!names.some((name) => taken.includes(name))) return names;
  }
}

function formulasOf<T>(
  subject: Subject<T>,
  route: Route<T>,
  { weierstrass, change }: Target<T>,
): IsomorphismFormulas<T> {
  const { field, chart, variables } = subject;
  const substitutions = route.substitutions(change);
  const ring = polynomialRing(field, freeNames([...chart.variables, ...variables, ...lettersOfRing(field)]));
  const [equation] = substituteIn(equationsOf(weierstrassCubic(field, weierstrass)), [
    ...ring.generators,
    ring.one,
  ]);
  const levels = coordinatesAlong(field, route, substitutions, equation);
  return {
    variables: chart.variables,
    weierstrassVariables: ring.variables,
    forward: typedForward(chart, forwardFormulas(field, route, substitutions, levels)),
    inverse: typedInverse(chart, levels[levels.length - 1], equation),
  };
}

/** Outside Q and F_p, a Weierstrass equation that was typed is its own target. */
function targetOf<T>(subject: Subject<T>, route: Route<T>, options: FactorOptions, to?: Curve<T>): Target<T> {
  const { field } = subject;
  const standard = standardTarget(field, route, readFactorOptions(options));
  const typed = typedWeierstrass(subject);
  const curve = to ?? (isRationals(field) || isPrimeField(field) ? undefined : typed?.curve);
  if (!curve) return standard;
  const targets = retarget(field, standard, curve);
  if (!typed) return targets[0];
  // The differential changes sign with the equation, so it cannot tell the identity from its negative.
  const lengths = targets.map((target) => formulasOf(subject, route, target).forward.join().length);
  return targets[lengths.indexOf(Math.min(...lengths))];
}

const TASK = 'a map to a Weierstrass curve';

/**
 * The base point is in the coordinates of the model.
 * @throws INVALID_ARGUMENT if the curve `to` is not isomorphic to the model; LIMIT_EXCEEDED.
 */
export function isomorphismAt<T>(
  subject: Subject<T>,
  base: ModelPoint<T>,
  options: FactorOptions,
  to?: Curve<T>,
): WeierstrassIsomorphism<T> {
  const { field, model, element } = subject;
  const { route, target, substitutions } = limitingWork(TASK, () => {
    const route = routeFrom(field, model, base);
    const target = targetOf(subject, route, options, to);
    return { route, target, substitutions: route.substitutions(target.change) };
  });
  const { weierstrass, minimal, untreatedCofactor } = target;
  // Callers ask for a point and then for its place.
  let latest: { P: Point<T>; onModel: T[] } = { P: [], onModel: [] };
  const preimage = (point: PointInput<T>): TypedPoint<T> =>
    limitingWork(TASK, () => {
      const P = readPoint(field, weierstrass, point, element);
      if (P.length === 0) return typedPointOf(subject, normalisePoint(field, model.degree, base));
      if (latest.P.length === 0 || latest.P.some((x, i) => !field.equals(x, P[i])))
        latest = { P, onModel: retraceRoute(field, route, substitutions, P) };
      return typedPointOf(subject, latest.onModel);
    });
  return {
    weierstrass,
    ...(minimal && { minimal }),
    ...(untreatedCofactor && { untreatedCofactor }),
    basePoint: preimage([]).coordinates,
    group: groupOf(field, weierstrass),
    toWeierstrass: (point) =>
      limitingWork(TASK, () => followRoute(field, route, substitutions, modelPointOf(subject, point))),
    fromWeierstrass: (point) => preimage(point).coordinates,
    placeOf(point) {
      const { place } = preimage(point);
      return place === 'shown' ? 'solution' : place;
    },
    formulas: () => limitingWork(TASK, () => formulasOf(subject, route, target)),
  };
}
