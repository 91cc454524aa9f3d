import { expect, test } from 'vitest';
import { cli, cliError, cliJson } from '../support/cli.js';
import { readVectors } from '../support/vectors.js';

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
    expect(await cliJson(['congruent', `${n}`, `[${F}]`, `[${E}]`])).toEqual({ direct, reverse });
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
  expect(stdout).toMatch(/neither directly nor reverse 5-congruent.*\n.*third way/);
});

test('the symbolic family starts at the curve', async () => {
  const { a4, a6, D } = await cliJson(['family', '5', '[1/2,3]']);
  expect([a4.length, a6.length, D.length]).toEqual([21, 31, 13]);
  expect([a4[0], a6[0], D[0]]).toEqual([`${6 ** 4 / 2}`, `${6 ** 6 * 3}`, '1']);
});

test.each([
  [['hesse', '6'], 'INVALID_DEGREE'],
  [['hesse', '3', '--invariants', '1'], 'INVALID_ARGUMENT'],
  [['family', '3', '[0,1]', '--at', '0,1'], 'SINGULAR'],
  [['family', '3', '[0,1]', '--at', '1,2,3'], 'INVALID_ARGUMENT'],
  [['congruent', '3', '[0,0]', '[0,1]'], 'SINGULAR'],
])('%j is refused', async (args, code) => {
  expect(await cliError(args)).toMatchObject({ status: 1, code });
});
