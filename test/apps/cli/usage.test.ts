import { readFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { main } from '../../../apps/cli/main.js';
import { COMMANDS, loadCommand } from '../../../apps/cli/registry.js';
import { shellWords } from '../../docs/console-block.js';
import { cli, cliError, cliJson, jsonLines, sink } from '../../support/cli.js';

const SELMER = '3x^3 + 4y^3 + 5z^3';

describe('--help', () => {
  // The playground serves until it is stopped, so it has a test of its own.
  const finite = Object.keys(COMMANDS).filter((name) => name !== 'playground');
  test.each(finite)('%s shows an example that runs', async (name) => {
    const help = await cli([name, '--help']);
    expect(help).toMatchObject({ status: 0, stderr: '' });
    const [program, ...words] = shellWords(/^Example:\n {2}(.*)$/m.exec(help.stdout)[1]);
    expect([program, ...words]).toEqual(['genus-one', name, ...(await loadCommand(name)).example]);
    const [plain, json] = [await cli(words), await cli([...words, '--json'])];
    expect(plain).toEqual({ status: 0, stdout: expect.stringMatching(/\S.*\n$/s), stderr: '' });
    expect(plain.stdout).not.toMatch(/undefined|\[object|NaN/);
    expect(json).toMatchObject({ status: 0, stderr: '' });
    expect(jsonLines(json.stdout)).toHaveLength(1);
  });

  test('lists every command, and so does the manual', async () => {
    const { stdout } = await cli(['--help']);
    const manual = readFileSync(new URL('../../../docs/command-line.md', import.meta.url), 'utf8');
    for (const name of Object.keys(COMMANDS)) {
      expect(stdout).toContain(`\n  ${name} `);
      expect(manual).toMatch(new RegExp(`^\\| \`${name}[ \`]`, 'm'));
    }
  });

  test('has other spellings', async () => {
    const expected = await cli(['hessian', '--help']);
    for (const args of ['help hessian', 'hessian -h', '--help hessian', 'hessian a b --help']) {
      expect(await cli(args.split(' '))).toEqual(expected);
    }
  });
});

describe('words', () => {
  test.each([
    [['-x^3 + y^3 + 2z^3'], '23328'],
    [['-x^3+y^3+2*z^3'], '23328'],
    [['-h^3+y^3+2*z^3'], '23328'],
    [['-1,1,2,0,0,0,0,0,0,0'], '23328'],
    [['--mod', '7', '-1 1 2 0 0 0 0 0 0 0'], `${23328 % 7}`],
    [['-1 1 2 0 0 0 0 0 0 0', '--mod=7'], `${23328 % 7}`],
  ])('%j is mathematics', async (words, c6) => {
    expect(await cliJson(['invariants', ...words])).toMatchObject({ c4: '0', c6 });
  });

  test('--json may come first, and -- ends the options', async () => {
    const { stdout } = await cli(['--json', 'invariants', '--', '-1,1,2,0,0,0,0,0,0,0']);
    expect(JSON.parse(stdout).c6).toBe('23328');
  });

  test('- reads one model over several lines, in any encoding of a file', async () => {
    const expected = await cliJson(['invariants', SELMER]);
    for (const encoding of ['utf8', 'utf16le']) {
      const stdin = Buffer.from('\ufeff3x^3 +\r\n  4y^3\r\n + 5z^3\r\n', encoding);
      expect(await cliJson(['invariants', '-'], { stdin })).toEqual(expected);
    }
  });

  test('- refuses endless input', async () => {
    const stdin = Array(100).fill('1 '.repeat(50_000));
    expect(await cliError(['invariants', '-'], { stdin })).toMatchObject({
      status: 1,
      code: 'LIMIT_EXCEEDED',
    });
  });
});

describe('failures', () => {
  test.each([
    [[], /give a command/],
    [['invariant', SELMER], /"invariant" is not a command.*invariants/],
    [['constructor'], /not a command/],
    [['--mod', '7', 'invariants', SELMER], /command comes first/],
    [['invariants'], /invariants needs MODEL/],
    [['embed', '3', '[0,1]'], /POINT is missing/],
    [['invariants', '1 0 0 0 1', '-p', '7'], /-p is not an option/],
    [['invariants', 'x^3', '+', 'y^3'], /put quotes/],
    [['invariants', SELMER, '--mood', '7'], /--mood.*--mod/],
    [['invariants', SELMER, '--mod'], /--mod needs a value/],
    [['invariants', SELMER, '--mod', '5', '--mod', '7'], /more than once/],
    [['invariants', SELMER, '--file', '-'], /takes the place of MODEL/],
    [['invariants', SELMER, '--jobs', '2'], /--jobs needs --file/],
    [['invariants', '--file', '-', '--jobs', '0'], /--jobs: "0" is not/],
  ])('%j is bad usage', async (args, message) => {
    expect(await cli(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(await cliError(args)).toEqual({
      status: 2,
      code: 'USAGE',
      message: expect.stringMatching(message),
    });
  });

  test.each([
    [['invariants', '1 2 3'], 'INVALID_LENGTH'],
    [['invariants', 'x^3 + (y'], 'SYNTAX'],
    [['invariants', SELMER, '--mod', '15'], 'NOT_PRIME'],
    [['jacobian', 'x^3 + y^3 + xyz'], 'SINGULAR'],
    [['jacobian', SELMER, '--primes', '4'], 'NOT_PRIME'],
    [['theta', 'y^2 + y = x^3', '--mod', '2'], 'BAD_CHARACTERISTIC'],
  ])('%j is bad input', async (args, code) => {
    const { status, stdout, stderr } = await cli([...args, '--json']);
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
    const [report] = jsonLines(stdout);
    expect(report).toEqual({ error: { code, message: expect.any(String) } });
    expect(await cli(args)).toEqual({
      status: 1,
      stdout: '',
      stderr: `genus-one: ${report.error.message}\n`,
    });
  });

  test('a full disk is reported', async () => {
    const full = Object.assign(new Error('ENOSPC'), { code: 'ENOSPC', syscall: 'write' });
    const stdout = new Writable({ write: (_chunk, _encoding, done) => done(full) }).on('error', () => {});
    const stderr = sink();
    expect(await main(['invariants', SELMER, '--json'], { stdout, stderr })).toBe(74);
    expect(stderr.text).toMatch(/cannot write the output: ENOSPC/);
  });
});

describe('likely slips', () => {
  test('the name of a file is not a product of letters', async () => {
    expect((await cli(['invariants', 'a.gp'])).stderr).toMatch(/name of a file.*--file/);
  });

  test('a list like those in tables of curves gets a warning on every path', async () => {
    const warning = expect.stringContaining('--curve');
    for (const list of ['[0,-1,1,-10,-20]', '[0,0,1,-1,0]']) {
      for (const args of [[list], ['--file', '-']]) {
        expect((await cli(['jacobian', ...args], { stdin: list })).stderr).toEqual(warning);
        const { stdout } = await cli(['jacobian', ...args, '--json'], { stdin: list });
        expect(JSON.parse(stdout).notes).toEqual([warning]);
      }
    }
    expect((await cliJson(['equivalent', '3,0,0,0,1', '1,0,0,0,3'])).notes).toEqual([
      expect.stringMatching(/^second MODEL: .*--curve/),
    ]);
    expect((await cli(['jacobian', '[3,-1,1,-10,-20]'])).stderr).toBe('');
  });

  test.each(['1e1', '10^1', '2^3+2'])('a bound may be written %s', async (bound) => {
    const points = (B) => cli(['points', 'y^2 + y = x^3 - x', '--bound', B]);
    expect(await points(bound)).toEqual(await points('10'));
  });
});
