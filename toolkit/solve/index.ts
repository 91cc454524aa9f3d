import { GenusOneError, quote } from '../../algebra/errors.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { readFlag } from '../../algebra/options.js';
import { isIntegersOrRationals } from '../../algebra/rings/number-rings.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { readingOf, subjectOfReading, type CurveInput, type PointInput } from '../coordinates/subject.js';
import { GROUP_KEYS, type GroupOptions } from '../mordell-weil/options.js';
import { pointsUpTo } from '../search/enumeration.js';
import type { ParseOptions, Reading } from '../text/parsed-model.js';
import { withoutPoint, withPoint, type Findings, type Wanted } from './findings.js';
import { decideByGroup, decideQuickly } from './first-point.js';
import { takeGivenPoints } from './given-points.js';
import { Collection, isPositive, sizeOf } from './listing/collection.js';
import { Problem } from './problem.js';
import { singularSentences } from './proof/sentences.js';
import { summaryOf } from './proof/summary.js';
import type { Solutions } from './solutions.js';

export interface SolveOptions extends GroupOptions {
  /** How many of infinitely many solutions to give, at most 10,000. By default at least 3, or 1 with `positive`. */
  readonly count?: number;
  /** Whether to give only solutions whose coordinates are all positive. */
  readonly positive?: boolean;
  /** Points that are already known: solutions, or points [x, y] of the Jacobian. */
  readonly generators?: readonly PointInput[];
}

export const MAX_COUNT = 10_000;
const SOLVE_KEYS = ['count', 'positive', 'generators', ...GROUP_KEYS];

/** The typed model is searched completely to this height, which takes some milliseconds. */
const DIRECT_SEARCH: Record<Degree, number> = { 2: 1000, 3: 1000, 4: 2000, 5: 10_000 };

function readWanted({ count, positive }: SolveOptions): Wanted {
  if (count !== undefined && !(Number.isInteger(count) && count > 0))
    throw new GenusOneError('INVALID_ARGUMENT', `the count must be a positive integer, not ${quote(count)}`);
  if (count && count > MAX_COUNT)
    throw new GenusOneError('LIMIT_EXCEEDED', `the limit on the count is ${MAX_COUNT}`);
  return { count, positive: readFlag({ positive }, 'positive') };
}

function investigate(
  problem: Problem,
  given: Rational[][],
  collection: Collection,
  wanted: Wanted,
): [Findings, hasPoint: boolean] {
  const { model, progress } = problem;
  const small = pointsUpTo(model, DIRECT_SEARCH[model.degree], { onProgress: progress });
  // The smallest is the base point. The caller's come next, since only the first few reach the group.
  const points = [...small.slice(0, 1), ...given, ...small.slice(1)];
  const quick = points.length > 0 ? ({ kind: 'found', points } as const) : decideQuickly(problem);
  const existence = quick.kind === 'unsettled' ? decideByGroup(problem, quick) : quick;
  if (existence.kind !== 'found') return [withoutPoint(problem, existence), false];
  return [withPoint(problem, existence.points, collection, wanted), true];
}

/** Whether the direct search has met every solution up to the size of this one. */
function isSearched({ model, subject }: Problem, point: readonly Rational[]): boolean {
  const { affine, modelCoordinates } = subject.chart;
  const coordinates = modelCoordinates.slice(0, model.degree).filter((f) => !f.ring.equals(f, f.ring.one));
  if (!coordinates.every((f) => f.ring.generators.some((x) => f.ring.equals(f, x)))) return false;
  // A common denominator of k fractions is at most the k-th power of their size.
  return sizeOf(point) ** BigInt(affine ? coordinates.length : 1) <= DIRECT_SEARCH[model.degree];
}

/** The verdict `infinite` needs one generator, but the smallest solutions may need them all. */
function gapSentences(
  problem: Problem,
  { verdict, state }: Findings,
  points: readonly Rational[][],
): string[] {
  if (verdict !== 'infinite' || state!.generators.length === state!.upper?.value) return [];
  if (points.every((point) => isSearched(problem, point))) return [];
  return ['E may have more generators than were found, so the list may skip a smaller solution.'];
}

/** `solve`, for a model that has been read. */
export function solveReading(reading: Reading<unknown>, options: SolveOptions): Solutions {
  const { ring } = reading.model;
  if (!isIntegersOrRationals(ring)) {
    const advice = ring.characteristic === 0n ? '' : '; `points` lists those over a finite field';
    throw new GenusOneError(
      'UNSUPPORTED_RING',
      `solving finds rational points, so it needs a model over Z or Q, not over ${ring.name}${advice}`,
    );
  }
  const wanted = readWanted(options);
  const problem = new Problem(subjectOfReading(reading, 'solving'), options);
  const given = takeGivenPoints(problem, options.generators ?? []);
  const collection = new Collection(problem.subject);
  const [findings, hasPoint] = investigate(problem, given, collection, wanted);

  const { singular } = collection;
  const { chart } = problem.subject;
  const { state, reason, obstructions } = findings;
  const verdict = findings.verdict === 'none' && singular.length > 0 ? 'finite' : findings.verdict;
  const placed = collection.sorted();
  const points = (wanted.positive ? placed.points.filter(isPositive) : placed.points).slice(
    0,
    findings.count,
  );
  const isComplete = verdict === 'none' || verdict === 'finite';
  const facts = {
    verdict,
    ...(verdict === 'none' && reason && { reason }),
    ...(verdict === 'none' && obstructions && { obstructions }),
    variables: chart.variables,
    projective: !chart.affine,
    ...placed,
    points,
    ...(wanted.positive && {
      hasPositive: points.length > 0 || (isComplete ? false : (findings.hasPositive ?? null)),
    }),
    proof: [
      ...(verdict === 'infinite' && !wanted.positive ? [] : singularSentences(problem, singular)),
      ...findings.proof,
    ],
    conditions: findings.conditions ?? [],
    missing: [...(findings.missing ?? []), ...gapSentences(problem, findings, points)],
    ...(state && {
      jacobian: problem.jacobian,
      rank: { lower: state.lower.value, upper: state.upper?.value ?? null },
    }),
  };
  return { ...facts, summary: summaryOf(facts, placed.points.length, hasPoint) };
}

/**
 * The rational solutions of a genus one equation: none, finitely many or infinitely many, with a proof; or what is
 * known, if that stays undecided. The effort is bounded, and no outside program runs unless `engine` is given.
 * @example solve('x^3 + y^3 = 9').points // (2, 1), (1, 2), (20/7, −17/7)
 * @example solve('3x^3 + 4y^3 + 5z^3 = 0').reason // 'sha'
 * @throws SINGULAR; UNSUPPORTED_RING unless the model is over Z or Q; NOT_ON_CURVE for a bad generator;
 * INVALID_ARGUMENT or LIMIT_EXCEEDED for bad options; and what `parseModel` throws.
 */
export const solve = (curve: CurveInput, options: SolveOptions & ParseOptions = {}): Solutions =>
  solveReading(readingOf(curve, options, SOLVE_KEYS), options);
