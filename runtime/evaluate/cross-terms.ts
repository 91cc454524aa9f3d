import { isIntegers, integers, rationals } from '../../algebra/rings/number-rings.js';
import { times, type Ring } from '../../algebra/rings/ring.js';
import { GenusOneError } from '../../algebra/errors.js';
import { fourTimesQuartic } from '../models/forms.js';
import { changeRing, Model } from '../models/model.js';
import { evaluate, throughLift } from './dispatch.js';
import type { Evaluator } from './evaluator.js';

const isEven = ({ characteristic }: Ring<unknown>): boolean =>
  characteristic !== 0n && characteristic % 2n === 0n;

/** A result of degree d at the model's quartic is 4⁻ᵈ times that at four times the quartic, which is integral. */
function atQuartic<T>(evaluator: Evaluator, phi: Model<T>, divide: (value: T, k: bigint) => T): T[][] {
  return evaluate(evaluator, phi.ring, fourTimesQuartic(phi).coefficients).map((values, k) =>
    values.map((value, i) => divide(value, 4n ** BigInt(evaluator.growth[k].degrees[i]))),
  );
}

/** c4, c6 and Δ are polynomials over Z in the eight coefficients, so they exist over every ring. */
export function invariantsWithCrossTerms<T>(evaluator: Evaluator, ring: Ring<T>, u: readonly T[]): T[][] {
  if (isEven(ring))
    return throughLift(ring, u, (lifted, values) => invariantsWithCrossTerms(evaluator, lifted, values));
  return atQuartic(evaluator, new Model(2, u, ring), (value, k) => ring.divideByInteger(value, k));
}

/** H, or P and Q, over the model's ring. They have denominators, which the ring may lack. */
export function covariantsWithCrossTerms<T>(evaluator: Evaluator, phi: Model<T>): Model<T>[] {
  const { ring } = phi;
  const reason = `the ${evaluator.name === 'hessian' ? 'Hessian' : 'contravariants'} of a model with cross terms must complete the square`;
  if (isEven(ring)) {
    throw new GenusOneError('BAD_CHARACTERISTIC', `${reason}, and 2 is not invertible in ${ring.name}`);
  }
  const divide = (value: T, k: bigint): T => {
    const quotient = isIntegers(ring) ? (((value as bigint) / k) as T) : ring.divideByInteger(value, k);
    if (ring.equals(times(ring, k, quotient), value)) return quotient;
    throw new GenusOneError('NOT_INVERTIBLE', `${reason}, which needs a division by ${k} in ${ring.name}`);
  };
  return atQuartic(evaluator, phi, divide).map((values) => new Model(2, values, ring));
}

/** The same for an integer model, but over Q where the results are not integral. */
export function covariantsOverZOrQ(evaluator: Evaluator, phi: Model<unknown>): Model<unknown>[] {
  const results = covariantsWithCrossTerms(evaluator, changeRing(phi, rationals));
  const integral = results.every(({ coefficients }) => coefficients.every((c) => c.isInteger));
  return integral ? results.map((result) => changeRing(result, integers)) : results;
}
