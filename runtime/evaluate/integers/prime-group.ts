import type { Prime } from '../../../generated/modular/prime.js';
import { invertModWord, PRODUCTS_PER_REDUCTION, reduce, wordPrimes } from '../word-primes.js';
import { toBigInt } from './doubles.js';

/** A digit is a sum of this many products of residues at most, so it takes one reduction. */
export const GROUP_SIZE = PRODUCTS_PER_REDUCTION - 1;

/**
 * Garner's algorithm, in doubles, for GROUP_SIZE consecutive word primes or the first few of them.
 * The digits dᵢ stand for d₀ + d₁p₀ + d₂p₀p₁ + …, which is barely more than half the primes' product
 * in absolute value. So they give any integer below a quarter of that product exactly.
 */
class PrimeGroup {
  readonly primes: readonly Prime[];
  /** Row j holds −p₀…pᵢ₋₁/(p₀…pⱼ₋₁) mod pⱼ for each i < j, and then 1/(p₀…pⱼ₋₁). */
  readonly #weights = new Float64Array(GROUP_SIZE * GROUP_SIZE);
  readonly #pairProducts: bigint[] = [];

  constructor(index: number) {
    this.primes = wordPrimes((index + 1) * GROUP_SIZE).slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE);
    this.primes.forEach((prime, j) => {
      const products = [1];
      for (let i = 0; i < j; i++) products.push(reduce(products[i] * this.primes[i].p, prime));
      const inverse = invertModWord(products[j], prime.p);
      products.forEach(
        (product, i) =>
          (this.#weights[j * GROUP_SIZE + i] = i < j ? reduce(-product * inverse, prime) : inverse),
      );
      if (j % 2) this.#pairProducts.push(BigInt(prime.p * this.primes[j - 1].p));
    });
  }

  /** Replaces `count` residues, from `start` on, by digits. */
  toDigits(values: Float64Array, start: number, count: number): void {
    const weights = this.#weights;
    for (let j = 1; j < count; j++) {
      let total = 0;
      for (let i = 0; i <= j; i++) total += values[start + i] * weights[j * GROUP_SIZE + i];
      values[start + j] = reduce(total, this.primes[j]);
    }
  }

  /** The integer with these digits. Two digits at a time fit a double. */
  fromDigits(digits: ArrayLike<number>, start: number, count: number): bigint {
    // The count comes from a bound, so the leading digits are often zero.
    while (count > 1 && digits[start + count - 1] === 0) count--;
    const { primes } = this;
    let i = (count - 1) & ~1;
    let value = toBigInt(digits[start + i] + (i + 1 < count ? digits[start + i + 1] * primes[i].p : 0));
    for (i -= 2; i >= 0; i -= 2) {
      const pair = toBigInt(digits[start + i] + digits[start + i + 1] * primes[i].p);
      value = value * this.#pairProducts[i >> 1] + pair;
    }
    return value;
  }
}

const groups: PrimeGroup[] = [];

export const primeGroup = (index: number): PrimeGroup => (groups[index] ??= new PrimeGroup(index));
