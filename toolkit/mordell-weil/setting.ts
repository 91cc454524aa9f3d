/** The elliptic curve that a typed curve or a model stands for, and how its points are read and written. */
import { GenusOneError } from '../../algebra/errors.js';
import { exactRoot } from '../../algebra/integers/integer.js';
import { Rational } from '../../algebra/integers/rational.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { curveInvariants, isOnCurve, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { changeBetween, changePointBack, invertChange } from '../../runtime/elliptic/isomorphism.js';
import { minimalModel } from '../../runtime/elliptic/minimal.js';
import { overRationals, type Model } from '../../runtime/models/model.js';
import { readingOf, subjectOfReading, type PointInput, type Subject } from '../coordinates/subject.js';
import { minimise } from '../local/minimise/index.js';
import { reduce } from '../local/reduce/index.js';
import { coveringMapOf, jacobianCurve } from '../maps/cover.js';
import { isomorphismAt } from '../maps/weierstrass.js';
import { firstPoints } from '../search/enumeration.js';
import type { Reading } from '../text/parsed-model.js';
import { weierstrassShapeOf } from '../text/weierstrass-shape.js';
import { overQ } from './curves/equation.js';
import type { Settings } from './options.js';

const TASK = 'the rank';
/** By degree, the height to which a model is searched. Each takes a few hundredths of a second. */
const MODEL_BOUNDS = { 2: 30_000, 3: 2000, 4: 30_000, 5: 500_000 };
const MODEL_POINTS = 24;

export interface Setting {
  readonly curve: Curve<Rational>;
  /** The short equation of the Jacobian of the model. */
  readonly weierstrass: Curve<Rational>;
  /** Where points are written: on the curve as it was given, or on an equation for its Jacobian. */
  readonly pointsOn: 'given' | 'minimal' | 'weierstrass';
  readonly variables: readonly string[];
  /** Whether the effort has already failed on a factor of the discriminant. */
  readonly resistsFactoring?: boolean;
  /** A caller's point, as a point of `curve`, which is still to be checked; and back. */
  read(point: PointInput): PointInput;
  write(P: Point<Rational>): Rational[];
  /** Points of `curve` that come from small points of the model. They can be far too large for its own search. */
  coveredPoints?(): Point<Rational>[];
}

/** Carries points between two equations of one curve. */
function transport(from: Curve<Rational>, to: Curve<Rational>): (P: Point<Rational>) => Point<Rational> {
  const [source, target] = [from, to].map((curve) => curveInvariants(rationals, curve).discriminant);
  const { numerator, denominator } = source.div(target);
  const u = Rational.of(exactRoot(numerator, 12)!, exactRoot(denominator, 12)!);
  const change = invertChange(rationals, changeBetween(rationals, from, to, u));
  return (P) => changePointBack(rationals, P, change);
}

/** The covering map of a model, to any equation for its Jacobian. */
function coverOf(subject: Subject, curve: Curve<Rational>): (point: PointInput) => Point<Rational> {
  const { jacobian, image } = coveringMapOf(subject);
  const carry = transport(jacobian as Curve<Rational>, curve);
  return (point) => carry(image(point) as Point<Rational>);
}

function jacobianSetting(subject: Subject, weierstrass: Curve<Rational>, settings: Settings): Setting {
  const { primes, work, onProgress } = settings;
  const minimal = minimalModel(weierstrass, settings);
  const curve = minimal.cofactor === 1n ? overQ(minimal.curve) : weierstrass;
  const isOwn = (point: PointInput): boolean =>
    point.length === 0 ||
    (point.length === 2 && isOnCurve(rationals, curve, [Rational.from(point[0]), Rational.from(point[1])]));
  return {
    curve,
    weierstrass,
    pointsOn: minimal.cofactor === 1n ? 'minimal' : 'weierstrass',
    variables: ['x', 'y'],
    resistsFactoring: minimal.cofactor !== 1n,
    read(point) {
      try {
        return isOwn(point) ? point : coverOf(subject, curve)(point);
      } catch (error) {
        if (!(error instanceof GenusOneError)) throw error;
        const advice = `a given point must lie on the model, or on its Jacobian [${curve}]`;
        throw new GenusOneError(error.code, `${error.message}; ${advice}`);
      }
    },
    write: (P) => [...P],
    coveredPoints() {
      const { model } = reduce(minimise(subject.model, { primes, effort: 0 }).model);
      const small = subjectOfReading(readingOf(model, {}), TASK);
      const bound = Math.ceil(Math.min(1e6, MODEL_BOUNDS[model.degree] * Math.sqrt(work)));
      const points = firstPoints(small.model as Model<Rational>, bound, { onProgress });
      return points.slice(0, MODEL_POINTS).map(coverOf(small, curve));
    },
  };
}

/** @throws UNSUPPORTED_RING, SINGULAR */
export function settingOf(reading: Reading<unknown>, settings: Settings): Setting {
  const model = overRationals(reading.model, TASK);
  const [subject, weierstrass] = [subjectOfReading(reading, TASK), jacobianCurve(model)];
  const shape = weierstrassShapeOf<Rational>(reading);
  if (!shape) return jacobianSetting(subject, weierstrass, settings);
  const given = { weierstrass, pointsOn: 'given' } as const;
  const isStandard = `${shape.axes.map((axis) => reading.variables[axis])}` === 'x,y,z';
  if (shape.curve && !subject.chart.affine && isStandard) {
    // Such as ellinit([…]), which is read as a cubic form, although its points are thought of as pairs.
    const read = (point: PointInput): PointInput => {
      if (point.length !== 3) return point;
      const found = subject.chart.toModel(point.map(subject.element)) as Rational[];
      const [x, y, z] = shape.axes.map((axis) => found[axis]);
      return z.sign === 0 ? [] : [x.div(z), y.div(z)];
    };
    return { ...given, curve: shape.curve, variables: ['x', 'y'], read, write: (P) => [...P] };
  }
  const isomorphism = isomorphismAt(subject, shape.zero.map(Rational.from), { effort: 0 });
  const curve = isomorphism.weierstrass as Curve<Rational>;
  const read = (point: PointInput): PointInput => isomorphism.toWeierstrass(point);
  const write = (P: Point<Rational>): Rational[] =>
    P.length === 0 ? [] : (isomorphism.fromWeierstrass(P) as Rational[]);
  return { ...given, curve, variables: subject.chart.variables, read, write };
}
