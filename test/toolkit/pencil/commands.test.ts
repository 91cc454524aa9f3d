import { expect, test } from 'vitest';
import { integers } from '../../../algebra/rings/number-rings.js';
import { evaluateList } from '../../../algebra/polynomials/univariate.js';
import { cli, cliError, cliJson } from '../../support/cli.js';
import { readVectors } from '../../support/vectors.js';

test.each(readVectors('hesse-polynomials'))(
  'hesse $n --invariants $invariants, dual $dual',
  async ({ n, invariants, dual, D, c4, c6 }) => {
    expect(
      await cliJson(['hesse', `${n}`, '--invariants', `${invariants}`, ...(dual ? ['--dual'] : [])]),
    ).toEqual({ D, c4, c6 });
  },
);

test('hesse is symbolic without invariants', async () => {
  expect((await cliJson(['hesse', '4'])).D).toEqual([
    '1',
    '0',
    '-15*c4',
    '-40*c6',
    '-45*c4^2',
    '-24*c4*c6',
    '27*c4^3 - 32*c6^2',
  ]);
});

test.each(readVectors('congruent-pairs'))(
  'congruent and family on $labels',
  async ({ n, F, E, direct, reverse }) => {
    expect(await cliJson(['congruent', `${n}`, `[${F}]`, `[${E}]`])).toMatchObject({ direct, reverse });
    for (const { fibre, twist } of reverse) {
      const at = fibre.map((c) => BigInt(c) * BigInt(twist));
      expect((await cliJson(['family', `${n}`, `[${F}]`, '--reverse', '--at', `${at}`])).minimal).toEqual(
        E.map(String),
      );
    }
  },
);

test('"no" says what it means', async () => {
  const { status, stdout } = await cli(['congruent', '5', '[0,1]', '[1,0]']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/neither directly nor reverse 5-congruent, nor indirectly/);
});

test('the symbolic family starts at the curve', async () => {
  const { a4, a6, D } = await cliJson(['family', '5', '[1/2,3]']);
  expect([a4.length, a6.length, D.length]).toEqual([21, 31, 13]);
  expect([a4[0], a6[0], D[0]]).toEqual([`${6 ** 4 / 2}`, `${6 ** 6 * 3}`, '1']);
});

test('--rubin-silverberg gives γ³ = α³J + β²(1 − J) in degree 3, and is symbolic without invariants', async () => {
  const { alpha, beta, gamma } = await cliJson(['hesse', '3', '--rubin-silverberg', '--invariants', '2,3']);
  const [a, b, c] = [alpha, beta, gamma].map((list) => evaluateList(integers, list.map(BigInt), 5n));
  const J = -8n;
  expect(c ** 3n).toBe(a ** 3n * J + b ** 2n * (1n - J));
  expect((await cliJson(['hesse', '2', '--rubin-silverberg'])).alpha).toEqual(['1', '0', 'J - 1']);
});

test.each(readVectors('paper-examples'))('pencil on $labels', async ({ E, kind, phi, fibre, twist }) => {
  const words = ['pencil', `[${phi[0]}]`, ...(kind === 'reverse' ? ['--dual'] : [])];
  const member = await cliJson([...words, '--at', `${fibre.map((c) => c * twist)}`]);
  expect(await cliJson([...words, '--jacobian', `[${E}]`])).toEqual({
    fibres: [{ fibre: fibre.map(String), twist: `${twist}`, model: member }],
  });
  expect((await cliJson(['jacobian', JSON.stringify(member)])).minimal).toEqual(E.map(String));
});

test('pencil --at takes fractions for an integer model', async () => {
  const { coefficients } = await cliJson(['pencil', '[1,0,0,0,3]', '--at', '1/2,0']);
  expect(coefficients).toEqual(['1/2', '0', '0', '0', '3/2']);
});

test.each([
  [['hesse', '3', '--dual', '--rubin-silverberg']],
  [['pencil', '[1,0,0,0,1]']],
  [['pencil', '[1,0,0,0,1]', '--at', '1,0', '--jacobian', '[0,1]']],
])('%j is bad usage', async (args) => {
  expect((await cliError(args)).status).toBe(2);
});

test.each([
  [['hesse', '3', '--rubin-silverberg', '--invariants', '4,8'], 'SINGULAR'],
  [['pencil', '[0,0,1,0,0]', '--jacobian', '[0,1]'], 'SINGULAR'],
  [['pencil', '[1,0,0,0,1]', '--jacobian', '[1,0]', '--mod', '3'], 'BAD_CHARACTERISTIC'],
  [['hesse', '6'], 'INVALID_DEGREE'],
  [['hesse', '3', '--invariants', '1'], 'INVALID_ARGUMENT'],
  [['family', '3', '[0,1]', '--at', '0,1'], 'SINGULAR'],
  [['family', '3', '[0,1]', '--at', '1,2,3'], 'INVALID_ARGUMENT'],
  [['congruent', '3', '[0,0]', '[0,1]'], 'SINGULAR'],
])('%j is refused', async (args, code) => {
  expect(await cliError(args)).toMatchObject({ status: 1, code });
});

test('hesse, family and congruent take --mod', async () => {
  const residues = (list) => list.map((c) => `${((BigInt(c) % 101n) + 101n) % 101n}`);
  const [F, E] = ['[1,1,0,-88,284]', '[1,1,0,-58293654,-171333232940]'];
  for (const [words, key] of [
    [['hesse', '4', '--dual', '--invariants', '4249,-277181'], 'c6'],
    [['family', '3', F], 'a6'],
    [['family', '3', F, '--at', '521,9'], 'weierstrass'],
  ])
    expect((await cliJson([...words, '--mod', '101']))[key]).toEqual(residues((await cliJson(words))[key]));
  // 521/9 is 13 mod 101.
  expect((await cliJson(['congruent', '3', F, E, '--mod', '101'])).direct).toContainEqual({
    fibre: ['13', '1'],
    twist: '1',
  });
  expect((await cliJson(['hesse', '2', '--mod', '3'])).D).toEqual(['1', '0', '0', 'c6']);
  for (const [p, code] of [
    ['100', 'NOT_PRIME'],
    ['3', 'BAD_CHARACTERISTIC'],
    ['17', 'SINGULAR'],
  ])
    for (const words of [
      ['congruent', '3', F, E],
      ['family', '3', F],
    ])
      expect(await cliError([...words, '--mod', p])).toMatchObject({ code });
});
