import { GenusOneError, quote } from '../errors.js';
import { bitLength, height } from '../integers/integer.js';
import { primitiveIntegers, type Rational } from '../integers/rational.js';
import { LARGEST_WORD_MODULUS } from '../polynomials/residues.js';
import { groundField } from '../rings/ground-field.js';
import { isPrimeField, type PrimeField } from '../rings/number-rings.js';
import { quotientRing, readModulus } from '../rings/quotient-ring.js';
import type { Field } from '../rings/ring.js';
import { isIrreducibleModP, quickFiniteField } from './finite-field.js';
import type { ExtensionField } from './kinds.js';
import { properFactor, quickNumberField } from './number-field.js';

/** Within these, the proof of irreducibility takes a few seconds at most. */
const MAX_DEGREE = 100;
const MAX_DEGREE_FOR_SMALL_PRIMES = 1024;
const MAX_FIELD_BITS = 16_384;
const MAX_DIGITS = 200;

function limit(isWithin: boolean, statement: string): void {
  if (!isWithin) throw new GenusOneError('LIMIT_EXCEEDED', `the limit on ${statement}`);
}

function reducible<T>(quotient: Field<readonly T[]>, f: readonly T[], detail: string): GenusOneError {
  const message = `${quote(quotient.format(f))} is reducible over ${detail}, so it defines no field`;
  return new GenusOneError('INVALID_ARGUMENT', message);
}

function finiteField(base: PrimeField, f: readonly bigint[], name: string): Field<readonly bigint[]> {
  const [p, degree] = [base.modulus, f.length - 1];
  limit(
    degree <= (p <= LARGEST_WORD_MODULUS ? MAX_DEGREE_FOR_SMALL_PRIMES : MAX_DEGREE),
    `the degree of a finite field is ${MAX_DEGREE_FOR_SMALL_PRIMES}, and ${MAX_DEGREE} for p above 2^25`,
  );
  limit(
    p ** BigInt(degree) <= 1n << BigInt(MAX_FIELD_BITS),
    `a finite field is 2^${MAX_FIELD_BITS} elements`,
  );
  const quotient = quotientRing(base, f, name);
  if (isIrreducibleModP(base, f)) return quickFiniteField(quotient, f);
  throw reducible(quotient, f, `F_${quote(p)}`);
}

function numberField(
  base: Field<Rational>,
  f: readonly Rational[],
  name: string,
): Field<readonly Rational[]> {
  limit(f.length - 1 <= MAX_DEGREE, `the degree of a number field is ${MAX_DEGREE}`);
  limit(
    bitLength(height(primitiveIntegers(f))) * (f.length - 1) <= MAX_DEGREE * MAX_DIGITS * Math.log2(10),
    `the polynomial of a number field is ${MAX_DEGREE * MAX_DIGITS} for its degree times its digits`,
  );
  const quotient = quotientRing(base, f, name);
  const factor = properFactor(f);
  if (!factor) return quickNumberField(quotient, f);
  throw reducible(quotient, f, `Q, with the factor ${quote(quotient.format(quotient.from(factor)))}`);
}

/**
 * The number field or finite field that a root of an irreducible polynomial generates over Q or F_p. The polynomial
 * is a list with the constant term first, and is proved irreducible. The elements are such lists too.
 * @example extensionField(rationals, [-2, 0, 1]) // Q(√2), in which [1, 3] is 1 + 3√2
 * @example extensionField(primeField(2), [1, 1, 0, 1], 'w') // the field with 8 elements, in which w³ = w + 1
 * @throws INVALID_ARGUMENT for a reducible or constant polynomial; INVALID_COEFFICIENT; UNSUPPORTED_RING for another
 * base; LIMIT_EXCEEDED past degree 100, or 1,024 for p below 2²⁵; UNDECIDED if irreducibility was not settled.
 */
export function extensionField<T>(
  base: Field<T>,
  polynomial: readonly (NoInfer<T> | bigint | number | string)[],
  name?: string,
): ExtensionField<T>;
export function extensionField(
  given: Field<unknown>,
  list: readonly unknown[],
  name = 't',
): ExtensionField<unknown> {
  const base = groundField(given, 'an extension field');
  const polynomial = Object.freeze(readModulus(base, list));
  const field: Field<readonly unknown[]> = isPrimeField(base)
    ? finiteField(base, polynomial as bigint[], name)
    : numberField(base as Field<Rational>, polynomial as Rational[], name);
  return Object.freeze({ ...field, base, polynomial, generator: field.from([0, 1]), variable: name });
}
