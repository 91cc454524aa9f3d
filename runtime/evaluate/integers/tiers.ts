import { bitLength, height } from '../../../algebra/integers/integer.js';
import type { Evaluator } from '../evaluator.js';
import { loadDoubles, toBigInt } from './doubles.js';
import { finishInBigInt } from './handover.js';
import { evaluateMultiModular } from './multi-modular.js';

/** The number of bits in an integer below 2⁵³. */
const bitsInDouble = (size: number): number =>
  size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);

/** Picks the fastest exact tier, once `loadDoubles` has returned `size`. */
function evaluateLoaded(evaluator: Evaluator, u: readonly bigint[], size: number): bigint[][] {
  const fits = size < 2 ** 53;
  const { from, to } = evaluator.multiModular;
  if (fits || to > 53) {
    const bits = fits ? bitsInDouble(size) : bitLength(height(u));
    if (from <= bits && bits <= to) return evaluateMultiModular(evaluator, u, bits);
  }
  return fits ? finishInBigInt(evaluator, evaluator.inDoubles(), u) : evaluator.inBigInt(u);
}

/** The results of an evaluator over Z. */
export const evaluateOverIntegers = (evaluator: Evaluator, u: readonly bigint[]): bigint[][] =>
  evaluateLoaded(evaluator, u, loadDoubles(u, evaluator.doubles[0]));

/** Whether a model of this size is left to doubles and BigInt, for being too small for word primes. */
const isSmall = (evaluator: Evaluator, size: number): boolean =>
  size < 2 ** 31 && bitsInDouble(size) < evaluator.multiModular.from;

/** `evaluateOverIntegers` for c4 and c6. On small models, making its arrays would take a fifth of the time. */
export function cInvariantsOverIntegers(
  evaluator: Evaluator,
  u: readonly bigint[],
): Record<'c4' | 'c6', bigint> {
  const { doubles, steps } = evaluator;
  const size = loadDoubles(u, doubles[0]);
  const done = isSmall(evaluator, size) ? evaluator.inDoubles() : undefined;
  if (done === steps.length) return { c4: toBigInt(doubles[done][0]), c6: toBigInt(doubles[done][1]) };
  const results =
    done === undefined ? evaluateLoaded(evaluator, u, size) : finishInBigInt(evaluator, done, u);
  return { c4: results[0][0], c6: results[0][1] };
}

type Invariants = Record<'c4' | 'c6' | 'discriminant', bigint>;

const named = (results: bigint[][]): Invariants => ({
  c4: results[0][0],
  c6: results[0][1],
  discriminant: results[1][0],
});

/** The same, with Δ. */
export function invariantsOverIntegers(evaluator: Evaluator, u: readonly bigint[]): Invariants {
  const { doubles, steps } = evaluator;
  const size = loadDoubles(u, doubles[0]);
  if (!isSmall(evaluator, size)) return named(evaluateLoaded(evaluator, u, size));

  // The last step finds Δ from the array of the step before it, which holds c4 and c6.
  const [done, last] = [evaluator.inDoubles(), steps.length - 1];
  if (done < last) return named(finishInBigInt(evaluator, done, u));
  const c4 = toBigInt(doubles[last][0]);
  const c6 = toBigInt(doubles[last][1]);
  if (done > last) return { c4, c6, discriminant: toBigInt(doubles[done][0]) };
  const out = [0n];
  steps[last].inBigInt([c4, c6], out);
  return { c4, c6, discriminant: out[0] };
}
