import { expect, it } from 'vitest';
import { exactRoot, gcd, jacobi, mod, valuation } from '../../../../algebra/integers/integer.js';
import { primesUpTo } from '../../../../algebra/integers/primes.js';
import { seededRandom } from '../../../../algebra/integers/random.js';
import { range } from '../../../../algebra/lists.js';
import { rationals } from '../../../../algebra/rings/number-rings.js';
import { model } from '../../../../runtime/models/model.js';
import { possibleDenominators } from '../../../../toolkit/search/sieve/denominators.js';
import { doubleCoverPoints } from '../../../../toolkit/search/sieve/models.js';
import { quarticPoints } from '../../../../toolkit/search/sieve/quartic.js';
import { realBands } from '../../../../toolkit/search/sieve/real-bands.js';
import { rangesOf } from '../../../../toolkit/search/sieve/region.js';
import { gp, hasPari } from '../../../support/pari.js';
import { isSingular, sparseModel } from '../../maps/support.js';
import { describeKernels, inShares, referencePoints, texts } from '../support.js';

const valueAt = (quartic, x, z) => quartic.reduce((sum, c, i) => sum * x + c * z ** BigInt(i), 0n);

function times(f, g) {
  const product = range(f.length + g.length - 1).map(() => 0n);
  f.forEach((c, i) => g.forEach((d, j) => (product[i + j] += c * d)));
  return product;
}

/** A quadratic's square, plus a multiple of forms that vanish at each of the given (x : z). */
function quarticThrough(random, ratios, size) {
  const signed = (length) => range(length).map(() => random.signed(size));
  const quadratic = signed(3);
  const rest = ratios.reduce((f, [x, z]) => times(f, [z, -x]), signed(5 - ratios.length));
  return times(quadratic, quadratic).map((c, i) => c + rest[i]);
}

/** Zeros and squares at the ends, common factors, short real intervals, and no points for a local reason or for none. */
const SPECIAL = [
  [0, 4, 0, -28, 25],
  [0, 360, 0, -7, 1],
  [1, 0, -7, 30, 0],
  [0, 1, 0, -1156, 0],
  [3, 15, 0, -21, 3],
  [4 * 17 ** 2, 0, 0, 4 * 17 ** 2, 4 * 17 ** 2],
  [19, 0, -38, 57, 38],
  [-1, 0, 3, 5, 7],
  [-5, 11, 20, -41, -19],
  [-10000, 0, 40000, 1, -39999],
  [2, 0, 0, 0, -34],
  [1, 0, -1156, 0, 4624],
  [-1, 0, 50, 0, -49],
  [2, 0, 7, 0, 9],
  [-1, 0, -1, 0, -3],
  [3, 0, 4, 0, 3],
].map((quartic) => quartic.map(BigInt));

describeKernels(() => {
  it('finds what trying every pair finds', () => {
    const random = seededRandom(2);
    for (const quartic of [...SPECIAL, ...range(20).map(() => sparseModel(random, 2).coefficients)]) {
      const bound = 1 + random.below(40);
      const expected = range(bound + 1)
        .flatMap((z) => (z ? range(2 * bound + 1) : [bound + 1]).map((x) => [BigInt(x - bound), BigInt(z)]))
        .map(([x, z]) => [x, z, valueAt(quartic, x, z)])
        .filter(([x, z, value]) => value >= 0n && exactRoot(value, 2) !== undefined && gcd(x, z) === 1n)
        .map(([x, z, value]) => [x, z, exactRoot(value, 2)]);
      expect(texts(quarticPoints(quartic, bound)), `${quartic}`).toEqual(texts(expected));
    }
  });

  it('agrees with the first sieve, whole and in shares', () => {
    const random = seededRandom(3);
    let total = 0;
    for (let i = 0; i < 8; i++) {
      const phi = model(
        2,
        i === 0 ? SPECIAL[0] : sparseModel(random, 2, i % 2 ? 8 : 5).coefficients,
        rationals,
      );
      const expected = texts(referencePoints(phi, 2500));
      expect(texts(doubleCoverPoints(phi, 2500))).toEqual(expected);
      expect(texts(inShares(2 + i, (options) => doubleCoverPoints(phi, 2500, options)))).toEqual(expected);
      total += expected.length;
    }
    expect(total).toBeGreaterThan(100);
  });

  it.skipIf(!hasPari)('agrees with hyperellratpoints on special quartics', () => {
    const bound = 20_000;
    const lines = gp(
      SPECIAL.map((q) => `print([P[1] | P <- hyperellratpoints(Pol([${q}]), ${bound}), P[2] >= 0])`).join(
        '\n',
      ),
    );
    SPECIAL.forEach((quartic, i) => {
      const affine = [...quarticPoints(quartic, bound)].filter(([, z]) => z !== 0n);
      const abscissas = affine.map(([x, z]) => (z === 1n ? x : `${x}/${z}`));
      expect(texts(abscissas), `${quartic}`).toEqual(texts(lines[i].match(/[-\d/]+/g) ?? []));
    });
  });

  it('finds points that were planted, at the edge of the region too', () => {
    const random = seededRandom(4);
    for (let i = 0; i < 12; i++) {
      const bound = 2000n + random.bigBelow(12_000n);
      const anywhere = [random.signed(bound), 1n + random.bigBelow(bound)];
      const ratios = [[i % 2 ? bound : -bound, bound - 1n], [1n - bound, bound], anywhere];
      const quartic = quarticThrough(random, ratios, 10n ** BigInt(1 + 3 * i));
      expect(isSingular(model(2, quartic))).toBe(false);
      const found = texts([...quarticPoints(quartic, Number(bound))].map((point) => point.slice(0, 2)));
      for (const [x, z] of ratios) expect(found).toContain(`${x / gcd(x, z)},${z / gcd(x, z)}`);
    }
  });

  it('keeps just the denominators that the first terms allow', () => {
    const primes = primesUpTo(1000).map(BigInt);
    const firsts = [-1n, 2n, 3n, -60n, 49n, 2n ** 52n - 1n, -(7n ** 40n) * 5n];
    const seconds = [1n, -4n, 360n, 997n, 2n * 499n, 3n * 1009n, 35n * 10n ** 400n];
    for (const [first, second] of [...firsts.map((c) => [c, 1n]), ...seconds.map((c) => [0n, c])]) {
      const allows = (b, p) =>
        first === 0n
          ? second % p === 0n || valuation(b, p) % 2 === 0
          : p === 2n || jacobi(mod(first, p), p) !== -1;
      const all = range(1000)
        .map((i) => BigInt(i + 1))
        .filter((b) => primes.every((p) => b % p !== 0n || allows(b, p)))
        .map(Number);
      for (const bound of [1, 2, 3, 9, 998, 999, 1000])
        expect([...possibleDenominators([first, second], bound)]).toEqual(all.filter((b) => b <= bound));
    }
  });

  it('counts as PARI does the denominators that 2 allows, where the square of a prime passes 2³¹', () => {
    // sum(b = 1, 10^5, #[p | p <- factor(b)[, 1], kronecker(2, p) < 0] == 0)
    expect(possibleDenominators([2n, 1n], 100_000)).toHaveLength(17_295);
  });

  it.each([8192n, 8193n])('finds a point in row %i, where one batch of rows meets the next', (z) => {
    expect(texts(quarticPoints([1n, 0n, 0n, -z, 1n], 8193))).toContain(`1,${z},1`);
  });

  it('reports progress that rises through several batches of rows', () => {
    const fractions = [];
    const onProgress = (_, fraction) => fractions.push(fraction);
    Array.from(quarticPoints([1n, 0n, 0n, 1n, 1n], 20_000, { onProgress }));
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeGreaterThan(0.9);
  });

  it('lets two searches take turns', () => {
    const quartics = [SPECIAL[0], SPECIAL[5]];
    const searches = quartics.map((quartic) => quarticPoints(quartic, 3000));
    const found = [[], []];
    for (let turn = 0; turn < 400; turn++) {
      const { done, value } = searches[turn % 2].next();
      if (!done) found[turn % 2].push(value);
    }
    expect(found).toEqual(quartics.map((quartic) => [...quarticPoints(quartic, 3000)]));
  });
});

it('leaves out only numerators at which the quartic is negative, however short its intervals', () => {
  const random = seededRandom(5);
  for (let i = 0; i < 100; i++) {
    const bound = 10n ** BigInt(1 + (i % 13));
    const [x, z] = [random.signed(bound), 1n + random.bigBelow(i % 2 ? bound : 3n)];
    // 1 − (zX − xZ)²·(a positive form) is positive at (x, z), and almost nowhere else.
    const square = times([z, -x], [z, -x]);
    const quartic = times(square, [-(z ** 4n), 0n, -(z ** 4n)]).map((c, k) => c + BigInt(k === 4));
    const ranges = rangesOf(realBands(quartic, Number(bound)), Number(z));
    expect(valueAt(quartic, x, z)).toBeGreaterThan(0n);
    expect(ranges.some(([least, most]) => least <= x && x <= most)).toBe(true);
  }
  const [[least, most], ...others] = rangesOf(realBands([-1n, 0n, 0n, 0n, 16n], 10 ** 6), 1000);
  expect([others.length, least >= -2001, most <= 2001]).toEqual([0, true, true]);
});
