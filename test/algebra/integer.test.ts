import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  abs,
  bitLength,
  content,
  exactRoot,
  extendedGcd,
  floorRoot,
  gcd,
  height,
  inverseMod,
  jacobi,
  lcm,
  mod,
  powerMod,
  valuation,
} from '../../algebra/integers/integer.js';
import { monomials, multisets, permutationSign, range, subsets } from '../../algebra/lists.js';
import { isPrime, nextPrime, primesUpTo } from '../../algebra/integers/primes.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { gp, hasPari } from '../support/pari.js';

describe('integers', () => {
  it.runIf(hasPari)('agree with PARI', () => {
    const random = seededRandom(2);
    const draw = () => random.signed(1n << BigInt(random.below(2) ? random.below(70) : random.below(700)));
    const cases = range(400).map(() => {
      const common = draw();
      return [draw() * common, draw() * common, 2n * abs(draw()) + 3n, 2 + random.below(6)];
    });
    const script = cases.map(
      ([a, b, m, k]) =>
        `a=${a};b=${b};m=${m};print([gcd(a,b),abs(lcm(a,b)),a%m,kronecker(a,m),lift(Mod(a,m)^abs(b)),` +
        `if(gcd(a,m)==1,lift(1/Mod(a,m)),-1),sqrtnint(abs(a),${k}),#binary(a),valuation(m,3),ispseudoprime(m)])`,
    );
    const ours = cases.map(([a, b, m, k]) => [
      gcd(a, b),
      lcm(a, b),
      mod(a, m),
      jacobi(a, m),
      powerMod(a, abs(b), m),
      inverseMod(a, m) ?? -1,
      floorRoot(abs(a), k),
      bitLength(a),
      valuation(m, 3n),
      Number(isPrime(m)),
    ]);
    expect(ours.map((row) => `[${row.join(', ')}]`)).toEqual(gp(script.join('\n')));
  });

  it('have an inverse modulo m just when they are coprime to it', () => {
    const check = (a, m) => {
      const x = inverseMod(a, m);
      if (gcd(a, m) === 1n) expect([x >= 0n && x < m, mod(a * x - 1n, m)]).toEqual([true, 0n]);
      else expect(x).toBeUndefined();
    };
    for (let m = 1n; m < 20n; m++) for (let a = -m; a <= m; a++) check(a, m);
    const random = seededRandom(5);
    for (const bits of [31n, 52n, 53n, 54n, 63n, 64n, 65n, 128n, 1000n, 20_000n]) {
      const m = (1n << bits) - random.bigBelow(1000n);
      for (const a of [0n, 1n, 2n, -1n, m / 2n, ...range(10).map(() => random.signed(m))]) check(a, m);
    }
  });

  it('satisfy Bézout’s identity', () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.bigInt(), (a, b) => {
        const [g, x, y] = extendedGcd(a, b);
        return g === gcd(a, b) && a * x + b * y === g;
      }),
    );
  });

  it('have exact roots and valuations at the edges', () => {
    fc.assert(
      fc.property(fc.bigInt({ min: 2n, max: 1n << 200n }), fc.integer({ min: 2, max: 40 }), (r, k) => {
        const n = r ** BigInt(k);
        expect([exactRoot(n, k), exactRoot(n + 1n, k), floorRoot(n - 1n, k)]).toEqual([r, undefined, r - 1n]);
        expect(exactRoot(-n, k)).toBe(k % 2 ? -r : undefined);
        expect(valuation(-n * (r + 1n), r)).toBe(k);
      }),
    );
    expect([valuation(0n, 2n), content([]), content([-6n, 0n, 9n]), height([-9n, 2n])]).toEqual([
      Infinity,
      0n,
      3n,
      9n,
    ]);
  });
});

describe('primes', () => {
  it('are those of the sieve', () => {
    // The range holds strong pseudoprimes to base 2 (8321, 42799) and strong Lucas ones (5459, 5777).
    expect(range(50000).filter((n) => isPrime(BigInt(n)))).toEqual(primesUpTo(49999));
    expect(primesUpTo(10000)).toHaveLength(1229);
  });

  it('exclude pseudoprimes to many bases, and squares of Wieferich primes', () => {
    const composites = [
      1093n ** 2n,
      3511n ** 2n,
      3215031751n,
      3825123056546413051n,
      318665857834031151167461n,
      2n ** 128n + 1n,
    ];
    expect(composites.filter(isPrime)).toEqual([]);
    expect(isPrime(2n ** 521n - 1n)).toBe(true);
    expect([nextPrime(-5n), nextPrime(2n ** 64n), nextPrime(10n ** 100n)]).toEqual([
      2n,
      2n ** 64n + 13n,
      10n ** 100n + 267n,
    ]);
  });
});

describe('lists', () => {
  it('come in lexicographic order', () => {
    expect(subsets(4, 2).map((s) => s.join(''))).toEqual(['01', '02', '03', '12', '13', '23']);
    expect(multisets(2, 2).map((s) => s.join(''))).toEqual(['00', '01', '11']);
    expect(monomials(3, 2).map((s) => s.join(''))).toEqual(['200', '110', '101', '020', '011', '002']);
    expect(
      [
        [1, 2, 0],
        [1, 0, 2],
        [1, 0, 1],
      ].map(permutationSign),
    ).toEqual([1, -1, 0]);
  });
});

describe('seeded random numbers', () => {
  it('repeat, and fill their range', () => {
    const draws = (seed, random = seededRandom(seed)) => range(200).map(() => random.signed(2n));
    expect(draws(1)).toEqual(draws(1));
    expect(draws(1)).not.toEqual(draws(2));
    expect(new Set(draws(1))).toEqual(new Set([-2n, -1n, 0n, 1n, 2n]));
  });
});

it('square roots are exact just below a square, on both sides of the end of doubles', () => {
  for (const m of [3n, 2n ** 25n + 1n, 2n ** 26n - 1n, 2n ** 26n, 2n ** 26n + 1n, 94906267n, 2n ** 52n + 1n])
    expect([m * m - 1n, m * m, m * m + 2n * m].map((n) => floorRoot(n, 2))).toEqual([m - 1n, m, m]);
});
