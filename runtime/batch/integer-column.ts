import { GenusOneError, quote } from '../../algebra/errors.js';
import { GROUP_SIZE, primeGroup } from '../evaluate/integers/prime-group.js';
import { toBigInt } from '../evaluate/integers/doubles.js';
import { leastResidue } from '../evaluate/word-primes.js';

/** One exact integer for each model of a batch. */
export interface IntegerColumn {
  /** The value where it is a safe integer, and NaN where it is larger. A zero is always 0. */
  readonly values: Float64Array;
  /** The value for the model with this index, whatever its size. */
  get(index: number): bigint;
}

/** The most word primes that a column can combine. */
export const MOST_DIGITS = GROUP_SIZE;

/** Keeps large values as digits in the mixed radix of the word primes, so that storing one makes no object. */
export class DigitColumn implements IntegerColumn {
  readonly values: Float64Array;
  /** A caller puts here the residues of the value that it is about to store. */
  readonly residues: Float64Array;
  readonly #group = primeGroup(0);
  #digits?: Int32Array;

  constructor(count: number, width: number) {
    this.values = new Float64Array(count);
    this.residues = new Float64Array(width);
  }

  storeResidues(index: number): void {
    const { residues: digits } = this;
    const { length: width } = digits;
    this.#group.toDigits(digits, 0, width);
    // Horner's rule. The product with p − 1 is even, so exact up to 2⁵⁴, and a safe value comes out exactly.
    let value = 0;
    for (let i = width - 1; i >= 0; i--) value = value * (this.#group.primes[i].p - 1) + (value + digits[i]);
    if (Math.abs(value) < 2 ** 53) {
      this.values[index] = value + 0;
      return;
    }
    const stored = (this.#digits ??= new Int32Array(this.values.length * width));
    for (let i = 0; i < width; i++) stored[index * width + i] = digits[i];
    this.values[index] = NaN;
  }

  /** Replaces every value by its least residue modulo a small number. */
  reduceModulo(m: number): void {
    const { values, residues } = this;
    for (let index = 0; index < values.length; index++) {
      let value = values[index];
      if (this.#digits && Number.isNaN(value)) {
        value = 0;
        for (let i = residues.length - 1; i >= 0; i--) {
          value = (value * this.#group.primes[i].p + this.#digits[index * residues.length + i]) % m;
        }
      }
      values[index] = leastResidue(value % m, m);
    }
  }

  get(index: number): bigint {
    if (!Number.isInteger(index) || index < 0 || index >= this.values.length) {
      throw new GenusOneError(
        'INVALID_ARGUMENT',
        `the index ${quote(index)} is not one of 0 … ${this.values.length - 1}`,
      );
    }
    if (!this.#digits || !Number.isNaN(this.values[index])) return toBigInt(this.values[index]);
    const { length: width } = this.residues;
    return this.#group.fromDigits(this.#digits, index * width, width);
  }
}
