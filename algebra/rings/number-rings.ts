import { GenusOneError, quote } from '../errors.js';
import { bitLength, inverseMod, mod } from '../integers/integer.js';
import { isPrime } from '../integers/primes.js';
import { Rational } from '../integers/rational.js';
import type { Field, Ring } from './ring.js';

/** Z, on bigints. */
export const integers: Ring<bigint> = Object.freeze<Ring<bigint>>({
  name: 'Z',
  characteristic: 0n,
  zero: 0n,
  one: 1n,
  from(value) {
    if (typeof value === 'bigint') return value;
    if (Number.isSafeInteger(value)) return BigInt(value as number);
    const fraction = Rational.from(value);
    if (fraction.isInteger) return fraction.numerator;
    throw new GenusOneError(
      'INVALID_COEFFICIENT',
      `${quote(`${fraction}`)} is not an integer; use the ring \`rationals\``,
    );
  },
  fromInteger: (n) => n,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  neg: (a) => -a,
  divideByInteger(a, k) {
    if (a % k !== 0n)
      throw new GenusOneError('NOT_INVERTIBLE', `the result needs a division by ${k}; work over Q`);
    return a / k;
  },
  equals: (a, b) => a === b,
  isZero: (a) => a === 0n,
  format: String,
});

/** Q. */
export const rationals: Field<Rational> = Object.freeze<Field<Rational>>({
  name: 'Q',
  characteristic: 0n,
  zero: Rational.of(0n),
  one: Rational.of(1n),
  from: (value) => Rational.from(value),
  fromInteger: (n) => Rational.of(n),
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  neg: (a) => a.neg(),
  inv: (a) => a.pow(-1),
  divideByInteger: (a, k) => Rational.of(a.numerator, a.denominator * k),
  equals: (a, b) => a.equals(b),
  isZero: (a) => a.numerator === 0n,
  format: String,
});

/** These ask for our own objects, whose operations a fast path may skip. A name proves nothing: anyone can write one. */
export const isIntegers = (ring: object): boolean => ring === integers;
export const isRationals = (ring: object): boolean => ring === rationals;

/** Whether the elements are those of `integers` or `rationals`, as they also are in a wrapper around either. */
export const isIntegersOrRationals = (
  ring: Pick<Ring<unknown>, 'name' | 'characteristic' | 'one'>,
): boolean =>
  ring.characteristic === 0n &&
  (ring.name === integers.name
    ? ring.one === 1n
    : ring.name === rationals.name && ring.one instanceof Rational);

/** F_p, on the bigints 0 … p − 1. */
export interface PrimeField extends Field<bigint> {
  readonly modulus: bigint;
}

export const isPrimeField = (ring: object): ring is PrimeField => 'modulus' in ring && 'lift' in ring;

/** The primality test takes about a second at this size. */
const MAX_MODULUS_BITS = 4096;

/**
 * The field with p elements. Above 2⁶⁴, p is tested by Baillie–PSW and not proved prime.
 * @example model(3, [1, 2, 3, 0, 0, 0, 0, 0, 0, 4], primeField(101))
 * @throws NOT_PRIME, or LIMIT_EXCEEDED past 4,096 bits.
 */
export function primeField(prime: number | bigint | string): PrimeField {
  const p = integers.from(prime);
  if (bitLength(p) > MAX_MODULUS_BITS) {
    throw new GenusOneError('LIMIT_EXCEEDED', `the limit on a modulus is ${MAX_MODULUS_BITS} bits`);
  }
  if (!isPrime(p)) throw new GenusOneError('NOT_PRIME', `${quote(p)} is not prime`);
  return integersModulo(p);
}

/** `primeField` with no test of primality. Modulo a composite number, `inv` throws on the zero divisors. */
export function integersModulo(p: bigint): PrimeField {
  const inv = (a: bigint): bigint => {
    const inverse = inverseMod(a, p);
    if (inverse !== undefined) return inverse;
    throw new GenusOneError('NOT_INVERTIBLE', `${quote(a)} is not invertible mod ${quote(p)}`);
  };
  const reduce = (n: bigint): bigint => mod(n, p);
  return Object.freeze<PrimeField>({
    name: `F_${p}`,
    modulus: p,
    characteristic: p,
    zero: 0n,
    one: 1n,
    from(value) {
      if (typeof value === 'bigint') return reduce(value);
      const { numerator, denominator } = Rational.from(value);
      return reduce(denominator === 1n ? numerator : numerator * inv(denominator));
    },
    fromInteger: reduce,
    add: (a, b) => (a + b) % p,
    sub: (a, b) => (a < b ? a - b + p : a - b),
    mul: (a, b) => (a * b) % p,
    neg: (a) => (a === 0n ? a : p - a),
    inv,
    divideByInteger: (a, k) => (a * inv(k)) % p,
    equals: (a, b) => a === b,
    isZero: (a) => a === 0n,
    format: String,
    lift: { ring: integers, up: (a) => a, down: reduce },
  });
}

/**
 * The ring in which two operands meet: Z goes into every ring, and rings with one name are one ring.
 * @throws INVALID_ARGUMENT for any other pair.
 */
export function commonRing<T>(a: Ring<T>, b: Ring<T>): Ring<T> {
  if (a.name === b.name || isIntegers(b)) return a;
  if (isIntegers(a)) return b;
  throw new GenusOneError('INVALID_ARGUMENT', `the rings ${a.name} and ${b.name} differ`);
}

/** The map into another ring. Integers go by `fromInteger`, since `from` may take a bigint for an element. */
export const mapBetween = <T, U>(source: Ring<T>, target: Ring<U>): ((a: T) => U) =>
  isIntegersOrRationals(source) && source.one === 1n
    ? (a) => target.fromInteger(a as bigint)
    : (a) => target.from(a);
