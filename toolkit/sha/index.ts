/** Elements of Ш(E) from E alone. */
import type { Rational } from '../../algebra/integers/rational.js';
import { readFlag } from '../../algebra/options.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { readCurve } from '../../runtime/elliptic/curve.js';
import type { Jacobian } from '../../runtime/elliptic/jacobian.js';
import { DEGREES, shapeOf, type Degree } from '../../runtime/models/degrees.js';
import type { RankState } from '../mordell-weil/bounds.js';
import { GROUP_KEYS, readGroupOptions, type GroupOptions } from '../mordell-weil/options.js';
import type { CurveCoefficients } from '../pencil/fibres.js';
import { minimalGroupOf } from '../visibility/trivial-classes.js';
import type { ShaElement } from './element.js';
import { predictedOrder } from './prediction.js';
import { partOf, searchDegree, type Context, type Searched } from './routes.js';

export interface ShaOptions extends GroupOptions {
  /** Search to the end of the work, whatever order of Ш is predicted. */
  readonly exhaustive?: boolean;
}

/** The order of Ш that Birch and Swinnerton-Dyer predict. It is not proved. */
export interface Prediction {
  readonly order: number;
  readonly conjectural: true;
  /** The part of it whose primes are above 5, which no model of degree up to 5 can show. */
  readonly outOfReach: number;
}

export interface Sha {
  /** The minimal model of E, on which the generators in `rank` lie. */
  readonly curve: Jacobian<Rational>;
  /** The degrees of the models that were sought. They are coprime, and N is their product. */
  readonly degrees: readonly number[];
  /** One for each pair ±ξ that was found. */
  readonly elements: readonly ShaElement[];
  /** A proved lower bound for the order of Ш(E)[N]. */
  readonly atLeast: number;
  /** Whether the elements are proved to differ in Ш, even up to sign. Otherwise they differ only in the Selmer group. */
  readonly distinct: boolean;
  /** The number of further pairs ±ξ, in the group that the elements of one degree generate, for which no model was found. */
  readonly unlisted: number;
  /** Present where L(E,1) is proved not to vanish, so that the rank is 0. */
  readonly predicted?: Prediction;
  /** What is known of E(Q), if the prediction or some model needed it. The proofs rest on its upper bound. */
  readonly rank?: RankState;
  readonly searched: readonly Searched[];
}

/** For each prime, the greatest degree whose square divides the order; with no order to go by, the prime itself. */
function degreesFor(order: number | undefined): Degree[] {
  const divides = (m: number, n: number): boolean => m !== n && n % m === 0;
  if (order === undefined) return DEGREES.filter((n) => !DEGREES.some((m) => divides(m, n)));
  const possible = DEGREES.filter((n) => order % n ** 2 === 0);
  return possible.filter((m) => !possible.some((n) => divides(m, n)));
}

/**
 * Small models for elements of Ш(E)[n], for n from 2 to 5, with proofs that they are not zero. If n is undefined, the
 * predicted order of Ш chooses the degrees. The search is bounded by `work`, and an empty list proves nothing.
 * @example sha(5, [1, -1, 0, -332311, -73733731]).atLeast // 25
 * @throws INVALID_DEGREE, INVALID_ARGUMENT, SINGULAR; LIMIT_EXCEEDED past 2,000 bits in the minimal model.
 */
export function sha(degree: number | undefined, curve: CurveCoefficients, options: ShaOptions = {}): Sha {
  const n = degree === undefined ? undefined : shapeOf(degree).degree;
  const exhaustive = readFlag(options, 'exhaustive', GROUP_KEYS);
  const given = readGroupOptions(options);
  const group = minimalGroupOf(readCurve(rationals, curve), given);
  const order = group.quickSearch().length === 0 ? predictedOrder(group) : undefined;

  const bad = group.reduction().badPrimes.map(({ prime }) => prime);
  const settings = { ...given, primes: [...new Set([2n, 3n, 5n, ...bad, ...given.primes])] };
  const context: Context = { group, settings, stopAt: exhaustive ? undefined : order, searched: [] };
  const degrees = n === undefined ? degreesFor(context.stopAt) : [n];
  const parts = degrees.map((own) => searchDegree(own, context));
  const needsRank = order !== undefined || parts.some(({ trivial }) => trivial.rank);
  return {
    curve: group.jacobian,
    degrees,
    elements: parts.flatMap(({ elements }) => elements),
    atLeast: parts.reduce((product, { atLeast }) => product * atLeast, 1),
    distinct: parts.every(({ elements }) => elements.every(({ nontrivial }) => nontrivial)),
    unlisted: parts.reduce((total, { unlisted }) => total + unlisted, 0),
    ...(order !== undefined && {
      predicted: { order, conjectural: true, outOfReach: order / partOf(order, 30) },
    }),
    ...(needsRank && { rank: group.search() }),
    searched: context.searched,
  };
}
