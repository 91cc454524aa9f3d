import type { Prime } from '../../../generated/modular/prime.js';
import { abs } from '../../../algebra/integers/integer.js';
import { PRODUCTS_PER_REDUCTION, reduce } from '../word-primes.js';

const HEX_DIGITS = 6;
const RADIX = 16 ** HEX_DIGITS;

/**
 * Writes the digits of n from the place `at` on, lowest first and each with the sign of n, and gives how many they are.
 * The base is a power of 16 below 2³².
 */
export function writeDigits(n: bigint, base: number, into: Float64Array | number[], at = 0): number {
  const [hex, sign, width] = [abs(n).toString(16), n < 0n ? -1 : 1, (31 - Math.clz32(base)) >> 2];
  for (let end = hex.length; end > 0; end -= width)
    into[at++] = sign * parseInt(hex.substring(end - width, end), 16);
  return Math.ceil(hex.length / width);
}

/** Large integers as signed digits in base 2²⁴, to be reduced modulo many word primes without BigInt. */
export class Limbs {
  readonly #width: number;
  readonly #limbs: Float64Array;
  readonly #lengths: number[];
  readonly #powers: Float64Array;

  /** Each value must be below 2^bits in absolute value. */
  constructor(values: readonly bigint[], bits: number) {
    const width = (this.#width = Math.ceil(bits / (4 * HEX_DIGITS)));
    this.#limbs = new Float64Array(values.length * width);
    this.#powers = new Float64Array(width);
    this.#lengths = values.map((value, i) => writeDigits(value, RADIX, this.#limbs, i * width));
  }

  reduceInto(residues: Float64Array, prime: Prime): void {
    const [width, limbs, powers] = [this.#width, this.#limbs, this.#powers];
    powers[0] = 1;
    for (let k = 1; k < width; k++) powers[k] = reduce(powers[k - 1] * RADIX, prime);
    for (let i = 0; i < residues.length; i++) {
      let total = 0;
      const length = this.#lengths[i];
      for (let from = 0; from < length; from += PRODUCTS_PER_REDUCTION) {
        const to = Math.min(length, from + PRODUCTS_PER_REDUCTION);
        for (let k = from; k < to; k++) total += limbs[i * width + k] * powers[k];
        total = reduce(total, prime);
      }
      residues[i] = total;
    }
  }
}
