import type { Prime } from '../../generated/modular/prime.js';
import { bitLength } from '../../algebra/integers/integer.js';
import { isIntegers, integers, isPrimeField } from '../../algebra/rings/number-rings.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import type { Ring } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { wordPrimeOf } from '../evaluate/dispatch.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { EVALUATORS } from '../evaluate/evaluators.js';
import { primesFor } from '../evaluate/integers/chinese-remainder.js';
import { finishInResidues } from '../evaluate/integers/handover.js';
import { leastResidue, reduceSafeInteger, WORD_PRIME_LIMIT, wordPrimes } from '../evaluate/word-primes.js';
import { shapeOf } from '../models/degrees.js';
import { DigitColumn, MOST_DIGITS, type IntegerColumn } from './integer-column.js';

export type { IntegerColumn };

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export interface BatchInvariants {
  readonly c4: IntegerColumn;
  readonly c6: IntegerColumn;
  readonly discriminant: IntegerColumn;
}

/** The largest absolute value among the coefficients of whole models, which must be safe integers. */
function validatedSize(coefficients: NumberArray, length: number): number {
  if (
    !ArrayBuffer.isView(coefficients) ||
    !('length' in coefficients) ||
    typeof coefficients[0] === 'bigint'
  ) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the coefficients must be a typed array of numbers, such as an Int32Array, not ${quote(coefficients)}`,
    );
  }
  if (coefficients.length % length !== 0) {
    throw new GenusOneError(
      'INVALID_LENGTH',
      `${coefficients.length} coefficients are not a whole number of models with ${length} each`,
    );
  }
  let size = 0;
  for (let i = 0; i < coefficients.length; i++) {
    if (!Number.isSafeInteger(coefficients[i])) {
      const place = `model ${Math.floor(i / length) + 1}, coefficient ${(i % length) + 1}`;
      throw new GenusOneError('INVALID_COEFFICIENT', `${place}: ${coefficients[i]} is not a safe integer`);
    }
    size = Math.max(size, Math.abs(coefficients[i]));
  }
  return size;
}

/** How many word primes determine each of c4, c6 and Δ, for coefficients below 2^bits. */
const widthsFor = ({ growth }: Evaluator, bits: number): number[] =>
  growth.flatMap(({ degrees, constantBits }) =>
    degrees.map((degree, i) => primesFor(constantBits[i] + degree * bits)),
  );

function overIntegers(evaluator: Evaluator, coefficients: NumberArray, size: number): DigitColumn[] {
  const { doubles, residues, outputs, steps } = evaluator;
  let bits = bitLength(BigInt(size));
  const widths = widthsFor(evaluator, bits);
  if (Math.max(...widths) > MOST_DIGITS) {
    while (Math.max(...widthsFor(evaluator, bits)) > MOST_DIGITS) bits--;
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `a batch of degree ${evaluator.degree} takes coefficients below 2^${bits}, not ${size}; call invariants on each model`,
    );
  }
  const input = doubles[0];
  const count = coefficients.length / input.length;
  const [c4, c6, discriminant] = widths.map((width) => new DigitColumn(count, width));
  const primes = wordPrimes(MOST_DIGITS);
  const [exactPair, exactDiscriminant] = outputs.map((array) => doubles[array]);
  const [reducedPair, reducedDiscriminant] = outputs.map((array) => residues[array]);

  for (let index = 0; index < count; index++) {
    for (let i = 0; i < input.length; i++) input[i] = coefficients[index * input.length + i];
    const done = evaluator.inDoubles();
    const pairIsExact = done >= outputs[0];
    if (pairIsExact) {
      c4.values[index] = exactPair[0] + 0;
      c6.values[index] = exactPair[1] + 0;
    }
    if (done === steps.length) {
      discriminant.values[index] = exactDiscriminant[0] + 0;
      continue;
    }
    for (let j = 0; j < widths[2]; j++) {
      finishInResidues(evaluator, done, primes[j]);
      if (j < widths[0]) c4.residues[j] = reducedPair[0];
      if (j < widths[1]) c6.residues[j] = reducedPair[1];
      discriminant.residues[j] = reducedDiscriminant[0];
    }
    discriminant.storeResidues(index);
    if (pairIsExact) continue;
    c4.storeResidues(index);
    c6.storeResidues(index);
  }
  return [c4, c6, discriminant];
}

function overWordField(evaluator: Evaluator, coefficients: NumberArray, prime: Prime): DigitColumn[] {
  const input = evaluator.residues[0];
  const count = coefficients.length / input.length;
  const [pair, last] = evaluator.outputs.map((array) => evaluator.residues[array]);
  const [c4, c6, discriminant] = [0, 0, 0].map((width) => new DigitColumn(count, width));
  for (let index = 0; index < count; index++) {
    for (let i = 0; i < input.length; i++)
      input[i] = reduceSafeInteger(coefficients[index * input.length + i], prime);
    evaluator.inResidues(prime);
    c4.values[index] = leastResidue(pair[0], prime.p);
    c6.values[index] = leastResidue(pair[1], prime.p);
    discriminant.values[index] = leastResidue(last[0], prime.p);
  }
  return [c4, c6, discriminant];
}

/** The formulas divide by 2, 3, 5 and 7, so modulo these the work is done over Z. */
function overTinyField(evaluator: Evaluator, coefficients: NumberArray, p: number): DigitColumn[] {
  const lifted = new Int8Array(coefficients.length);
  for (let i = 0; i < lifted.length; i++) lifted[i] = coefficients[i] % p;
  const columns = overIntegers(evaluator, lifted, p - 1);
  for (const column of columns) column.reduceModulo(p);
  return columns;
}

/**
 * The invariants of many models, whose coefficients follow each other in one typed array (five each in
 * degree 2). `{ ring }` is Z, the default, or F_p for a prime below 2²⁵; the ring by itself is deprecated.
 * Nothing is allocated for each model.
 * @example batchInvariants(3, Int8Array.of(3, 4, 5, 0, 0, 0, 0, 0, 0, 0)).c6.get(0) // 20995200n
 * @throws INVALID_LENGTH, INVALID_COEFFICIENT, UNSUPPORTED_RING; LIMIT_EXCEEDED for large integers.
 */
export function batchInvariants(
  degree: number,
  coefficients: NumberArray,
  options?: Partial<RingOption<bigint>> | Ring<bigint>,
): BatchInvariants {
  const shape = shapeOf(degree);
  const ring = readRing(options) ?? integers;
  if (!isIntegers(ring) && !(isPrimeField(ring) && ring.modulus < WORD_PRIME_LIMIT)) {
    throw new GenusOneError(
      'UNSUPPORTED_RING',
      `a batch is over Z, or over F_p for p below 2^25, not over ${ring.name}`,
    );
  }
  const size = validatedSize(coefficients, shape.length);
  const evaluator = EVALUATORS[shape.degree].invariants;
  const prime = wordPrimeOf(ring);
  const [c4, c6, discriminant] = prime
    ? overWordField(evaluator, coefficients, prime)
    : isIntegers(ring)
      ? overIntegers(evaluator, coefficients, size)
      : overTinyField(evaluator, coefficients, Number(ring.characteristic));
  return { c4, c6, discriminant };
}
