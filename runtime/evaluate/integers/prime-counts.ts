/** How many word primes determine the results of an evaluator. */
import type { Evaluator } from '../evaluator.js';
import { primesFor } from './chinese-remainder.js';

/** Far more than the rounding of a few hundred sums and products of doubles, and of one logarithm, can lose. */
const BITS_FOR_ROUNDING = 0.01;

function largest(values: Float64Array): number {
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    const value = Math.abs(values[i]);
    if (value > size) size = value;
  }
  return size;
}

/** For each result, a number of bits that its values stay below, from the arrays that `done` steps have filled. */
function measuredBits({ sizeBounds, doubles }: Evaluator, done: number): number[] | undefined {
  const bounds = sizeBounds[done];
  if (!bounds) return undefined;
  // A size of at least 1 keeps a product that has overflowed from meeting a zero.
  const sizes = new Array<number>(done + 1);
  for (const array of bounds.measured) sizes[array] = Math.max(1, largest(doubles[array]));
  return bounds.results.map((terms) => {
    let bound = 1;
    for (const { factor, arrays } of terms)
      bound += arrays.reduce((product, i) => product * sizes[i], factor);
    return Math.log2(bound) + BITS_FOR_ROUNDING;
  });
}

/**
 * For each result, the primes that it needs, given that the coefficients are below 2^bits in absolute value and that
 * `done` steps have run in doubles. It is the lesser of the worst case and of what the sizes met allow, and 0 for
 * a result that is known already.
 */
export function primeCounts(evaluator: Evaluator, bits: number, done: number): number[] {
  const measured = measuredBits(evaluator, done);
  return evaluator.growth.map(({ degrees, constantBits }, k) => {
    if (evaluator.outputs[k] <= done) return 0;
    let worst = 0;
    for (let i = 0; i < degrees.length; i++) worst = Math.max(worst, constantBits[i] + degrees[i] * bits);
    return primesFor(measured ? Math.min(worst, measured[k]) : worst);
  });
}
