import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { power, sum, times } from '../../../algebra/rings/ring.js';
import { contravariants, hessian, invariants } from '../../../runtime/evaluate/covariants.js';
import { DEGREES, SHAPES } from '../../../runtime/models/degrees.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { pairing } from '../../../runtime/models/pairing.js';
import { transform } from '../../../runtime/models/transformation.js';
import { expectError } from '../../support/errors.js';
import { randomModel, randomTransformation } from '../../support/models.js';

const scaled = (phi, factor) => phi.coefficients.map((c) => `${Rational.from(c).mul(Rational.from(factor))}`);

describe.each([...DEGREES.map((n) => [n, SHAPES[n].length]), [2, 8]])(
  'degree %i with %i coefficients',
  (n, length) => {
    const forRandomModels = (check) =>
      fc.assert(
        fc.property(fc.integer(), fc.constantFrom(1, 9, 10 ** 6), (seed, bound) => {
          const random = seededRandom(seed);
          check(randomModel(random, n, bound, length), random);
        }),
        { numRuns: n === 5 ? 8 : 25 },
      );

    test('c4, c6, Δ, H, P and Q have the weights 4, 6, 12, 2, 4 and 6', () => {
      forRandomModels((phi, random) => {
        const g = randomTransformation(random, n, 3);
        const [det, moved] = [g.determinant, transform(g, phi)];
        const { c4, c6, discriminant } = invariants(phi);
        expect(invariants(moved)).toEqual({
          c4: det ** 4n * c4,
          c6: det ** 6n * c6,
          discriminant: det ** 12n * discriminant,
        });
        expect(scaled(hessian(moved), 1)).toEqual(scaled(transform(g, hessian(phi)), det ** 2n));
        const [before, after] = [phi, moved].map((m) => contravariants(m));
        expect(scaled(transform(g.transpose(), after.P), 1)).toEqual(scaled(before.P, det ** 4n));
        expect(scaled(transform(g.transpose(), after.Q), 1)).toEqual(scaled(before.Q, det ** 6n));
      });
    });

    test('Theorem 6.7', () => {
      forRandomModels((integral) => {
        const phi = changeRing(integral, rationals);
        const { c4, c6 } = invariants(phi);
        const { P, Q } = contravariants(phi);
        const H = hessian(phi);
        const kappa = Rational.from(SHAPES[n].kappa);
        expect([pairing(phi, P), pairing(H, P), pairing(phi, Q), pairing(H, Q)]).toEqual(
          [c4, c6, c6, c4.mul(c4)].map((value) => value.mul(kappa)),
        );
      });
    });
  },
);

test('the symbolic Hesse model of degree 5 has the invariants of §3', () => {
  const ring = polynomialRing(rationals, ['a', 'b']);
  const [a, b] = ring.generators;
  const form = (degree, terms) =>
    sum(
      ring,
      terms.map(([k, j]) => times(ring, k, ring.monomial([degree - j, j]))),
    );
  const { c4, c6, discriminant } = invariants(hesseModel(5, a, b, ring));
  expect(`${c4}`).toBe(
    `${form(20, [
      [1, 0],
      [228, 5],
      [494, 10],
      [-228, 15],
      [1, 20],
    ])}`,
  );
  expect(`${c6}`).toBe(
    `${form(30, [
      [-1, 0],
      [522, 5],
      [10005, 10],
      [10005, 20],
      [-522, 25],
      [-1, 30],
    ])}`,
  );
  expect(`${discriminant}`).toBe(
    `${power(
      ring,
      form(12, [
        [1, 1],
        [-11, 6],
        [-1, 11],
      ]),
      5,
    )}`,
  );
});

test('cross terms give an integer Hessian where they can, and one over Q where they cannot', () => {
  expect(hessian(model(2, [2, 0, 2, 1, 0, 0, 0, 1])).coefficients).toEqual(
    hessian(model(2, [2, 0, 2, 0, 2])).coefficients,
  );
  const fractional = hessian(model(2, [1, 1, 1, 0, 0, 0, 0, 1]));
  expect(fractional.ring).toBe(rationals);
  expect(fractional.coefficients).toEqual(
    hessian(model(2, ['1/4', '1/2', '3/4', '1/2', '5/4'], rationals)).coefficients,
  );
});

test('only models are evaluated', () => {
  for (const evaluate of [invariants, hessian, contravariants]) {
    for (const value of [undefined, [1, 2, 3, 4, 5], { degree: 2, coefficients: [1n, 2n, 3n, 4n, 5n] }]) {
      expectError(() => evaluate(value), 'INVALID_ARGUMENT', /expected a model/);
    }
  }
});
