/** Numbers m·2^e. They have any size and any precision, and unlike fractions they need no gcd. */
import { bitLength } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';

export interface Dyadic {
  readonly m: bigint;
  readonly e: number;
}

export const dyadic = (m: bigint | number, e = 0): Dyadic => ({ m: BigInt(m), e });

export function plus(a: Dyadic, b: Dyadic): Dyadic {
  const e = Math.min(a.e, b.e);
  return { m: (a.m << BigInt(a.e - e)) + (b.m << BigInt(b.e - e)), e };
}

export const minus = (a: Dyadic, { m, e }: Dyadic): Dyadic => plus(a, { m: -m, e });

export const product = (a: Dyadic, b: Dyadic): Dyadic => ({ m: a.m * b.m, e: a.e + b.e });

export const midpoint = (a: Dyadic, b: Dyadic): Dyadic => product(plus(a, b), dyadic(1, -1));

export const isBelow = (a: Dyadic, b: Dyadic): boolean => minus(a, b).m < 0n;

/** Rounded down to a multiple of 2^e. */
export const roundedAt = (x: Dyadic, e: number): Dyadic => (e > x.e ? { m: x.m >> BigInt(e - x.e), e } : x);

/** Rounded down to 64 bits. */
export const shortened = (x: Dyadic): Dyadic => roundedAt(x, x.e + bitLength(x.m) - 64);

/** log₂ of the absolute value. */
export function log2(x: Dyadic): number {
  const { m, e } = shortened(x);
  return Math.log2(Math.abs(Number(m))) + e;
}

/** So large that it is far off any picture, and so small that its square is finite. */
const FAR = 1e100;

export function toNumber(x: Dyadic): number {
  const { m, e } = shortened(x);
  return m === 0n ? 0 : Math.max(-FAR, Math.min(FAR, Number(m) * 2 ** e));
}

export const toRational = ({ m, e }: Dyadic): Rational =>
  e < 0 ? Rational.of(m, 1n << BigInt(-e)) : Rational.of(m << BigInt(e));

/** A fraction, to this many bits. */
export function nearRational({ numerator, denominator }: Rational, bits = 64): Dyadic {
  const e = bitLength(numerator) - bitLength(denominator) - Math.ceil(bits);
  return { m: e < 0 ? (numerator << BigInt(-e)) / denominator : numerator / (denominator << BigInt(e)), e };
}

/** 2^exponent, to 8 bits. */
export const powerOfTwo = (exponent: number): Dyadic =>
  dyadic(Math.round(2 ** (8 + exponent - Math.floor(exponent))), Math.floor(exponent) - 8);
