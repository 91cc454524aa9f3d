import { Effort } from '../../../algebra/factoring/effort.js';
import { NO_PROGRESS, readProgress, type Progress, type ProgressOptions } from '../../../algebra/progress.js';
import {
  coprimeBase,
  FACTOR_KEYS,
  factorWithin,
  readFactorOptions,
  type FactorOptions,
} from '../../../algebra/factoring/factor.js';
import { ascending } from '../../../algebra/integers/integer.js';
import { integersModulo } from '../../../algebra/rings/number-rings.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { minimalFromInvariants } from '../../../runtime/elliptic/minimal.js';
import type { Model } from '../../../runtime/models/model.js';
import type { Transformation } from '../../../runtime/models/transformation.js';
import { assertOptions } from '../../../algebra/options.js';
import { integralInput, withInvariants, type IntegralInput } from '../input.js';
import { descend } from './descend.js';
import { dropNeedlessCrossTerms, endOfTrail, startTrail, type Trail } from './trail.js';
import { descendBlindly, descendUnfactored } from './unfactored.js';

export interface Minimisation {
  /** Integral. In degree 2 it has cross terms if the input has them, or if completing the square gives fractions. */
  readonly model: Model<bigint>;
  /** Takes the input to `model`. */
  readonly transformation: Transformation<Rational>;
  /** The primes, ascending, at which the level (v(Δ) − v(Δ of the minimal Jacobian))/12 is still positive. */
  readonly levels: readonly { readonly prime: bigint; readonly level: number }[];
  /** What the effort left unfactored. The level at its primes is unknown; pass them as `primes`. */
  readonly untreatedCofactor?: bigint;
}

/** The integer u for which a model has u⁴, u⁶ and u¹² times the invariants of its minimal Jacobian. */
export function excessOf(
  { c4, c6, discriminant }: IntegralInput,
  options: FactorOptions,
): { excess: bigint; cofactor: bigint } {
  const { u, cofactor } = minimalFromInvariants(
    Rational.of(c4),
    Rational.of(c6),
    Rational.of(discriminant),
    options,
  );
  return { excess: u.numerator, cofactor };
}

/** As `excessOf`, after the steps that spare factoring: they remove large primes from what c4 and c6 share. */
function findExcess(
  input: IntegralInput,
  options: Required<FactorOptions>,
): { trail: Trail; excess: bigint; cofactor: bigint } {
  const free = excessOf(input, { ...options, effort: 0 });
  if (free.cofactor === 1n) return { trail: startTrail(input), ...free };
  const trail = descendBlindly(startTrail(input), free.cofactor);
  return { trail, ...excessOf(withInvariants(trail.model), options) };
}

/** As `minimise`, for a model and options that are already validated. */
export function minimiseInput(
  input: IntegralInput,
  options: Required<FactorOptions>,
  progress: Progress = NO_PROGRESS,
): Minimisation {
  progress('comparing the invariants with those of the minimal Jacobian');
  const { trail: start, excess, cofactor } = findExcess(input, options);
  const levels: { prime: bigint; level: number }[] = [];
  let trail = start;
  const descendAtPrimes = (n: bigint, effort: number): bigint => {
    const found = factorWithin(n, options.primes, new Effort(effort));
    for (const [prime, level] of found.factors) {
      progress(`minimising at ${prime}`);
      const before = trail.rise;
      trail = descend(trail, integersModulo(prime), level);
      if (level > before - trail.rise) levels.push({ prime, level: level - (before - trail.rise) });
    }
    return found.cofactor;
  };

  const large = descendAtPrimes(excess, 0);
  const unfactored = descendUnfactored(trail, large);
  trail = unfactored.trail;
  const stubborn = descendAtPrimes(unfactored.left, options.effort);
  const untreatedCofactor = coprimeBase([stubborn, cofactor]).reduce((a, b) => a * b, 1n);
  return {
    ...endOfTrail(dropNeedlessCrossTerms(trail)),
    levels: levels.sort((a, b) => ascending(a.prime, b.prime)),
    ...(untreatedCofactor !== 1n && { untreatedCofactor }),
  };
}

/**
 * Seeks an equivalent integral model with the invariants of the minimal Jacobian. There is one at each prime where
 * the curve has a p-adic point, and `levels` lists every shortfall. The coefficients may be large: see `reduce`.
 * @example minimise(model(3, [24, 4, 5, 0, 0, 0, 0, 0, 0, 0])).model // 3x³ + 4y³ + 5z³, up to equivalence
 * @throws SINGULAR; UNSUPPORTED_RING unless the model is over Z or Q; LIMIT_EXCEEDED past 10,000 bits;
 * INVALID_ARGUMENT or NOT_PRIME for bad options.
 */
export function minimise<T>(phi: Model<T>, options: FactorOptions & ProgressOptions = {}): Minimisation {
  assertOptions(options, [...FACTOR_KEYS, 'onProgress']);
  return minimiseInput(integralInput(phi, 'minimisation'), readFactorOptions(options), readProgress(options));
}
