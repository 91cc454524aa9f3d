import { bitLength, height } from '../../algebra/integer.js';
import { rationals } from '../../algebra/number-rings.js';
import { clearDenominators, type Rational } from '../../algebra/rational.js';
import { GenusOneError } from '../../errors.js';
import { invariants } from '../../evaluate/covariants.js';
import { overRationals, type Model } from '../../models/model.js';
import { transformation, type Transformation } from '../../models/transformation.js';
import { kthRoots, type Invariants } from '../../pencil/ground-field.js';
import { twistRatios } from '../../pencil/twists.js';
import { readProgress, type ProgressOptions } from '../progress.js';
import { areEqual, completeTransformation } from './completion.js';
import { pairOf } from './pair.js';
import { search } from './search.js';

export type Equivalence =
  | {
      readonly equivalent: true;
      /** It takes the first model to the second. */
      readonly transformation: Transformation<Rational>;
    }
  | {
      readonly equivalent: false;
      /** The Jacobians have different j, or are twists; primes tell the models apart; or a bounded search does. */
      readonly reason: 'j-invariant' | 'twist' | 'local' | 'height';
      /** The reason in words. */
      readonly explanation: string;
      /** The primes that the last two reasons rest on. */
      readonly primes?: readonly bigint[];
    };

export const MAX_DIGITS = 2000;

function readModel(given: Model<unknown>, which: string): Invariants<Rational> & { model: Model<Rational> } {
  const model = overRationals(given, 'deciding equivalence');
  const { numerators, denominator } = clearDenominators(model.coefficients);
  if (bitLength(height([...numerators, denominator])) > Math.ceil(MAX_DIGITS * Math.log2(10))) {
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `the limit for deciding equivalence is coefficients of ${MAX_DIGITS} digits, over their common denominator; minimise and reduce the ${which} model first`,
    );
  }
  const { c4, c6, discriminant } = invariants(model);
  if (discriminant.sign !== 0) return { model, c4, c6 };
  throw new GenusOneError(
    'SINGULAR',
    `the ${which} model is singular (its discriminant is 0); equivalence is decided only for smooth curves`,
  );
}

function localReason(primes: readonly bigint[]): Equivalence {
  const explanation =
    primes.length === 1
      ? `the models are not equivalent even over Q_${primes[0]}`
      : `the invariants leave two values for the determinant of an equivalence; one is impossible over Q_${primes[0]}, and the other over Q_${primes[1]}`;
  return { equivalent: false, reason: 'local', explanation, primes };
}

/**
 * Decides whether two smooth models over Z or Q are equivalent over Q, under the group of §2. A transformation is
 * checked exactly, and "no" is proved. Nothing is factored. Inequivalent models may still be isomorphic curves.
 * @example equivalent(model(2, [1, 0, 0, 0, 2]), model(2, [2, 0, 0, 0, 1])) // { equivalent: true, transformation }
 * @throws INVALID_ARGUMENT for two degrees; UNSUPPORTED_RING, SINGULAR; LIMIT_EXCEEDED past 2,000 digits; UNDECIDED,
 * in effect only for large models of degree 4 that are equivalent at almost every prime and not over Q.
 */
export function equivalent(
  first: Model<unknown>,
  second: Model<unknown>,
  options?: ProgressOptions,
): Equivalence {
  const progress = readProgress(options, []);
  const [source, target] = [readModel(first, 'first'), readModel(second, 'second')];
  const [phi, psi] = [source.model, target.model];
  if (phi.degree !== psi.degree) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the models have degrees ${phi.degree} and ${psi.degree}; equivalence compares models of one degree`,
    );
  }
  if (areEqual(phi, psi))
    return { equivalent: true, transformation: transformation(phi.degree, {}, rationals) };
  if (
    !source.c4
      .pow(3)
      .mul(target.c6.pow(2))
      .equals(target.c4.pow(3).mul(source.c6.pow(2)))
  ) {
    return { equivalent: false, reason: 'j-invariant', explanation: 'the j-invariants differ' };
  }
  const u = twistRatios(rationals, source, target)
    .flatMap((ratio) => kthRoots(rationals, ratio, 2))
    .at(-1);
  if (u === undefined) {
    const explanation = 'the Jacobians have the same j-invariant, but are not isomorphic over Q';
    return { equivalent: false, reason: 'twist', explanation };
  }
  const outcome = search(pairOf(phi, psi, target, u), (B) => completeTransformation(phi, psi, B), progress);
  if ('transformation' in outcome) return { equivalent: true, ...outcome };
  if ('obstructions' in outcome) return localReason(outcome.obstructions);
  const explanation = `no equivalence over Q_${outcome.exhaustedAt} is rational, by a search up to a proved bound on its height`;
  return { equivalent: false, reason: 'height', explanation, primes: [outcome.exhaustedAt] };
}
