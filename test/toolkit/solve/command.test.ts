import { describe, expect, it } from 'vitest';
import { cli, cliError, cliJson, jsonLines } from '../../support/cli.js';
import { gp, hasPari } from '../../support/pari.js';

const solve = (...words) => cliJson(['solve', ...words, '--engine', 'builtin']);

describe('genus-one solve', () => {
  it('writes points as `points` does', async () => {
    const text = 'x + 1/x + y + 1/y = 5';
    const [ours, searched] = [await solve(text), await cliJson(['points', text, '--bound', '100'])];
    expect(ours.verdict).toBe('finite');
    for (const key of ['variables', 'points', 'poles', 'atInfinity'])
      expect(ours[key].toSorted(), key).toEqual(searched[key].toSorted());
  });

  it('takes --count, --positive and --generator', async () => {
    const { points } = await solve(
      'x^3 + y^3 = 6',
      '--positive',
      '--count',
      '2',
      '--generator',
      '17/21,37/21',
    );
    expect(points).toEqual([
      ['37/21', '17/21'],
      ['17/21', '37/21'],
    ]);
    expect(await cliError(['solve', 'x^3 + y^3 = 6', '--generator', '1,1'])).toMatchObject({
      code: 'NOT_ON_CURVE',
    });
    expect(await cliError(['solve', 'x^3 + y^3 = 6', '--count', '0'])).toMatchObject({ status: 2 });
  });

  it('names the flags that may settle an undecided curve', async () => {
    const k = 1000000007n * 998244353n;
    const { verdict, missing, advice } = await solve(`y^2 = x^3 + ${k}`, '--effort', '0');
    expect([verdict, missing.join()]).toEqual([
      'undecided',
      expect.stringContaining('primes were not found'),
    ]);
    expect(advice.join()).toMatch(/--primes.*--work 10.*--engine auto.*--generator/);
  });

  it('answers each line of a file, past one that fails', async () => {
    const stdin = '3x^3 + 4y^3 + 5z^3\ny^2 = x^3\nx^3 + y^3 = 2\n';
    const { status, stdout } = await cli(['solve', '--file', '-', '--json'], { stdin });
    const lines = jsonLines(stdout).map((line) => line.verdict ?? line.error.code);
    expect([status, lines]).toEqual([1, ['none', 'SINGULAR', 'finite']]);
  });

  it.skipIf(!hasPari || gp('print(iferr(#ellsearch(11), e, 0))')[0] === '0')(
    'reads a Cremona label',
    async () =>
      expect(await solve('11a3')).toMatchObject({ label: '11a3', verdict: 'finite', points: { length: 4 } }),
  );
});

it.each(['solve', 'rank'])('%s suggests a work that is enough for the L-series', async (command) => {
  const { stdout } = await cli([command, 'y^2 = x^3 + 1000037', '--engine', 'builtin']);
  expect(stdout).toMatch(/the work must be at least 11\..*use --work 11\./s);
});
