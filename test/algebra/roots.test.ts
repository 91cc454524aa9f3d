import { describe, expect, it } from 'vitest';
import {
  integerQuotient,
  primitiveGcd,
  primitivePart,
} from '../../algebra/polynomials/integer-univariate.js';
import { floorRoot, gcd, inverseMod } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import { integers, primeField, rationals } from '../../algebra/rings/number-rings.js';
import { primesUpTo } from '../../algebra/integers/primes.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { Rational } from '../../algebra/integers/rational.js';
import { rationalReconstruction } from '../../algebra/integers/reconstruction.js';
import { rationalRoots, rootsModP, sqrtModP } from '../../algebra/polynomials/roots.js';
import {
  addLists,
  divideWithRemainder,
  extendedListGcd,
  monicGcd,
  mulLists,
  squarefreePart,
  trim,
} from '../../algebra/polynomials/univariate.js';
import { expectError } from '../support/errors.js';
import { gp, hasPari } from '../support/pari.js';

const multiplyAll = (lists) => lists.reduce((f, g) => mulLists(integers, f, g), [1n]);
const randomList = (random, degree, bound) => [
  ...range(degree).map(() => random.signed(bound)),
  1n + random.bigBelow(bound),
];
/** A product of small factors, some of them repeated. */
const factored = (random, bound) =>
  multiplyAll(
    range(1 + random.below(5)).flatMap(() =>
      Array(1 + random.below(3)).fill(randomList(random, 1 + random.below(2), bound)),
    ),
  );
const vector = (values) => `[${values.join(', ')}]`;

describe.each([rationals, ...[2, 3, 101].map(primeField)].map((field) => [field.name, field]))(
  'lists over %s',
  (_, field) => {
    const random = seededRandom(6);
    const draw = () =>
      trim(
        field,
        factored(random, 4n).map((c) => field.from(c)),
      );
    const pairs = range(60)
      .map(() => [draw(), draw()])
      .filter(([f, g]) => f.length > 0 && g.length > 1);

    it('divide, and satisfy Bézout’s identity', () => {
      for (const [f, g] of pairs) {
        const { quotient, remainder } = divideWithRemainder(field, f, g);
        expect(addLists(field, mulLists(field, quotient, g), remainder)).toEqual(f);
        expect(remainder.length).toBeLessThan(g.length);
        const [d, u, v] = extendedListGcd(field, f, g);
        expect(addLists(field, mulLists(field, u, f), mulLists(field, v, g))).toEqual(d);
        expect(d).toEqual(monicGcd(field, f, g));
      }
      expectError(() => divideWithRemainder(field, [field.one], [field.zero]), 'NOT_INVERTIBLE');
    });

    it.runIf(hasPari)('have PARI’s gcds, squarefree parts and remainders', () => {
      const one = field.modulus ? `Mod(1,${field.modulus})` : '1';
      const script = pairs.map(
        ([f, g]) =>
          `f=Polrev([${f}])*${one};g=Polrev([${g}])*${one};` +
          `print(m(gcd(f,g)),m(vecprod(factor(g)[,1])),v(f%g))`,
      );
      const ours = pairs.map(([f, g]) =>
        [monicGcd(field, f, g), squarefreePart(field, g), divideWithRemainder(field, f, g).remainder]
          .map(vector)
          .join(''),
      );
      expect(ours).toEqual(
        gp(['v(f)=if(f==0,[],Vecrev(lift(f)));', 'm(f)=v(f/pollead(f));', ...script].join('\n')),
      );
    });
  },
);

describe('lists over Z', () => {
  it('have the gcd that they have over Q', () => {
    const random = seededRandom(7);
    for (let i = 0; i < 40; i++) {
      const common = factored(random, 5n);
      const [f, g] = range(2).map(() => multiplyAll([common, randomList(random, 3, 9n)]));
      const d = primitiveGcd(f, g);
      expect(d.map((c) => Rational.of(c, d.at(-1)))).toEqual(
        monicGcd(rationals, f.map(Rational.from), g.map(Rational.from)),
      );
      expect(mulLists(integers, integerQuotient(f, d), d)).toEqual(f);
    }
    expect([integerQuotient([1n, 1n], [2n, 2n]), integerQuotient([1n, 0n, 1n], [1n, 1n])]).toEqual([
      undefined,
      undefined,
    ]);
    expect(primitivePart([4n, -6n])).toEqual([-2n, 3n]);
  });
});

describe('roots mod p', () => {
  it('include every square root', () => {
    for (const p of [2n, 3n, 7n, 17n, 97n, 257n]) {
      const residues = range(Number(p)).map(BigInt);
      expect(residues.map((a) => sqrtModP(a - p, p))).toEqual(
        residues.map((a) => residues.find((r) => (r * r) % p === a)),
      );
    }
  });

  it.runIf(hasPari)('agree with PARI', () => {
    const random = seededRandom(8);
    const cases = [2n, 3n, 1009n, 2003n, 65537n, 2n ** 64n - 2n ** 32n + 1n, 2n ** 127n - 1n].flatMap((p) =>
      range(15).map(() => [p, factored(random, p - 1n)]),
    );
    expect(cases.map(([p, f]) => vector(rootsModP(primeField(p), f)))).toEqual(
      gp(cases.map(([p, f]) => `print(Set(lift(polrootsmod(Polrev([${f}]),${p}))))`).join('\n')),
    );
  });

  it('are refused for zero', () => {
    expect(rootsModP(primeField(7), [3n, 7n])).toEqual([]);
    expectError(() => rootsModP(primeField(7), [7n, 14n]), 'INVALID_ARGUMENT');
  });
});

describe('rational roots', () => {
  it.runIf(hasPari)('agree with PARI', () => {
    const random = seededRandom(9);
    const cases = [3n, 1000n, 10n ** 30n].flatMap((bound) => range(80).map(() => factored(random, bound)));
    expect(cases.map((f) => vector(rationalRoots(f)))).toEqual(
      gp(cases.map((f) => `print(vecsort(Vec(nfroots(,Polrev([${f}])))))`).join('\n')),
    );
  });

  it('are found in degree 60, with coefficients of thousands of digits', () => {
    const random = seededRandom(10);
    const huge = Rational.of(10n ** 900n + 1n, 7n ** 1000n);
    const f = multiplyAll([
      [-huge.numerator, huge.denominator],
      [3n, 5n],
      [3n, 5n],
      randomList(random, 57, 10n ** 1000n),
    ]);
    expect(rationalRoots(f)).toEqual([Rational.of(-3n, 5n), huge]);
  });

  it('are told apart when they agree modulo every small prime', () => {
    const primorial = primesUpTo(2000).reduce((n, p) => n * BigInt(p), 1n);
    expect(
      rationalRoots(
        multiplyAll([
          [-1n, 1n],
          [-1n - primorial, 1n],
        ]),
      ).map(String),
    ).toEqual(['1', `${primorial + 1n}`]);
    expect(rationalRoots([-1n, primorial])).toEqual([Rational.of(1n, primorial)]);
  });

  it('are not confused with roots that exist modulo every prime', () => {
    expect(rationalRoots(multiplyAll([2n, 3n, 6n].map((n) => [-n, 0n, 1n])))).toEqual([]);
  });

  it('cover fractions, zero and constants', () => {
    expect(rationalRoots(['0', '0', '-1/4', '0', '1', '0'].map(Rational.from)).map(String)).toEqual([
      '-1/2',
      '0',
      '1/2',
    ]);
    expect(rationalRoots([5n])).toEqual([]);
    expectError(() => rationalRoots([0n]), 'INVALID_ARGUMENT');
  });

  it('are reconstructed from residues just when they are small', () => {
    const field = primeField(101);
    const small = range(15).flatMap((a) => range(7).map((b) => Rational.of(BigInt(a - 7), BigInt(b + 1))));
    for (const residue of range(101).map(BigInt)) {
      expect(rationalReconstruction(residue, 101n)).toEqual(small.find((x) => field.from(x) === residue));
    }
  });

  it.each([5, 20, 60, 700, 4000])('are reconstructed up to the very bound modulo 101^%i', (digits) => {
    const random = seededRandom(digits);
    const modulus = 101n ** BigInt(digits);
    const bound = floorRoot((modulus - 1n) / 2n, 2);
    const parts = [1n, random.bigBelow(bound), bound - 1n, bound, bound + 1n];
    for (const a of parts) {
      for (const b of parts.filter((part) => part % 101n !== 0n && gcd(a, part) === 1n)) {
        const x = Rational.of(random.below(2) ? a : -a, b);
        const found = rationalReconstruction(x.numerator * inverseMod(b, modulus), modulus);
        expect(found?.equals(x) ?? false).toBe(a <= bound && b <= bound);
      }
    }
  });
});
