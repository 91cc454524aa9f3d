import { GenusOneError, quote } from '../../algebra/errors.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { readFlag } from '../../algebra/options.js';
import { isIntegersOrRationals } from '../../algebra/rings/number-rings.js';
import { readingOf, subjectOfReading, type CurveInput, type PointInput } from '../coordinates/subject.js';
import type { RankState } from '../mordell-weil/bounds.js';
import { nextWork } from '../mordell-weil/missing.js';
import { GROUP_KEYS, type GroupOptions } from '../mordell-weil/options.js';
import { assertAsTyped } from '../text/models/equation.js';
import type { ParseOptions, Reading } from '../text/parsed-model.js';
import { searchDirectly } from './direct-search.js';
import { withoutPoint, withPoint, type Findings, type Wanted } from './findings.js';
import { decideByGroup, decideQuickly } from './first-point.js';
import { takeGivenPoints } from './given-points.js';
import { Collection } from './listing/collection.js';
import { Problem } from './problem.js';
import { attribution, modelSentences, shortfallSentences, singularSentences } from './proof/sentences.js';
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
  const small = searchDirectly(problem);
  // The smallest is the base point. The caller's come next, since only the first few reach the group.
  const points = [...small.slice(0, 1), ...given, ...small.slice(1)];
  const quick = points.length > 0 ? ({ kind: 'found', points } as const) : decideQuickly(problem);
  const existence = quick.kind === 'unsettled' ? decideByGroup(problem, quick) : quick;
  if (existence.kind !== 'found') return [withoutPoint(problem, existence), false];
  return [withPoint(problem, existence.points, collection, wanted), true];
}

/** What may supply the things that are missing from an answer. */
export interface Remedies {
  /** A value for the option `work`. */
  readonly work?: number;
  /** Whether more knowledge of E(Q) would help, as from an engine or from given points. */
  readonly points: boolean;
  /** Whether the factors of the discriminant would. */
  readonly primes: boolean;
}

function remediesOf(problem: Problem, { verdict, open = [], shortfall }: Findings): Remedies {
  const points = open.length > 0 && problem.isInvestigable;
  const work = shortfall ? shortfall.work : points ? nextWork(problem.work, problem.conductor) : undefined;
  return { work, points, primes: points && verdict === 'undecided' && problem.conductor === undefined };
}

function rankOf({ lower, upper }: RankState): Solutions['rank'] {
  const caveat = upper && attribution(upper).trim().slice(1, -1);
  return { lower: lower.value, upper: upper?.value ?? null, ...(caveat && { caveat }) };
}

/** `solve`, for a model that has been read. */
export function solveReading(
  reading: Reading<unknown>,
  options: SolveOptions,
): { solutions: Solutions; remedies: Remedies } {
  assertAsTyped(reading);
  const { ring } = reading.model;
  if (!isIntegersOrRationals(ring)) {
    const advice = ring.characteristic === 0n ? '' : '; `points` lists those over a finite field';
    throw new GenusOneError(
      'UNSUPPORTED_RING',
      `solving finds rational points, so it needs a model over Z or Q, not over ${ring.name}${advice}`,
    );
  }
  const wanted = readWanted(options);
  const problem = new Problem(subjectOfReading(reading, 'solving'), options, reading.variables);
  const given = takeGivenPoints(problem, options.generators ?? []);
  const collection = new Collection(problem.subject);
  const [findings, hasPoint] = investigate(problem, given, collection, wanted);

  const { singular } = collection;
  const { chart } = problem.subject;
  const { state, reason, obstructions, bound } = findings;
  const verdict = findings.verdict === 'none' && singular.length > 0 ? 'finite' : findings.verdict;
  const placed = collection.sorted();
  const points = collection.solutions(wanted.positive).slice(0, findings.count);
  const isComplete = verdict === 'none' || verdict === 'finite';
  const facts = {
    verdict,
    ...(verdict === 'none' && reason && { reason }),
    ...(verdict === 'none' && obstructions && { obstructions }),
    variables: chart.variables,
    projective: !chart.affine,
    weights: chart.weights,
    modelVariables: chart.ownVariables,
    ...placed,
    points,
    ...(wanted.positive && {
      hasPositive: points.length > 0 || (isComplete ? false : (findings.hasPositive ?? null)),
    }),
    proof: [
      ...(verdict === 'infinite' && !wanted.positive ? [] : singularSentences(problem, singular)),
      ...(hasPoint ? [] : modelSentences(problem, singular.length > 0)),
      ...findings.proof,
    ],
    conditions: bound?.conditions ?? [],
    missing: [...shortfallSentences(findings.shortfall, wanted.positive), ...(findings.open ?? [])],
    ...(state && { jacobian: problem.jacobian, rank: rankOf(state) }),
  };
  const summary = summaryOf(facts, placed.points.length, hasPoint, bound);
  return { solutions: { ...facts, summary }, remedies: remediesOf(problem, findings) };
}

/**
 * The rational solutions of a genus one equation: none, finitely many or infinitely many, with a proof; or what is
 * known, if that stays undecided. The effort is bounded, and no outside program runs unless `engine` is given.
 * @example solve('x^3 + y^3 = 9').points // (2, 1), (1, 2), (20/7, −17/7)
 * @example solve('3x^3 + 4y^3 + 5z^3 = 0').reason // 'sha'
 * @throws SINGULAR; UNSUPPORTED_RING unless the model is over Z or Q; NOT_ON_CURVE for a bad generator;
 * INVALID_ARGUMENT for bad options; LIMIT_EXCEEDED past 21,000 bits in the minimal Jacobian, unless there is a local
 * obstruction; and what `parseModel` throws.
 */
export const solve = (curve: CurveInput, options: SolveOptions & ParseOptions = {}): Solutions =>
  solveReading(readingOf(curve, options, SOLVE_KEYS), options).solutions;
