import { bitLength, height } from '../../algebra/integer.js';
import type { Degree } from '../../models/degrees.js';
import type { Evaluator, EvaluatorName } from '../evaluators.js';
import { loadDoubles } from './doubles.js';
import { finishInBigInt } from './handover.js';
import { evaluateMultiModular } from './multi-modular.js';

/** The coefficient sizes, in bits, from which and up to which word primes beat doubles followed by BigInt. */
type Window = readonly [from: number, to: number];

/** Break-evens, as `npm run bench -- tiers` finds them. They decide speed only: every tier is exact at every size. */
export const MULTI_MODULAR_WINDOWS: Readonly<
  Record<EvaluatorName, Readonly<Record<Degree, readonly Window[]>>>
> = {
  invariants: { 2: [], 3: [[12, 53]], 4: [[16, 46]], 5: [[6, 16000]] },
  hessian: { 2: [], 3: [[28, 46]], 4: [[10, 80]], 5: [[5, 16000]] },
  contravariants: { 2: [], 3: [[8, 110]], 4: [[5, 48]], 5: [[4, 16000]] },
};

/** The number of bits in an integer below 2⁵³. */
const bitsInDouble = (size: number): number =>
  size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);

/** The results of an evaluator over Z, by the fastest exact tier for the size of the coefficients. */
export function evaluateOverIntegers(evaluator: Evaluator, u: readonly bigint[]): bigint[][] {
  const size = loadDoubles(u, evaluator.doubles[0]);
  const fits = size < 2 ** 53;
  const windows = MULTI_MODULAR_WINDOWS[evaluator.name][evaluator.degree];
  if (windows.length > 0) {
    const bits = fits ? bitsInDouble(size) : bitLength(height(u));
    for (const window of windows) {
      if (window[0] <= bits && bits <= window[1]) return evaluateMultiModular(evaluator, u, bits);
    }
  }
  return fits ? finishInBigInt(evaluator, evaluator.inDoubles(), u) : evaluator.inBigInt(u);
}
