/** The plane in which a model is drawn: its axes, and how curves and points get there. */
import { GenusOneError } from '../../algebra/errors.js';
import { Rational } from '../../algebra/integers/rational.js';
import { monomials, range } from '../../algebra/lists.js';
import { exactQuotient, gcdOfAll } from '../../algebra/polynomials/polynomial-gcd.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { dot } from '../../algebra/rings/ring.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { completeSquare, crossFormOf, formsOf } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import type { Expansion, Reading, TypedCoordinates } from '../text/parsed-model.js';
import { imageOf } from './image.js';
import { perAxis, type Position } from './tracing/box.js';
import { integral, isReduced, PLANE, type PlanePolynomial } from './tracing/plane-polynomial.js';

export interface View {
  readonly axes: readonly [string, string];
  /** Sentences that say what the plane is, unless it is that of the typed equation. */
  readonly notes: readonly string[];
  /** Whether the curve lies in space, so that an isolated real point of its image comes from complex points. */
  readonly isProjection: boolean;
  readonly equation: PlanePolynomial;
  /** The equation of another member of the pencil; zero if this view cannot show it. */
  equationOf(member: Model<Rational>): PlanePolynomial;
  /** Where a point in the typed variables lies, unless that is at infinity. */
  locate(point: readonly Rational[]): Position | undefined;
}

const RATIONAL_PLANE = polynomialRing(rationals, PLANE.variables);

/** The affine piece that is drawn. Its coordinates are the `free` variables, and `unit` is set to 1. */
interface Patch {
  readonly typed: TypedCoordinates;
  readonly free: readonly string[];
  readonly unit?: string;
  weightOf(name: string): number;
}

/** Of homogeneous variables, the last is set to 1, or the one that comes `back` places before it. */
function patchOf(phi: Model<Rational>, typed: TypedCoordinates, back = 0): Patch {
  if (typed.elimination) return patchOf(phi, typed.elimination.rest, back);
  const { variables, positions, homogeniser, planeCurve, ordinate } = typed;
  const isWeighted = SHAPES[phi.degree].isDoubleCover && !planeCurve && !ordinate?.plane;
  const isAffine = planeCurve ? variables.length === 2 : homogeniser !== undefined;
  const unit = isAffine ? undefined : variables.at(isWeighted ? positions.indexOf(1) : -1 - back);
  const weightOf = (name: string): number => (isWeighted && positions[variables.indexOf(name)] === 2 ? 2 : 1);
  const free = variables.filter((name) => name !== unit);
  return { typed, unit, weightOf, free: isAffine ? free : free.sort((a, b) => weightOf(a) - weightOf(b)) };
}

/** A polynomial of the text, on a patch with two coordinates. */
const onPatch = ({ free }: Patch, f: Expansion): Polynomial<Rational> =>
  f.evaluateIn(
    RATIONAL_PLANE,
    f.ring.variables.map((name) => RATIONAL_PLANE.generators[free.indexOf(name)] ?? RATIONAL_PLANE.one),
    (c) => RATIONAL_PLANE.constant(Rational.from(c)),
  );

type Curves = Pick<View, 'equation' | 'equationOf'>;

/** The members y² = g(x, z) of the pencil, where y is the ordinate that completes the square of φ. */
function doubleCovers(phi: Model<Rational>, patch: Patch): Curves {
  const ring = RATIONAL_PLANE;
  const { variables, positions, ordinate } = patch.typed;
  const [x, z, y] = range(3).map(
    (i) => ring.generators[patch.free.indexOf(variables[positions.indexOf(i)])] ?? ring.one,
  );
  const onLine = (form: Polynomial<Rational>): Polynomial<Rational> =>
    form.evaluateIn(ring, [x, z], (c) => ring.constant(c));
  const parts = ordinate
    ? [ordinate.alpha, ordinate.beta, ordinate.gamma].map((f) => onPatch(patch, f))
    : [ring.one, ring.zero, ring.one];
  const common = gcdOfAll(parts.filter((f) => !ring.isZero(f)));
  const [alpha, beta, gamma] = parts.map((f) => exactQuotient(f, common)!);
  const top = dot(
    ring,
    [alpha, beta, gamma],
    [y, ring.one, ring.divideByInteger(onLine(crossFormOf(phi)), 2n)],
  );
  const equationOf = (member: Model<Rational>): PlanePolynomial =>
    integral(ring.sub(ring.mul(top, top), ring.mul(ring.mul(gamma, gamma), onLine(formsOf(member)[0]))));
  if (!ordinate) return { equation: equationOf(completeSquare(phi)), equationOf };
  const typed = [ordinate.A, ordinate.B, ordinate.C].map((f) => onPatch(patch, f));
  return { equation: integral(dot(ring, typed, [ring.mul(y, y), y, ring.one])), equationOf };
}

/** The images under the map whose coordinates are these combinations of the free variables. */
function images(phi: Model<Rational>, patch: Patch, axes: readonly (readonly Rational[])[]): Curves {
  const { variables, positions, homogeniser, planeCurve } = patch.typed;
  const formOf = (name: string | undefined): Rational[] => {
    const index = name === undefined ? variables.length : variables.indexOf(name);
    return monomials(phi.degree, 1).map((exponents, j) =>
      Rational.from(
        planeCurve
          ? planeCurve.projection[index].coefficient(exponents)
          : Number(j === (positions[index] ?? homogeniser)),
      ),
    );
  };
  const forms = patch.free.map(formOf);
  const combination = (row: readonly Rational[]): Rational[] =>
    range(phi.degree).map((j) =>
      dot(
        rationals,
        row,
        forms.map((form) => form[j]),
      ),
    );
  const map = [...axes.map(combination), formOf(patch.unit)];
  const equationOf = (member: Model<Rational>): PlanePolynomial => imageOf(member, map);
  return {
    equation: planeCurve ? integral(onPatch(patch, planeCurve.equation)) : equationOf(phi),
    equationOf,
  };
}

/** The k-th projection to try. The first forgets all but two coordinates, and the others look from a slant. */
function projection(length: number, k: number): Rational[][] {
  const small = (denominator: number): Rational => Rational.of(BigInt(k > 0), BigInt(denominator));
  return [
    [rationals.one, rationals.zero, small(k + 1), small(-k * k - 2)],
    [rationals.zero, rationals.one, small(2 * k + 1), small(k + 3)],
  ].map((row) => row.slice(0, length));
}

const MAX_PROJECTIONS = 40;

function axisName({ free, unit, weightOf }: Patch, row: readonly Rational[]): string {
  const terms = free.flatMap((name, i) =>
    row[i].sign === 0
      ? []
      : [`${row[i].sign < 0 ? '-' : '+'} ${name}${row[i].isInteger ? '' : `/${row[i].denominator}`}`],
  );
  const sum = terms.join(' ').slice(2);
  if (unit === undefined) return sum;
  return `${terms.length > 1 ? `(${sum})` : sum}/${unit}${weightOf(sum) > 1 ? '^2' : ''}`;
}

function viewOn(reading: Reading<unknown>, phi: Model<Rational>, patch: Patch, k: number): View {
  const { free, unit, weightOf } = patch;
  const { variables } = reading.typed;
  const isProjection = free.length > 2;
  const rows = projection(free.length, k);
  const curves = SHAPES[phi.degree].isDoubleCover ? doubleCovers(phi, patch) : images(phi, patch, rows);
  const axes = perAxis((i) => axisName(patch, rows[i]));
  const eliminated = variables.filter((name) => !patch.typed.variables.includes(name));
  const notes = [
    isProjection &&
      `This is its projection to the plane of ${axes[0]} and ${axes[1]}; the curve itself has no crossings.`,
    !isProjection && unit !== undefined && `This is the plane ${unit} = 1.`,
    eliminated.length > 0 &&
      `The equations give ${eliminated.join(' and ')} in terms of the other variables.`,
  ].filter((note) => note !== false);
  const locate = (point: readonly Rational[]): Position | undefined => {
    const scale = unit === undefined ? rationals.one : point[variables.indexOf(unit)];
    if (scale.sign === 0) return undefined;
    const coordinates = free.map((name) => point[variables.indexOf(name)].div(scale.pow(weightOf(name))));
    return perAxis((i) => dot(rationals, rows[i], coordinates));
  };
  return { ...curves, axes, notes, isProjection, locate };
}

/**
 * The views to choose from, the most natural first. A plane curve has one. A smooth curve in space is projected so
 * that only finitely many pairs of its points fall together. With `slanted`, the projection is not along an axis,
 * where the polygons of a sparse model tend to have their sides.
 */
export function* viewsOf(reading: Reading<unknown>, phi: Model<Rational>, slanted: boolean): Generator<View> {
  const { free, unit } = patchOf(phi, reading.typed);
  if (free.length === 2) return yield viewOn(reading, phi, patchOf(phi, reading.typed), 0);
  for (let k = Number(slanted); k < MAX_PROJECTIONS; k++) {
    for (const back of range(unit === undefined ? 1 : phi.degree)) {
      const view = viewOn(reading, phi, patchOf(phi, reading.typed, back), k);
      if (isReduced(view.equation)) yield view;
    }
  }
  throw new GenusOneError('UNDECIDED', 'no projection was found that shows the curve faithfully');
}

/** f without its repeated factors, which only a singular model has. */
export function withoutRepeats(f: PlanePolynomial): PlanePolynomial {
  if (isReduced(f)) return f;
  const g = RATIONAL_PLANE.mapCoefficients(f, Rational.from);
  const repeated = gcdOfAll([g, g.derivative(0), g.derivative(1)].filter((h) => h.degree() >= 0));
  return integral(exactQuotient(g, repeated)!);
}
