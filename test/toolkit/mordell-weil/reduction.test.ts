import { describe, expect, test } from 'vitest';
import { nextPrime, primesUpTo } from '../../../algebra/integers/primes.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { minimalModel } from '../../../runtime/elliptic/minimal.js';
import { discriminantOf, overQ } from '../../../toolkit/mordell-weil/curves/equation.js';
import { COUNTING_LIMIT, frobeniusTraces } from '../../../toolkit/mordell-weil/reduction/point-count.js';
import { reductionAt, reductionOf } from '../../../toolkit/mordell-weil/reduction/tate.js';
import { gp, hasPari } from '../../support/pari.js';

/** PARI's number for a Kodaira symbol. */
function kodairaCode(symbol) {
  const name = symbol.replace('*', '');
  const code = { I0: 1, II: 2, III: 3, IV: 4 }[name] ?? 4 + Number(name.slice(1));
  return symbol.endsWith('*') ? -code : code;
}

describe("Tate's algorithm", () => {
  test.skipIf(!hasPari).each([2n, 3n, 5n, 1000003n])('agrees with PARI on every type at %s', (p) => {
    const random = seededRandom(Number(p));
    // Powers of p, up to the weight of each coefficient, reach the deep types.
    const coefficient = (weight, depth) =>
      random.signed(9n) * p ** BigInt(Math.floor((weight * depth) / 6) + random.below(3));
    const curves = range(500)
      .map((i) => [1, 2, 3, 4, 6].map((weight) => coefficient(weight, i % 6)))
      .filter((curve) => discriminantOf(curve) !== 0n)
      .map((curve) => minimalModel(overQ(curve), { primes: [p] }).curve)
      .filter((curve) => discriminantOf(curve) % p === 0n);
    const ours = curves.map((curve) => reductionAt(curve, p));
    const script = curves.map(
      (curve) =>
        `E = ellinit([${curve}]); r = elllocalred(E, ${p}); print([r[1], r[2], r[4], ellap(E, ${p})])`,
    );
    expect(ours.map((at) => [at.exponent, kodairaCode(at.kodaira), at.tamagawa, at.trace])).toEqual(
      gp(script.join('\n')).map((line) => JSON.parse(line)),
    );
    expect(ours.map(({ kodaira }) => kodaira)).toEqual(
      expect.arrayContaining(['I2', 'II', 'III', 'IV', 'I0*', 'I1*', 'I2*', 'I3*', 'IV*', 'III*', 'II*']),
    );
  });

  test('gives the local data of 1058d1', () => {
    expect(reductionOf([1n, -1n, 0n, -332311n, -73733731n])).toEqual({
      conductor: 1058n,
      badPrimes: [
        { prime: 2n, exponent: 1, kodaira: 'I7', tamagawa: 1, trace: -1 },
        { prime: 23n, exponent: 2, kodaira: 'II*', tamagawa: 1, trace: 0 },
      ],
    });
  });

  test('does not pass off a model that is not minimal as type II*', () => {
    expect(() => reductionAt([0n, 0n, 0n, 5n ** 4n, 5n ** 6n], 5n)).toThrow(/not minimal at 5/);
  });
});

// The curves with complex multiplication or full torsion have the groups of small exponent that mislead a search.
test
  .skipIf(!hasPari)
  .each([
    [[0n, 0n, 1n, -7n, 6n]],
    [[0n, 0n, 0n, -1n, 0n]],
    [[0n, 0n, 0n, 0n, 1n]],
    [[1n, 0n, 0n, -1070n, 7812n]],
    [[1n, -1n, 1n, -(10n ** 40n), 3n ** 120n]],
  ])('points are counted as PARI counts them on %s', (curve) => {
  const large = range(100).map((i) => Number(nextPrime(BigInt(COUNTING_LIMIT - 300 * (i + 1)))));
  const primes = [...primesUpTo(20_000), ...large].filter((p) => discriminantOf(curve) % BigInt(p) !== 0n);
  const [line] = gp(`E = ellinit([${curve}]); print([ellap(E, p) | p <- [${primes}]])`);
  expect(primes.map(frobeniusTraces(curve))).toEqual(JSON.parse(line));
});
