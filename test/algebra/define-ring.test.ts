import { describe, expect, it } from 'vitest';
import { defineRing } from '../../algebra/rings/define-ring.js';
import { mod } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { Rational } from '../../algebra/integers/rational.js';
import { jacobian } from '../../runtime/elliptic/jacobian.js';
import { contravariants, hessian, invariants } from '../../runtime/evaluate/covariants.js';
import { DEGREES, SHAPES } from '../../runtime/models/degrees.js';
import { model } from '../../runtime/models/model.js';
import { expectError } from '../support/errors.js';
import { fieldOfFour, gaussianIntegers, quadraticOperations } from '../support/rings.js';
import { readVectors } from '../support/vectors.js';

function allFive(phi) {
  const { P, Q } = contravariants(phi);
  const { c4, c6, discriminant } = invariants(phi);
  return [c4, c6, discriminant, ...[hessian(phi), P, Q].flatMap((psi) => psi.coefficients)];
}

const residues = (m) => ({
  fromInteger: (n) => mod(n, m),
  add: (a, b) => (a + b) % m,
  sub: (a, b) => mod(a - b, m),
  mul: (a, b) => (a * b) % m,
  equals: (a, b) => a === b,
});
const liftToZ = (m) => ({ ring: integers, up: (a) => a, down: (a) => mod(a, m) });

describe.each(DEGREES)('a ring of one’s own, in degree %i', (n) => {
  const random = seededRandom(n);
  const pairs = (bound) =>
    range(SHAPES[n].length).map(() => [random.bigBelow(bound), random.bigBelow(bound)]);
  const line = readVectors('covariants').findLast(({ degree, kind }) => degree === n && kind === 'dense');
  const reference = [line.c4, line.c6, line.discriminant, ...line.H, ...line.P, ...line.Q];

  it.each([
    ['Z/143', defineRing(residues(143n))],
    ['Z/5040 with a lift', defineRing({ ...residues(5040n), characteristic: 5040, lift: liftToZ(5040n) })],
    [
      'a field with no divideByInteger',
      defineRing({ ...rationals, name: undefined, from: undefined, divideByInteger: undefined }),
    ],
  ])('matches the reference values over %s', (_, ring) => {
    expect(allFive(model(n, line.coefficients, ring))).toEqual(
      reference.map((c) => ring.fromInteger(BigInt(c))),
    );
  });

  it('commutes with a map from Z[i]', () => {
    // i ↦ 2³², modulo 2⁶⁴ + 1.
    const image = ([a, b]) => a + (b << 32n);
    const reduce = (c) => mod(c, 2n ** 64n + 1n);
    const values = pairs(9n);
    expect(
      allFive(model(n, values, gaussianIntegers))
        .map(image)
        .map(reduce),
    ).toEqual(allFive(model(n, values.map(image))).map(reduce));
  });

  it('works in characteristic 2 through a lift', () => {
    // t ↦ T takes Z[t]/(t² + t + 1) to Z/(T² + T + 1), and small pairs are the balanced digits in base T.
    const T = 1n << 400n;
    const digits = (c) => {
      const m = T * T + T + 1n;
      const value = mod(c + m / 2n, m) - m / 2n;
      const low = BigInt.asIntN(400, value);
      return [mod(low, 2n), mod((value - low) / T, 2n)];
    };
    const values = pairs(2n);
    expect(allFive(model(n, values, fieldOfFour))).toEqual(
      allFive(
        model(
          n,
          values.map(([a, b]) => a + b * T),
        ),
      ).map(digits),
    );
  });
});

describe('defineRing', () => {
  const gaussian = quadraticOperations(0n, 1n);

  it('gives a Jacobian over the ring', () => {
    const { weierstrass } = jacobian(model(2, [0, 1, 0, [0n, 1n], 0], gaussianIntegers));
    expect(weierstrass.map(gaussianIntegers.format)).toEqual([
      '[0, 0]',
      '[0, 0]',
      '[0, 0]',
      '[0, 1296]',
      '[0, 0]',
    ]);
  });

  it('reads elements, integers and the fractions that exist', () => {
    const ring = defineRing(residues(15n));
    expect([ring.characteristic, ...[-1n, 17, '1/2'].map(ring.from)]).toEqual([15n, 14n, 2n, 8n]);
    expectError(() => ring.from('1/3'), 'INVALID_COEFFICIENT', /3 is not invertible/);
    for (const value of ['1/2', Rational.of(1n, 2n), [1, 2], [1n], 0.5])
      expectError(() => gaussianIntegers.from(value), 'INVALID_COEFFICIENT');
  });

  it('never truncates a quotient, or picks one of several', () => {
    expectError(() => hessian(model(2, [1, 1, 0, 0, 1, 0, 0, 1], gaussianIntegers)), 'NOT_INVERTIBLE');
    expectError(
      () => invariants(model(5, range(50), defineRing(residues(210n)))),
      'BAD_CHARACTERISTIC',
      /lift/,
    );
    const naive = { ...residues(2018n), divideByInteger: (a, k) => a / k };
    expectError(() => defineRing(naive), 'INVALID_ARGUMENT', /if the characteristic is positive, state it/);
  });

  it.each([
    [null, /expected an object/],
    [{ ...gaussian, mul: undefined }, /`mul` must be a function/],
    [{ ...gaussian, inv: 1 }, /`inv` must be a function/],
    [{ ...gaussian, divideByInteger: undefined }, /give `divideByInteger`/],
    [{ ...gaussian, divideByInteger: (a) => a }, /dividing by 2/],
    [{ ...gaussian, sub: gaussian.add }, /`sub`/],
    [{ ...gaussian, equals: (a, b) => a === b }, /`add`/],
    [{ ...gaussian, equals: () => true }, /0 and 1 must differ/],
    [{ ...gaussian, fromInteger: (n) => [BigInt(Number(n)), 0n] }, /not exact/],
    [{ ...gaussian, name: 'Q' }, /library's own/],
    [{ ...gaussian, characteristic: 7 }, /not 7/],
    [{ ...residues(7n), characteristic: 0 }, /is 7, not 0/],
    [{ ...residues(7n), lift: {} }, /`lift` must be/],
    [{ ...residues(7n), lift: liftToZ(5n) }, /`lift.down`/],
  ])('catches slip %#', (operations, message) => {
    expectError(() => defineRing(operations), 'INVALID_ARGUMENT', message);
  });
});
