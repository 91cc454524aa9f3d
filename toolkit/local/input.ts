import { bitLength, height } from '../../algebra/integers/integer.js';
import { integers } from '../../algebra/rings/number-rings.js';
import { clearDenominators } from '../../algebra/integers/rational.js';
import { GenusOneError } from '../../algebra/errors.js';
import { invariants } from '../../runtime/evaluate/covariants.js';
import { CROSS_TERMS, SHAPES } from '../../runtime/models/degrees.js';
import { hasCrossTerms, Model, overRationals } from '../../runtime/models/model.js';

/** About 3,000 digits, at which degree 5 takes seconds. */
const MAX_COEFFICIENT_BITS = 10_000;

export interface IntegralInput {
  /** The given model times `denominator`; in degree 2, with y multiplied by it. */
  readonly model: Model<bigint>;
  readonly denominator: bigint;
  readonly c4: bigint;
  readonly c6: bigint;
  readonly discriminant: bigint;
}

/** The power of a scalar by which it multiplies the coefficient at this index. A cross term stands beside y. */
export const scalingWeight = (phi: Model<unknown>, index: number): bigint =>
  hasCrossTerms(phi) && index < CROSS_TERMS ? 1n : BigInt(Math.max(...SHAPES[phi.degree].weights));

/**
 * Validates a non-singular model over Z or Q, and clears its denominators.
 * @throws UNSUPPORTED_RING, LIMIT_EXCEEDED or SINGULAR, naming `task`.
 */
export function integralInput(phi: Model<unknown>, task: string): IntegralInput {
  const { numerators, denominator } = clearDenominators(overRationals(phi, task).coefficients);
  if (bitLength(height([...numerators, denominator])) > MAX_COEFFICIENT_BITS) {
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `${task} takes coefficients of at most ${MAX_COEFFICIENT_BITS} bits, over their common denominator`,
    );
  }
  const coefficients = numerators.map((c, i) => c * denominator ** (scalingWeight(phi, i) - 1n));
  const input = withInvariants(new Model(phi.degree, coefficients, integers), denominator);
  if (input.discriminant === 0n) {
    throw new GenusOneError('SINGULAR', `${task} needs a non-singular model, but the discriminant is 0`);
  }
  return input;
}

export const withInvariants = (model: Model, denominator = 1n): IntegralInput => ({
  model,
  denominator,
  ...invariants(model),
});
