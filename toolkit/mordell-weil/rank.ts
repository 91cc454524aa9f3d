import { GenusOneError, quote } from '../../algebra/errors.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { assertOptions } from '../../algebra/options.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { readCurve } from '../../runtime/elliptic/curve.js';
import type { Jacobian } from '../../runtime/elliptic/jacobian.js';
import type { Scalar } from '../../runtime/models/model.js';
import { readingOf, type CurveInput, type PointInput } from '../coordinates/subject.js';
import type { ParseOptions, Reading } from '../text/parsed-model.js';
import { READING_KEYS } from '../text/settings.js';
import type { RankBound } from './bounds.js';
import { MordellWeilGroup } from './group.js';
import { GROUP_KEYS, readGroupOptions, type GroupOptions } from './options.js';
import type { CurveReduction } from './reduction/tate.js';
import { settingOf } from './setting.js';

export interface RankOptions extends GroupOptions {
  /** Known points, as the result writes them, or on the model. They may be dependent, or multiples. */
  readonly generators?: readonly PointInput[];
}

/** What is known of the group E(Q). A point is a list of its `variables`, or [] for zero. */
export interface RankResult extends CurveReduction {
  readonly jacobian: Jacobian<Rational>;
  /** The given curve if it is a Weierstrass equation, and otherwise the equation under this key of `jacobian`. */
  readonly pointsOn: 'given' | 'minimal' | 'weierstrass';
  readonly variables: readonly string[];
  /** The orders of the cyclic factors of the torsion, the larger first, and a generator of each. */
  readonly torsion: number[];
  readonly torsionGenerators: Rational[][];
  /** The upper bound is null if there is none. */
  readonly rank: { readonly lower: number; readonly upper: number | null };
  /** Why each bound holds, and on whose word. */
  readonly bounds: { readonly lower: RankBound; readonly upper: RankBound | null };
  /** Independent points of infinite order. No new point is a half, a third or a fifth of a combination. */
  readonly generators: Rational[][];
  /** Their canonical heights, to six places. Unlike all else here, they are not proved. */
  readonly heights: number[];
  /** Sentences on what is left open. There are none if the rank is known, with as many generators. */
  readonly missing: string[];
}

function readGenerators({ generators = [] }: RankOptions): readonly PointInput[] {
  if (Array.isArray(generators) && Array.from(generators).every(Array.isArray)) return generators;
  const found = Array.isArray(generators) ? 'a list of other things' : quote(generators);
  throw new GenusOneError(
    'INVALID_ARGUMENT',
    `the generators are a list such as [[0, 1], [1, 0]], not ${found}`,
  );
}

export function rankOfReading(reading: Reading<unknown>, options: RankOptions): RankResult {
  const { curve, weierstrass, pointsOn, variables, resistsFactoring, read, write, coveredPoints } = settingOf(
    reading,
    readGroupOptions(options),
  );
  const group = new MordellWeilGroup(curve, resistsFactoring ? { ...options, effort: 0 } : options);
  group.add(readGenerators(options).map(read));
  const { lower, upper, generators, missing } = group.search(Infinity, coveredPoints);
  const torsion = group.torsion();
  return {
    jacobian: { ...group.jacobian, weierstrass },
    ...group.reduction(),
    pointsOn,
    variables,
    torsion: torsion.structure,
    torsionGenerators: torsion.generators.map(write),
    rank: { lower: lower.value, upper: upper?.value ?? null },
    bounds: { lower, upper: upper ?? null },
    generators: generators.map(write),
    heights: generators.map((P) => Number(group.height(P).toFixed(6))),
    missing,
  };
}

/**
 * The conductor, the torsion, proved bounds on the rank, and independent points, of an elliptic curve over Q or of
 * the Jacobian of a model. Two or five numbers, in a list or in text, are a-invariants.
 * @example rank([0, 0, 1, -1, 0]).rank // { lower: 1, upper: 1 }
 * @throws SINGULAR; UNSUPPORTED_RING unless the curve is over Z or Q; NOT_ON_CURVE for a wrong generator;
 * LIMIT_EXCEEDED past 2,000 bits in the minimal model; INVALID_ARGUMENT; and what `parseModel` throws.
 */
export function rank(
  curve: CurveInput | readonly (Scalar | Rational)[],
  options: RankOptions & ParseOptions = {},
): RankResult {
  const keys = [...GROUP_KEYS, 'generators'];
  assertOptions(options, [...keys, ...READING_KEYS]);
  const input = Array.isArray(curve) ? `[${readCurve(rationals, curve)}]` : (curve as CurveInput);
  const isCurve = typeof input === 'string' && options.degree === undefined;
  return rankOfReading(readingOf(input, isCurve ? { curve: true, ...options } : options, keys), options);
}
