import { describe, expect, test } from 'vitest';
import { range } from '../../../algebra/lists.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { batchInvariants } from '../../../runtime/batch/index.js';
import { DigitColumn } from '../../../runtime/batch/integer-column.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { reduceSafeInteger, wordPrimes } from '../../../runtime/evaluate/word-primes.js';
import { DEGREES, SHAPES } from '../../../runtime/models/degrees.js';
import { model } from '../../../runtime/models/model.js';
import { expectError } from '../../support/errors.js';

const random = seededRandom(25);

/** The limits that the manual states. */
const LIMIT_BITS = { 2: 53, 3: 53, 4: 29, 5: 9 };

function expectSameAsOneByOne(n, bounds, ring) {
  const lists = bounds.map((bound) =>
    range(SHAPES[n].length).map(() => Number(random.signed(BigInt(bound)))),
  );
  const columns = batchInvariants(n, Float64Array.from(lists.flat()), ring);
  lists.forEach((list, i) => {
    for (const [name, value] of Object.entries(invariants(model(n, list, ring)))) {
      expect(columns[name].get(i)).toBe(value);
      expect(columns[name].values[i]).toBe(Number.isSafeInteger(Number(value)) ? Number(value) : NaN);
    }
  });
}

describe.each(DEGREES)('degree %i', (n) => {
  test('a batch over Z equals one call for each model, at every size up to the limit', () => {
    const bounds = range(LIMIT_BITS[n] + 1).map((bits) => 2 ** bits - 1);
    expectSameAsOneByOne(n, [...bounds, ...bounds], integers);
    expectSameAsOneByOne(n, Array(50).fill(9), integers);
  });

  test.each([2, 3, 5, 7, 11, 33554393])('a batch mod %i equals one call for each model', (p) => {
    expectSameAsOneByOne(n, [0, 1, 9, 9, p, p, 2 ** 53 - 1], primeField(p));
  });

  test('an empty batch has no results', () => {
    expect(batchInvariants(n, new Int8Array(0)).c4.values).toHaveLength(0);
  });
});

test('values next to 2⁵³ are safe or not exactly as they should be', () => {
  for (const value of [-2n, -1n, 0n, 1n].flatMap((k) => [2n ** 53n + k, -(2n ** 53n) - k])) {
    const column = new DigitColumn(1, 4);
    column.residues.set(
      wordPrimes(4)
        .slice(0, 4)
        .map((prime) => reduceSafeInteger(Number(value % BigInt(prime.p)), prime)),
    );
    column.storeResidues(0);
    expect([column.get(0), column.values[0]]).toEqual([
      value,
      Number.isSafeInteger(Number(value)) ? Number(value) : NaN,
    ]);
  }
});

test('bad input is refused with its cause', () => {
  for (const n of [4, 5]) {
    const tooLarge = new Float64Array(SHAPES[n].length).fill(2 ** LIMIT_BITS[n]);
    expectError(
      () => batchInvariants(n, tooLarge),
      'LIMIT_EXCEEDED',
      new RegExp(`below 2\\^${LIMIT_BITS[n]},`),
    );
  }
  expectError(() => batchInvariants(3, new Int32Array(11)), 'INVALID_LENGTH', /11 coefficients/);
  expectError(
    () => batchInvariants(2, new Float64Array(10).fill(0.5, 6)),
    'INVALID_COEFFICIENT',
    /model 2, coefficient 2/,
  );
  expectError(() => batchInvariants(2, [1, 2, 3, 4, 5]), 'INVALID_ARGUMENT', /typed array/);
  expectError(() => batchInvariants(2, new BigInt64Array(5)), 'INVALID_ARGUMENT', /typed array of numbers/);
  expectError(() => batchInvariants(2, new Int8Array(5), rationals), 'UNSUPPORTED_RING', /over Q/);
  expectError(
    () => batchInvariants(2, new Int8Array(5), primeField(33554467)),
    'UNSUPPORTED_RING',
    /below 2\^25/,
  );
  expectError(() => batchInvariants(2, new Int8Array(5)).c4.get(1), 'INVALID_ARGUMENT', /index 1/);
});
