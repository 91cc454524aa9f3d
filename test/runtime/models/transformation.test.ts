import { describe, expect, it } from 'vitest';
import { defineRing } from '../../../algebra/rings/define-ring.js';
import { range } from '../../../algebra/lists.js';
import { applyMatrix, multiply, transpose } from '../../../algebra/linear/matrix.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { alternatingMatrix, completeSquare, equationsOf, formsOf } from '../../../runtime/models/forms.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { pairing } from '../../../runtime/models/pairing.js';
import { transform, transformation } from '../../../runtime/models/transformation.js';
import { expectError } from '../../support/errors.js';
import { randomModel, randomTransformation } from '../../support/models.js';

describe.each(DEGREES)('transformations of degree %i', (n) => {
  const random = seededRandom(n);
  const cases = range(8).map(() => ({
    g: randomTransformation(random, n, 4),
    h: randomTransformation(random, n, 4),
    phi: randomModel(random, n, 9),
    psi: randomModel(random, n, 9),
  }));

  it('act as §2 says', () => {
    for (const { g, phi } of cases) {
      const x = range(n).map(() => random.signed(99n));
      const before = formsOf(phi).map((form) => form.evaluate(applyMatrix(integers, transpose(g.B), x)));
      const after = formsOf(transform(g, phi)).map((form) => form.evaluate(x));
      if (n === 5) {
        const product = multiply(integers, g.A, alternatingMatrix(integers, before));
        expect(alternatingMatrix(integers, after)).toEqual(multiply(integers, product, transpose(g.A)));
      } else {
        expect(after).toEqual(applyMatrix(integers, n === 2 ? [[g.A[0][0] ** 2n]] : g.A, before));
      }
    }
  });

  it('compose and invert', () => {
    for (const { g, h, phi } of cases) {
      expect(transform(g.compose(h), phi)).toEqual(transform(g, transform(h, phi)));
      expect(g.compose(h).determinant).toBe(g.determinant * h.determinant);
      for (const field of [rationals, primeField(1000003)]) {
        const inverse = g.over(field).inverse();
        expect(transform(inverse, transform(g, phi))).toEqual(changeRing(phi, field));
        expect(g.compose(inverse)).toEqual(transformation(n, {}, field));
      }
    }
  });

  it('are adjoint to their transposes', () => {
    for (const { g, phi, psi } of cases)
      expect(pairing(transform(g, phi), psi)).toBe(pairing(phi, transform(g.transpose(), psi)));
  });

  it('go to JSON and back', () => {
    for (const { g } of cases) {
      const inverse = g.over(rationals).inverse();
      expect(transformation(n, JSON.parse(JSON.stringify(g)))).toEqual(g);
      expect(transformation(n, JSON.parse(JSON.stringify(inverse)), rationals)).toEqual(inverse);
    }
  });
});

describe('cross terms', () => {
  const random = seededRandom(8);
  const shifted = () =>
    transformation(
      2,
      { ...randomTransformation(random, 2, 4).toJSON(), shift: range(3).map(() => random.signed(5n)) },
      rationals,
    );
  const cases = range(20).map(() => [
    shifted(),
    shifted(),
    changeRing(randomModel(random, 2, 9, 8), rationals),
  ]);

  it('follow y ↦ y/μ + r(x, z)', () => {
    for (const [g, , phi] of cases) {
      const [x, z, y] = range(3).map(() => rationals.from(random.signed(99n)));
      const [[mu]] = g.A;
      const [r] = applyMatrix(rationals, [g.shift], [x.mul(x), x.mul(z), z.mul(z)]);
      const point = [...applyMatrix(rationals, transpose(g.B), [x, z]), y.div(mu).add(r)];
      expect(equationsOf(transform(g, phi))[0].evaluate([x, z, y])).toEqual(
        mu.pow(2).mul(equationsOf(phi)[0].evaluate(point)),
      );
    }
  });

  it('compose, invert, go to JSON, and leave the completed square alone', () => {
    for (const [g, h, phi] of cases) {
      expect(transform(g.compose(h), phi)).toEqual(transform(g, transform(h, phi)));
      expect(transform(g.inverse(), transform(g, phi))).toEqual(phi);
      expect(transformation(2, JSON.parse(JSON.stringify(g)), rationals)).toEqual(g);
      const unshifted = transformation(2, { mu: g.A[0][0], B: g.B }, rationals);
      expect(completeSquare(transform(g, phi))).toEqual(transform(unshifted, completeSquare(phi)));
    }
  });

  it('appear under a shift, and compose over Z where no division is needed', () => {
    const phi = model(2, [1, 0, 0, 0, 1]);
    const [h, g] = [
      transformation(2, { mu: 2, shift: [1, 0, 0] }),
      transformation(2, {
        B: [
          [1, 1],
          [0, 1],
        ],
      }),
    ];
    expect(transform(h, phi).coefficients).toEqual([4n, 0n, 0n, 0n, 0n, 0n, 0n, 4n]);
    expect(transform(g.compose(h), phi)).toEqual(transform(g, transform(h, phi)));
    expectError(() => h.compose(h), 'NOT_INVERTIBLE', /rationals/);
  });
});

describe('transformations and rings', () => {
  it('invert just where the determinant is a unit', () => {
    expect(
      transformation(2, {
        mu: -1,
        B: [
          [2, 1],
          [1, 1],
        ],
      })
        .inverse()
        .toJSON(),
    ).toEqual({
      mu: '-1',
      B: [
        ['1', '-1'],
        ['-1', '2'],
      ],
    });
    expectError(() => transformation(3, { mu: 2 }).inverse(), 'NOT_INVERTIBLE', /rationals/);
    const ring = polynomialRing(rationals, ['t']);
    const [t] = ring.generators;
    expect(
      transformation(
        2,
        {
          B: [
            [2, t],
            [0, 1],
          ],
        },
        ring,
      )
        .inverse()
        .toJSON().B,
    ).toEqual([
      ['1/2', '-1/2*t'],
      ['0', '1'],
    ]);
    expectError(
      () => transformation(3, { mu: t }, ring).inverse(),
      'NOT_INVERTIBLE',
      /t is not invertible in Q\[t\]$/,
    );
  });

  it('keep integers apart from bigints that are codes for elements', () => {
    // F₄ on two bits: 3n is an element of order 3, but the integer 3 is 1.
    const xor = (a, b) => a ^ b;
    const mul = (a, b) => (b & 1n ? a : 0n) ^ (b & 2n ? [0n, 2n, 3n, 1n][a] : 0n);
    const bits = defineRing({
      fromInteger: (n) => n & 1n,
      add: xor,
      sub: xor,
      mul,
      equals: (a, b) => a === b,
    });
    const phi = model(2, [1n, 2n, 3n, 0n, 1n], bits);
    expect(transform(transformation(2, { mu: 3 }), phi).coefficients).toEqual([1n, 2n, 3n, 0n, 1n]);
    expect(changeRing(model(2, [1, 2, 3, 0, 1]), bits).coefficients).toEqual([1n, 0n, 1n, 0n, 1n]);
  });

  it('name the cause of a refusal', () => {
    for (const parts of [null, 2, [], { A: [[1]] }, { shift: [0, 0, 0] }, { b: [] }]) {
      expectError(() => transformation(3, parts), 'INVALID_ARGUMENT', /parts mu, B$/);
    }
    for (const B of [[[1, 0]], [[1, 0], [1]], [1, 0], Array(2), null])
      expectError(() => transformation(2, { B }), 'INVALID_ARGUMENT', /B must have 2 × 2/);
    expectError(() => transformation(2, { shift: [1] }), 'INVALID_ARGUMENT', /shift/);
    expectError(
      () =>
        transformation(4, {
          A: [
            [1, 2],
            [2, 4],
          ],
        }),
      'NOT_INVERTIBLE',
      /determinant zero/,
    );
    expectError(() => transformation(3, { mu: 0.5 }), 'INVALID_COEFFICIENT');
    expectError(() => transformation(3, {}, 'Q'), 'INVALID_ARGUMENT', /not a ring/);
    expectError(() => transformation(3).over('Q'), 'INVALID_ARGUMENT', /not a ring/);
    const phi = model(2, [1, 0, 0, 0, 1], rationals);
    expectError(() => transform(transformation(3), phi), 'INVALID_ARGUMENT', /degree 2, not one of degree 3/);
    expectError(() => transform(phi, transformation(2)), 'INVALID_ARGUMENT', /expected a model/);
    expectError(() => transform(transformation(2, {}, primeField(7)), phi), 'INVALID_ARGUMENT', /differ/);
    expectError(() => transformation(3).compose(transformation(4)), 'INVALID_ARGUMENT');
  });
});
