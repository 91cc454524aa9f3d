/** How many word primes determine the results of an evaluator. */
import type { Evaluator, SizeBounds } from '../evaluator.js';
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

/** The size of each array that the bounds in hand speak of, by its number. */
const sizes: number[] = [];

/** A number of bits that the values of a result stay below, given `sizes`. */
function bitsBySizes(terms: SizeBounds['results'][number]): number {
  let bound = 1;
  for (const { factor, arrays } of terms) {
    let product = factor;
    for (let i = 0; i < arrays.length; i++) product *= sizes[arrays[i]];
    bound += product;
  }
  return Math.log2(bound) + BITS_FOR_ROUNDING;
}

/**
 * For each result, the primes that it needs, given that the coefficients are below 2^bits in absolute value and that
 * `done` steps have run in doubles. It is the lesser of the worst case and of what the sizes met allow, and 0 for
 * a result that is known already.
 */
export function primeCounts(evaluator: Evaluator, bits: number, done: number): number[] {
  const { growth, outputs, doubles, sizeBounds } = evaluator;
  const bounds = sizeBounds[done];
  // A size of at least 1 keeps a product that has overflowed from meeting a zero.
  if (bounds) for (const array of bounds.measured) sizes[array] = Math.max(1, largest(doubles[array]));
  const counts = new Array<number>(outputs.length);
  for (let k = 0; k < outputs.length; k++) {
    const { degrees, constantBits } = growth[k];
    let worst = 0;
    for (let i = 0; i < degrees.length; i++) worst = Math.max(worst, constantBits[i] + degrees[i] * bits);
    if (bounds) worst = Math.min(worst, bitsBySizes(bounds.results[k]));
    counts[k] = outputs[k] <= done ? 0 : primesFor(worst);
  }
  return counts;
}
