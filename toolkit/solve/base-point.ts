/** One point of the curve, for a caller who gave none. */
import { GenusOneError } from '../../algebra/errors.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { identity } from '../../algebra/linear/matrix.js';
import { isPrimeField, type PrimeField } from '../../algebra/rings/number-rings.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { equationsOf } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import type { Coordinate, Subject } from '../coordinates/subject.js';
import type { LocalSolubility } from '../local/soluble/index.js';
import { GROUP_KEYS, type GroupOptions } from '../mordell-weil/options.js';
import { pointsModP, pointsOverSmallRatios } from '../search/enumeration.js';
import { readSearchOptions, SEARCH_KEYS, type SearchOptions } from '../search/points.js';
import {
  decideByGroup,
  decideQuickly,
  obstructionsOf,
  type Existence,
  type LocalResult,
} from './first-point.js';
import { Problem } from './problem.js';
import { attribution } from './proof/sentences.js';

export const DEFAULT_BOUND = 10_000;
/** A first pass, which takes a few milliseconds. */
const FIRST_BOUND = 300;

export type BasePointOptions = SearchOptions & GroupOptions;
export const BASE_POINT_KEYS = [...new Set([...SEARCH_KEYS, ...GROUP_KEYS])];

export interface NoPointFound {
  /** `none` if it is proved that there is no point. */
  readonly verdict: 'none' | 'undecided';
  /** Whether there are points over R and every Q_p; null if that is not decided. */
  readonly soluble: boolean | null;
  /** The places over which there is no point. */
  readonly obstructions: readonly ('real' | bigint)[];
  readonly untreatedCofactor?: bigint;
  readonly message: string;
}

/** A coordinate point if the curve has one, so that a Weierstrass equation keeps its zero. */
function pointModP(field: PrimeField, phi: Model<bigint>): bigint[] {
  const equations = equationsOf(phi);
  const unit = identity(field, SHAPES[phi.degree].weights.length).find((point) =>
    equations.every((f) => f.evaluate(point) === 0n),
  );
  return unit ?? pointsModP(field, phi).next().value;
}

function localRemark(local: LocalResult): string {
  if (local instanceof GenusOneError) return `local solubility is not decided: ${local.message}`;
  if (local.soluble) return 'there is no local obstruction';
  return `no local obstruction was found, but the primes of ${local.untreatedCofactor} were not tested`;
}

function noPoint(
  problem: Problem,
  existence: Exclude<Existence, { kind: 'found' }>,
  bound: number,
): NoPointFound {
  if (existence.kind === 'local') {
    const obstructions = obstructionsOf(existence.local);
    const fields = obstructions.map((place) => (place === 'real' ? 'R' : `Q_${place}`)).join(' or ');
    const message = `a local obstruction rules out a rational point: the curve has no point over ${fields}`;
    return { verdict: 'none', soluble: false, obstructions, message };
  }
  const { local } = existence;
  const { soluble = null, untreatedCofactor } =
    local instanceof GenusOneError ? ({} as Partial<LocalSolubility>) : local;
  const known = { soluble, obstructions: [], ...(untreatedCofactor && { untreatedCofactor }) };
  if (existence.kind === 'sha') {
    const why = soluble
      ? 'the curve is a non-zero element of Ш'
      : 'the model is equivalent to none that has one';
    const message = `there is no rational point: ${why}${attribution(problem.group.search().upper!)}; \`solve\` gives the proof`;
    return { verdict: 'none', ...known, message };
  }
  const search = `no point was found up to height ${bound}${existence.searched ? ', on the model or on a reduced one' : ''}`;
  const message = `${search}; ${localRemark(local)}, so there may be a larger point, or none; \`solve\` says what is missing`;
  return { verdict: 'undecided', ...known, message };
}

/**
 * A point in the coordinates of the model, or what is known when none is found. `spare` is a point that will do
 * if the searches find no small one.
 */
export function findBasePoint(
  subject: Subject,
  options: BasePointOptions,
  spare?: Coordinate[],
): { point: Coordinate[] } | NoPointFound {
  const { field, model } = subject;
  const { bound = DEFAULT_BOUND, onProgress } = readSearchOptions(options);
  if (isPrimeField(field)) return { point: pointModP(field, model as Model<bigint>) };
  const problem = new Problem(subject, { ...options, onProgress });
  const upTo = (height: number): Rational[] | undefined =>
    pointsOverSmallRatios(problem.model, height, { onProgress })[0];
  // A short search is quicker than a test of local solubility, which has to factor; a long one is slower.
  const small =
    upTo(Math.min(bound, FIRST_BOUND)) ??
    (bound > FIRST_BOUND ? upTo(Math.min(bound, DEFAULT_BOUND)) : undefined);
  if (small) return { point: small };
  const quick = decideQuickly(problem, bound, pointsOverSmallRatios);
  const point = quick.kind === 'unsettled' && ((bound > DEFAULT_BOUND && upTo(bound)) || spare);
  if (point) return { point };
  const existence = quick.kind === 'unsettled' ? decideByGroup(problem, quick) : quick;
  return existence.kind === 'found' ? { point: existence.points[0] } : noPoint(problem, existence, bound);
}
