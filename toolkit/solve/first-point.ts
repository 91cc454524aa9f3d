/** Whether a model has a rational point: by a search, by a local obstruction, or from the group of its Jacobian. */
import { GenusOneError } from '../../algebra/errors.js';
import { gcd } from '../../algebra/integers/integer.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { range } from '../../algebra/lists.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Point } from '../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint } from '../../runtime/elliptic/group-law.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { localSolubility, type LocalSolubility } from '../local/soluble/index.js';
import { firstPoints, sortPoints } from '../search/enumeration.js';
import { MAX_BOUND } from '../search/options.js';
import { attempt, type Problem } from './problem.js';
import { pullBack, smallModel, type SmallModel } from './small-model.js';
import { trivialise } from './trivial.js';

/** What the local tests gave, or their refusal. */
export type LocalResult = LocalSolubility | GenusOneError;

export const obstructionsOf = ({ places }: LocalSolubility): ('real' | bigint)[] =>
  places.filter(({ soluble }) => !soluble).map(({ place }) => place);

export type Existence =
  | { readonly kind: 'found'; readonly points: Rational[][] }
  | { readonly kind: 'local'; readonly local: LocalSolubility }
  /** It is none of the models with a point, of which there are `classes`. */
  | { readonly kind: 'sha'; readonly local: LocalResult; readonly classes: number }
  | {
      readonly kind: 'open';
      readonly local: LocalResult;
      /** The height to which the reduced model was searched, unless it could not be made. */
      readonly searched?: number;
      /** Why the comparison with the models that have a point was given up, if it was. */
      readonly refusal?: GenusOneError;
    };

/**
 * Heights for the reduced model. The short search takes some tens of milliseconds, and the long one about a second.
 * The height that a search reaches grows like this power of its time.
 */
const SEARCHES: Record<Degree, { readonly short: number; readonly long: number; readonly growth: number }> = {
  2: { short: 10_000, long: 200_000, growth: 1 / 2 },
  3: { short: 2000, long: 100_000, growth: 1 },
  4: { short: 30_000, long: 3_000_000, growth: 3 / 2 },
  5: { short: 200_000, long: 30_000_000, growth: 2 },
};

/** What is known when the local tests and a first search have settled nothing. */
export interface Unsettled {
  readonly kind: 'unsettled';
  readonly local: LocalResult;
  readonly small: SmallModel | GenusOneError;
  readonly bound: number;
}

/** The points that a search finds on the reduced model, as points of the problem's own. */
function searchReduced(
  { model, progress }: Problem,
  small: SmallModel | GenusOneError,
  bound: number,
  search = firstPoints,
): Rational[][] {
  if (small instanceof GenusOneError) return [];
  const points = search(small.model, bound, { onProgress: progress });
  return sortPoints(
    model.degree,
    points.map((point) => pullBack(small.transformation, model, point)),
  );
}

/** The quick ways, for a model on which a direct search has failed: the local tests, and a search of a reduced model. */
export function decideQuickly(
  problem: Problem,
  bound = SEARCHES[problem.model.degree].short,
  search = firstPoints,
): Existence | Unsettled {
  const { model, factoring, progress } = problem;
  progress('testing for local obstructions');
  const local = attempt(() => localSolubility(model, factoring));
  if (!(local instanceof GenusOneError) && local.soluble === false) return { kind: 'local', local };
  const small = attempt(() => smallModel(model, factoring));
  const points = searchReduced(problem, small, bound, search);
  return points.length > 0 ? { kind: 'found', points } : { kind: 'unsettled', local, small, bound };
}

/** The way through E(Q)/nE(Q), which finds a point of any size or proves that there is none. */
export function decideByGroup(problem: Problem, { local, small, bound }: Unsettled): Existence {
  const { model, progress, work } = problem;
  const open = (searched: number, refusal?: GenusOneError): Existence => ({
    kind: 'open',
    local,
    searched: small instanceof GenusOneError ? undefined : searched,
    refusal,
  });
  const group = attempt(() => problem.group);
  if (group instanceof GenusOneError) return open(bound, group);
  const { long, growth } = SEARCHES[model.degree];
  const far = Math.min(Math.ceil(long * work ** growth), MAX_BOUND[model.degree]);
  const { upper, generators } = group.bounds();
  // The model is an n-covering, so its points have a fraction of the digits of the generators that are missing.
  const searched = generators.length === upper?.value ? bound : Math.max(far, bound);
  const points = searched > bound ? searchReduced(problem, small, searched) : [];
  if (points.length > 0) return { kind: 'found', points };
  if (!problem.isInvestigable) return open(searched);

  const all = group.modulo(model.degree);
  const classes = all ?? someClasses(problem);
  const trivial = attempt(() => trivialise(model, problem.curve, classes, progress));
  if (trivial instanceof GenusOneError) return open(searched, trivial);
  if (trivial) return { kind: 'found', points: [trivial.point] };
  return all ? { kind: 'sha', local, classes: all.length } : open(searched);
}

/** Each comparison takes some tens of milliseconds. */
const CLASSES_TRIED = 130;

/** Classes of E(Q)/nE(Q) from the points that are known. One of them may give a point, but they prove no absence. */
function someClasses({ group, curve, model, work }: Problem): Point<Rational>[] {
  const n = model.degree;
  let classes: Point<Rational>[] = [[]];
  const { structure, generators } = group.torsion();
  const torsion = generators.filter((_, i) => gcd(BigInt(structure[i]), BigInt(n)) > 1n);
  for (const P of [...torsion, ...group.search().generators]) {
    if (classes.length * n > CLASSES_TRIED * work) break;
    const multiples = range(n).map((k) => multiplyPoint(rationals, curve, 2 * k > n ? k - n : k, P));
    classes = multiples.flatMap((Q) => classes.map((R) => addPoints(rationals, curve, Q, R)));
  }
  return classes;
}
