import type { Evaluator } from '../evaluator.js';
import { wordPrimes } from '../word-primes.js';
import { primesFor, recombine } from './chinese-remainder.js';
import { toBigInts } from './doubles.js';
import { ALL, finishInBigInt, finishInResidues, runInResidues } from './handover.js';
import { Limbs } from './limbs.js';
import { primeCounts } from './prime-counts.js';

/** Coefficients of up to this many bits are doubles. */
const DOUBLE_BITS = 53;

/** Making a typed array costs as much as a small evaluation, so this one serves all that fit. */
const smallTable = new Float64Array(4096);

/**
 * Evaluates modulo enough word primes to determine the results, and recombines. Each coefficient is below
 * 2^bits in absolute value; if that fits a double, `u` must have been loaded into the evaluator's doubles.
 */
export function evaluateMultiModular(evaluator: Evaluator, u: readonly bigint[], bits: number): bigint[][] {
  const { doubles, residues, outputs, growth, steps } = evaluator;
  const limbs = bits > DOUBLE_BITS ? new Limbs(u, bits) : undefined;
  const done = limbs ? 0 : evaluator.inDoubles();
  if (done === steps.length) return finishInBigInt(evaluator, done, u);

  // Δ would take twice the primes of c6, and follows from c4 and c6 in three products.
  const wanted = evaluator.name === 'invariants' ? 1 : outputs.length;
  const counts = primeCounts(evaluator, bits, done);
  let most = 0;
  let size = 0;
  for (let k = 0; k < wanted; k++) {
    most = Math.max(most, counts[k]);
    size += counts[k] * residues[outputs[k]].length;
  }

  // The table holds the residues of each value in a row. The last primes serve the largest results alone.
  const primes = wordPrimes(most);
  const table = size <= smallTable.length ? smallTable : new Float64Array(size);
  for (let j = 0, large = ALL; j < most; j++) {
    let open = 0;
    for (let k = 0; k < wanted; k++) if (j < counts[k]) open |= 1 << k;
    if (limbs) {
      limbs.reduceInto(residues[0], primes[j]);
      runInResidues(evaluator, 0, primes[j], open);
    } else {
      large = finishInResidues(evaluator, done, primes[j], open, large);
    }
    for (let k = 0, start = 0; k < wanted; k++) {
      const values = residues[outputs[k]];
      const count = counts[k];
      if (j < count) for (let i = 0; i < values.length; i++) table[start + i * count + j] = values[i];
      start += count * values.length;
    }
  }

  const results = new Array<bigint[]>(outputs.length);
  for (let k = 0, start = 0; k < wanted; k++) {
    const { degrees, constantBits } = growth[k];
    const count = counts[k];
    results[k] = count === 0 ? toBigInts(doubles[outputs[k]]) : new Array<bigint>(degrees.length);
    // c4 shares its array with c6, and is determined by fewer primes.
    for (let i = 0; count > 0 && i < degrees.length; i++, start += count)
      results[k][i] = recombine(
        table,
        start,
        Math.min(count, primesFor(constantBits[i] + degrees[i] * bits)),
      );
  }
  if (wanted < outputs.length)
    steps[steps.length - 1].inBigInt(results[0], (results[1] = new Array<bigint>(1)));
  return results;
}
