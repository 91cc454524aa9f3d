/** §14: from points of F to models for elements of H¹(Q, E)[n], and which of them are trivial. */
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { GenusOneError } from '../../algebra/errors.js';
import { curveInvariants, readCurve, type Point } from '../../runtime/elliptic/curve.js';
import { shapeOf } from '../../runtime/models/degrees.js';
import type { Scalar } from '../../runtime/models/model.js';
import type { RankState } from '../mordell-weil/bounds.js';
import { GROUP_KEYS, readGroupOptions, type GroupOptions } from '../mordell-weil/options.js';
import type { CurveCoefficients } from '../pencil/fibres.js';
import { pencilsOf, type IndirectOption, type PencilKind } from '../pencil/kinds.js';
import { assertOptions } from '../../algebra/options.js';
import { readStepProgress, type StepProgressOptions } from '../../algebra/progress.js';
import { carry } from './carry.js';
import { combinationsUpToSign, formatCombination } from './combinations.js';
import { chooseFibre, type CongruentFibre, type FibreChoice } from './congruence.js';
import { KnownPrimes } from './known-primes.js';
import { LocalTests, type TestedModel } from './local-tests.js';
import { combinePoints, dependentPoints, findPoints, readPoints } from './points.js';
import { minimalGroupOf, TrivialClasses, type Verdict } from './trivial-classes.js';
import { withinLimits } from './within-limits.js';

/** The part of the effort that each discriminant gets. The L-series is out of reach long before factoring is. */
const GROUP_SHARE = 1 / 8;

/** The kinds of congruence that there are in every degree. */
export type DirectOrReverse = 'direct' | 'reverse';

export interface VisibleOptions<Kind extends PencilKind = DirectOrReverse>
  extends FibreChoice<Kind>, GroupOptions, StepProgressOptions {}

export interface VisibleElement extends TestedModel, Partial<Verdict> {
  /** The multiple of each point, in (−n/2, n/2]. */
  readonly combination: readonly number[];
  /** That sum on F. */
  readonly point: Point<Rational>;
}

export interface Visibility<Kind extends PencilKind = DirectOrReverse> extends CongruentFibre<Kind> {
  /** The other fibres with the Jacobian E, which may give other classes. Pass one as the options to take it. */
  readonly alternatives: readonly CongruentFibre<Kind>[];
  readonly elements: readonly VisibleElement[];
}

/** What `visible` found, with the points that it used and what its verdicts rest on. */
export interface JudgedVisibility<Kind extends PencilKind = PencilKind> extends Visibility<Kind> {
  /** The points of F, as they were given or found. */
  readonly points: readonly Point<Rational>[];
  /** The indices of those that depend on the earlier ones in F(Q)/nF(Q). */
  readonly dependent: readonly number[];
  /** What is known of the rank of F, if its points were sought. */
  readonly rankOfF?: RankState;
  /** The same for the minimal model of E, if some model needed it. */
  readonly rankOfE?: RankState;
}

/** Points of a curve, each [x, y]. */
export type PointList = readonly (readonly (Scalar | Rational)[])[];

/** `visible`, among the pencils that the option `indirect` supplies. */
export function visibleAmong(
  supplied: IndirectOption,
  degree: number,
  [curveWithPoints, curveWithSha]: readonly CurveCoefficients[],
  given: PointList | undefined,
  options: VisibleOptions<PencilKind>,
): JudgedVisibility {
  const n = shapeOf(degree).degree;
  assertOptions(options, ['kind', 'fibre', 'twist', ...GROUP_KEYS, 'progress']);
  const progress = readStepProgress(options);
  const settings = readGroupOptions(options);
  const [F, E] = [curveWithPoints, curveWithSha].map((curve) => readCurve(rationals, curve));
  const typed = given === undefined ? undefined : readPoints(F, E, given);
  if (typed && combinationsUpToSign(n, typed.length).length === 0)
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `degree ${n} needs at least one point of F; omit the list to have them found`,
    );
  const sumsOf = (points: readonly Point<Rational>[]): Point<Rational>[] =>
    combinationsUpToSign(n, points.length).map((combination) => combinePoints(F, points, combination));
  // A sum that is too large is refused before any long step.
  const typedSums = typed && sumsOf(typed);

  progress('finding the congruence');
  const curves = [F, E].map((curve) => curveInvariants(rationals, curve));
  const pencils = pencilsOf(n, supplied);
  const { chosen, alternatives } = chooseFibre(n, pencils, curves, options, settings);
  const pencil = pencils.find(({ kind }) => kind === chosen.kind)!;

  const forGroups = { ...settings, effort: settings.effort * GROUP_SHARE };
  const sought = typed ? undefined : withinLimits(() => findPoints(n, F, forGroups));
  const points = typed ?? sought?.points ?? [];
  const combinations = combinationsUpToSign(n, points.length);
  const sums = typedSums ?? sumsOf(points);

  const known = KnownPrimes.ofCurves(settings, curves);
  const local = new LocalTests(n, known);
  const tested = combinations.map((combination, i) => {
    progress(
      `model ${i + 1} of ${combinations.length}: ${formatCombination(combination)}`,
      i / combinations.length,
    );
    return { combination, point: sums[i], ...local.test(combination, carry(n, F, sums[i], pencil, chosen)) };
  });

  const trivial = tested.some(({ soluble }) => soluble !== false)
    ? withinLimits(() => new TrivialClasses(n, minimalGroupOf(E, { ...forGroups, primes: known.primes })))
    : undefined;
  const judged = (element: VisibleElement, i: number): VisibleElement => {
    if (element.nontrivial !== undefined) return element;
    if (element.soluble === false) return { ...element, nontrivial: true };
    settings.onProgress('comparing with the models that have a point', i / tested.length);
    const verdict = withinLimits(() => trivial?.judge(element.model));
    return {
      ...element,
      nontrivial: undefined,
      ...verdict,
      ...(verdict?.rationalPoint && { soluble: true }),
    };
  };
  const [before, firstPass] = [trivial?.known, tested.map(judged)];
  // A point on a later model can settle an earlier one.
  const elements = trivial?.known === before ? firstPass : firstPass.map(judged);
  return {
    ...chosen,
    alternatives,
    points,
    dependent: typed ? dependentPoints(n, F, typed) : [],
    elements,
    ...(sought && { rankOfF: sought.rank }),
    ...(trivial?.rank && { rankOfE: trivial.rank }),
  };
}

/**
 * `visible` of `genus-one/sha`, without the indirect pencils, which this entry does not load.
 * @example visible(3, [1, 1, 0, -88, 284], [1, 1, 0, -58293654, -171333232940]).elements // 4 of them
 * @throws What that function throws.
 */
export const visible = (
  degree: number,
  curveWithPoints: CurveCoefficients,
  curveWithSha: CurveCoefficients,
  points?: PointList,
  options: VisibleOptions = {},
): JudgedVisibility<DirectOrReverse> =>
  visibleAmong(
    {},
    degree,
    [curveWithPoints, curveWithSha],
    points,
    options,
  ) as JudgedVisibility<DirectOrReverse>;
