import { describe, expect, test } from 'vitest';
import { estimateText } from '../../../toolkit/mordell-weil/bounds.js';
import { isNonZero, LSeries } from '../../../toolkit/mordell-weil/l-series/series.js';
import { centralDerivative, centralValue, decayRate } from '../../../toolkit/mordell-weil/l-series/sums.js';
import { rank } from '../../../toolkit/mordell-weil/rank.js';
import { reductionOf } from '../../../toolkit/mordell-weil/reduction/tate.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';

function seriesOf(invariants) {
  const curve = invariants.map(BigInt);
  const { conductor, badPrimes } = reductionOf(curve);
  return { conductor, series: new LSeries(curve, conductor, badPrimes, () => {}) };
}

describe.each([
  ['389a1', [0, 1, 1, -2, 0], 2],
  ['5077a1', [0, 0, 1, -7, 6], 3],
  ['234446a1', [1, -1, 0, -79, 289], 4],
  ['the least known conductor of rank 5', [0, 0, 1, -79, 342], 5],
])('the leading term of %s, which is zero,', (_name, curve, trueRank) => {
  const sign = trueRank % 2 === 0 ? 1 : -1;

  test('is never taken for non-zero, however few or many terms are summed', () => {
    const { conductor, series } = seriesOf(curve);
    const [all, sum] = [series.coefficients(25_000), sign === 1 ? centralValue : centralDerivative];
    let estimate;
    for (let terms = 1; terms < all.length; terms = Math.ceil(1.1 * terms)) {
      estimate = sum(all.subarray(0, terms + 1), decayRate(conductor));
      expect(isNonZero(estimate), `${terms} terms`).toBe(false);
    }
    expect(estimate.error).toBeLessThan(1e-7);
  });

  test('has its sign, or none, at every limit', () => {
    const { series } = seriesOf(curve);
    for (let limit = 1; limit < 20_000; limit *= 2)
      expect([undefined, sign]).toContain(series.leadingTerm(15, limit)?.sign);
    expect(series.leadingTerm(15, Infinity).sign).toBe(sign);
  });

  test('gives no upper bound, even when the work is too little to find every point', () => {
    for (const work of [1e-9, 1e-3]) expect(rank(curve, { work }).rank.upper).toBeNull();
  });
});

test.skipIf(!hasPari)("each interval holds PARI's value, and the sign is PARI's", () => {
  const curves = [[0, -1, 1, -10, -20], [0, 0, 1, -1, 0], ...readVectors('mordell-weil').map((v) => v.curve)];
  const sample = curves.slice(0, 26);
  const script = sample.map(
    (curve) => `E = ellinit([${curve}]); w = ellrootno(E); printf("%d %.18f\\n", w, ellL1(E, (1 - w) / 2))`,
  );
  gp(['default(realprecision, 19)', ...script].join('\n')).forEach((line, i) => {
    const [sign, value] = line.split(' ').map(Number);
    const { series } = seriesOf(sample[i]);
    for (const places of [5, 7, 15]) {
      const term = series.leadingTerm(places, Infinity);
      expect(term.sign).toBe(sign);
      expect(Math.abs(term.value - value), `${sample[i]}`).toBeLessThanOrEqual(term.error);
      expect(term.error).toBeLessThan(10 ** (1 - Math.min(places, 8)));
    }
  });
});

test('the sums use no function whose accuracy ECMAScript leaves open', () => {
  const inexact = ['exp', 'expm1', 'log', 'log1p', 'log2', 'log10', 'pow'];
  const saved = inexact.map((name) => Math[name]);
  const cases = [seriesOf([0, -1, 1, -10, -20]), seriesOf([0, 0, 1, -1, 0])];
  let terms;
  try {
    for (const name of inexact) Math[name] = () => NaN;
    terms = cases.map(({ series }) => series.leadingTerm(15, Infinity));
  } finally {
    inexact.forEach((name, i) => (Math[name] = saved[i]));
  }
  expect(terms[0].value).toBeCloseTo(0.253841860855911, 13);
  expect(terms[1].value).toBeCloseTo(0.305999773834052, 13);
});

test('a printed interval holds the computed one', () => {
  for (const value of [0, -0.00004, 0.25384186, 2.99996, 73.28098649]) {
    for (const error of [1e-12, 0.99e-4, 1.01e-4, 0.3, 17]) {
      const [centre, radius] = estimateText({ value, error }).split(' ± ').map(Number);
      expect(Math.abs(centre - value) + error).toBeLessThanOrEqual(radius);
    }
  }
});

test('the first look, which is all that the work allows near its limit, shows the sign at a large conductor', () => {
  const { series } = seriesOf([0, 0, 1, -1, 1202]);
  expect(series.leadingTerm(3, Infinity)?.sign).toBe(-1);
});

test('rank 0 is proved at a conductor near 10^10', () => {
  const { conductor, bounds } = rank([0, 0, 1, -1, 4804]);
  expect(conductor).toBe(9970913339n);
  expect(bounds.upper).toMatchObject({ value: 0, method: 'L-value', conditions: [] });
});
