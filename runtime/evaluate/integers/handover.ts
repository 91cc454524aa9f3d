import type { Prime } from '../../../generated/modular/prime.js';
import type { Evaluator } from '../evaluator.js';
import { reduceAll } from '../word-primes.js';
import { toBigInts } from './doubles.js';

/** A set of results or of arrays is a number, with one bit for each. */
export const ALL = ~0;

/** The results, given that the first `done` stages have run in doubles on the coefficients `u`. */
export function finishInBigInt(evaluator: Evaluator, done: number, u: readonly bigint[]): bigint[][] {
  if (done === 0) return evaluator.inBigInt(u);
  const { steps, doubles, outputs } = evaluator;
  const results = new Array<bigint[]>(outputs.length);
  if (done === steps.length) {
    for (let i = 0; i < outputs.length; i++) results[i] = toBigInts(doubles[outputs[i]]);
    return results;
  }

  const arrays = new Array<bigint[]>(doubles.length);
  const wanted = evaluator.handedOver[done];
  for (let k = 0; k < wanted.length; k++)
    arrays[wanted[k]] = wanted[k] === 0 ? (u as bigint[]) : toBigInts(doubles[wanted[k]]);
  for (let i = done; i < steps.length; i++) {
    const { inBigInt, reads } = steps[i];
    const out = (arrays[i + 1] = new Array<bigint>(doubles[i + 1].length));
    // A call that spreads a list costs as much as a small stage.
    if (reads.length === 1) inBigInt(arrays[reads[0]], out);
    else if (reads.length === 2) inBigInt(arrays[reads[0]], arrays[reads[1]], out);
    else inBigInt(...reads.map((array) => arrays[array]), out);
  }
  for (let i = 0; i < outputs.length; i++) results[i] = arrays[outputs[i]];
  return results;
}

/** Runs, mod a prime, the steps after the first `done` that some results need: those whose bits `results` has. */
export function runInResidues({ steps }: Evaluator, done: number, prime: Prime, results: number): void {
  for (let i = done; i < steps.length; i++) if (steps[i].results & results) steps[i].inResidues(prime);
}

/**
 * Leaves those results in the evaluator's residues, given that `done` stages have run in doubles. Of the arrays handed
 * over it reduces those in `large`, and returns the ones that the next prime must reduce again for the same model.
 */
export function finishInResidues(
  evaluator: Evaluator,
  done: number,
  prime: Prime,
  results = ALL,
  large = ALL,
): number {
  const { doubles, residues } = evaluator;
  const wanted = evaluator.handedOver[done];
  for (let k = 0; k < wanted.length; k++) {
    const isLarge = large & (1 << k) && reduceAll(doubles[wanted[k]], residues[wanted[k]], prime);
    if (!isLarge) large &= ~(1 << k);
  }
  runInResidues(evaluator, done, prime, results);
  return large;
}
