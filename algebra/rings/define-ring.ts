import { GenusOneError, quote } from '../errors.js';
import { gcd, inverseMod } from '../integers/integer.js';
import { Rational } from '../integers/rational.js';
import type { Field, Lift, Ring } from './ring.js';

/** What `defineRing` needs to know of a commutative ring. No operation may change its arguments. */
export interface RingOperations<T> {
  fromInteger(n: bigint): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  equals(a: T, b: T): boolean;
  /** a / k, for a positive integer k that divides a. Needed only in characteristic zero, without `inv`. */
  divideByInteger?(a: T, k: bigint): T;
  /** For messages. Rings with one name count as one ring; the default is unique. */
  readonly name?: string;
  /** If left out, it is found when it is at most 256, and otherwise taken to be zero. */
  readonly characteristic?: bigint | number;
  format?(a: T): string;
  /** Validates a coefficient and converts it. It must return an element as it is. */
  from?(value: unknown): T;
  /** The inverse of a non-zero element, if the ring is a field. */
  inv?(a: T): T;
  /** Needed in characteristic 2, 3, 5 or 7, where a formula's constant divisors can vanish. */
  readonly lift?: Lift<T>;
}

const REQUIRED = ['fromInteger', 'add', 'sub', 'mul', 'equals'] as const;
const OPTIONAL = ['divideByInteger', 'format', 'from', 'inv'] as const;
/** The library would take a ring with such a name for one of its own. */
const RESERVED_NAME = /^((Z|Q|F_\d+)(\[[^\]]*\])*|ring#\d+)$/;
const LARGEST_CHARACTERISTIC_FOUND = 256n;

let unnamedRings = 0;

function demand(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new GenusOneError('INVALID_ARGUMENT', `defineRing: ${fault}`);
}

/**
 * A ring of your own, for `model` and all that follows it. With `inv` it is a field.
 * @example
 * // Z[i], on pairs [real, imaginary]
 * const gaussian = defineRing<[bigint, bigint]>({
 *   fromInteger: (n) => [n, 0n],
 *   add: ([a, b], [c, d]) => [a + c, b + d],
 *   sub: ([a, b], [c, d]) => [a - c, b - d],
 *   mul: ([a, b], [c, d]) => [a * c - b * d, a * d + b * c],
 *   divideByInteger: ([a, b], k) => [a / k, b / k],
 *   equals: ([a, b], [c, d]) => a === c && b === d,
 * });
 * @throws INVALID_ARGUMENT if an operation is missing, or is seen to be wrong on small integers.
 */
export function defineRing<T>(operations: RingOperations<T> & { inv(a: T): T }): Field<T>;
export function defineRing<T>(operations: RingOperations<T>): Ring<T>;
export function defineRing<T>(operations: RingOperations<T>): Ring<T> {
  checkShape(operations);
  const [zero, one] = [operations.fromInteger(0n), operations.fromInteger(1n)];
  const characteristic = characteristicOf(operations);
  demand(
    characteristic !== 0n || Boolean(operations.divideByInteger ?? operations.inv),
    'give `divideByInteger`, `inv` or a positive `characteristic`',
  );
  const ring: Ring<T> = {
    name: operations.name ?? `ring#${++unnamedRings}`,
    characteristic,
    zero,
    one,
    from: (value) => (operations.from ? operations.from(value) : defaultFrom(ring, value)),
    fromInteger: (n) => operations.fromInteger(n),
    add: (a, b) => operations.add(a, b),
    sub: (a, b) => operations.sub(a, b),
    mul: (a, b) => operations.mul(a, b),
    neg: (a) => operations.sub(zero, a),
    divideByInteger: (a, k) => divideExactly(ring, operations, a, k),
    equals: (a, b) => operations.equals(a, b),
    isZero: (a) => operations.equals(a, zero),
    format: (a) => (operations.format ? operations.format(a) : defaultFormat(a)),
    ...(operations.lift && { lift: operations.lift }),
    ...(operations.inv && {
      inv(a: T): T {
        if (ring.isZero(a)) throw new GenusOneError('NOT_INVERTIBLE', 'division by zero');
        return operations.inv!(a);
      },
    }),
  };
  checkArithmetic(ring);
  return Object.freeze(ring);
}

/** a / k, or an error where there is no such element or more than one. */
function divideExactly<T>(ring: Ring<T>, operations: RingOperations<T>, a: T, k: bigint): T {
  const { characteristic, name } = ring;
  if (characteristic !== 0n) {
    if (gcd(k, characteristic) === 1n) return ring.mul(a, ring.fromInteger(inverseMod(k, characteristic)!));
    throw new GenusOneError(
      'BAD_CHARACTERISTIC',
      `the result needs a division by ${quote(k)}, and ${name} has characteristic ${quote(characteristic)}` +
        (ring.lift ? '' : '; give the ring a `lift` to characteristic zero'),
    );
  }
  const divisor = ring.fromInteger(k);
  const quotient = operations.divideByInteger
    ? operations.divideByInteger(a, k)
    : ring.mul(a, operations.inv!(divisor));
  if (ring.equals(ring.mul(quotient, divisor), a)) return quotient;
  throw new GenusOneError(
    'NOT_INVERTIBLE',
    `the result needs a division by ${quote(k)}, which is not exact in ${name}`,
  );
}

function checkShape<T>(operations: RingOperations<T>): void {
  demand(
    typeof operations === 'object' && operations !== null,
    `expected an object of operations, not ${quote(operations)}`,
  );
  for (const key of [...REQUIRED, ...OPTIONAL.filter((name) => operations[name] !== undefined)]) {
    demand(
      typeof operations[key] === 'function',
      `\`${key}\` must be a function, not ${quote(operations[key])}`,
    );
  }
  const { name, lift } = operations;
  if (name !== undefined) {
    demand(
      typeof name === 'string' && name !== '',
      `the name must be a non-empty string, not ${quote(name)}`,
    );
    demand(!RESERVED_NAME.test(name), `the name ${quote(name)} belongs to one of the library's own rings`);
  }
  if (lift !== undefined) {
    demand(
      typeof lift?.up === 'function' && typeof lift.down === 'function' && lift.ring?.characteristic === 0n,
      '`lift` must be { ring, up, down }, with a ring of characteristic zero',
    );
  }
}

function characteristicOf<T>(operations: RingOperations<T>): bigint {
  const zero = operations.fromInteger(0n);
  const vanishes = (n: bigint): boolean => operations.equals(operations.fromInteger(n), zero);
  let found = 0n;
  for (let n = 1n; n <= LARGEST_CHARACTERISTIC_FOUND && found === 0n; n++) if (vanishes(n)) found = n;
  demand(found !== 1n, '0 and 1 must differ');
  const { characteristic: stated } = operations;
  if (stated === undefined) return found;
  demand(
    (typeof stated === 'bigint' || Number.isSafeInteger(stated)) && stated >= 0,
    `the characteristic must be an integer, zero or more, not ${quote(stated)}`,
  );
  demand(found === 0n || found === BigInt(stated), `the characteristic is ${found}, not ${quote(stated)}`);
  demand(
    vanishes(BigInt(stated)),
    `the characteristic is not ${quote(stated)}: that integer is not zero in the ring`,
  );
  return BigInt(stated);
}

/** Catches the usual slips, which would otherwise come out as wrong answers. It is no proof of the axioms. */
function checkArithmetic<T>(ring: Ring<T>): void {
  const [a, b] = [ring.fromInteger(-7n), ring.fromInteger(5n)];
  const gives = (value: T, n: bigint): boolean => ring.equals(value, ring.fromInteger(n));
  demand(gives(ring.add(a, b), -2n), '`add` and `fromInteger` disagree on -7 + 5');
  demand(gives(ring.sub(a, b), -12n), '`sub` and `fromInteger` disagree on -7 - 5');
  demand(gives(ring.mul(a, b), -35n), '`mul` and `fromInteger` disagree on -7 * 5');
  demand(gives(a, -7n) && gives(b, 5n), 'an operation changed its argument');
  const large = (1n << 64n) + 1n;
  demand(
    gives(ring.sub(ring.fromInteger(large), ring.fromInteger(large - 1n)), 1n),
    '`fromInteger` or `sub` is not exact on 2^64 + 1',
  );
  // An unstated characteristic with one of these factors would make quotients ambiguous, and shows itself here.
  for (const k of ring.characteristic === 0n ? [2n, 3n, 5n, 7n] : []) {
    const undoes = (n: bigint): boolean =>
      holds(() => gives(ring.divideByInteger(ring.fromInteger(k * n), k), n));
    demand(
      [1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n].every((e) => undoes((-1009n) ** (e * e))),
      `dividing by ${k} does not undo multiplying by ${k}; if the characteristic is positive, state it`,
    );
  }
  const { lift } = ring;
  if (lift) {
    demand(
      gives(lift.down(lift.up(a)), -7n) && gives(lift.down(lift.ring.fromInteger(-7n)), -7n),
      '`lift.down` must undo `lift.up`, and take each integer to itself',
    );
  }
}

/** An element stands for itself, and any other integer, or fraction in text, for its image in the ring. */
function defaultFrom<T>(ring: Ring<T>, value: unknown): T {
  const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
  if (typeof value === typeof ring.zero && value !== null && (isInteger || typeof value !== 'number')) {
    const element = value as T;
    // Where elements are numbers, -1 in Z/7 acts as that integer, unreduced, and 2 in GF(4) does not.
    const unreduced =
      isInteger && holds(() => ring.isZero(ring.add(element, ring.fromInteger(-BigInt(value as bigint)))));
    if (
      !unreduced &&
      sameKind(value, ring.zero) &&
      holds(() => ring.equals(ring.mul(element, ring.one), element))
    ) {
      return element;
    }
  }
  if (typeof value === 'object' && !(value instanceof Rational)) {
    throw new GenusOneError('INVALID_COEFFICIENT', `${quote(value)} is not an element of ${ring.name}`);
  }
  const { numerator, denominator } = Rational.from(value);
  const top = ring.fromInteger(numerator);
  if (denominator === 1n) return top;
  const divides =
    !ring.isZero(ring.fromInteger(denominator)) &&
    holds(() => ring.divideByInteger(top, denominator) !== undefined);
  if (divides) return ring.divideByInteger(top, denominator);
  throw new GenusOneError('INVALID_COEFFICIENT', `${quote(denominator)} is not invertible in ${ring.name}`);
}

const sameKind = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) === Array.isArray(b) && a instanceof Rational === b instanceof Rational;

/** A user's operation may throw on what is not an element. */
function holds(claim: () => boolean): boolean {
  try {
    return claim();
  } catch {
    return false;
  }
}

function defaultFormat(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(defaultFormat).join(', ')}]`;
  if (
    typeof value !== 'object' ||
    value === null ||
    (value.toString && value.toString !== Object.prototype.toString)
  ) {
    return String(value);
  }
  return `{${Object.entries(value)
    .map(([key, part]) => `${key}: ${defaultFormat(part)}`)
    .join(', ')}}`;
}
