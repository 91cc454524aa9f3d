import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import {
  contravariants,
  hessian,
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

describe.each([invariants, hessian, contravariants, jacobian].map((f) => [f.name, f]))(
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

it('the index that map passes is no ring', () => {
  const models = [1, 2].map((k) => model(2, [1, 0, 0, 0, k]));
  expect(models.map(invariants).map(({ c4 }) => c4)).toEqual([192n, 384n]);
});
