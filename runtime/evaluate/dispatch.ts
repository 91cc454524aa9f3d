import type { Prime } from '../../generated/modular/prime.js';
import { gcd } from '../../algebra/integers/integer.js';
import { mapMatrix } from '../../algebra/linear/matrix.js';
import { isIntegers, isRationals, isPrimeField } from '../../algebra/rings/number-rings.js';
import { clearDenominators, Rational } from '../../algebra/integers/rational.js';
import type { Ring } from '../../algebra/rings/ring.js';
import { GenusOneError } from '../../algebra/errors.js';
import type { Evaluator } from './evaluator.js';
import { toBigInt } from './integers/doubles.js';
import { evaluateOverIntegers } from './integers/tiers.js';
import { operationsOf } from './operations.js';
import { LARGEST_DIVISOR_PRIME, leastResidue, reduce, WORD_PRIME_LIMIT, wordPrime } from './word-primes.js';

/** The formulas divide by products of 2, 3, 5 and 7. */
const DIVISOR_PRIMES = 210n;

/**
 * Evaluating over Z and reducing once takes 0.5 to 0.75 of the time of reducing after each operation for a
 * modulus of 255 bits, and breaks even at about 512.
 */
const LARGEST_LIFTED_MODULUS = 2n ** 512n;

/** Every result is homogeneous, so one denominator is cleared at the start and restored at the end. */
function overRationals(evaluator: Evaluator, u: readonly Rational[]): Rational[][] {
  const { numerators, denominator } = clearDenominators(u);
  return evaluateOverIntegers(evaluator, numerators).map((values, k) => {
    const powers: bigint[] = [];
    const { degrees } = evaluator.growth[k];
    return values.map((value, i) =>
      Rational.of(value, (powers[degrees[i]] ??= denominator ** BigInt(degrees[i]))),
    );
  });
}

const wordPrimeOfField = new WeakMap<object, Prime | null>();

/** The constants of the modular target for a ring, or null if it does not apply. */
export function wordPrimeOf(ring: object): Prime | null {
  let prime = wordPrimeOfField.get(ring);
  if (prime === undefined) {
    const applies =
      isPrimeField(ring) && ring.modulus > LARGEST_DIVISOR_PRIME && ring.modulus < WORD_PRIME_LIMIT;
    wordPrimeOfField.set(ring, (prime = applies ? wordPrime(Number(ring.modulus)) : null));
  }
  return prime;
}

function overWordField(
  { residues, outputs, inResidues }: Evaluator,
  u: readonly bigint[],
  prime: Prime,
): bigint[][] {
  const input = residues[0];
  for (let i = 0; i < input.length; i++) input[i] = reduce(Number(u[i]), prime);
  inResidues(prime);
  const results = new Array<bigint[]>(outputs.length);
  for (let k = 0; k < outputs.length; k++) {
    const values = residues[outputs[k]];
    results[k] = new Array<bigint>(values.length);
    for (let i = 0; i < values.length; i++) results[k][i] = toBigInt(leastResidue(values[i], prime.p));
  }
  return results;
}

/** Whether the formulas' divisions can be done in the ring itself. */
const hasDivisions = (ring: Ring<unknown>): boolean =>
  ring.characteristic === 0n || gcd(ring.characteristic, DIVISOR_PRIMES) === 1n;

/** Runs `evaluate` in the ring's lift to characteristic zero, and brings the results down. */
export function throughLift<T>(
  ring: Ring<T>,
  u: readonly T[],
  evaluate: (ring: Ring<unknown>, u: unknown[]) => unknown[][],
): T[][] {
  const { lift } = ring;
  if (!lift) {
    throw new GenusOneError(
      'BAD_CHARACTERISTIC',
      `the formulas divide by 2, 3, 5 and 7, so ${ring.name} needs a lift to characteristic zero`,
    );
  }
  return mapMatrix(
    evaluate(
      lift.ring,
      u.map((c) => lift.up(c)),
    ),
    (value) => lift.down(value),
  );
}

/** The results of an evaluator at the coefficients `u`, by the best target for their ring. */
export function evaluate<T>(evaluator: Evaluator, ring: Ring<T>, u: readonly T[]): T[][];
export function evaluate(evaluator: Evaluator, ring: Ring<unknown>, u: readonly unknown[]): unknown[][] {
  if (isIntegers(ring)) return evaluateOverIntegers(evaluator, u as bigint[]);
  if (isRationals(ring)) return overRationals(evaluator, u as Rational[]);
  const prime = wordPrimeOf(ring);
  if (prime) return overWordField(evaluator, u as bigint[], prime);
  if (!hasDivisions(ring) || (isPrimeField(ring) && ring.modulus <= LARGEST_LIFTED_MODULUS)) {
    return throughLift(ring, u, (lifted, values) => evaluate(evaluator, lifted, values));
  }
  return evaluator.inRing(operationsOf(ring), u);
}
