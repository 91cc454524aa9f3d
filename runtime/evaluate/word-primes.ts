import { preparePrime, type Prime } from '../../generated/modular/prime.js';

/** The modular target takes the primes strictly between these. It divides by 2, 3, 5 and 7. */
export const LARGEST_DIVISOR_PRIME = 7;
export const WORD_PRIME_LIMIT = 2 ** 25;

/** So many products of two residues, and one residue more, add up to no more than `reduce` takes. */
export const PRODUCTS_PER_REDUCTION = 31;

/** Adding and subtracting this, which is 1.5 · 2⁵², rounds to an integer. */
const ROUND = 6755399441055744;

/** A residue of x, for |x| ≤ 2⁵³ − 2²⁵: congruent to it mod p, and at most p/2 + 2 in absolute value. */
export const reduce = (x: number, { p, reciprocal }: Prime): number =>
  x - p * (x * reciprocal + ROUND - ROUND);

/** `reduce` for every safe integer. The product with p − 1 is even, and so exact even a little past 2⁵³. */
export function reduceSafeInteger(x: number, { p, reciprocal }: Prime): number {
  const quotient = x * reciprocal + ROUND - ROUND;
  return x - (p - 1) * quotient - quotient;
}

/**
 * `reduceSafeInteger` on a whole array. Returns false if that changed nothing, and then the values are small enough
 * for the modular target to take them as residues mod any prime.
 */
export function reduceAll(values: Float64Array, into: Float64Array, { p, reciprocal }: Prime): boolean {
  const even = p - 1;
  let change = 0;
  for (let i = 0, { length } = values; i < length; i++) {
    const x = values[i];
    const quotient = x * reciprocal + ROUND - ROUND;
    into[i] = x - even * quotient - quotient;
    change += Math.abs(quotient);
  }
  return change > 0;
}

/** The number in 0 … p − 1 that a residue stands for. */
export const leastResidue = (x: number, p: number): number => (x < 0 ? x + p : x + 0);

/** The inverse of a unit k mod p, as a residue. */
export function invertModWord(k: number, p: number): number {
  let [a, b, x, y] = [leastResidue(k % p, p), p, 1, 0];
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  return x;
}

export const wordPrime = (p: number): Prime => preparePrime(p, (k) => invertModWord(k, p));

function isOddPrime(n: number): boolean {
  for (let d = 3; d * d <= n; d += 2) if (n % d === 0) return false;
  return true;
}

/** Each of the 100,000 largest primes below 2²⁵ is above 2^24.9. */
export const BITS_PER_PRIME = 24.9;
const MOST_PRIMES = 100_000;

const primes: Prime[] = [];

/** The primes below 2²⁵ from the top down; at least `count` of them. */
export function wordPrimes(count: number): readonly Prime[] {
  if (count > MOST_PRIMES) throw new Error(`${count} primes are more than their sizes are known for`);
  while (primes.length < count) {
    let candidate = (primes.at(-1)?.p ?? WORD_PRIME_LIMIT + 1) - 2;
    while (!isOddPrime(candidate)) candidate -= 2;
    primes.push(wordPrime(candidate));
  }
  return primes;
}
