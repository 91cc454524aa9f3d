import { readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { isPrimeField } from '../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { readPoint, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { changeCurve, type Change } from '../../runtime/elliptic/isomorphism.js';
import { minimalModel } from '../../runtime/elliptic/minimal.js';
import { equationsOf } from '../../runtime/models/forms.js';
import type { TypedPoint } from '../coordinates/chart.js';
import { changeToJacobian, jacobianCurve } from './cover.js';
import { weierstrassCubic } from '../projection/embed.js';
import { groupLaw, type GroupLaw } from './group.js';
import { substituteIn, type ModelPoint } from '../projection/model-point.js';
import { forwardFormulas, inverseFormulas } from './route-formulas.js';
import { followRoute, retraceRoute, routeFrom } from './route.js';
import {
  modelPointOf,
  typedPointOf,
  type Coordinate,
  type PointInput,
  type Subject,
} from '../coordinates/subject.js';
import { typedForward, typedInverse, type Formula } from './typed-formulas.js';

export interface IsomorphismFormulas {
  /** The names of the curve's variables, and those of the Weierstrass curve's: X and Y, unless they are taken. */
  readonly variables: readonly string[];
  readonly weierstrassVariables: readonly string[];
  /** X and Y in the curve's variables, and those variables in X and Y. */
  readonly forward: readonly Formula<Coordinate>[];
  readonly inverse: readonly Formula<Coordinate>[];
}

/** An isomorphism from a genus one curve to a Weierstrass curve. It takes the base point to zero. */
export interface WeierstrassIsomorphism {
  /** Over Q, the reduced minimal model. Over F_p with p > 3, the `weierstrass` curve of `jacobian`. */
  readonly weierstrass: Curve<Coordinate>;
  /** Present if the effort left this number unfactored: the curve may not be minimal at its primes. */
  readonly untreatedCofactor?: bigint;
  readonly basePoint: Coordinate[];
  readonly group: GroupLaw<Coordinate>;
  /** Defined at every point. Gives [x, y], or [] for zero. */
  toWeierstrass(point: PointInput): Point<Coordinate>;
  /** Defined at every point. A point that the typed variables miss comes in the coordinates of the model. */
  fromWeierstrass(point: PointInput): Coordinate[];
  /** Whether `fromWeierstrass` gives a solution, a zero of a typed denominator, or a point at infinity. */
  placeOf(point: PointInput): 'solution' | 'pole' | 'infinity';
  formulas(): IsomorphismFormulas;
}

/** The change to an equation that does not depend on the base point, where there is a customary one. */
function standardChange(
  { field, model }: Subject,
  curve: Curve<Coordinate>,
  options: FactorOptions,
): { change: Change<Coordinate>; cofactor?: bigint } {
  if (!isPrimeField(field)) return minimalModel(curve as Curve<Rational>, options);
  if (field.modulus <= 3n) return { change: [1n, 0n, 0n, 0n] };
  return { change: changeToJacobian(field, curve, jacobianCurve(model)) };
}

function freeNames(taken: readonly string[]): string[] {
  const isFree = (names: string[]): boolean => !names.some((name) => taken.includes(name));
  // Five variables cannot block six pairs.
  return ['XY', 'xy', 'UV', 'uv', 'ST', 'st'].map((pair) => [...pair]).find(isFree)!;
}

/** The base point is in the coordinates of the model. */
export function isomorphismAt(
  subject: Subject,
  base: ModelPoint<Coordinate>,
  options: FactorOptions,
): WeierstrassIsomorphism {
  const { field, model, chart } = subject;
  const route = routeFrom(field, model, base);
  const { change, cofactor = 1n } = standardChange(subject, route.curve, readFactorOptions(options));
  const weierstrass = changeCurve(field, route.curve, change);
  const substitutions = route.substitutions(change);
  const preimage = (point: PointInput): TypedPoint<Coordinate> =>
    typedPointOf(subject, retraceRoute(field, route, substitutions, readPoint(field, weierstrass, point)));
  return {
    weierstrass,
    ...(cofactor !== 1n && { untreatedCofactor: cofactor }),
    basePoint: preimage([]).coordinates,
    group: groupLaw(weierstrass, field),
    toWeierstrass: (point) => followRoute(field, route, substitutions, modelPointOf(subject, point)),
    fromWeierstrass: (point) => preimage(point).coordinates,
    placeOf(point) {
      const { place } = preimage(point);
      return place === 'shown' ? 'solution' : place;
    },
    formulas() {
      const ring = polynomialRing(field, freeNames([...chart.variables, ...subject.variables]));
      const [equation] = substituteIn(equationsOf(weierstrassCubic(field, weierstrass)), [
        ...ring.generators,
        ring.one,
      ]);
      return {
        variables: chart.variables,
        weierstrassVariables: ring.variables,
        forward: typedForward(chart, forwardFormulas(field, route, substitutions)),
        inverse: typedInverse(subject, inverseFormulas(field, route, substitutions, equation), equation),
      };
    },
  };
}
