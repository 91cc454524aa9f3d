const [QUOTE, COMMA, MINUS, ZERO] = [...'",-0'].map((c) => c.charCodeAt(0));
const BILLION = 1e9;
const WIDE = new BigInt64Array([1n]);
const HALVES = new Int32Array(WIDE.buffer);
const LOW = HALVES.indexOf(1);
/** A sign and the digits of a safe integer. */
const LONGEST_NUMBER = 17;

/**
 * Collects ASCII text as bytes. A line of JSON has some thirty short parts, and joining them as strings would take
 * longer than finding the invariants in it.
 */
export class AsciiBuffer {
  #bytes = Buffer.allocUnsafe(1024);
  #length = 0;

  #reserve(more: number): Buffer {
    if (this.#length + more > this.#bytes.length)
      this.#bytes = Buffer.concat([this.#bytes], 2 * (this.#length + more));
    return this.#bytes;
  }

  add(text: string): this {
    const bytes = this.#reserve(text.length);
    const start = this.#length;
    for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
    this.#length = start + text.length;
    return this;
  }

  integer(n: bigint): this {
    const value = Number(n);
    const size = Math.abs(value);
    if (size > Number.MAX_SAFE_INTEGER) return this.add(n.toString());
    const bytes = this.#reserve(LONGEST_NUMBER);
    if (value < 0) bytes[this.#length++] = MINUS;
    // The quotient is at least 10⁻⁹ short of the next integer, and is rounded by less than that.
    const high = size < BILLION ? 0 : Math.floor(size / BILLION);
    if (high > 0) this.#digits(high | 0, 1);
    this.#digits((size - high * BILLION) | 0, high > 0 ? 9 : 1);
    return this;
  }

  /** At least so many digits of a number below 10⁹. */
  #digits(n: number, least: number): void {
    let count = 1;
    for (let power = 10; count < 9 && power <= n; power *= 10) count++;
    const bytes = this.#bytes;
    const start = this.#length;
    this.#length = start + Math.max(count, least);
    for (let at = this.#length - 1; at >= start; at--) {
      const rest = (n / 10) | 0;
      bytes[at] = ZERO + n - 10 * rest;
      n = rest;
    }
  }

  /** A non-empty list of integers, as JSON strings. */
  integers(list: readonly bigint[]): this {
    this.add('["').integer(list[0]);
    for (let i = 1; i < list.length; i++) {
      const bytes = this.#reserve(6);
      let at = this.#length;
      bytes[at++] = QUOTE;
      bytes[at++] = COMMA;
      bytes[at++] = QUOTE;
      const n = list[i];
      if (n > -100n && n < 100n) {
        // Most coefficients are this small. Storing a bigint is quicker than calling Number.
        WIDE[0] = n;
        let size = HALVES[LOW];
        if (size < 0) [bytes[at++], size] = [MINUS, -size];
        if (size > 9) bytes[at++] = ZERO + size / 10;
        bytes[at++] = ZERO + (size % 10);
        this.#length = at;
      } else {
        this.#length = at;
        this.integer(n);
      }
    }
    return this.add('"]');
  }

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  /** Empties the buffer, and returns a copy of what it held. */
  take(): Buffer {
    const bytes = Buffer.allocUnsafeSlow(this.#length);
    this.#bytes.copy(bytes, 0, 0, this.#length);
    this.#length = 0;
    return bytes;
  }
}
