import { describe, expect, test } from 'vitest';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { evaluateList } from '../../../algebra/polynomials/univariate.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { DEGREES, SHAPES } from '../../../runtime/models/degrees.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { hessePolynomials, pencilMember, rubinSilverbergPolynomials } from '../../../entries/pencil.js';
import { evaluateForm } from '../../../toolkit/pencil/polynomials.js';
import { expectError } from '../../support/errors.js';
import { randomModel } from '../../support/models.js';
import { readVectors } from '../../support/vectors.js';

const each = (forms, map) => ({ D: forms.D.map(map), c4: forms.c4.map(map), c6: forms.c6.map(map) });

test.each(readVectors('hesse-polynomials'))(
  'degree $n at $invariants, dual $dual',
  ({ n, invariants, dual, D, c4, c6 }) => {
    const polynomials = (at, ring = integers) => hessePolynomials(n, at, { dual }, ring);
    expect(each(polynomials(invariants), String)).toEqual({ D, c4, c6 });
    const ring = polynomialRing(integers, ['c4', 'c6']);
    expect(each(polynomials(ring.generators, ring), (f) => `${f.evaluate(invariants.map(BigInt))}`)).toEqual({
      D,
      c4,
      c6,
    });
    const field = primeField(7);
    expect(polynomials(invariants, field)).toEqual(each({ D, c4, c6 }, (c) => field.from(c)));
  },
);

describe.each(DEGREES)('degree %i', (n) => {
  const random = seededRandom(n);
  const zero = model(n, Array(SHAPES[n].length).fill(0));
  const models = [randomModel(random, n, 3), randomModel(random, n, 50), zero];

  test('members have the invariants of Theorems 8.5 and 9.2', () => {
    for (const phi of models) {
      const { c4, c6 } = invariants(phi);
      const at = [random.signed(20n), random.signed(20n)];
      const values = (forms) => [forms.c4, forms.c6].map((form) => evaluateForm(integers, form, at));
      const [direct, dual] = [false, true].map((dual) => invariants(pencilMember(phi, at, { dual })));
      expect([direct.c4, direct.c6]).toEqual(values(hessePolynomials(n, [c4, c6])));
      const tau = BigInt(SHAPES[n].tau);
      expect([tau ** 2n * dual.c4, tau ** 3n * dual.c6]).toEqual(
        values(hessePolynomials(n, [c4, c6], { dual: true })),
      );
    }
  });

  test('α and β are the invariants along U + tH₁ (Lemma 13.3)', () => {
    const phi = changeRing(models[0], rationals);
    const { c4, c6 } = invariants(phi);
    const [delta, t] = [c4.pow(3).sub(c6.pow(2)), Rational.of(3n, 7n)];
    const member = invariants(
      pencilMember(phi, [rationals.one.sub(c6.pow(2).mul(t).div(delta)), c4.mul(c6).mul(t).div(delta)]),
    );
    const { alpha, beta, gamma } = rubinSilverbergPolynomials(n, c4.pow(3).div(delta));
    const at = (list) => evaluateList(rationals, list, t);
    expect([at(alpha).mul(c4), at(beta).mul(c6)]).toEqual([member.c4, member.c6]);
    expect(at(gamma).pow(n).mul(invariants(phi).discriminant)).toEqual(member.discriminant);
  });
});

test('a model with cross terms has the pencil of its quartic', () => {
  const [crossed, plain] = [
    [1, 0, 1, 2, 0, 3, 1, 1],
    ['9/4', 0, '7/2', 1, '5/4'],
  ].map((c) => model(2, c, rationals));
  expect(pencilMember(crossed, [2, 3])).toEqual(pencilMember(plain, [2, 3]));
  expect(pencilMember(crossed, [2, 3], { dual: true })).toEqual(pencilMember(plain, [2, 3], { dual: true }));
  const whole = changeRing(crossed, integers);
  expect(pencilMember(whole, [1, 0])).toEqual(plain);
  expect(pencilMember(whole, [4, 0])).toEqual(model(2, [9, 0, 14, 4, 5]));
});

test('bad arguments are named', () => {
  const phi = model(2, [1, 0, 0, 0, 1]);
  expectError(() => hessePolynomials(6, [1, 2]), 'INVALID_DEGREE');
  expectError(() => hessePolynomials(3, [1]), 'INVALID_ARGUMENT', /\[c4, c6\], not a list of 1/);
  expectError(() => hessePolynomials(3, [1, 0.5]), 'INVALID_COEFFICIENT');
  expectError(() => hessePolynomials(3, [1, 2], rationals), 'INVALID_ARGUMENT', /options/);
  expectError(() => rubinSilverbergPolynomials(3, 1, 'Q'), 'INVALID_ARGUMENT', /not a ring/);
  expectError(() => pencilMember(phi, 1), 'INVALID_ARGUMENT', /fibre/);
  expectError(() => pencilMember([1, 0, 0, 0, 1], [1, 2]), 'INVALID_ARGUMENT', /model/);
});
