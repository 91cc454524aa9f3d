import { expect, test } from 'vitest';
import { factor } from '../../../algebra/factoring/factor.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { localSolubility } from '../../../entries/arithmetic.js';
import { selmerQuartics } from '../../../toolkit/mordell-weil/descent/coverings.js';
import { firstDescent, secondDescent } from '../../../toolkit/mordell-weil/descent/selmer.js';
import { rank } from '../../../toolkit/mordell-weil/rank.js';
import { gp, hasPari } from '../../support/pari.js';

// What survives a second descent is the image of the 2-Selmer group, whose kernel is the other curve's first group.
test.skipIf(!hasPari)("the two descents give the order of PARI's 2-Selmer group, on both curves", () => {
  const random = seededRandom(2);
  const smooth = () => range(3).reduce((n) => n * random.signed(40n), 1n);
  const pairs = range(48)
    .map((i) => {
      const [r, s] = [smooth(), smooth()];
      return [
        [r, s],
        [r + s, r * s],
        [0n, r],
        [random.signed(10n ** 3n), random.signed(10n ** 6n)],
      ][i % 4];
    })
    .filter(([a, b]) => b * (a * a - 4n * b) !== 0n);
  let gains = 0;
  const ours = pairs.flatMap(([a, b]) => {
    const sides = firstDescent(
      a,
      b,
      factor(2n * b * (a * a - 4n * b)).factors.map(([p]) => p),
    );
    return [sides, sides.toReversed()].map(([side, dual]) => {
      const survivors = secondDescent(side, dual).length;
      if (survivors < side.selmer.length) gains++;
      return survivors + dual.selmer.length - 2;
    });
  });
  const script = pairs
    .flatMap(([a, b]) => [
      [a, b],
      [-2n * a, a * a - 4n * b],
    ])
    .map(([a, b]) => `r = ellrank(ellinit([0, ${a}, 0, ${b}, 0])); print(r[2] + r[3])`);
  expect(ours).toEqual(gp(script.join('\n')).map(Number));
  expect(gains).toBeGreaterThan(5);
});

test('a second descent settles a curve that the first leaves open, past the reach of the L-series', () => {
  const { bounds, rank: found } = rank([17, 0], { work: 1e-9 });
  expect(found).toEqual({ lower: 0, upper: 0 });
  expect(bounds.upper.method).toBe('second-descent');
});

test('elements of Sha of order 4 leave the bounds apart', () => {
  // PARI's manual has this curve, whose rank is 0 by its L-value.
  expect(rank([-(113 ** 2), 0]).rank).toEqual({ lower: 0, upper: 0 });
  const { rank: found, missing } = rank([-(113 ** 2), 0], { work: 1e-9 });
  expect(found.lower).toBe(0);
  expect(found.upper).toBe(2);
  expect(missing.join(' ')).toMatch(/they may be large, or may not exist/);
});

test("the quartics of a second descent reach Zagier's point for 157, and Bremner and Cassels's for 877", () => {
  expect(rank([-(157 ** 2), 0]).heights[0]).toBeCloseTo(54.6009, 3);
  expect(`${rank([877, 0]).generators[0][0]}`).toBe(
    '375494528127162193105504069942092792346201/6215987776871505425463220780697238044100',
  );
});

test('the quartics of the 2-Selmer group are as many as its order, and everywhere locally soluble', () => {
  const quartics = [...selmerQuartics([0n, 0n, 0n, -289n, 0n])];
  expect(quartics).toHaveLength(16);
  for (const quartic of quartics) expect(localSolubility(quartic).soluble).toBe(true);
});
