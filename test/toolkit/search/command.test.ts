import { expect, it } from 'vitest';
import { range } from '../../../algebra/lists.js';
import points from '../../../apps/cli/commands/points.js';
import { readModel } from '../../../toolkit/text/parse.js';
import { cli, cliError, cliJson } from '../../support/cli.js';

const QUARTIC = '(x^2 + y^2)^2 - 8(x^2 - y^2) = 9';

it('prints typed coordinates, and needs a bound over Q but not over F_p', async () => {
  expect(await cliJson(['points', 'x^3 + y^3 = 9', '--bound', '5'])).toEqual({
    points: [
      ['2', '1'],
      ['1', '2'],
    ],
    poles: [],
    atInfinity: [['-1', '1', '0']],
    variables: ['x', 'y'],
  });
  expect(await cliError(['points', 'x^3 + y^3 = 9'])).toMatchObject({ status: 2 });
  expect((await cliJson(['points', 'x^3 + y^3 = 9', '--mod', '5'])).points).toHaveLength(5);
});

it('says that a search for integer solutions is not a proof', async () => {
  const args = ['points', 'y^2 = x^3 + 17', '--integral', '--bound', '10^6'];
  const json = await cliJson(args);
  expect(json.points).toHaveLength(16);
  expect(json.points).toContainEqual(['5234', '378661']);
  expect(json).toMatchObject({ bounded: 'x', notes: [expect.stringMatching(/a search, not a proof/)] });
  const { stdout, stderr } = await cli(args);
  expect(stdout).toContain('16 integer solutions with |x| <= 1000000');
  expect(stderr).toContain(json.notes[0]);
  const { notes } = await cliJson(['points', 'x^3 + y^3 = 9z^3', '--integral', '--bound', '5']);
  expect(notes).toEqual([expect.stringMatching(/homogeneous.*a search, not a proof/)]);
});

it('mentions solve only when it finds nothing, and leaves the JSON alone', async () => {
  const selmer = ['points', '3x^3 + 4y^3 + 5z^3', '--bound', '50'];
  expect((await cli(selmer)).stdout).toContain('genus-one solve');
  expect(await cliJson(selmer)).toEqual({
    points: [],
    poles: [],
    atInfinity: [],
    variables: ['x', 'y', 'z'],
  });
  expect((await cli(['points', 'x^3 + y^3 = 9', '--bound', '5'])).stdout).not.toContain('solve');
});

it('gives each line of a file one line, with no advice', async () => {
  const { stdout } = await cli(['points', '--file', '-', '--bound', '5'], {
    stdin: 'x^3 + y^3 = 9\nx^3 + y^3 = 3\n',
  });
  expect(stdout.split('\n').map((line) => line.split('  #')[0])).toEqual([
    '2 points of height at most 5, as (x, y): (2, 1); (1, 2); at infinity, as (x : y : z): (-1 : 1 : 0)',
    'no points of height at most 5; at infinity, as (x : y : z): (-1 : 1 : 0)',
    '',
  ]);
});

it('says how far a singular plane curve was searched in its own plane', async () => {
  expect(await cliJson(['points', QUARTIC, '--bound', '20'])).not.toHaveProperty('notes');
  const { notes } = await cliJson(['points', QUARTIC, '--bound', '100001']);
  expect(notes).toEqual([expect.stringMatching(/only to height 100000 in the typed plane/)]);
});

it.each([
  ['y^2 = x^4 + x + 1', 7],
  ['x^3 + y^3 = 9', 7],
  ['a^2 + b^2 = c^2, a^2 - b^2 = d^2', 10],
  ['x^2 = u, x*y = v, x*v = y*u, y^2 = u*x + 17, v*y = u^2 + 17x', 12],
])('names the limit on the bound for %s', async (text, exponent) => {
  expect(await cliError(['points', text, '--bound', `${10 ** exponent + 1}`])).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(`is ${10 ** exponent};`),
  });
});

it.each([
  ['8y^2 = x^4 + 1', { bound: 3000n }],
  ['a/(b+c) + b/(c+a) + c/(a+b) = 4', { bound: 1000n }],
  ['y^2 = (2x - 1)^2*(x^4 + 3)', { bound: 100n }],
  [QUARTIC, { bound: 500n }],
  ['y^2 = x^3 + 17', { bound: 10n ** 7n, integral: true }],
  ['x^3 + y^3 = 9', {}, { mod: 13 }],
])('puts the shares of %s together into the answer of one search', (text, settings, options = {}) => {
  const [reading, progress] = [readModel(text, options), () => {}];
  const parts = range(3).map((index) => points.runShare(reading, settings, { index, count: 3 }, progress));
  const whole = points.run(reading, settings, progress).json;
  expect(whole.points.length).toBeGreaterThan(3);
  expect(points.run(reading, settings, progress, structuredClone(parts)).json).toEqual(whole);
});
