/** The search for one small point, for a caller who gave none. */
import { readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { identity } from '../../algebra/linear/matrix.js';
import { isPrimeField, type PrimeField } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { localSolubility, type LocalSolubility } from '../local/soluble/index.js';
import { GenusOneError } from '../../algebra/errors.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { equationsOf } from '../../runtime/models/forms.js';
import { type Model } from '../../runtime/models/model.js';
import { pointsModP, pointsOverSmallRatios, sortPoints } from '../search/enumeration.js';
import { pullBack, smallModel } from './small-model.js';
import { readSearchOptions, type SearchOptions } from '../search/points.js';
import type { Coordinate, Subject } from '../coordinates/subject.js';

export const DEFAULT_BOUND = 10_000;
/** A first pass, which takes a few milliseconds. */
const FIRST_BOUND = 300;

export interface NoPointFound {
  /** False if a local obstruction rules out a point; null if that is not decided. */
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

/** Searches the minimised and reduced model, on which the points of a scrambled one are far smaller. */
function pointsViaReduction(
  phi: Model<Rational>,
  bound: number,
  options: FactorOptions & SearchOptions,
): Rational[][] {
  const { model, transformation: g } = smallModel(phi, readFactorOptions(options));
  const points = pointsOverSmallRatios(model, bound, readSearchOptions(options));
  return sortPoints(
    phi.degree,
    points.map((point) => pullBack(g, phi, point)),
  );
}

/** The result of a step that the search can do without, or the refusal if it is past its own limits. */
function attempt<T>(step: () => T): T | GenusOneError {
  try {
    return step();
  } catch (error) {
    if (error instanceof GenusOneError && ['LIMIT_EXCEEDED', 'UNDECIDED'].includes(error.code)) return error;
    throw error;
  }
}

function obstructed({ places }: LocalSolubility): NoPointFound {
  const obstructions = places.filter(({ soluble }) => !soluble).map(({ place }) => place);
  const fields = obstructions.map((place) => (place === 'real' ? 'R' : `Q_${place}`)).join(' or ');
  const message = `a local obstruction rules out a rational point: the curve has no point over ${fields}`;
  return { soluble: false, obstructions, message };
}

function unobstructed(local: LocalSolubility | GenusOneError, search: string): NoPointFound {
  if (local instanceof GenusOneError) {
    return {
      soluble: null,
      obstructions: [],
      message: `${search}; local solubility is not decided: ${local.message}`,
    };
  }
  const { untreatedCofactor } = local;
  if (untreatedCofactor === undefined) {
    const message = `${search}; there is no local obstruction, so there may be a larger point, or none`;
    return { soluble: true, obstructions: [], message };
  }
  const message = `${search}; no local obstruction was found, but the primes of ${untreatedCofactor} were not tested`;
  return { soluble: null, obstructions: [], untreatedCofactor, message };
}

function searchOverQ(
  phi: Model<Rational>,
  bound: number,
  options: FactorOptions & SearchOptions,
): { point: Rational[] } | NoPointFound {
  const upTo = (height: number): Rational[] | undefined =>
    pointsOverSmallRatios(phi, height, readSearchOptions(options))[0];
  // A short search is quicker than a test of local solubility, which has to factor; a long one is slower.
  const small =
    upTo(Math.min(bound, FIRST_BOUND)) ??
    (bound > FIRST_BOUND ? upTo(Math.min(bound, DEFAULT_BOUND)) : undefined);
  if (small) return { point: small };
  const local = attempt(() => localSolubility(phi, readFactorOptions(options)));
  if (!(local instanceof GenusOneError) && local.soluble === false) return obstructed(local);
  const viaReduction = attempt(() => pointsViaReduction(phi, bound, options));
  const reduced = !(viaReduction instanceof GenusOneError);
  const point = (reduced ? viaReduction[0] : undefined) ?? (bound > DEFAULT_BOUND ? upTo(bound) : undefined);
  if (point) return { point };
  return unobstructed(
    local,
    `no point was found up to height ${bound}${reduced ? ', on the model or on a reduced one' : ''}`,
  );
}

/** A point in the coordinates of the model, or what is known when the search finds none. */
export function searchBasePoint(
  { field, model }: Subject,
  options: FactorOptions & SearchOptions,
): { point: Coordinate[] } | NoPointFound {
  const { bound = DEFAULT_BOUND } = readSearchOptions(options);
  if (isPrimeField(field)) return { point: pointModP(field, model as Model<bigint>) };
  return searchOverQ(model as Model<Rational>, bound, options);
}
