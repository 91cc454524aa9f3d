import type { Prime } from '../../../generated/modular/prime.js';
import type { Evaluator } from '../evaluator.js';
import { reduceSafeInteger } from '../word-primes.js';
import { toBigInts } from './doubles.js';

const ALL_RESULTS = ~0;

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
  for (const array of evaluator.handedOver[done])
    arrays[array] = array === 0 ? (u as bigint[]) : toBigInts(doubles[array]);
  for (let i = done; i < steps.length; i++) {
    const { inBigInt, reads } = steps[i];
    const operands = new Array<bigint[]>(reads.length + 1);
    for (let k = 0; k < reads.length; k++) operands[k] = arrays[reads[k]];
    operands[reads.length] = arrays[i + 1] = new Array<bigint>(doubles[i + 1].length);
    inBigInt(...operands);
  }
  for (let i = 0; i < outputs.length; i++) results[i] = arrays[outputs[i]];
  return results;
}

/** Runs, mod a prime, the steps after the first `done` that some results need: those whose bits `results` has. */
export function runInResidues({ steps }: Evaluator, done: number, prime: Prime, results: number): void {
  for (let i = done; i < steps.length; i++) if (steps[i].results & results) steps[i].inResidues(prime);
}

/** Leaves those results in the evaluator's residues, given that `done` stages have run in doubles. */
export function finishInResidues(
  evaluator: Evaluator,
  done: number,
  prime: Prime,
  results = ALL_RESULTS,
): void {
  const { doubles, residues } = evaluator;
  const wanted = evaluator.handedOver[done];
  for (let k = 0; k < wanted.length; k++) {
    const exact = doubles[wanted[k]];
    const reduced = residues[wanted[k]];
    for (let i = 0; i < exact.length; i++) reduced[i] = reduceSafeInteger(exact[i], prime);
  }
  runInResidues(evaluator, done, prime, results);
}
