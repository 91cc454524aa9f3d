import { expect, it } from 'vitest';
import { gcd } from '../../../../algebra/integers/integer.js';
import { primesUpTo } from '../../../../algebra/integers/primes.js';
import { range } from '../../../../algebra/lists.js';
import { worthTables } from '../../../../toolkit/search/sieve/filters.js';
import { acquireKernel } from '../../../../toolkit/search/sieve/kernel/index.js';
import { MAX_TABLES } from '../../../../toolkit/search/sieve/kernel/layout.js';
import { sieveRatios } from '../../../../toolkit/search/sieve/ratios.js';
import { powersUpTo, wholeBand } from '../../../../toolkit/search/sieve/region.js';
import { describeKernels, texts } from '../support.js';

const allowing = (isAllowed) => ({
  takesPowers: false,
  allowed: (p) => Uint8Array.from(range(p + 1), (t) => Number(isAllowed(t, p))),
});
const allowsAll = { takesPowers: false, allowed: (p) => new Uint8Array(p + 1).fill(1) };

/** The numerators that the sieve leaves in the row b = 1. */
const firstRow = (conditions, band, options) =>
  Array.from(sieveRatios(conditions, { denominators: powersUpTo(1, 1), bands: [band] }, options), ([a]) => a);

describeKernels(() => {
  it('hands back every pair of some overlapping bands once, where nothing is ruled out', () => {
    const bands = [
      { from: -Infinity, to: -100.5, centre: -900, reach: 700 },
      { from: -3, to: Infinity, centre: 0, reach: 1500 },
      { from: 0, to: Infinity, centre: 500, reach: 200 },
    ];
    const isInBand = (a, b, { from, to, centre, reach }) =>
      Math.floor(b * from) <= a && a <= Math.ceil(b * to) && Math.abs(a - b * centre) <= reach;
    const expected = [1, 4, 9].flatMap((b) =>
      range(20_000)
        .map((i) => [i - 10_000, b])
        .filter(([a]) => gcd(BigInt(a), BigInt(b)) === 1n && bands.some((band) => isInBand(a, b, band))),
    );
    expect(texts(sieveRatios(allowsAll, { denominators: powersUpTo(3, 2), bands }))).toEqual(texts(expected));
  });

  it.each([511, 512, 513])('keeps both ends of a band of reach %i, near the start of a block', (reach) => {
    expect(texts(firstRow(allowsAll, wholeBand(reach)))).toEqual(
      texts(range(2 * reach + 1).map((i) => i - reach)),
    );
  });

  it('keeps a band of one numerator', () => {
    expect(firstRow(allowsAll, { from: 5, to: 5, centre: 0, reach: 9 })).toEqual([5]);
  });

  it.each([2 ** 31, -(2 ** 31), 1e13, -1e13])('keeps the numerators around %i whole', (centre) => {
    const band = { from: -Infinity, to: Infinity, centre, reach: 1 };
    expect(firstRow(allowsAll, band)).toEqual([centre - 1, centre, centre + 1]);
  });

  it('applies the filters that have no table too', () => {
    const region = { denominators: powersUpTo(100, 1), bands: [wholeBand(100)] };
    const left = texts(
      sieveRatios(
        allowing((t) => t % 2 === 0),
        region,
      ),
    );
    expect(left).toContain('0,1');
    expect(left.length).toBeLessThan(10);
  });

  it('reports progress along one long row', () => {
    const fractions = [];
    const onProgress = (_, fraction) => fractions.push(fraction);
    firstRow(
      allowing((t, p) => p < 17 || t === 1),
      wholeBand(1e9),
      { onProgress },
    );
    expect(fractions[0]).toBeLessThan(0.35);
    expect(fractions.at(-1)).toBeGreaterThan(0.7);
  });
});

it('hands its kernel on to the next search', () => {
  const kernel = acquireKernel();
  kernel.release();
  firstRow(allowsAll, wholeBand(9));
  expect(acquireKernel().routines === kernel.routines).toBe(true);
});

it('holds square denominators past 2³²', () => {
  expect(powersUpTo(70_000, 2).at(-1)).toBe(70_000 ** 2);
});

it('asks for no more tables than the kernel has room for, and for none that is too large', () => {
  const primesWithTables = (primes, density) =>
    worthTables(
      primes.map((p) => ({ p, q: p, allowed: new Uint8Array(p + 1), density })),
      1e14,
      1e7,
    ).map(({ p }) => p);
  expect(primesWithTables(primesUpTo(500).slice(1), 0.9)).toHaveLength(MAX_TABLES);
  // 8,209 is the least prime above the number of rows in a batch.
  expect(primesWithTables([8209, 19], 0.5)).toEqual([19]);
});
