import { describe, expect, it } from 'vitest';
import { splitByCurves } from '../../algebra/factoring/ecm.js';
import { Effort } from '../../algebra/factoring/effort.js';
import { coprimeBase, factor } from '../../algebra/factoring/factor.js';
import { abs, gcd, valuation } from '../../algebra/integers/integer.js';
import { range, subsets } from '../../algebra/lists.js';
import { nextPrime } from '../../algebra/integers/primes.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { splitByRho } from '../../algebra/factoring/rho.js';
import { expectError } from '../support/errors.js';
import { gp, hasPari } from '../support/pari.js';

const [P, Q] = [nextPrime(10n ** 39n), nextPrime(3n * 10n ** 40n)];

describe('factor', () => {
  const random = seededRandom(3);
  const piece = (bits) =>
    (2n + random.bigBelow(1n << BigInt(random.below(bits)))) ** BigInt(1 + random.below(3));
  const numbers = [1n, -1n, 2n, 4093n ** 2n, 4099n ** 2n, 4099n * 4111n, 4099n ** 2n * 4111n];
  numbers.push(...range(150).map(() => -piece(24) * piece(34) * piece(60)));

  it.runIf(hasPari)('agrees with PARI', () => {
    const theirs = gp(numbers.map((n) => `f=factor(abs(${n}));print(vector(#f~,i,f[i,]))`).join('\n'));
    const ours = numbers.map(
      (n) =>
        `[${factor(n)
          .factors.map(([p, e]) => `[${p}, ${e}]`)
          .join(', ')}]`,
    );
    expect(ours).toEqual(theirs);
  });

  it.each([0, 300, 5000])('loses nothing at effort %i', (effort) => {
    for (const n of numbers) {
      const { factors, cofactor } = factor(n, { effort });
      expect(factors.reduce((m, [p, e]) => m * p ** BigInt(e), cofactor)).toBe(abs(n));
      expect(factors.filter(([p]) => cofactor % p === 0n)).toEqual([]);
    }
  });

  it('finds a prime of 15 digits beside a large one, within the default effort', () => {
    const p = nextPrime(314159265358979n);
    expect(factor(p * P ** 2n)).toEqual({
      factors: [
        [p, 1],
        [P, 2],
      ],
      cofactor: 1n,
    });
  });

  it('returns what it cannot split, and takes known primes', () => {
    const n = 12n * P * Q ** 3n;
    expect(factor(n, { effort: 50_000 })).toEqual({
      factors: [
        [2n, 2],
        [3n, 1],
      ],
      cofactor: P * Q ** 3n,
    });
    expect(factor(n, { effort: 0, primes: [7n, P, P] })).toEqual({
      factors: [
        [2n, 2],
        [3n, 1],
        [P, 1],
        [Q, 3],
      ],
      cofactor: 1n,
    });
  });

  it('does not call a large number prime without paying for the test', () => {
    const mersenne = 2n ** 607n - 1n;
    expect(factor(mersenne, { effort: 10 })).toEqual({ factors: [], cofactor: mersenne });
    expect(factor(mersenne ** 6n)).toEqual({ factors: [[mersenne, 6]], cofactor: 1n });
  });

  it('refuses zero and bad options', () => {
    expectError(() => factor(0n), 'INVALID_ARGUMENT');
    for (const options of [null, [], { effort: -1 }, { effort: NaN }, { effort: '9' }, { primes: 7n }]) {
      expectError(() => factor(6n, options), 'INVALID_ARGUMENT');
    }
    expectError(() => factor(6n, { primes: [6n] }), 'NOT_PRIME', /6 is not prime/);
  });
});

describe('the splitting methods', () => {
  it.each([
    ['rho', splitByRho, 1n << 16n],
    ['elliptic curves', splitByCurves, 1n << 30n],
  ])('%s splits two primes of one size', (_, split, size) => {
    const random = seededRandom(4);
    for (let i = 0; i < 20; i++) {
      const p = nextPrime(size + random.bigBelow(size));
      const q = nextPrime(p + random.bigBelow(size));
      expect([p, q]).toContain(split(p * q, new Effort(1e6)));
    }
    expect(split(P * Q, new Effort(1e4))).toBeUndefined();
  });
});

describe('coprimeBase', () => {
  it('is coprime, and generates its input', () => {
    const random = seededRandom(5);
    for (let i = 0; i < 100; i++) {
      const values = range(4).map(() =>
        [6n, 10n, 15n, 49n, P].reduce((n, m) => n * m ** random.bigBelow(4n), -1n),
      );
      const base = coprimeBase([0n, ...values]);
      for (const [j, k] of subsets(base.length, 2)) expect(gcd(base[j], base[k])).toBe(1n);
      for (const n of values) expect(base.reduce((m, q) => m * q ** BigInt(valuation(n, q)), -1n)).toBe(n);
    }
  });
});
