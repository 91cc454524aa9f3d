import type { Evaluator } from '../evaluators.js';
import { wordPrimes } from '../word-primes.js';
import { primesFor, recombine } from './chinese-remainder.js';
import { finishInBigInt, finishInResidues, runInResidues } from './handover.js';
import { Limbs } from './limbs.js';

/** Coefficients of up to this many bits are doubles. */
const DOUBLE_BITS = 53;

/** Making a typed array costs as much as a small evaluation, so this one serves all that fit. */
const smallTable = new Float64Array(4096);

/**
 * Evaluates modulo enough word primes to determine the results, and recombines. Each coefficient is below
 * 2^bits in absolute value; if that fits a double, `u` must have been loaded into the evaluator's doubles.
 */
export function evaluateMultiModular(evaluator: Evaluator, u: readonly bigint[], bits: number): bigint[][] {
  const { residues, outputs, growth, steps } = evaluator;
  const limbs = bits > DOUBLE_BITS ? new Limbs(u, bits) : undefined;
  const done = limbs ? 0 : evaluator.inDoubles();
  if (done === steps.length) return finishInBigInt(evaluator, done, u);

  // Δ would take twice the primes of c6, and follows from c4 and c6 in three products.
  const wanted = evaluator.name === 'invariants' ? 1 : outputs.length;
  let [count, rows, countForFirst] = [0, 0, 0];
  for (let k = 0; k < wanted; k++) {
    const { degrees, constantBits } = growth[k];
    for (let i = 0; i < degrees.length; i++, rows++)
      count = Math.max(count, primesFor(constantBits[i] + degrees[i] * bits));
    if (k === 0) countForFirst = count;
  }

  const primes = wordPrimes(count);
  const table = rows * count <= smallTable.length ? smallTable : new Float64Array(rows * count);
  for (let j = 0; j < count; j++) {
    // P is smaller than Q, so the last primes serve Q alone.
    const first = j < countForFirst ? 0 : 1;
    if (limbs) {
      limbs.reduceInto(residues[0], primes[j]);
      runInResidues(evaluator, 0, primes[j], first);
    } else {
      finishInResidues(evaluator, done, primes[j], first);
    }
    for (let k = first, place = j + first * count * residues[outputs[0]].length; k < wanted; k++) {
      const values = residues[outputs[k]];
      for (let i = 0; i < values.length; i++, place += count) table[place] = values[i];
    }
  }

  const results = new Array<bigint[]>(outputs.length);
  for (let k = 0, start = 0; k < wanted; k++) {
    const { degrees, constantBits } = growth[k];
    results[k] = new Array<bigint>(degrees.length);
    for (let i = 0; i < degrees.length; i++, start += count) {
      results[k][i] = recombine(table, start, primesFor(constantBits[i] + degrees[i] * bits));
    }
  }
  if (wanted < outputs.length)
    steps[steps.length - 1].inBigInt(results[0], (results[1] = new Array<bigint>(1)));
  return results;
}
