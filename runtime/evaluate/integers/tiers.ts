import { bitLength, height } from '../../../algebra/integers/integer.js';
import type { Evaluator } from '../evaluator.js';
import { loadDoubles, toBigInt, toBigInts } from './doubles.js';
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

type Invariants<T = bigint> = Record<'c4' | 'c6' | 'discriminant', T>;

const named = (results: bigint[][]): Invariants => ({
  c4: results[0][0],
  c6: results[0][1],
  discriminant: results[1][0],
});

/** Δ, given that `done` steps have run in doubles. The last step finds it from the array before, which holds c4 and c6. */
function discriminantAfter({ doubles, steps }: Evaluator, done: number, c4: bigint, c6: bigint): bigint {
  if (done === steps.length) return toBigInt(doubles[done][0]);
  const out = [0n];
  steps[done].inBigInt([c4, c6], out);
  return out[0];
}

/** The same, with Δ. */
export function invariantsOverIntegers(evaluator: Evaluator, u: readonly bigint[]): Invariants {
  const { doubles, steps } = evaluator;
  const size = loadDoubles(u, doubles[0]);
  if (!isSmall(evaluator, size)) return named(evaluateLoaded(evaluator, u, size));
  const [done, last] = [evaluator.inDoubles(), steps.length - 1];
  if (done < last) return named(finishInBigInt(evaluator, done, u));
  const c4 = toBigInt(doubles[last][0]);
  const c6 = toBigInt(doubles[last][1]);
  return { c4, c6, discriminant: discriminantAfter(evaluator, done, c4, c6) };
}

/** The same, for coefficients that are safe integers in doubles. A result that is safe may stay in a double too. */
export function invariantsOfDoubles(evaluator: Evaluator, values: Float64Array): Invariants<number | bigint> {
  const { doubles, steps } = evaluator;
  const size = loadDoubles(values, doubles[0]);
  if (!isSmall(evaluator, size)) return named(evaluateLoaded(evaluator, toBigInts(values), size));
  const [done, last] = [evaluator.inDoubles(), steps.length - 1];
  if (done < last) return named(finishInBigInt(evaluator, done, toBigInts(values)));
  const [c4, c6] = [doubles[last][0], doubles[last][1]];
  const exact = discriminantAfter(evaluator, done, toBigInt(c4), toBigInt(c6));
  const rounded = Number(exact);
  return { c4, c6, discriminant: Number.isSafeInteger(rounded) ? rounded : exact };
}
