import { describe, expect, it } from 'vitest';
import { content, height } from '../../../algebra/integers/integer.js';
import { primesUpTo } from '../../../algebra/integers/primes.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { boxSearch } from '../../../algebra/lattices/box.js';
import { range } from '../../../algebra/lists.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { embed } from '../../../entries/maps.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { firstPoints, pointsOverSmallRatios } from '../../../toolkit/search/enumeration.js';
import { latticePoints, suitablePrime } from '../../../toolkit/search/p-adic/index.js';
import { MAX_BOUND } from '../../../toolkit/search/options.js';
import { discLattices } from '../../../toolkit/search/p-adic/disc-lattice.js';
import { lineSolver } from '../../../toolkit/search/p-adic/lines.js';
import { walkOver } from '../../../toolkit/search/p-adic/reduced-curve.js';
import { primitiveTerms } from '../../../toolkit/search/sieve/plane-curves.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { isOnModel, isSingular, sparseModel } from '../maps/support.js';
import { describeKernels, inShares, referencePoints, texts } from './support.js';

const heightOf = (degree, point) => height(point.slice(0, degree).map((x) => x.numerator));

const overQ = (phi) => changeRing(phi, rationals);
const rankThree = (n) => overQ(embed(n, [0, 0, 1, -7, 6], [2, 0]));
const expectedPoints = (phi, bound) =>
  texts(referencePoints(phi, bound).filter((point) => heightOf(phi.degree, point) <= bound));

/** A model with random coefficients, but for those that are chosen to put the point on it. Its x₁ must be ±1. */
function modelThrough(random, point, size) {
  const n = point.length;
  const form = (monomials) => {
    const values = monomials.map((exponents) => exponents.reduce((m, e, i) => m * point[i] ** BigInt(e), 1n));
    const rest = values.slice(1).map(() => random.signed(size));
    return [-rest.reduce((sum, c, i) => sum + c * values[i + 1], 0n) * values[0], ...rest];
  };
  if (n < 5)
    return model(
      n,
      range(n - 2).flatMap(() => form(SHAPES[n].monomials)),
    );
  // At the point, the matrix has just one entry above the diagonal that is not zero, and so has rank 2.
  const linear = range(5).map((i) => range(5).map((j) => Number(i === j)));
  return model(5, [...range(5).map(() => random.signed(size)), ...range(9).flatMap(() => form(linear))]);
}

describe.each([3, 4, 5])('degree %i', (n) => {
  it('agrees with the first sieve', () => {
    const random = seededRandom(n);
    let total = 0;
    for (const phi of [rankThree(n), ...range(5).map(() => overQ(sparseModel(random, n)))]) {
      const bound = 300 + random.below(1200);
      const expected = expectedPoints(phi, bound);
      expect(texts(latticePoints(phi, bound)), `${phi.coefficients}`).toEqual(expected);
      total += expected.length;
    }
    expect(total).toBeGreaterThan(50);
  });

  it('finds the same points at any good prime, and in shares', () => {
    const [phi, bound] = [rankThree(n), 150];
    const expected = expectedPoints(phi, bound);
    for (const p of [11, 13, 17, 101, 1009])
      expect(texts(latticePoints(phi, bound, {}, () => primeField(p)))).toEqual(expected);
    expect(texts(inShares(3, (options) => latticePoints(phi, bound, options)))).toEqual(expected);
  });

  it('finds a point that was planted at the bound, and not below it', () => {
    const random = seededRandom(n);
    const bound = { 3: 5000n, 4: 100_000n, 5: 1_000_000n }[n];
    for (const size of [9n, 10n ** 100n]) {
      const point = [-1n, ...range(n - 2).map(() => random.signed(bound - 1n)), bound];
      const phi = modelThrough(random, point, size);
      expect([isSingular(phi), content(point)]).toEqual([false, 1n]);
      expect(texts(latticePoints(overQ(phi), Number(bound)))).toContain(`${point}`);
      if (size === 9n) expect(texts(latticePoints(overQ(phi), Number(bound) - 1))).not.toContain(`${point}`);
    }
  });

  it('is exact at the limit on the bound, where a whole search is too long for a test', () => {
    const [random, bound] = [seededRandom(n), MAX_BOUND[n]];
    const point = [-1n, ...range(n - 2).map(() => random.signed(BigInt(bound))), BigInt(bound)];
    const phi = modelThrough(random, point, 99n);
    const field = suitablePrime(phi, bound);
    const p = Number(field.modulus);
    const found = [];
    const search = boxSearch(n, bound, lineSolver(equationsOf(overQ(phi)).map(primitiveTerms), n, found));
    const latticeAt = discLattices(equationsOf(phi), n, p);
    search(latticeAt(Float64Array.from(point, (x) => Number(field.from(x)))));
    expect(texts(found.map((v) => v.map((x) => -v[0] * x)))).toEqual([`${point}`]);

    const visited = [];
    const walk = walkOver(field, changeRing(phi, field), (residues) =>
      visited.push(Array.from(residues, BigInt)),
    );
    for (let t = p - 50; t <= p; t++) walk(t);
    expect(visited.length).toBeGreaterThan(20);
    expect(visited.every((residues) => isOnModel(phi, residues, field))).toBe(true);
  });

  it('stops at the first bound that has points', () => {
    const points = firstPoints(rankThree(n), 10 ** 7);
    const reached = Number(heightOf(n, points.at(-1)));
    expect(reached).toBeLessThan(20_000);
    expect(texts(points)).toEqual(texts(latticePoints(rankThree(n), reached)));
  });

  describeKernels(() => {
    it('sieves the ratios as the first sieve did, whole and in shares', () => {
      const phi = overQ(embed(n, [0, 0, 1, -1, 0], [0, 0]));
      const expected = texts(referencePoints(phi, 1600));
      expect(expected.length).toBeGreaterThan(10);
      expect(texts(inShares(2, (options) => pointsOverSmallRatios(phi, 1600, options)))).toEqual(expected);
    });
  });
});

it('passes over primes of bad reduction', () => {
  const primorial = primesUpTo(200).reduce((product, p) => product * BigInt(p), 1n);
  // x³ − y³ + primorial·z²(2x − 3z)
  const phi = model(3, [1, -1, -3n * primorial, 0, 0, 0, 0, 2n * primorial, 0, 0]);
  expect(suitablePrime(phi, 100).modulus).toBeGreaterThan(200n);
  expect(texts(latticePoints(overQ(phi), 100))).toEqual(['1,1,0', '3,3,2']);
});
