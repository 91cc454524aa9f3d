/** What only a real process shows: threads, pipes and the exit status. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { temporaryBuild } from '../../../scripts/compile.js';
import { jsonLines } from '../../support/cli.js';
import { randomModel } from '../../support/models.js';

let built;
beforeAll(async () => {
  built = await temporaryBuild();
});
afterAll(() => built?.remove());

function run(args, nodeFlags = []) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, built.binary, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

test('the exit status reaches the shell', () => {
  const statuses = [['1 0 0 0 1'], ['1 0'], []].map((args) => run(['invariants', ...args]).status);
  expect(statuses).toEqual([0, 1, 2]);
});

test.each([[['--json']], [['--mod', '101']]])('--jobs changes nothing in the output of %j', (flags) => {
  const random = seededRandom(1);
  const lines = Array.from({ length: 5000 }, (_, i) =>
    i % 97 === 5 ? `${i},"1,2,3"` : `${i},"${randomModel(random, i % 50 ? 3 : 5, 99).coefficients}"`,
  );
  const file = join(built.folder, 'models.csv');
  writeFileSync(file, ['id,model', ...lines].join('\n'));
  const alone = run(['invariants', '--file', file, ...flags]);
  expect([alone.status, (alone.stdout + alone.stderr).split('\n').length]).toEqual([1, 5002]);
  expect(run(['invariants', '--file', file, '--jobs', '3', ...flags])).toEqual(alone);
});

describe.each(['1', '2'])('with --jobs %s', (jobs) => {
  const start = () => spawn(process.execPath, [built.binary, 'invariants', '--file', '-', '--jobs', jobs]);

  test('a line is answered before the next is written', async () => {
    const child = start();
    for (const k of [1, 2, 3]) {
      child.stdin.write(`1 0 0 0 ${k}\n`);
      expect(`${await once(child.stdout, 'data')}`).toContain(`c4 = ${192 * k};`);
    }
    child.stdin.end();
    expect(await once(child, 'close')).toEqual([0, null]);
  });

  test('a closed pipe ends the run quietly, though the input goes on', async () => {
    const child = start();
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdin.on('error', () => {}).write('2 0 0 0 1\n'.repeat(100_000));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([...(await once(child, 'close')), stderr]).toEqual([0, null, '']);
  });
});

describe.each([
  [1_000_000, []],
  [5_000_000, ['--json']],
])('a file of %i bytes, with %j', (threshold, flags) => {
  const REPORT_THREADS = `data:text/javascript,process.on('worker', () => console.error('a thread'))`;
  // Each line has 40 bytes.
  const line = (i) => `[3, 4, 5, 0, 0, 0, 0, 0, 0, ${10 ** 9 + i}]\n`;
  const count = threshold / line(0).length;

  function runOn(lineCount, ...more) {
    const file = join(built.folder, 'large.txt');
    writeFileSync(file, Array.from({ length: lineCount }, (_, i) => line(i)).join(''));
    return run(['invariants', '--file', file, ...flags, ...more], ['--import', REPORT_THREADS]);
  }

  test('gets a second thread unasked, which changes nothing in the output', () => {
    const alone = runOn(count, '--jobs', '1');
    expect([alone.status, alone.stdout.split('\n').length, alone.stderr]).toEqual([0, count + 1, '']);
    expect(runOn(count)).toEqual({ ...alone, stderr: availableParallelism() > 1 ? 'a thread\n' : '' });
  });

  test('gets none when it is a line shorter', () => {
    expect(runOn(count - 1)).toMatchObject({ status: 0, stderr: '' });
  });
});

test.each(['1', '2'])('with --jobs %s, a slow line and a bad one lose no other', (jobs) => {
  const file = join(built.folder, 'slow.txt');
  // The conductor needs two primes of 157 and 183 digits, and the effort is all but unlimited.
  const endless = `[0,${(2n ** 521n - 1n) * (2n ** 607n - 1n)}]`;
  writeFileSync(file, ['[0,0,1,-1,0]', endless, '[1,2,3]', '[0,-1,1,-10,-20]'].join('\n'));
  const flags = ['--effort', '10^15', '--engine', 'builtin', '--timeout', '4', '--jobs', jobs, '--json'];
  const { status, stdout } = run(['rank', '--file', file, ...flags]);
  expect(status).toBe(1);
  expect(jsonLines(stdout)).toMatchObject([
    { conductor: '37' },
    { error: { code: 'LIMIT_EXCEEDED', line: 2 } },
    { error: { code: 'INVALID_LENGTH', line: 3 } },
    { conductor: '11' },
  ]);
});
