import type { Evaluator } from '../evaluators.js';
import { toBigInts } from './doubles.js';

/**
 * Runs the stages in doubles for as long as their bounds allow, and the rest in BigInt.
 * The coefficients `u` must have been loaded into the evaluator's doubles.
 */
export function evaluateWithHandover(evaluator: Evaluator, u: readonly bigint[]): bigint[][] {
  const { steps, doubles, outputs } = evaluator;
  const done = evaluator.inDoubles();
  if (done === 0) return evaluator.inBigInt(u);

  const results = new Array<bigint[]>(outputs.length);
  if (done === steps.length) {
    for (let i = 0; i < outputs.length; i++) results[i] = toBigInts(doubles[outputs[i]]);
    return results;
  }

  // An array that was filled in doubles is converted when it is first wanted.
  const arrays = new Array<bigint[] | undefined>(doubles.length);
  arrays[0] = u as bigint[];
  for (let i = done; i < steps.length; i++) {
    const { run, reads } = steps[i];
    const operands = new Array<bigint[]>(reads.length + 1);
    for (let k = 0; k < reads.length; k++) operands[k] = arrays[reads[k]] ??= toBigInts(doubles[reads[k]]);
    operands[reads.length] = arrays[i + 1] = new Array<bigint>(doubles[i + 1].length);
    run(...operands);
  }
  for (let i = 0; i < outputs.length; i++) results[i] = arrays[outputs[i]] ?? toBigInts(doubles[outputs[i]]);
  return results;
}
