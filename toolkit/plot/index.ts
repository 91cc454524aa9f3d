import { GenusOneError, quote } from '../../algebra/errors.js';
import { bitLength, height } from '../../algebra/integers/integer.js';
import { clearDenominators, Rational } from '../../algebra/integers/rational.js';
import { readFlag } from '../../algebra/options.js';
import { readProgress, type ProgressOptions } from '../../algebra/progress.js';
import { invariants } from '../../runtime/evaluate/covariants.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { overRationals, type Model, type Scalar } from '../../runtime/models/model.js';
import { readingOf, type CurveInput } from '../coordinates/subject.js';
import { nonSingularInvariants } from '../pencil/preconditions.js';
import { readSearchOptions } from '../search/points.js';
import { formatModel } from '../text/format.js';
import { assertAsTyped } from '../text/models/equation.js';
import type { ParseOptions, Reading } from '../text/parsed-model.js';
import { decimalText } from './decimals.js';
import { chosenLayer, pencilLayers } from './layers.js';
import { noPoints, smallPoints } from './marks.js';
import { realPencil, type Member, type RealPencil } from './pencil.js';
import { clearest, counted, realLocus, sensibleWindow, type RealLocus } from './real-locus.js';
import { svgOf, type Picture } from './svg/page.js';
import { viewsOf, withoutRepeats } from './view.js';
import { readWindow } from './window.js';

export interface PlotOptions extends ProgressOptions {
  /** Add members of the pencil λU + μH of the model U and its Hessian H, and its real singular fibres. */
  readonly pencil?: boolean;
  /** The part of the plane to show, as xmin, xmax, ymin, ymax. By default it is chosen to show every component. */
  readonly window?: readonly (Scalar | Rational)[];
  /** Mark the rational points of at most this height. The default is 100. */
  readonly bound?: number | bigint;
}

/** A picture with one member of the pencil on top. */
export interface PlottedMember {
  readonly svg: string;
  /** Its place in the pencil, from 0 to 1. */
  readonly position: number;
  /** The member is fibre[0]·U + fibre[1]·H. For an irrational singular fibre, this is approximate. */
  readonly fibre: readonly [Rational, Rational];
  readonly singular: boolean;
}

export interface Plot {
  /** A whole SVG document, with no script and no style sheet. */
  readonly svg: string;
  /** The exact xmin, xmax, ymin and ymax, in a form that the option `window` takes. */
  readonly window: readonly [string, string, string, string];
  /** The sentences that are printed under the picture. */
  readonly notes: readonly string[];
  /**
   * The same picture with one member of the pencil on top. Only that member is traced, so this suits a slider.
   * Give its fibre [λ, μ], or a position from 0 to 1, which goes once round the pencil from the curve to itself.
   * @throws SINGULAR, INVALID_ARGUMENT, LIMIT_EXCEEDED
   */
  member(which: number | readonly (Scalar | Rational)[]): PlottedMember;
  /** The positions of the real singular fibres, in increasing order. @throws SINGULAR, LIMIT_EXCEEDED */
  singularPositions(): number[];
}

/** The most digits in a coefficient, for the curve alone and for its pencil. */
const MAX_DIGITS: Readonly<Record<Degree, readonly [number, number]>> = {
  2: [1000, 200],
  3: [1000, 200],
  4: [300, 30],
  5: [100, 5],
};

function assertSize(phi: Model<Rational>, withPencil: boolean): void {
  const limit = MAX_DIGITS[phi.degree][Number(withPencil)];
  const { numerators, denominator } = clearDenominators(phi.coefficients);
  if (bitLength(height([...numerators, denominator])) <= Math.ceil(limit * Math.log2(10))) return;
  throw new GenusOneError(
    'LIMIT_EXCEEDED',
    `the limit for a plot ${withPencil ? 'of the pencil ' : ''}in degree ${phi.degree} is ${limit} digits in a coefficient, over a common denominator; minimise and reduce may give a smaller model`,
  );
}

/** A smooth curve with a real point has two real components if Δ > 0, and one if Δ < 0. */
function summary(discriminant: Rational, { hasPieces, isolated }: RealLocus): string[] {
  const points = counted(isolated, 'isolated real point');
  if (discriminant.sign === 0) {
    const rest = isolated > 0 ? `It has ${points} in this plane.` : 'It has no real points in this plane.';
    return ['The model is singular: its discriminant is 0.', ...(hasPieces && isolated === 0 ? [] : [rest])];
  }
  const singular = `${points}, where it is singular`;
  if (!hasPieces)
    return [isolated > 0 ? `The equation has only ${singular}.` : 'The curve has no real points.'];
  const components = `The curve has ${counted(discriminant.sign > 0 ? 2 : 1, 'real component')}.`;
  return [components, ...(isolated > 0 ? [`The equation also has ${singular}.`] : [])];
}

function memberOf(pencil: RealPencil, which: unknown): Member {
  if (typeof which === 'number' && which >= 0 && which <= 1) return pencil.at(which);
  const [lambda, mu] = Array.isArray(which) && which.length === 2 ? Array.from(which, Rational.from) : [];
  if (lambda && (lambda.sign !== 0 || mu.sign !== 0)) return pencil.withFibre([lambda, mu]);
  const fault = lambda
    ? 'λ and μ cannot both be 0'
    : `a member is a position from 0 to 1 or a pair [λ, μ], not ${quote(which)}`;
  throw new GenusOneError('INVALID_ARGUMENT', fault);
}

/** A list of coefficients makes a poor title. */
const titleOf = ({ model, variables }: Reading<unknown>, text = ''): string =>
  /[a-z]/i.test(text) && !text.includes('":')
    ? text.trim().replace(/\s+/g, ' ')
    : formatModel(model, variables);

/** `text` is what was typed, if anything was. */
export function plotOf(reading: Reading<unknown>, text: string | undefined, options: PlotOptions): Plot {
  assertAsTyped(reading);
  const onProgress = readProgress(options);
  const { bound } = readSearchOptions({ bound: options.bound }, Infinity);
  const given = options.window === undefined ? undefined : readWindow(options.window);
  const phi = overRationals(reading.model, 'a plot of real points');
  const n = phi.degree;
  assertSize(phi, options.pencil === true);
  if (phi.coefficients.every((c) => c.sign === 0)) {
    throw new GenusOneError('SINGULAR', 'the model is zero, so it has no curve to draw');
  }
  const { discriminant } = invariants(phi);
  if (n > 3) nonSingularInvariants(phi, `a plot in degree ${n}`);

  const view = clearest(viewsOf(reading, phi, options.pencil === true));
  const equation = withoutRepeats(view.equation);
  let known: RealPencil | undefined;
  const pencil = (): RealPencil => (assertSize(phi, true), (known ??= realPencil(phi, view)));
  const polygons = options.pencil ? pencil().polygons : [];
  const points =
    discriminant.sign === 0
      ? noPoints('Rational points are marked only on smooth curves.')
      : smallPoints(reading, view, bound, onProgress);

  onProgress('tracing the curve');
  const window =
    given ??
    sensibleWindow(equation, !view.isProjection, (rough) => [
      { positions: points.positions.slice(0, 12), growth: 1.7 },
      { positions: polygons.flatMap((polygon) => polygon.turns(rough)), growth: 2.5 },
    ]);
  const locus = realLocus(equation, !view.isProjection, window);
  const isEmpty = !locus.hasPieces && locus.isolated === 0;
  const { marks, note } = points.inWindow(window);
  const others = options.pencil
    ? pencilLayers(n, pencil(), window, (fraction) => onProgress('tracing the pencil', fraction))
    : [];
  const notes = [
    ...summary(discriminant, locus),
    ...view.notes,
    ...locus.notes,
    ...(isEmpty ? [] : [note]),
    ...(options.pencil
      ? [
          `U is the model and H its Hessian; ${polygons.length} of the ${12 / (6 - n)} singular fibres ${polygons.length === 1 ? 'has' : 'have'} a real λ/μ.`,
        ]
      : []),
  ];
  const picture: Picture = {
    title: titleOf(reading, text),
    axes: view.axes,
    window,
    layers: [...others, locus.layer],
    marks,
    enlargements: locus.enlargements,
    banner: isEmpty ? 'No real points' : undefined,
    notes,
  };
  const [[xmin, xmax], [ymin, ymax]] = window.map((range) => range.map(decimalText));
  return {
    svg: svgOf(picture),
    window: [xmin, xmax, ymin, ymax],
    notes,
    member(which) {
      const member = memberOf(pencil(), which);
      const layers = [...picture.layers, chosenLayer(n, member, window)];
      const { position, fibre, singular } = member;
      return { svg: svgOf({ ...picture, layers }), position, fibre, singular };
    },
    singularPositions: () => pencil().polygons.map(({ position }) => position),
  };
}

/**
 * Draws every real component of a curve over Q as SVG, with its small rational points. An equation in two variables
 * is drawn in those variables, and a curve in space in a projection that the picture states.
 * @example plot('y^2 + y = x^3 - x').svg
 * @example plot('x^3 + y^3 = 9', { pencil: true, window: [-5, 5, -4, 4] }).member(0.25).svg
 * @throws UNSUPPORTED_RING unless the model is over Z or Q; SINGULAR for a singular model of degree 4 or 5, or with
 * `pencil`; LIMIT_EXCEEDED for long coefficients; INVALID_ARGUMENT; and what `parseModel` throws.
 */
export function plot(curve: CurveInput, options: PlotOptions & ParseOptions = {}): Plot {
  const reading = readingOf(curve, options, ['pencil', 'window', 'bound', 'onProgress']);
  readFlag({ pencil: options.pencil }, 'pencil');
  return plotOf(reading, typeof curve === 'string' ? curve : undefined, options);
}
