/** Kernels over Q by p-adic lifting, so that the work follows the size of the answer and not that of the minors. */
import { inverse, kernel, rowReduce } from './elimination.js';
import { mod } from '../integers/integer.js';
import { range } from '../lists.js';
import { applyMatrix, mapMatrix, transpose, type Matrix } from './matrix.js';
import { isRationals, integers, primeField, rationals, type PrimeField } from '../rings/number-rings.js';
import { nextPrime } from '../integers/primes.js';
import { primitiveIntegers, Rational } from '../integers/rational.js';
import { reconstructVector } from '../integers/reconstruction.js';
import type { Field } from '../rings/ring.js';

/** BigInt arithmetic costs much the same at any size up to here. */
export const FIRST_LIFTING_PRIME = (1n << 190n) - 11n;

/** A basis of the kernel of a matrix with at least one row, by the quickest route for the field. */
export function kernelOver<T>(field: Field<T>, matrix: Matrix<T>): T[][] {
  if (!isRationals(field)) return kernel(field, matrix);
  return rationalKernel(matrix as Matrix<Rational>) as T[][];
}

/** The nullity can only rise mod p, so as many independent vectors, checked exactly, are a basis. */
function rationalKernel(matrix: Matrix<Rational>): Rational[][] {
  const rows = matrix.map(primitiveIntegers);
  for (let p = FIRST_LIFTING_PRIME; ; p = nextPrime(p)) {
    const basis = liftKernel(rows, primeField(p));
    if (basis) return basis;
  }
}

/** Nothing if the rank drops mod p. */
function liftKernel(rows: Matrix<bigint>, field: PrimeField): Rational[][] | undefined {
  const image = mapMatrix(rows, field.fromInteger);
  const residues = kernel(field, image);
  const small = residues.map((vector) => reconstructVector(vector, field.modulus));
  if (small.every((vector) => vector && annihilates(rows, vector))) return small as Rational[][];

  const free = residues.map((vector) => vector.findLastIndex((c) => c !== 0n));
  const pivots = range(rows[0].length).filter((j) => !free.includes(j));
  const onPivots = (row: readonly bigint[]): bigint[] => pivots.map((j) => row[j]);
  const independent = rowReduce(field, transpose(image.map(onPivots))).pivots.map((i) => rows[i]);
  const square = independent.map(onPivots);
  const inverseModP = inverse(field, mapMatrix(square, field.fromInteger))!;
  const basis = free.map((column) => {
    const target = independent.map((row) => -row[column]);
    const solution = solveByLifting(square, target, inverseModP, field.modulus);
    return rows[0].map((_, j) => solution[pivots.indexOf(j)] ?? Rational.of(j === column ? 1n : 0n));
  });
  return basis.every((vector) => annihilates(rows, vector)) ? basis : undefined;
}

/** The x with square·x = target, one base-p digit at a time (Dixon). */
function solveByLifting(
  square: Matrix<bigint>,
  target: readonly bigint[],
  inverseModP: Matrix<bigint>,
  p: bigint,
): Rational[] {
  const augmented = square.map((row, i) => [...row, -target[i]]);
  let [rest, x, modulus] = [target, target.map(() => 0n), 1n];
  for (let digits = 1, nextTrial = 2; ; digits++) {
    const digit = applyMatrix(
      integers,
      inverseModP,
      rest.map((c) => c % p),
    ).map((c) => mod(c, p));
    rest = applyMatrix(integers, square, digit).map((c, i) => (rest[i] - c) / p);
    x = x.map((c, i) => c + modulus * digit[i]);
    modulus *= p;
    if (digits < nextTrial) continue;
    nextTrial *= 1.5;
    const solution = reconstructVector(x, modulus);
    if (solution && annihilates(augmented, [...solution, rationals.one])) return solution;
  }
}

function annihilates(rows: Matrix<bigint>, vector: readonly Rational[]): boolean {
  const whole = primitiveIntegers(vector);
  return rows.every(
    (row) => row.reduce((total, c, j) => (c === 0n ? total : total + c * whole[j]), 0n) === 0n,
  );
}
