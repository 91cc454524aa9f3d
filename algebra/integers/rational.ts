import { GenusOneError, quote } from '../errors.js';
import { abs, content, gcd, lcm } from './integer.js';

export type Operand = Rational | bigint | number | string;

const commonFactor = (a: bigint, b: bigint): bigint => (a === 1n || b === 1n ? 1n : gcd(a, b));

/** A fraction in lowest terms, with a positive denominator. Immutable. Operands are read as by `from`. */
export class Rational {
  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** @throws NOT_INVERTIBLE for a zero denominator. */
  static of(numerator: bigint, denominator = 1n): Rational {
    if (typeof numerator !== 'bigint' || typeof denominator !== 'bigint') {
      throw new GenusOneError('INVALID_ARGUMENT', 'Rational.of takes bigints');
    }
    if (denominator === 1n) return new Rational(numerator, 1n);
    if (denominator === 0n) throw new GenusOneError('NOT_INVERTIBLE', 'division by zero');
    const divisor = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
    return new Rational(numerator / divisor, denominator / divisor);
  }

  /**
   * Reads a bigint, a safe integer, or text such as "-3", "2/7" or "0.25".
   * @throws INVALID_COEFFICIENT for anything else, 0.1 as a number included: it is not 1/10.
   */
  static from(value: unknown): Rational {
    if (value instanceof Rational) return value;
    if (typeof value === 'bigint') return new Rational(value, 1n);
    if (typeof value === 'number') {
      if (Number.isSafeInteger(value)) return new Rational(BigInt(value), 1n);
      const advice = Number.isFinite(value) ? '; pass a bigint, or a string such as "2/7"' : '';
      throw new GenusOneError('INVALID_COEFFICIENT', `${value} is not a safe integer${advice}`);
    }
    const parts = typeof value === 'string' ? /^([+-]?\d+)(?:\/(\d+)|\.(\d+))?$/.exec(value.trim()) : null;
    if (!parts)
      throw new GenusOneError('INVALID_COEFFICIENT', `${quote(value)} is not an integer or a fraction`);
    const [, whole, denominator = '1', decimals = ''] = parts;
    return Rational.of(BigInt(whole + decimals), BigInt(denominator) * 10n ** BigInt(decimals.length));
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  get sign(): -1 | 0 | 1 {
    return this.numerator < 0n ? -1 : this.numerator > 0n ? 1 : 0;
  }

  /** Sums and products take the gcds of the operands' parts (Henrici), which are smaller than those of the result. */
  add(operand: Operand): Rational {
    const { numerator: a, denominator: b } = this;
    const { numerator: c, denominator: d } = Rational.from(operand);
    if (b === d) return Rational.of(a + c, b);
    const shared = commonFactor(b, d);
    if (shared === 1n) return new Rational(a * d + c * b, b * d);
    const rest = b / shared;
    const top = a * (d / shared) + c * rest;
    const divisor = gcd(top, shared);
    return new Rational(top / divisor, rest * (d / divisor));
  }

  sub(operand: Operand): Rational {
    return this.add(Rational.from(operand).neg());
  }

  mul(operand: Operand): Rational {
    const { numerator: a, denominator: b } = this;
    const { numerator: c, denominator: d } = Rational.from(operand);
    if (b === 1n && d === 1n) return new Rational(a * c, 1n);
    const [g, h] = [commonFactor(a, d), commonFactor(c, b)];
    return new Rational((a / g) * (c / h), (b / h) * (d / g));
  }

  div(operand: Operand): Rational {
    return this.mul(Rational.from(operand).pow(-1));
  }

  neg(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  /** An integer power, negative too. */
  pow(exponent: number): Rational {
    if (!Number.isSafeInteger(exponent))
      throw new GenusOneError(
        'INVALID_ARGUMENT',
        `the exponent must be a safe integer, not ${quote(exponent)}`,
      );
    if (exponent < 0) {
      const { numerator, denominator } = this;
      if (numerator === 0n) throw new GenusOneError('NOT_INVERTIBLE', 'division by zero');
      return new Rational(numerator < 0n ? -denominator : denominator, abs(numerator)).pow(-exponent);
    }
    return new Rational(this.numerator ** BigInt(exponent), this.denominator ** BigInt(exponent));
  }

  /** The sign of this − operand, as `sort` wants it. */
  compare(operand: Operand): -1 | 0 | 1 {
    return this.sub(operand).sign;
  }

  equals(operand: Operand): boolean {
    const other = Rational.from(operand);
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  toString(): string {
    return this.isInteger ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  /** Without this, `<` would compare the texts, and find 10 less than 9. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      'operators do not work on a Rational: use compare, sub, mul and div, or its numerator and denominator',
    );
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Integers and a least positive denominator, with values[i] = numerators[i] / denominator. */
export function clearDenominators(values: readonly Rational[]): {
  numerators: bigint[];
  denominator: bigint;
} {
  const denominator = values.reduce(
    (multiple, x) => (x.isInteger ? multiple : lcm(multiple, x.denominator)),
    1n,
  );
  return { numerators: values.map((x) => x.numerator * (denominator / x.denominator)), denominator };
}

/** The coprime integers that are a positive multiple of `values`; zeros stay zeros. */
export function primitiveIntegers(values: readonly Rational[]): bigint[] {
  const { numerators } = clearDenominators(values);
  const divisor = content(numerators);
  return divisor > 1n ? numerators.map((n) => n / divisor) : numerators;
}
