import { describe, expect, it } from 'vitest';
import { range } from '../../../algebra/lists.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { dot, power, times } from '../../../algebra/rings/ring.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { transform, transformation } from '../../../runtime/models/transformation.js';
import { matrixFromPfaffians, pfaffians } from '../../../entries/pfaffian.js';
import { expectError } from '../../support/errors.js';
import { randomModel, randomTransformation } from '../../support/models.js';
import { gaussianIntegers } from '../../support/rings.js';

function expectRecovered(phi) {
  const signs = [1, -1].map((sign) => phi.coefficients.map((c) => phi.ring.format(times(phi.ring, sign, c))));
  expect(signs).toContainEqual(matrixFromPfaffians(pfaffians(phi)).toJSON().coefficients);
}

/** The Pfaffians of the recovered model must be one non-zero multiple of the quadrics. */
function expectProportional(quadrics) {
  const { ring } = quadrics[0];
  const own = pfaffians(matrixFromPfaffians(quadrics));
  expect(ring.isZero(own[0])).toBe(false);
  expect(own.map((p) => `${ring.mul(p, quadrics[0])}`)).toEqual(
    quadrics.map((q) => `${ring.mul(q, own[0])}`),
  );
}

function changeBasis(quadrics, A) {
  const { ring } = quadrics[0];
  return A.map((row) =>
    dot(
      ring,
      quadrics,
      row.map((c) => ring.from(c)),
    ),
  );
}

describe('matrixFromPfaffians', () => {
  const random = seededRandom(16);
  const unimodular = [
    [1, 2, 0, 0, 1],
    [0, 1, 3, 0, 0],
    [0, 0, 1, -1, 0],
    [0, 0, 0, 1, 4],
    [0, 0, 0, 0, -1],
  ];

  it('gives a model back, up to sign', () => {
    expectRecovered(randomModel(random, 5, 3));
    expectRecovered(randomModel(random, 5, 10n ** 200n));
    expectRecovered(hesseModel(5, 6, 10));
    expectRecovered(hesseModel(5, '2/3', '4/7', rationals));
  });

  it.each([2, 3, 5, 7, 1009])('works mod %i', (p) => {
    const phi = transform(
      transformation(5, { A: unimodular, B: unimodular }),
      hesseModel(5, 1, -1, primeField(p)),
    );
    expectRecovered(phi);
    expectProportional(changeBasis(pfaffians(phi), unimodular));
  });

  it.each([integers, rationals, primeField(1000003)].map((ring) => [ring.name, ring]))(
    'takes any basis over %s',
    (_, ring) => {
      for (let i = 0; i < 3; i++) {
        const phi = changeRing(randomModel(random, 5, 5), ring);
        expectProportional(changeBasis(pfaffians(phi), randomTransformation(random, 5, 5).A));
      }
    },
  );

  it.each([integers, rationals, primeField(7)].map((ring) => [ring.name, ring]))(
    'takes parameters over %s',
    (_, base) => {
      const ring = polynomialRing(base, ['a', 'unused', 'b']);
      const [a, , b] = ring.generators;
      const phi = hesseModel(5, times(ring, 2, a), times(ring, 6, power(ring, b, 2)), ring);
      expectRecovered(phi);
      const quadrics = pfaffians(hesseModel(5, a, 1, ring));
      expectProportional(changeBasis(quadrics, unimodular.with(0, [a, 1, 0, 0, 0])));
    },
  );

  it('refuses quadrics that determine no model', () => {
    const ring = polynomialRing(rationals, ['a', 'b', 'c', 'd', 'e']);
    const x = ring.generators;
    const squares = x.map((v) => ring.mul(v, v));
    const good = pfaffians(randomModel(random, 5, 3));
    const degenerate = pfaffians(
      model(
        5,
        range(50).map((i) => (i % 5 < 2 ? random.signed(9n) : 0)),
      ),
    );
    for (const quadrics of [
      squares,
      x.map(() => ring.zero),
      x.map((v) => ring.mul(v, x[0])),
      good.with(4, good[0]),
      degenerate,
    ]) {
      expectError(
        () => matrixFromPfaffians(quadrics),
        'NOT_A_MODEL',
        /five quadrics are not the Pfaffians of a model/,
      );
    }
    const symbolic = polynomialRing(polynomialRing(rationals, ['t']), ring.variables);
    expectError(() => matrixFromPfaffians(symbolic.generators.map((v) => symbolic.mul(v, v))), 'NOT_A_MODEL');
    expectError(
      () => matrixFromPfaffians(squares.with(2, x[0])),
      'NOT_A_MODEL',
      /polynomial 3 is not a quadratic form/,
    );
    for (const list of [null, squares.slice(1), Array(5), squares.map(String), squares.with(1, good[0])]) {
      expectError(() => matrixFromPfaffians(list), 'INVALID_ARGUMENT');
    }
    expectError(
      () => matrixFromPfaffians(pfaffians(hesseModel(5, 1, 2, gaussianIntegers))),
      'UNSUPPORTED_RING',
    );
  });

  it('refuses a system past its limit', () => {
    const ring = polynomialRing(rationals, ['a', 'b']);
    const phi = hesseModel(5, ...ring.generators.map((t) => power(ring, t, 40)), ring);
    expectError(() => matrixFromPfaffians(pfaffians(phi)), 'LIMIT_EXCEEDED');
    const [a] = ring.generators;
    const dense = range(50).map(() =>
      dot(
        ring,
        range(13).map((k) => power(ring, a, k)),
        range(13).map(() => ring.from(random.signed(9n))),
      ),
    );
    expectError(
      () => matrixFromPfaffians(pfaffians(model(5, dense, ring))),
      'LIMIT_EXCEEDED',
      /give the matrix/,
    );
  });
});
