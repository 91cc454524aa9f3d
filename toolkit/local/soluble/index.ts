import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../../algebra/factoring/factor.js';
import { readProgress, type ProgressOptions } from '../../../algebra/progress.js';
import { bitLength } from '../../../algebra/integers/integer.js';
import { integers, integersModulo, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { GenusOneError, quote } from '../../../algebra/errors.js';
import { changeRing, overRationals, type Model } from '../../../runtime/models/model.js';
import { transform, type Transformation } from '../../../runtime/models/transformation.js';
import { assertOptions } from '../../../algebra/options.js';
import { integralInput, withInvariants, type IntegralInput } from '../input.js';
import { minimiseInput } from '../minimise/index.js';
import { reducingTransformation } from '../reduce/index.js';
import { badPrimes } from './bad-primes.js';
import { padicVerdict } from './p-adic.js';
import { realVerdict } from './real.js';
import type { PadicWitness, PlaceVerdict, RealWitness, Verdict, WitnessModel } from './verdict.js';

export interface LocalSolubility {
  /** Whether there is a point over R and every Q_p; undefined if that depends on `untreatedCofactor`. */
  readonly soluble: boolean | undefined;
  /** R, then the primes of the minimised model's discriminant. At any other prime there is always a point. */
  readonly places: readonly PlaceVerdict[];
  /** A part of the discriminant that was not factored, at whose primes nothing is known. Pass them as `primes`. */
  readonly untreatedCofactor?: bigint;
  /** A part that was not factored, but is proved harmless: modulo each of its primes the curve has just one node. */
  readonly nodalCofactor?: bigint;
}

const TASK = 'local solubility';
/** The real witness is about as long as the discriminant, and the test for nodes computes modulo it. */
const MAX_DISCRIMINANT_BITS = 64_000;

/** The input under two transformations in turn. Shifts may cancel, so the model is computed afresh. */
function chained<T>(phi: Model<T>, first: WitnessModel, second: Transformation<Rational>): WitnessModel {
  const transformation = second.compose(first.transformation);
  return { model: changeRing(transform(transformation, overRationals(phi, TASK)), integers), transformation };
}

/** An equivalent model, as small as trial division and the known primes allow, with its invariants. */
function smallModel<T>(
  phi: Model<T>,
  input: IntegralInput,
  primes: readonly bigint[],
): { base: WitnessModel; small: IntegralInput } {
  const minimal = minimiseInput(input, { primes, effort: 0 });
  // Reduction keeps the invariants, so the refusal comes before its work.
  const { discriminant, c4, c6 } = withInvariants(minimal.model);
  if (bitLength(discriminant) > MAX_DISCRIMINANT_BITS) {
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `the limit on the minimised discriminant, for ${TASK}, is ${MAX_DISCRIMINANT_BITS} bits, except at one given prime`,
    );
  }
  const base = chained(phi, minimal, reducingTransformation(minimal.model).over(rationals));
  return { base, small: { model: base.model, denominator: 1n, c4, c6, discriminant } };
}

/**
 * Whether the curve has a point over R and over every Q_p. Each "yes" has a witness, and each "no" is proved.
 * @example localSolubility(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).soluble // true
 * @throws SINGULAR; UNSUPPORTED_RING unless the model is over Z or Q; LIMIT_EXCEEDED past 10,000 bits in a
 * coefficient or 64,000 in the minimised discriminant; INVALID_ARGUMENT or NOT_PRIME for bad options;
 * UNDECIDED if a search ends without a proof.
 */
export function localSolubility<T>(
  phi: Model<T>,
  options: FactorOptions & ProgressOptions = {},
): LocalSolubility {
  assertOptions(options, [...FACTOR_KEYS, 'onProgress']);
  const progress = readProgress(options);
  const input = integralInput(phi, TASK);
  const settings = readFactorOptions(options);
  progress('minimising and reducing the model');
  const { base, small } = smallModel(phi, input, settings.primes);
  progress('factoring the discriminant');
  const { primes, nodal, untreated } = badPrimes(small, settings);
  progress('looking for a real point');
  const places = [
    realVerdict(base),
    ...primes.map((p, i) => {
      progress('looking for p-adic points', i / primes.length);
      const verdict = padicVerdict(small, integersModulo(p));
      if (!verdict.soluble) return verdict;
      const { transformation, point } = verdict.witness;
      return { ...verdict, witness: { ...chained(phi, base, transformation), point } };
    }),
  ];
  const obstructed = places.some(({ soluble }) => !soluble);
  return {
    soluble: obstructed ? false : untreated === 1n ? true : undefined,
    places,
    ...(untreated !== 1n && { untreatedCofactor: untreated }),
    ...(nodal !== 1n && { nodalCofactor: nodal }),
  };
}

/**
 * Whether the curve has a point over R, or over Q_p for a prime p. It needs no factorisation.
 * @example solubilityAt(model(2, [5, 0, -15, 0, 3]), 3).soluble // false
 * @throws NOT_PRIME or INVALID_ARGUMENT for a bad place; otherwise as `localSolubility`.
 */
export function solubilityAt<T>(phi: Model<T>, place: 'real'): Verdict<'real', RealWitness>;
export function solubilityAt<T>(phi: Model<T>, place: number | bigint): Verdict<bigint, PadicWitness>;
export function solubilityAt<T>(phi: Model<T>, place: 'real' | number | bigint): PlaceVerdict;
export function solubilityAt<T>(phi: Model<T>, place: 'real' | number | bigint): PlaceVerdict {
  const input = integralInput(phi, TASK);
  if (place === 'real') return realVerdict(smallModel(phi, input, []).base);
  if (typeof place !== 'bigint' && !Number.isSafeInteger(place)) {
    throw new GenusOneError('INVALID_ARGUMENT', `a place is 'real' or a prime, not ${quote(place)}`);
  }
  return padicVerdict(input, primeField(place));
}
