import { describe, expect, test } from 'vitest';
import { bitLength, height, mod } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { primeField } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { evaluate } from '../../../runtime/evaluate/dispatch.js';
import { EVALUATORS } from '../../../runtime/evaluate/evaluators.js';
import { indirectEvaluator } from '../../../runtime/evaluate/indirect/evaluator.js';
import { primesFor, recombine } from '../../../runtime/evaluate/integers/chinese-remainder.js';
import { loadDoubles, toBigInt } from '../../../runtime/evaluate/integers/doubles.js';
import { finishInBigInt } from '../../../runtime/evaluate/integers/handover.js';
import { evaluateMultiModular } from '../../../runtime/evaluate/integers/multi-modular.js';
import { primeCounts } from '../../../runtime/evaluate/integers/prime-counts.js';
import {
  cInvariantsOverIntegers,
  evaluateOverIntegers,
  invariantsOfDoubles,
  invariantsOverIntegers,
} from '../../../runtime/evaluate/integers/tiers.js';
import { reduceSafeInteger, wordPrime, wordPrimes } from '../../../runtime/evaluate/word-primes.js';

const random = seededRandom(53);
const evaluators = [...Object.values(EVALUATORS).flatMap(Object.values), indirectEvaluator];

const signs = (evaluator) => range(evaluator.doubles[0].length).map(() => (random.below(2) ? 1n : -1n));
const dense = (evaluator, bound) => signs(evaluator).map(() => random.signed(bound));

function stagesInDoubles(evaluator, u) {
  return loadDoubles(u, evaluator.doubles[0]) < 2 ** 53 ? evaluator.inDoubles() : 0;
}

function expectAllTiersEqual(evaluator, u) {
  const expected = evaluator.inBigInt(u);
  expect(evaluateOverIntegers(evaluator, u)).toEqual(expected);
  expect(finishInBigInt(evaluator, stagesInDoubles(evaluator, u), u)).toEqual(expected);
  expect(evaluateMultiModular(evaluator, u, bitLength(height(u)))).toEqual(expected);
  const named = { invariants: invariantsOverIntegers, cInvariants: cInvariantsOverIntegers }[evaluator.name];
  if (named) expect(Object.values(named(evaluator, u))).toEqual(expected.flat());
  if (evaluator.name === 'invariants' && height(u) < 2n ** 53n) {
    const results = invariantsOfDoubles(evaluator, Float64Array.from(u, Number));
    expect(Object.values(results).map(BigInt)).toEqual(expected.flat());
  }
}

test('all tiers agree where Δ outgrows doubles before c4 and c6 do', () => {
  const evaluator = EVALUATORS[3].invariants;
  const cubics = [822n, 823n, -822n, -823n].map((c) => [1n, 1n, c, 0n, 0n, 0n, 0n, 0n, 0n, 2n]);
  for (const u of cubics) expectAllTiersEqual(evaluator, u);
  expect(cubics.map((u) => bitLength(height(evaluator.inBigInt(u)[1])))).toEqual([53, 54, 53, 54]);
});

describe.each(evaluators)('$name in degree $degree', (evaluator) => {
  const trials = evaluator.degree === 5 ? 1 : 6;

  test('all tiers agree on both sides of each bound for doubles', () => {
    for (let trial = 0; trial < trials; trial++) {
      // Every coefficient is as large as the size allows, give or take a little that keeps the low bits busy.
      const [pattern, slack] = [signs(evaluator), dense(evaluator, 3n)];
      const at = (size) => pattern.map((sign, i) => sign * size + slack[i]);
      const crossed = new Set();
      for (let stages = 1; stages <= evaluator.steps.length; stages++) {
        let [low, high] = [0n, 2n ** 54n];
        while (high - low > 1n) {
          const middle = (low + high) / 2n;
          if (stagesInDoubles(evaluator, at(middle)) >= stages) low = middle;
          else high = middle;
        }
        if (crossed.has(low)) continue;
        crossed.add(low);
        expectAllTiersEqual(evaluator, at(low));
        expectAllTiersEqual(evaluator, at(high));
      }
      expect(Math.max(...[...crossed].map(Number))).toBeGreaterThan(1000);
    }
  });

  test('all tiers agree at and around each break-even, and where coefficients outgrow doubles', () => {
    // The largest edge takes seconds, so it is left to the other evaluators, which share its code.
    const limit = ['cInvariants', 'indirectCovariants'].includes(evaluator.name) ? 2000 : Infinity;
    const edges = [...Object.values(evaluator.multiModular), 32, 53].filter(
      (edge) => edge > 0 && edge < limit,
    );
    for (const bits of edges.flatMap((edge) =>
      edge < 2000 ? [edge - 1, edge, edge + 1] : [edge, edge + 1],
    )) {
      // A dense model at the largest edge would take a minute, so there one coefficient is large.
      const largest = 2n ** BigInt(bits) - 1n;
      const u = dense(evaluator, bits < 2000 ? largest : 9n).with(1, largest);
      if (bits < 2000) expectAllTiersEqual(evaluator, u);
      else expect(evaluateOverIntegers(evaluator, u)).toEqual(evaluator.inBigInt(u));
    }
  });

  test('all tiers agree on a dense model of 200 digits', () => {
    expectAllTiersEqual(evaluator, dense(evaluator, 10n ** 200n));
  });

  test('all tiers agree on the zero model, on one huge coefficient, and past the range of doubles', () => {
    expectAllTiersEqual(evaluator, dense(evaluator, 0n));
    expectAllTiersEqual(evaluator, dense(evaluator, 9n).with(-1, -(2n ** 70n)));
    expectAllTiersEqual(evaluator, dense(evaluator, 9n).with(2, 2n ** 1030n + 1n));
  });

  test('residues agree with BigInt where they are largest', () => {
    for (const p of [11n, 65537n, 33554393n]) {
      for (let trial = 0; trial < 4 * trials; trial++) {
        const u = trial % 2 ? dense(evaluator, p) : signs(evaluator).map((sign) => sign * (p / 2n));
        const expected = evaluator.inBigInt(u).map((values) => values.map((value) => mod(value, p)));
        expect(
          evaluate(
            evaluator,
            primeField(p),
            u.map((c) => mod(c, p)),
          ),
        ).toEqual(expected);
      }
    }
  });
});

describe.each(evaluators.filter(({ degree }) => degree === 5))('the primes for $name', (evaluator) => {
  const countsFor = (u) => primeCounts(evaluator, bitLength(height(u)), stagesInDoubles(evaluator, u));

  test('are fewer than the worst case asks for on one-digit models', () => {
    const worst = primeCounts(evaluator, 4, 0);
    countsFor(dense(evaluator, 9n)).forEach((count, k) => expect(count).toBeLessThan(worst[k]));
  });

  test('determine the results of dense, sparse and lopsided models', () => {
    for (const bits of [1, 2, 3, 4, 6, 9, 13, 20, 30, 52]) {
      const large = dense(evaluator, 2n ** BigInt(bits));
      const sparse = large.map((c) => (random.below(3) ? 0n : c));
      for (const u of [large, sparse, sparse.map((c) => c || random.signed(1n))]) {
        const counts = countsFor(u);
        const expected = evaluator.inBigInt(u);
        expected.forEach((values, k) => {
          if (counts[k] > 0) expect(primesFor(bitLength(height(values)) - 1)).toBeLessThanOrEqual(counts[k]);
        });
        expect(evaluateMultiModular(evaluator, u, bitLength(height(u)))).toEqual(expected);
      }
    }
  });
});

test('doubles become the right bigints', () => {
  const edges = [0, 1, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1];
  for (const x of edges.flatMap((edge) => [edge, -edge])) expect(toBigInt(x)).toBe(BigInt(x));
});

test('loading doubles gives a size with the bits of the largest integer', () => {
  for (const bits of range(60)) {
    for (const top of [2n ** BigInt(bits), 1n - 2n ** BigInt(bits)]) {
      const u = range(5).map(() => random.signed(height([top])));
      u[random.below(5)] = top;
      const into = new Float64Array(5);
      const size = loadDoubles(u, into);
      expect(size < 2 ** 53).toBe(height(u) < 2n ** 53n);
      if (size >= 2 ** 53) continue;
      expect(bitLength(BigInt(size))).toBe(bitLength(height(u)));
      expect(Array.from(into, BigInt)).toEqual(u);
    }
  }
});

test('the largest safe integers reduce exactly', () => {
  for (const p of [11, 13, 33554393]) {
    for (const x of range(200).flatMap((k) => [2 ** 53 - 1 - k * 300_007, 1 - 2 ** 53 + k * 300_007])) {
      const residue = reduceSafeInteger(x, wordPrime(p));
      expect(Math.abs(residue)).toBeLessThanOrEqual(p / 2 + 2);
      expect((BigInt(x) - BigInt(residue)) % BigInt(p)).toBe(0n);
    }
  }
});

test('residues recombine at the edges of their range, in one group of primes and in several', () => {
  for (const bits of [1, 22, 23, 47, 48, 720, 745, 746, 1492, 1493, 5000]) {
    const count = primesFor(bits);
    const limit = 2n ** BigInt(bits) - 1n;
    for (const value of [0n, limit, -limit, random.signed(limit)]) {
      const residues = Float64Array.from(wordPrimes(count).slice(0, count), (prime) =>
        reduceSafeInteger(Number(value % BigInt(prime.p)), prime),
      );
      expect(recombine(residues, 0, count)).toBe(value);
    }
  }
});
