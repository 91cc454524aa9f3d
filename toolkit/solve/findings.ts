/** The argument itself: from a point or its absence, and the rank, to a verdict. */
import type { Rational } from '../../algebra/integers/rational.js';
import type { Point } from '../../runtime/elliptic/curve.js';
import { isomorphismAt } from '../maps/weierstrass.js';
import type { RankState } from '../mordell-weil/bounds.js';
import { attempt, obstructionsOf, type Existence } from './first-point.js';
import type { Collection } from './listing/collection.js';
import { collectSmallest, type PointedCurve, type Shortfall } from './listing/smallest.js';
import { searchPositive } from './positive/index.js';
import type { Problem } from './problem.js';
import * as say from './proof/sentences.js';
import type { Solutions } from './solutions.js';

/** What is known of the smooth curve. Its points go into a collection. */
export interface Findings extends Pick<
  Solutions,
  'verdict' | 'reason' | 'obstructions' | 'hasPositive' | 'proof'
> {
  /** How many solutions to show, if not all. */
  readonly count?: number;
  readonly state?: RankState;
  readonly conditions?: readonly string[];
  readonly missing?: readonly string[];
}

export interface Wanted {
  readonly count?: number;
  readonly positive: boolean;
}

export function withoutPoint(problem: Problem, existence: Exclude<Existence, { kind: 'found' }>): Findings {
  if (existence.kind === 'local') {
    const obstructions = obstructionsOf(existence.local);
    return { verdict: 'none', reason: 'local', obstructions, proof: say.localProof(problem, obstructions) };
  }
  const state = problem.group.search();
  if (existence.kind === 'sha') {
    const proof = say.shaProof(problem, existence, state);
    const reason = say.isLocallySoluble(existence.local) ? 'sha' : undefined;
    return { verdict: 'none', ...(reason && { reason }), proof, state, conditions: state.upper!.conditions };
  }
  const { local, searched, refusal } = existence;
  const search = searched ? [`A search of a reduced model found no point up to height ${searched}.`] : [];
  const need = refusal
    ? `The curve could not be compared with the models that have a point: ${refusal.message}.`
    : 'To find a point or rule one out takes the rank of E and generators of its rational points.';
  return {
    verdict: 'undecided',
    proof: [say.localSentence(local), ...search, say.jacobianSentence(problem, state)],
    state,
    conditions: state.upper?.conditions,
    missing: [need, ...state.missing],
  };
}

function shortfallSentences(shortfall: Shortfall | undefined, { positive }: Wanted): string[] {
  if (!shortfall) return [];
  if ('tried' in shortfall)
    return [`The search for positive solutions stopped after the ${shortfall.tried} smallest points.`];
  const digits = Number(shortfall.digits.toPrecision(2)).toLocaleString('en-US');
  return [
    `The next ${positive ? 'positive ' : ''}solution has about ${digits} digits, and the work must be at least ${shortfall.work} to reach it.`,
  ];
}

/** The differences of the first few points are enough: the rest are nearly always sums of them. */
const POINTS_FOR_THE_GROUP = 24;

/** `known` are points of the model. The first becomes the zero of E. */
export function withPoint(
  problem: Problem,
  known: readonly Rational[][],
  collection: Collection,
  wanted: Wanted,
): Findings {
  const { group, bare, factoring } = problem;
  const [base, ...others] = known;
  const isomorphism = isomorphismAt(bare, base, factoring);
  const images = others
    .slice(0, POINTS_FOR_THE_GROUP)
    .map((Q) => isomorphism.toWeierstrass(Q) as Point<Rational>);
  for (const P of [...images, problem.cover(base)]) attempt(() => group.add([P]));
  const state = group.search();
  const { generators, lower, upper } = state;
  const pointed: PointedCurve = {
    base,
    generators,
    torsion: group.torsion().points,
    toModel: (P) => isomorphism.fromWeierstrass(P) as Rational[],
  };
  const finiteOrder = pointed.torsion.map((T) => collection.add(pointed.toModel(T))).filter(Boolean);
  for (const point of known) collection.add(point);
  const opening = say.isomorphismSentence(problem, base);
  if (upper?.value === 0) {
    const proof = [opening, say.rankSentence(state), say.torsionSentence(pointed.torsion.length, collection)];
    return { verdict: 'finite', proof, state, conditions: upper.conditions };
  }

  // The solutions of finite order are often the obvious ones, so the list goes one past them.
  const count =
    wanted.count ?? (wanted.positive ? 1 : Math.max(3, finiteOrder.length + collection.singular.length + 1));
  const positive = wanted.positive ? searchPositive(problem, pointed, collection, count) : undefined;
  const shared = { state, hasPositive: positive?.exists };
  if (generators.length === 0) {
    const known =
      lower.value > 0
        ? `E has a point of infinite order, ${say.because(lower)}. So there are infinitely many solutions.`
        : `${say.rankSentence(state)} There are infinitely many solutions if the rank is positive, and otherwise only those that were found.`;
    const conditions = (lower.value > 0 ? lower : upper)?.conditions;
    return {
      ...shared,
      verdict: 'undecided',
      proof: [opening, known, ...(positive?.proof ?? [])],
      conditions,
      missing: state.missing,
    };
  }
  const shortfall = positive ? positive.shortfall : collectSmallest(problem, pointed, collection, count);
  return {
    ...shared,
    verdict: 'infinite',
    count,
    proof: [opening, say.infiniteOrderSentence(generators[0]), ...(positive?.proof ?? [])],
    conditions: positive?.conditions,
    missing: [...shortfallSentences(shortfall, wanted), ...(positive?.exists === null ? state.missing : [])],
  };
}
