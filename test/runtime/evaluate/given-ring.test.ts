import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { cInvariants } from '../../../runtime/evaluate/covariants.js';
import {
  contravariants,
  hessian,
  integers,
  invariants,
  jacobian,
  model,
  polynomialRing,
  primeField,
  rationals,
} from '../../../entries/index.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { expectError } from '../../support/errors.js';
import { randomModel } from '../../support/models.js';

const field = primeField(1009);
const text = (result) =>
  JSON.stringify(result, (_, value) => (typeof value === 'bigint' ? `${value}` : value));

describe.each([invariants, cInvariants, hessian, contravariants, jacobian].map((f) => [f.name, f]))(
  '%s with a ring as its last argument',
  (_, evaluate) => {
    it.each(DEGREES)('reads a model of degree %i over that ring', (n) => {
      const phi = randomModel(seededRandom(n), n, 9);
      const halves = phi.coefficients.map((c) => `${c}/2`);
      for (const ring of [field, rationals]) {
        expect(text(evaluate(phi, ring))).toBe(text(evaluate(model(n, phi.coefficients, ring))));
        const expected = text(evaluate(model(n, halves, ring)));
        expect(text(evaluate(model(n, halves, rationals), ring))).toBe(expected);
        expect(text(evaluate(model(n, halves, ring), ring))).toBe(expected);
      }
      expect(text(evaluate(phi, field))).not.toBe(text(evaluate(phi)));
    });

    it('refuses what has no meaning', () => {
      const quartic = [1, 0, 0, 1, '1/7'];
      for (const ring of [rationals, primeField(5), polynomialRing(rationals, ['t'])])
        expectError(() => evaluate(model(2, quartic, field), ring), 'UNSUPPORTED_RING', /F_1009/);
      expectError(() => evaluate(model(2, quartic, rationals), primeField(7)), 'NOT_INVERTIBLE');
      for (const wrong of [7, 7n, { mod: 7 }])
        expectError(() => evaluate(model(2, quartic, rationals), wrong), 'INVALID_ARGUMENT');
    });
  },
);

it.each([invariants, cInvariants, hessian, contravariants])('%o takes the ring as { ring }', (evaluate) => {
  for (const n of DEGREES) {
    const phi = randomModel(seededRandom(n), n, 9);
    expect(evaluate(phi, { ring: field })).toEqual(evaluate(model(n, phi.coefficients, field)));
    expect(evaluate(phi, {})).toEqual(evaluate(phi));
    expectError(() => evaluate(phi, { ring: 7 }), 'INVALID_ARGUMENT');
  }
});

describe('an integer model with cross terms', () => {
  const [odd, even] = [1, 2].map((f) => model(2, [f, 0, f, 1, 2, 3, 4, 5]));

  it.each([hessian, (...args) => contravariants(...args).Q])(
    'gives a result over the { ring } named',
    (evaluate) => {
      const fractional = model(2, [1, 1, 0, 1, 2, 3, 4, 5]);
      for (const phi of [odd, even, fractional])
        expect(evaluate(phi, { ring: rationals }).ring).toBe(rationals);
      expect(evaluate(even, { ring: integers })).toEqual(evaluate(even));
      expect(evaluate(even).ring).toBe(integers);
      expectError(() => evaluate(fractional, { ring: integers }), 'NOT_INVERTIBLE', /cross terms.* in Z/);
      for (const released of [[], [integers]])
        expect(evaluate(fractional, ...released)).toEqual(evaluate(fractional, { ring: rationals }));
    },
  );
});

it('the index that map passes is no ring', () => {
  const models = [1, 2].map((k) => model(2, [1, 0, 0, 0, k]));
  expect(models.map(invariants).map(({ c4 }) => c4)).toEqual([192n, 384n]);
});
