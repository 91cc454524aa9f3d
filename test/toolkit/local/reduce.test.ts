import { describe, expect, it } from 'vitest';
import { range } from '../../../algebra/lists.js';
import { determinant } from '../../../algebra/linear/matrix.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { embed, minimise, reduce } from '../../../entries/arithmetic.js';
import { balance } from '../../../toolkit/local/reduce/balance.js';
import { layoutOf, tensorOf } from '../../../toolkit/local/reduce/tensor.js';
import { invariants, model } from '../../../entries/index.js';
import { DEGREES, UPPER_ENTRIES } from '../../../runtime/models/degrees.js';
import { randomModel } from '../../support/models.js';
import { gp, hasPari } from '../../support/pari.js';
import { assertReproduces, heightOf, isSingular, scramble, skew, twistedHesse } from './local-support.js';

function checkedReduce(phi) {
  const result = reduce(phi);
  assertReproduces(phi, result);
  const { ring, A, B } = result.transformation;
  expect([ring, determinant(integers, A), determinant(integers, B)]).toEqual([integers, 1n, 1n]);
  return result.model;
}

const nonSingular = (count, make) =>
  range(count)
    .map(make)
    .filter((phi) => !isSingular(phi));

describe.each(DEGREES)('reduce in degree %i', (n) => {
  it.each([
    ['one digit', (random) => randomModel(random, n, 5)],
    ['30 digits', (random) => randomModel(random, n, 10n ** 30n)],
    ['unequal sizes', (random) => twistedHesse(n, 1n, 4n * random.bigBelow(10n ** 20n), 1009n)],
    ['a Weierstrass curve', (random) => embed(n, [0, 0, 0, random.signed(10n ** 20n), 7], [])],
  ])('comes back from hundreds of digits to a model with %s', (_, make) => {
    const random = seededRandom(n);
    for (const phi of nonSingular(n === 5 ? 2 : 4, () => make(random))) {
      const large = skew(random, phi, 100);
      expect(heightOf(large)).toBeGreaterThan(10n ** 200n);
      expect(heightOf(checkedReduce(large))).toBeLessThanOrEqual(5n * heightOf(phi));
    }
  });

  it('makes the output of minimise small', () => {
    const random = seededRandom(n);
    for (const phi of nonSingular(3, () => randomModel(random, n, 5))) {
      const small = checkedReduce(minimise(scramble(random, phi, 20)).model);
      expect(heightOf(small)).toBeLessThanOrEqual(5n * heightOf(phi));
    }
  });

  it('keeps a model over Q there', () => {
    const random = seededRandom(n);
    const large = skew(random, randomModel(random, n, 5), 10);
    const thirds = large.coefficients.map((c) => Rational.of(c, 3n));
    const { ring, coefficients } = checkedReduce(model(n, thirds, rationals));
    expect(ring).toBe(rationals);
    expect(Math.max(...coefficients.map((c) => Math.abs(Number(c.numerator))))).toBeLessThanOrEqual(25);
  });
});

it('is guided by finite numbers where the model, as doubles see it, is a single product', () => {
  const [u, v, form] = [
    [0, -1, 1, -1, 1],
    [0, 1, 2, -2, -1],
    [-2, -3, 3, 1, -2],
  ];
  const product = UPPER_ENTRIES.flatMap(([i, j]) => form.map((c) => c * (u[i] * v[j] - u[j] * v[i]) + 0));
  const { lattices } = balance(layoutOf(5).factors, tensorOf(model(5, product)).map(Number));
  expect(lattices.flat(2).every(Number.isFinite)).toBe(true);
});

describe('reduce in degree 2', () => {
  it('makes the cross terms 0 or 1', () => {
    const random = seededRandom(1);
    for (const phi of nonSingular(20, () => randomModel(random, 2, 9, 8))) {
      const small = checkedReduce(skew(random, phi, 10));
      expect(small.coefficients.slice(0, 3).filter((c) => c !== 0n && c !== 1n)).toEqual([]);
      expect(invariants(small)).toEqual(invariants(phi));
    }
  });

  it('keeps huge cross terms, where the quartic beside them is small', () => {
    const random = seededRandom(3);
    for (const digits of [0, 0, 0, 5, 5, 50]) {
      const cross = range(3).map(() => random.signed(10n ** 30n));
      const phi = model(2, [...cross, ...randomModel(random, 2, 9).coefficients]);
      const large = skew(random, phi, digits);
      const small = checkedReduce(large);
      expect(heightOf(small)).toBeLessThanOrEqual(5n * heightOf(phi));
    }
  });

  it.skipIf(!hasPari)('does as well as hyperellred', () => {
    const random = seededRandom(2);
    const models = nonSingular(40, () => skew(random, randomModel(random, 2, 1000), 8));
    const heights = gp(
      models.map((phi) => `print(normlp(Vec(hyperellred(Pol([${phi.coefficients}]))[1])))`).join('\n'),
    );
    models.forEach((phi, i) =>
      expect(heightOf(checkedReduce(phi))).toBeLessThanOrEqual(2n * BigInt(heights[i])),
    );
  });
});
