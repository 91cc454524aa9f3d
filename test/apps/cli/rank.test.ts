import { expect, test } from 'vitest';
import { cli, cliError, cliJson, jsonLines } from '../../support/cli.js';
import { hasPari } from '../../support/pari.js';

const BUILTIN = ['--engine', 'builtin'];

test('the JSON has strings for coefficients, and numbers for ranks and orders', async () => {
  expect(await cliJson(['rank', '[-25,0]', ...BUILTIN])).toMatchObject({
    conductor: '800',
    torsion: [2, 2],
    rank: { lower: 1, upper: 1 },
    generators: [['-4', '6']],
  });
  expect(await cliJson(['rank', '[0,1,1,-2,0]', ...BUILTIN])).toMatchObject({
    torsion: [],
    rank: { lower: 2, upper: null },
  });
});

test('five numbers are a curve, unless the degree says that they are a quartic', async () => {
  expect((await cliJson(['rank', '[1,0,0,0,1]', ...BUILTIN])).conductor).toBe('433');
  expect((await cliJson(['rank', '[1,0,0,0,1]', '--degree', '2', ...BUILTIN])).conductor).toBe('64');
});

test('--generator takes fractions and negative numbers, more than once', async () => {
  const given = ['--generator', '1/4,-5/8', '--generator', '-1,-1'];
  expect((await cliJson(['rank', '[0,0,1,-1,0]', ...given, ...BUILTIN])).generators).toEqual([['0', '0']]);
});

test('an open answer says what to try', async () => {
  const { stdout } = await cli([
    'rank',
    `[0,${(10n ** 19n + 51n) * (10n ** 20n + 39n)}]`,
    '--effort',
    '0',
    ...BUILTIN,
  ]);
  expect(stdout).toMatch(/conductor: unknown[^]*rank: at least 0[^]*--primes[^]*--work 10[^]*--engine auto/);
});

test.each([
  [['[0,0]'], 'SINGULAR'],
  [['[1,2]', '--mod', '7'], 'UNSUPPORTED_RING'],
  [['[0,0,1,-1,0]', '--generator', '1,1'], 'NOT_ON_CURVE'],
  [['[1,10^999]'], 'LIMIT_EXCEEDED'],
])('rank %j is refused as %s', async (args, code) => {
  expect((await cliError(['rank', ...args, ...BUILTIN])).code).toBe(code);
});

test('a failing line of a file does not lose the others', async () => {
  const stdin = '[0,-1,1,-10,-20]\n[0,0]\ny^2 = x^3 - 2\n';
  const { stdout } = await cli(['rank', '--file', '-', '--json', ...BUILTIN], { stdin });
  expect(jsonLines(stdout).map((line) => line.conductor ?? line.error.code)).toEqual([
    '11',
    'SINGULAR',
    '1728',
  ]);
});

test.skipIf(!hasPari).each(['auto', 'pari'])(
  '--engine %s closes a bound, in the name of PARI',
  async (engine) => {
    const { rank, bounds } = await cliJson(['rank', '5077a1', '--engine', engine]);
    expect(rank).toEqual({ lower: 3, upper: 3 });
    expect([bounds.lower.source, bounds.upper.source]).toEqual(['builtin', expect.stringMatching(/^PARI/)]);
  },
);
