const MINUS = '-'.charCodeAt(0);
/** A sign, the digits of a safe integer, and the rest of the last four bytes that are written. */
const LONGEST_NUMBER = 20;
const FOUR_ZEROS = 0x30303030;

/** The four digits of a number below 10⁴, one in each byte, with the first in the lowest. */
function fourDigits(n: number): number {
  const hundreds = (n / 100) | 0;
  const pairs = hundreds | ((n - 100 * hundreds) << 16);
  // 103/1024 is near enough to 1/10 for numbers below 100.
  const tens = ((pairs * 103) >> 10) & 0x000f000f;
  return tens | ((pairs - 10 * tens) << 8);
}

/** An integer, which may be held in a double if it is safe. */
export type Whole = number | bigint;

/** ASCII text that is written often, and so is kept ready, four bytes to a word. */
export interface Phrase {
  readonly words: readonly number[];
  readonly length: number;
}

export function phrase(text: string): Phrase {
  const words = text.match(/[^]{1,4}/g)!.map((part) => Buffer.from(part.padEnd(4), 'latin1').readInt32LE());
  return { words, length: text.length };
}

const [OPENING, SEPARATOR, CLOSING] = ['["', '","', '"]'].map(phrase);

/**
 * Collects ASCII text as bytes. A line of JSON has some thirty short parts, and joining them as strings would take
 * longer than finding the invariants in it.
 */
export class AsciiBuffer {
  #view = new DataView(new ArrayBuffer(1024));
  #capacity = 1024;
  #length = 0;

  #reserve(more: number): DataView {
    if (this.#length + more > this.#capacity) this.#grow(2 * (this.#length + more));
    return this.#view;
  }

  #grow(capacity: number): void {
    const bytes = new Uint8Array((this.#capacity = capacity));
    bytes.set(new Uint8Array(this.#view.buffer));
    this.#view = new DataView(bytes.buffer);
  }

  add(text: string): this {
    const view = this.#reserve(text.length);
    const start = this.#length;
    for (let i = 0; i < text.length; i++) view.setUint8(start + i, text.charCodeAt(i));
    this.#length = start + text.length;
    return this;
  }

  phrase({ words, length }: Phrase): this {
    const view = this.#reserve(4 * words.length);
    const start = this.#length;
    for (let i = 0; i < words.length; i++) view.setInt32(start + 4 * i, words[i], true);
    this.#length = start + length;
    return this;
  }

  integer(n: Whole): this {
    const value = Number(n);
    const size = Math.abs(value);
    if (size > Number.MAX_SAFE_INTEGER) return this.add(n.toString());
    const view = this.#reserve(LONGEST_NUMBER);
    view.setUint8(this.#length, MINUS);
    this.#length += Number(value < 0);
    // The quotient is at least 10⁻⁸ short of the next integer, and is rounded by less than that.
    const high = Math.floor(size / 1e8) | 0;
    const low = (size - high * 1e8) | 0;
    const first = high > 0 ? high : low;
    if (first < 1e4) this.#leadingGroup(first);
    else this.#leadingGroup((first / 1e4) | 0).#group(first % 1e4);
    return high > 0 ? this.#group((low / 1e4) | 0).#group(low % 1e4) : this;
  }

  #group(n: number): this {
    this.#view.setInt32(this.#length, fourDigits(n) | FOUR_ZEROS, true);
    this.#length += 4;
    return this;
  }

  /** The same, with no zeros in front. */
  #leadingGroup(n: number): this {
    const digits = fourDigits(n);
    const marked = digits | (1 << 24);
    const zeros = (31 - Math.clz32(marked & -marked)) >> 3;
    this.#view.setInt32(this.#length, (digits | FOUR_ZEROS) >> (8 * zeros), true);
    this.#length += 4 - zeros;
    return this;
  }

  /** A non-empty list of integers, as JSON strings. */
  integers(list: ArrayLike<Whole>): this {
    for (let i = 0; i < list.length; i++) this.phrase(i === 0 ? OPENING : SEPARATOR).integer(list[i]);
    return this.phrase(CLOSING);
  }

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  /** Empties the buffer, and returns a copy of what it held. */
  take(): Buffer {
    const bytes = Buffer.allocUnsafeSlow(this.#length);
    bytes.set(new Uint8Array(this.#view.buffer, 0, this.#length));
    this.#length = 0;
    return bytes;
  }
}
