/**
 * The search for integer solutions. One typed variable runs through the integers up to the bound, as the only row of a
 * sieve, and the others are solved for, whatever their size. So the work is linear in the bound.
 */
import { abs } from '../../algebra/integers/integer.js';
import { clearDenominators, Rational } from '../../algebra/integers/rational.js';
import { inverse, rowReduce } from '../../algebra/linear/elimination.js';
import { applyMatrix, identity, transpose, type Matrix } from '../../algebra/linear/matrix.js';
import { range } from '../../algebra/lists.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { dot } from '../../algebra/rings/ring.js';
import { act } from '../../runtime/models/action.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import type { Subject } from '../coordinates/subject.js';
import { normalisePoint } from '../projection/model-point.js';
import { weierstrassShapeOf } from '../text/weierstrass-shape.js';
import { fibration, type Fibration } from './fibration.js';
import type { ShareOptions } from './share.js';
import { planeConditions } from './sieve/plane-curves.js';
import { squareValues } from './sieve/quartic.js';
import { sieveRatios } from './sieve/ratios.js';
import { realBands } from './sieve/real-bands.js';
import { wholeBand } from './sieve/region.js';

/** The variable that the bound applies to. */
export interface Abscissa {
  /** Its place among the typed variables; and, if they are homogeneous, that of the one that is set to 1. */
  readonly index: number;
  readonly homogeniser?: number;
  /** It is the quotient of these two linear forms in the model's coordinates. */
  readonly forms: Matrix<Rational>;
}

/** The typed variables that are quotients of linear forms. */
function candidates({ model, chart, typed, variables }: Subject<Rational>): Abscissa[] {
  const { isDoubleCover, weights } = SHAPES[model.degree];
  const units = range(model.degree).map((i) => weights.map((_, j) => Number(i === j)));
  const linearForm = (f: Polynomial<Rational>): Rational[] | undefined => {
    const form = units.map((exponents) => f.coefficient(exponents));
    return form.filter((c) => c.sign !== 0).length === f.terms().length ? form : undefined;
  };
  const quotients = chart.typedCoordinates.map(({ numerator, denominator }) =>
    [numerator, denominator].map(linearForm),
  );
  if (chart.affine) {
    return quotients.flatMap(([top, bottom], index) =>
      top && bottom && rowReduce(rationals, [top, bottom]).pivots.length === 2
        ? [{ index, forms: [top, bottom] }]
        : [],
    );
  }
  // Homogeneous equations have an affine part by custom only if they are y² = f(x, z) or Weierstrass equations.
  const isWeighted = isDoubleCover && !chart.birational;
  const axes = isWeighted ? [0, 2, 1] : weierstrassShapeOf({ model, typed, variables, notes: [] })?.axes;
  if (!axes) return [];
  const forms = [axes[0], axes[2]].map((axis) => identity(rationals, model.degree)[axis]);
  const [index, homogeniser] = forms.map((form) => quotients.findIndex(([top]) => `${top}` === `${form}`));
  return index < 0 || homogeniser < 0 ? [] : [{ index, homogeniser, forms }];
}

/** The fibres of the abscissa, in the model's own coordinates. */
function fibresOf(
  { model }: Subject<Rational>,
  { forms }: Abscissa,
): Omit<Fibration<Rational>, 'basePoints'> {
  const n = model.degree;
  const spanning = [...forms, ...identity(rationals, n)];
  const toNew = rowReduce(rationals, transpose(spanning)).pivots.map((i) => spanning[i]);
  const toOld = inverse(rationals, toNew)!;
  const { planeCurves, fibre } = fibration(
    rationals,
    act(model, identity(rationals, SHAPES[n].sizeOfA), transpose(toOld)),
  );
  const moveBack = (point: Rational[]): Rational[] =>
    normalisePoint(rationals, n, [...applyMatrix(rationals, toOld, point.slice(0, n)), ...point.slice(n)]);
  return { planeCurves, fibre: (a, b) => fibre(a, b).map(moveBack) };
}

/**
 * The first variable, or on a plane cubic the first in which the other is quadratic, as x is on y² = x³ + 17.
 * Undefined for homogeneous equations with no customary affine part, whose rational points all have integer coordinates.
 */
export function abscissaOf(subject: Subject<Rational>): Abscissa | undefined {
  const all = candidates(subject);
  const isPlane = SHAPES[subject.model.degree].coordinates.length === 3;
  return (
    (isPlane ? all.find((one) => fibresOf(subject, one).planeCurves[0].degree(2) === 2) : undefined) ?? all[0]
  );
}

/** For a curve that is quadratic in w, a quartic over Z that is a square wherever w can be rational. */
function discriminantOf(curve: Polynomial<Rational>): bigint[] {
  const { ring } = curve;
  const [C, B, A] = range(3).map((k) =>
    ring.fromTerms(
      curve
        .terms()
        .filter(({ exponents }) => exponents[2] === k)
        .map(({ exponents, coefficient }) => ({ exponents: exponents.with(2, 0), coefficient })),
    ),
  );
  const form = ring.sub(ring.mul(B, B), ring.scale(Rational.of(4n), ring.mul(A, C)));
  const { numerators, denominator } = clearDenominators(range(5).map((j) => form.coefficient([4 - j, j, 0])));
  return numerators.map((c) => c * denominator);
}

/** The integers up to the bound in size over which the plane curves can all have a rational point. */
function survivors(
  curves: readonly Polynomial<Rational>[],
  bound: number,
  options: ShareOptions,
): Rational[] {
  const denominators = Uint32Array.of(1);
  const quartic = curves.length === 1 && curves[0].degree(2) === 2 ? discriminantOf(curves[0]) : undefined;
  const found: Iterable<readonly (number | bigint)[]> = quartic
    ? squareValues(quartic, { denominators, bands: realBands(quartic, bound) }, options)
    : sieveRatios(planeConditions(curves), { denominators, bands: [wholeBand(bound)] }, options);
  return Array.from(found, ([a]) => Rational.from(a));
}

/** Points of the model, normalised, that take in every integer solution whose abscissa is at most `bound` in size. */
export function pointsOverIntegers(
  subject: Subject<Rational>,
  abscissa: Abscissa,
  bound: number,
  options: ShareOptions,
): Rational[][] {
  const { planeCurves, fibre } = fibresOf(subject, abscissa);
  const points = survivors(planeCurves, bound, options).flatMap((a) => fibre(a, rationals.one));
  if (abscissa.homogeniser === undefined) return points;
  return points.filter((point) => abs(dot(rationals, abscissa.forms[1], point).numerator) === 1n);
}
