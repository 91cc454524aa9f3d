import { describe, expect, test } from 'vitest';
import { Rational } from '../../../algebra/integers/rational.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { embed } from '../../../entries/arithmetic.js';
import { model } from '../../../entries/index.js';
import { rank } from '../../../entries/rank.js';
import { isOnCurve } from '../../../runtime/elliptic/curve.js';
import { changeCurve } from '../../../runtime/elliptic/isomorphism.js';
import { MordellWeilGroup } from '../../../toolkit/mordell-weil/group.js';
import { combination, independentModulo } from '../../../toolkit/mordell-weil/points/independence.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';

const Q = (list) => list.map((x) => Rational.from(x));
const strings = (points) => points.map((P) => P.map(String));
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

const E37 = Q([0, 0, 1, -1, 0]);
/** 362650f1 has rank 1, and a generator that the built-in searches do not reach. */
const FAR = Q([1, -1, 1, -52380, -4605503]);
const FAR_POINT = Q([
  '664614927848440500372001615399/517946999907260794849992036',
  '524801944972340213526024056935918920557960195/11787670370959646713286342877206435178216',
]);

describe("Cremona's curves", () => {
  const vectors = readVectors('mordell-weil');
  let results;
  const answers = () => (results ??= vectors.map(({ curve }) => rank(curve)));

  test('have their conductor and torsion, true bounds, and points that are on them', () => {
    answers().forEach((found, i) => {
      const { label, curve, conductor, torsion, rank: expected } = vectors[i];
      expect([`${found.conductor}`, found.torsion], label).toEqual([conductor, torsion]);
      expect(found.rank.lower, label).toBeLessThanOrEqual(expected);
      expect(found.rank.upper ?? Infinity, label).toBeGreaterThanOrEqual(expected);
      expect(found.generators.length, label).toBeLessThanOrEqual(found.rank.lower);
      expect(found.missing.length === 0, label).toBe(found.generators.length === found.rank.upper);
      for (const P of [...found.generators, ...found.torsionGenerators])
        expect(isOnCurve(rationals, Q(curve), P), label).toBe(true);
    });
  }, 60_000);

  test('are settled, with a generator, in 95% of the cases of rank 0 or 1', () => {
    const low = answers().filter((_, i) => vectors[i].rank < 2);
    expect(low.filter(({ missing }) => missing.length === 0).length).toBeGreaterThanOrEqual(
      0.95 * low.length,
    );
  }, 60_000);

  test.skipIf(!hasPari)(
    "get points with the tables' regulator, and the heights that PARI gives",
    () => {
      const cases = answers()
        .map((found, i) => ({ ...vectors[i], found }))
        .filter(({ found, rank }) => rank > 0 && found.generators.length === rank);
      const list = (points) => `[${points.map((P) => `[${P}]`)}]`;
      const script = cases.map(
        ({ curve, generators, found }) =>
          `E = ellinit([${curve}]); v = ${list(found.generators)}; R = (v -> matdet(ellheightmatrix(E, v)));` +
          `printf("%.9f %.9f\\n", R(v) / R(${list(generators)}), ellheight(E, v[1]))`,
      );
      gp(script.join('\n')).forEach((line, i) => {
        const [ratio, height] = line.split(' ').map(Number);
        expect(ratio, cases[i].label).toBe(1);
        expect(cases[i].found.heights[0], cases[i].label).toBeCloseTo(height, 5);
      });
    },
    60_000,
  );
});

describe('points are on the curve as it was typed', () => {
  test.each([[['1/6', 0, 0, 0]], [[35, '1/2', -3, '7/5']], [[`1/${10n ** 250n + 1n}`, 4, 1, 9]]])(
    'after the change of coordinates %j',
    (change) => {
      for (const [minimal, conductor, torsion, count] of [
        [[0, 0, 0, -25, 0], 800n, [2, 2], 1],
        [[0, 1, 1, -2, 0], 389n, [], 2],
      ]) {
        const curve = changeCurve(rationals, Q(minimal), Q(change));
        const found = rank(curve);
        expect(found).toMatchObject({ conductor, torsion, pointsOn: 'given' });
        expect(found.jacobian.minimal).toEqual(minimal.map(BigInt));
        expect(found.generators).toHaveLength(count);
        for (const P of [...found.generators, ...found.torsionGenerators])
          expect(isOnCurve(rationals, curve, P)).toBe(true);
      }
    },
  );

  test.each([
    ['[0,-2]', 'x,y', '3,5'],
    ['ellinit([0,-2])', 'x,y', '3,5'],
    ['t^2 = s^3 - 2', 's,t', '3,5'],
    ['x^2 = y^3 - 2', 'x,y', '-5,3'],
    ['v^2*w = u^3 - 2w^3', 'u,v,w', '3,5,1'],
    ['y^2 = 4x^3 - 4x + 1', 'x,y', '0,1'],
    ['2y^2 = x^3 - x/4 + 1/9', 'x,y', '-4/9,7/27'],
  ])('for %s, and can be given back', (text, variables, point) => {
    const found = rank(text);
    expect([`${found.variables}`, found.generators.map(String)]).toEqual([variables, [point]]);
    expect(rank(text, { generators: found.generators }).generators).toEqual(found.generators);
  });
});

describe('a model stands for its Jacobian', () => {
  test.each([2, 3, 4, 5])('in degree %i', (n) => {
    const found = rank(embed(n, [0, 0, 1, -1, 0], [0, 0]));
    expect(found).toMatchObject({ conductor: 37n, rank: { lower: 1, upper: 1 }, heights: [0.051111] });
  });

  test('even with no point of its own', () => {
    expect(rank('3x^3 + 4y^3 + 5z^3')).toMatchObject({
      conductor: 24300n,
      pointsOn: 'minimal',
      torsion: [],
      rank: { lower: 0, upper: 0 },
    });
  });

  test('and a point may be given on either', () => {
    for (const P of [
      [2, 1],
      [1, 0],
    ])
      expect(strings(rank('x^3 + y^3 = 9', { generators: [P] }).generators)).toEqual([['1', '0']]);
    expect(() => rank('x^3 + y^3 = 9', { generators: [[5, 5]] })).toThrow(
      failure('NOT_ON_CURVE', /on the model, or on its Jacobian \[0,0,1,0,-1\]/),
    );
  });
});

describe('given points', () => {
  test('complete an answer that the search leaves open', () => {
    const open = rank(FAR);
    expect(open).toMatchObject({ rank: { lower: 1, upper: 1 }, generators: [] });
    expect(open.missing.join(' ')).toMatch(/about 30 digits/);
    expect(rank(FAR, { generators: [FAR_POINT] })).toMatchObject({ generators: [FAR_POINT], missing: [] });
  });

  test.each([[[2]], [[3]], [[-5]], [[12]], [[7, 11]], [[0, 1, -1, 1]]])(
    'that are the multiples %j of a generator give it back',
    (multiples) => {
      const generators = multiples.map((k) => combination(FAR, [FAR_POINT], [k]));
      expect(rank(FAR, { generators }).generators).toEqual([FAR_POINT]);
    },
  );

  test('give way to a small point of which they are a large multiple', () => {
    const generators = [combination(E37, [Q([0, 0])], [331])];
    expect(strings(rank(E37, { generators }).generators)).toEqual([['0', '0']]);
  });

  // With no search, only a division can find the smaller points.
  test.each([
    [
      'a sum of them',
      [0, 0, 1, -7, 6],
      [
        [1, 0],
        [2, 0],
        [0, 2],
      ],
      [
        [1, 1, 0],
        [1, -4, 3],
        [0, 2, 6],
      ],
    ],
    [
      'a sum with a point of order 2',
      [0, 0, 0, -25, 0],
      [
        [-4, 6],
        [5, 0],
      ],
      [[4, 1]],
    ],
    [
      'a sum with a point of order 3',
      [0, 1, 1, -7, 5],
      [
        [-1, 3],
        [1, 0],
      ],
      [[3, 1]],
    ],
  ])('are divided when only %s can be', (_name, invariants, points, rows) => {
    const [curve, basis] = [Q(invariants), points.map(Q)];
    const given = rows.map((row) => combination(curve, basis, row));
    const group = new MordellWeilGroup(curve);
    group.add(given);
    const { generators } = group.search(rows.length);
    const heights = (list) => list.map((P) => group.height(P).toFixed(5)).sort();
    expect(heights(generators)).toEqual(heights(basis.slice(0, rows.length)));
  });

  test('never raise the rank by being dependent or of finite order', () => {
    const curve = Q([0, 1, 1, -2, 0]);
    const rows = [
      [1, 0],
      [7, 0],
      [3, 7],
      [-4, 7],
      [13, -11],
      [0, 0],
    ];
    const generators = rows.map((row) => combination(curve, [Q([0, 0]), Q([1, 0])], row));
    expect(rank(curve, { generators }).rank.lower).toBe(2);
    expect(independentModulo(curve, generators, 3)).toEqual([0, 2]);
    expect(rank([0, -1, 1, -10, -20], { generators: [[5, 5]] }).rank).toEqual({ lower: 0, upper: 0 });
  });
});

test('E(Q)/nE(Q) is listed only when it is known', () => {
  const group = new MordellWeilGroup(Q([0, 0, 0, -25, 0]));
  expect([2, 3, 4, 5].map((n) => group.modulo(n).length)).toEqual([8, 3, 16, 5]);
  expect(new MordellWeilGroup(Q([0, 1, 1, -2, 0])).modulo(2)).toBeUndefined();
  expect(new MordellWeilGroup(FAR).modulo(2)).toBeUndefined();
});

describe('an engine', () => {
  const bound = (value, conditions = []) => ({ value, reason: 'it says so', conditions });
  const engineWith = (answer) => ({ name: 'Oracle', rank: () => ({ points: [], ...answer }) });

  test('is not asked what the built-in methods settle', () => {
    const engine = { name: 'Oracle', rank: () => expect.unreachable() };
    expect(rank(E37, { engine }).bounds.upper.source).toBe('builtin');
  });

  test('has its bound attributed to it, with its conditions', () => {
    const { bounds } = rank([0, 1, 1, -2, 0], { engine: engineWith({ upper: bound(2, ['luck']) }) });
    expect(bounds.upper).toMatchObject({ value: 2, source: 'Oracle', conditions: ['luck'] });
  });

  test('has its points checked and divided', () => {
    const points = [Q([1, 1]), combination(FAR, [FAR_POINT], [3])];
    expect(rank(FAR, { engine: engineWith({ points }) }).generators).toEqual([FAR_POINT]);
  });

  test('is not believed against the points', () => {
    const found = rank([0, 1, 1, -2, 0], { engine: engineWith({ upper: bound(1), points: [Q([9, 9])] }) });
    expect(found.rank).toEqual({ lower: 2, upper: null });
    expect(found.missing.join(' ')).toMatch(/not on the curve.*upper bound 1, which cannot be right/);
  });
});

describe('limits', () => {
  const [p, q] = [10n ** 19n + 51n, 10n ** 20n + 39n];

  test('a discriminant that is not factored leaves the conductor out, until its primes are given', () => {
    const curve = [-((p * q) ** 2n), 0n];
    const open = rank(curve, { effort: 0, work: 1e-4 });
    expect(open).toMatchObject({ torsion: [2, 2], rank: { lower: 0, upper: null } });
    expect(open.conductor).toBeUndefined();
    expect(open.missing.join(' ')).toMatch(`the factor ${p * q}, whose primes were not found`);
    expect(rank([1n, (p * q) ** 3n], { effort: 0, work: 1e-4 }).missing[0]).toMatch(/a factor of \d+ digits/);
    const known = rank(curve, { effort: 0, work: 1e-4, primes: [p] });
    expect(known.conductor).toBe(32n * (p * q) ** 2n);
    expect(known.rank.upper).not.toBeNull();
  });

  test('a model that may not be minimal gets no conductor', () => {
    // It is the twist of 37a1 by q, scaled by p.
    const [a4, a6] = [-16n * p ** 4n * q ** 2n, 16n * p ** 6n * q ** 3n];
    const open = rank(`y^2 = x^3 + ${a4}x + ${a6}`, { effort: 0, work: 1e-4 });
    expect([open.conductor, open.jacobian.minimal]).toEqual([undefined, undefined]);
    expect(rank([a4, a6], { primes: [q], work: 1e-4 }).conductor % (37n * q * q)).toBe(0n);
  });

  test('a conductor past the work names the work that it needs', () => {
    const { rank: found, missing } = rank([0, 0, 1, -1, 4804], { work: 1e-3 });
    expect(found).toEqual({ lower: 0, upper: null });
    expect(missing[0]).toMatch(/needs \d+ terms .* at least 1\./);
  });

  test('long work reports its progress', () => {
    const messages = new Set();
    rank([0, 0, 1, -1, 4804], { onProgress: (message) => messages.add(message) });
    expect([...messages].join('\n')).toMatch(/factoring[^]*terms of the L-series/);
  });

  test.each([
    [[0, 0], {}, 'SINGULAR', /singular/],
    ['y^2 = x^3 + x^2', {}, 'SINGULAR', /singular/],
    [[1, 2], { mod: 7 }, 'UNSUPPORTED_RING', /over Z or Q/],
    ['y^2 = x^3 + a', { parameters: 'a' }, 'UNSUPPORTED_RING', /over Z or Q/],
    ['y^2 = x^3 + t', { field: 't^2 - 2' }, 'UNSUPPORTED_RING', /over Z or Q/],
    [[1n, 10n ** 1000n], {}, 'LIMIT_EXCEEDED', /2000 bits/],
    [model(3, [10n ** 999n, 1, 1, 1, 2, 3, 4, 5, 6, 7]), {}, 'LIMIT_EXCEEDED', /2000 bits/],
    [E37, { generators: [[1, 1]] }, 'NOT_ON_CURVE', /\(1, 1\)/],
    [E37, { generators: [0, 0] }, 'INVALID_ARGUMENT', /a list such as/],
    [E37, { work: 0 }, 'INVALID_ARGUMENT', /positive/],
    [E37, { engine: 'pari' }, 'INVALID_ARGUMENT', /an object/],
    [E37, { wrok: 2 }, 'INVALID_ARGUMENT', /wrok/],
  ])('refusal %#', (curve, options, code, message) => {
    expect(() => rank(curve, options)).toThrow(failure(code, message));
  });
});
