import { describe, expect, test } from 'vitest';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { cInvariants, contravariants, hessian, invariants } from '../../../runtime/evaluate/covariants.js';
import { model } from '../../../runtime/models/model.js';
import { readVectors } from '../../support/vectors.js';

const lines = readVectors('covariants');
const isIntegral = (values) => values.every((value) => !`${value}`.includes('/'));

function computed(phi) {
  const { c4, c6, discriminant } = invariants(phi);
  expect(cInvariants(phi)).toEqual({ c4, c6 });
  const { P, Q } = contravariants(phi);
  return [[c4, c6, discriminant], ...[hessian(phi), P, Q].map((m) => m.coefficients)].map((list) =>
    list.map(String),
  );
}

const expected = ({ c4, c6, discriminant, H, P, Q }) => [[c4, c6, discriminant], H, P, Q];

describe('the reference values from PARI', () => {
  test('over Z', () => {
    const integral = lines.filter((line) => isIntegral(line.coefficients));
    expect(integral.length).toBeGreaterThan(100);
    for (const line of integral)
      expect(computed(model(line.degree, line.coefficients))).toEqual(expected(line));
  });

  test('over Q', () => {
    for (const line of lines)
      expect(computed(model(line.degree, line.coefficients, rationals))).toEqual(expected(line));
  });

  // Lifted; the smallest and largest primes in doubles; lifted again; and in the field itself.
  test.each([2n, 3n, 5n, 7n, 11n, 33554393n, 33554467n, 2n ** 61n - 1n, 2n ** 521n - 1n])('mod %s', (p) => {
    const field = primeField(p);
    const defined = lines.filter(
      (line) => isIntegral(line.coefficients) && !(p === 2n && line.coefficients.length === 8),
    );
    for (const line of defined) {
      const reduced = expected(line).map((list) => list.map((value) => `${field.from(value)}`));
      expect(computed(model(line.degree, line.coefficients, field))).toEqual(reduced);
    }
  });

  test('invariants of models with cross terms mod 2', () => {
    const field = primeField(2);
    const crossed = lines.filter((line) => line.coefficients.length === 8 && isIntegral(line.coefficients));
    expect(crossed.length).toBeGreaterThan(0);
    for (const line of crossed) {
      expect(Object.values(cInvariants(model(2, line.coefficients, field)))).toEqual(
        [line.c4, line.c6].map(field.from),
      );
      expect(Object.values(invariants(model(2, line.coefficients, field)))).toEqual(
        expected(line)[0].map(field.from),
      );
    }
  });
});
