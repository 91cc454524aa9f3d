import { bitLength, height } from '../../algebra/integers/integer.js';
import { multiply, type Matrix } from '../../algebra/linear/matrix.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { GenusOneError } from '../../algebra/errors.js';
import { overRationals, type Model } from '../../runtime/models/model.js';
import { transform, transformation, type Transformation } from '../../runtime/models/transformation.js';
import { integralInput } from '../local/input.js';
import { minimise } from '../local/minimise/index.js';
import { assertOptions } from '../../algebra/options.js';
import { readStepProgress, type StepProgressOptions } from '../../algebra/progress.js';
import { reducingTransformation } from '../local/reduce/index.js';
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

/** The bound on the height, which some pairs of degree 4 have to reach, is hundreds of times the models' size. */
const SHRINK_ABOVE_BITS = 12;
const STAYS_LARGE_BITS = 200;

const bitsOf = ({ coefficients }: Model<Rational>): number =>
  bitLength(height(coefficients.flatMap((c) => [c.numerator, c.denominator])));

/** An equivalent model, which is small if the class has a small one, and the transformation to it. */
function shrink(phi: Model<Rational>): { model: Model<Rational>; by: Transformation<Rational> } {
  const unchanged = { model: phi, by: transformation(phi.degree, {}, { ring: rationals }) };
  if (bitsOf(phi) <= SHRINK_ABOVE_BITS) return unchanged;
  const minimal = minimise(phi, { effort: 0 });
  const by = reducingTransformation(minimal.model).over(rationals).compose(minimal.transformation);
  const model = transform(by, phi);
  // A large model that stays large is often far from its reduction, and the search grows with the equivalence.
  const staysLarge = bitsOf(model) > Math.max(STAYS_LARGE_BITS, 0.9 * bitsOf(phi));
  return staysLarge && phi.coefficients.every((c) => c.isInteger) ? unchanged : { model, by };
}

/** At j = 0 and 1728 the models may still be equivalent over Q_p, with a determinant that is not rational. */
function localReason(primes: readonly bigint[]): Equivalence {
  const fields = primes.map((p) => `Q_${p}`).join(', and the other over ');
  const explanation = `the invariants fix the determinant up to sign, and ${primes.length > 1 ? 'one sign is impossible' : 'neither sign is possible'} over ${fields}`;
  return { equivalent: false, reason: 'local', explanation, primes };
}

/**
 * Decides whether two smooth models over Z or Q are equivalent over Q, under the group of §2. A transformation is
 * checked exactly, and "no" is proved. Nothing is factored. Inequivalent models may still be isomorphic curves.
 * @example equivalent(model(2, [1, 0, 0, 0, 2]), model(2, [2, 0, 0, 0, 1])) // { equivalent: true, transformation }
 * @throws INVALID_ARGUMENT for two degrees; UNSUPPORTED_RING, SINGULAR; LIMIT_EXCEEDED past 10,000 bits; UNDECIDED,
 * in effect only for large models of degree 4 that are equivalent at almost every prime and not over Q.
 */
export function equivalent(
  first: Model<unknown>,
  second: Model<unknown>,
  options: StepProgressOptions = {},
): Equivalence {
  assertOptions(options, ['onProgress', 'progress']);
  const progress = readStepProgress(options);
  const [phi, psi] = [first, second].map((model) => overRationals(model, 'deciding equivalence'));
  if (phi.degree !== psi.degree) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the models have degrees ${phi.degree} and ${psi.degree}; equivalence compares models of one degree`,
    );
  }
  const source = integralInput(phi, 'as its first model, equivalence');
  const target = integralInput(psi, 'as its second model, equivalence');
  if (areEqual(phi, psi))
    return { equivalent: true, transformation: transformation(phi.degree, {}, { ring: rationals }) };
  if (source.c4 ** 3n * target.discriminant !== target.c4 ** 3n * source.discriminant) {
    return { equivalent: false, reason: 'j-invariant', explanation: 'the j-invariants differ' };
  }
  progress('comparing the models');
  const [from, to] = [phi, psi].map(shrink);
  const pair = pairOf(from.model, to.model);
  if (!pair) {
    const explanation = 'the Jacobians have the same j-invariant, but are not isomorphic over Q';
    return { equivalent: false, reason: 'twist', explanation };
  }
  const back = to.by.inverse().B;
  const complete = (B: Matrix<Rational>): Transformation<Rational> | undefined =>
    completeTransformation(phi, psi, multiply(rationals, back, multiply(rationals, B, from.by.B)));
  const outcome = search(pair, complete, progress);
  if ('transformation' in outcome) return { equivalent: true, ...outcome };
  if ('obstructions' in outcome) return localReason(outcome.obstructions);
  const explanation = `no equivalence over Q_${outcome.exhaustedAt} is rational, by a search up to a proved bound on its height`;
  return { equivalent: false, reason: 'height', explanation, primes: [outcome.exhaustedAt] };
}
