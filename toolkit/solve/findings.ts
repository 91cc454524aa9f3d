/** The argument itself: from a point or its absence, and the rank, to a verdict. */
import type { Rational } from '../../algebra/integers/rational.js';
import type { Point } from '../../runtime/elliptic/curve.js';
import { isomorphismAt } from '../maps/weierstrass.js';
import type { RankBound, RankState } from '../mordell-weil/bounds.js';
import { isSearched } from './direct-search.js';
import { obstructionsOf, type Existence } from './first-point.js';
import type { Collection } from './listing/collection.js';
import { collectSmallest, type PointedCurve, type Shortfall } from './listing/smallest.js';
import { searchPositive } from './positive/index.js';
import { attempt, type Problem } from './problem.js';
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
  /** The bound on the rank that the proof cites. */
  readonly bound?: RankBound;
  /** Sentences on what was not learnt about E(Q), where that matters to the answer. */
  readonly open?: readonly string[];
  readonly shortfall?: Shortfall;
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
    return { verdict: 'none', ...(reason && { reason }), proof, state, bound: state.upper };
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
    bound: state.upper,
    open: [need, ...state.missing],
  };
}

/** The differences of the first few points are enough: the rest are nearly always sums of them. */
const POINTS_FOR_THE_GROUP = 24;
/** Past this size of E, the long searches take seconds and seldom add a generator to one that is known. */
const LARGE_BITS = 160;

/** Matches the curve with E, and gives the group what the known points show. The first becomes the zero. */
function pointedAt(
  problem: Problem,
  [base, ...others]: readonly Rational[][],
): Omit<PointedCurve, 'generators'> {
  const { group, bare, factoring, progress } = problem;
  progress('mapping the curve to its Jacobian');
  const isomorphism = isomorphismAt(bare, base, factoring);
  const images = others
    .slice(0, POINTS_FOR_THE_GROUP)
    .map((Q) => isomorphism.toWeierstrass(Q) as Point<Rational>);
  for (const P of [...images, problem.cover(base)]) attempt(() => group.add([P]));
  return {
    base,
    torsion: group.torsion().points,
    toModel: (P) => isomorphism.fromWeierstrass(P) as Rational[],
  };
}

/** For a curve with a point, but with no point of infinite order known and no proof that the rank is 0. */
function rankOpen(state: RankState): { sentence: string; bound?: RankBound } {
  const { lower, upper } = state;
  if (lower.value > 0) {
    const sentence = `E has a point of infinite order, ${say.because(lower)}. So there are infinitely many solutions.`;
    return { sentence, bound: lower };
  }
  const rest = 'There are infinitely many solutions if the rank is positive, and otherwise finitely many.';
  return { sentence: `${say.rankSentence(state)} ${rest}`, bound: upper };
}

/** `known` are points of the model, and include those of the direct search. */
export function withPoint(
  problem: Problem,
  known: readonly Rational[][],
  collection: Collection,
  wanted: Wanted,
): Findings {
  const { group, bits, work } = problem;
  const curve = pointedAt(problem, known);
  const finiteOrder = curve.torsion.map((T) => collection.add(curve.toModel(T))).filter(Boolean);
  for (const point of known) collection.add(point);
  // The solutions of finite order are often the obvious ones, so the list goes one past them.
  const count =
    wanted.count ?? (wanted.positive ? 1 : Math.max(3, finiteOrder.length + collection.singular.length + 1));
  const isListed = (): boolean => {
    const last = collection.solutions(wanted.positive)[count - 1];
    return last !== undefined && isSearched(problem, last);
  };

  // The verdict `infinite` needs one generator, but the smallest solutions may need them all.
  const listed = isListed();
  const state = group.search(listed || (bits > LARGE_BITS && work <= 1) ? 1 : Infinity);
  const { generators, upper } = state;
  const opening = say.isomorphismSentence(problem, curve.base);
  if (upper?.value === 0) {
    const proof = [opening, say.rankSentence(state), say.torsionSentence(curve.torsion.length, collection)];
    return { verdict: 'finite', proof, state, bound: upper };
  }

  const pointed = { ...curve, generators };
  const positive =
    wanted.positive && !listed ? searchPositive(problem, pointed, collection, count) : undefined;
  const { exists: hasPositive, proof: remarks = [] } = positive ?? {};
  if (generators.length === 0) {
    const { sentence, bound } = rankOpen(state);
    const proof = [opening, sentence, ...remarks];
    return { verdict: 'undecided', proof, state, bound, hasPositive, open: state.missing };
  }
  const shortfall =
    wanted.positive || listed ? positive?.shortfall : collectSmallest(problem, pointed, collection, count);
  const maySkip = generators.length !== upper?.value && hasPositive !== false && !isListed();
  return {
    verdict: 'infinite',
    proof: [opening, say.infiniteOrderSentence(generators[0]), ...remarks],
    ...{ count, state, bound: positive?.bound, hasPositive, shortfall },
    open: hasPositive === null ? state.missing : maySkip ? [say.MAY_SKIP] : [],
  };
}
