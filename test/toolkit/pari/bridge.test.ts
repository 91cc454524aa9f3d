import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Rational } from '../../../algebra/integers/rational.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { engineAdvice, engineOption } from '../../../apps/cli/engine.js';
import { cremonaCurve, pariEngine } from '../../../entries/pari.js';
import { isOnCurve } from '../../../runtime/elliptic/curve.js';
import { temporaryBuild } from '../../../scripts/compile.js';
import { gp, hasPari } from '../../support/pari.js';

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'genus-one-'))));
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });
/** The wait is long, so that no outcome depends on the speed of the machine. */
const ask = (curve, known = {}, options = { seconds: 250 }) =>
  pariEngine(options).rank(
    {
      curve: curve.map(BigInt),
      primes: [],
      points: [],
      lower: 0,
      upper: null,
      needsPoints: true,
      work: 1,
      ...known,
    },
    () => {},
  );

/** Puts a shell script first on the PATH, in place of gp. */
function standIn(script) {
  writeFileSync(join(folder, 'gp'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // An orphan that has ended stays in the table until it is reaped.
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

describe('without gp', () => {
  beforeEach(() => void vi.stubEnv('PATH', folder));

  it('says what to install', () => {
    expect(() => pariEngine()).toThrow(refusal('NOT_INSTALLED', 'apt install pari-gp'));
    expect(() => engineOption.read(['pari'])).toThrow(refusal('NOT_INSTALLED', 'pari-gp'));
    expect(() => cremonaCurve('37a1')).toThrow(refusal('NOT_INSTALLED', 'pari-elldata'));
    expect(engineAdvice(undefined).join()).toContain('apt install pari-gp');
  });

  it('falls back on the built-in methods', () => expect(engineOption.read([])).toBeUndefined());

  it('refuses bad options and labels first', () => {
    for (const options of [{ seconds: 0 }, { seconds: '5' }, { first: 1 }, { second: 5 }])
      expect(() => pariEngine(options)).toThrow(refusal('INVALID_ARGUMENT', 'option'));
    expect(() => cremonaCurve('11.a1')).toThrow(refusal('INVALID_ARGUMENT', 'LMFDB'));
    expect(() => cremonaCurve('11a1");quit("')).toThrow(refusal('INVALID_ARGUMENT', 'not a Cremona label'));
  });
});

describe.skipIf(process.platform === 'win32')('the process', () => {
  const hang = () =>
    standIn(`echo upper 3; echo $$ > ${folder}/new; mv ${folder}/new ${folder}/pid; exec sleep 60`);
  const pid = () => Number(readFileSync(join(folder, 'pid'), 'utf8'));

  it('ends at the time limit, and what it had found is kept', () => {
    hang();
    const { upper, notes } = ask([0, 0, 1, -1, 0], {}, { seconds: 5 });
    expect(upper).toMatchObject({ value: 3, conditions: ['the generalised Riemann hypothesis'] });
    expect(notes).toEqual(['PARI/GP reached its time limit of 1 s during a 2-descent.']);
    expect(isRunning(pid())).toBe(false);
  });

  it('ends when its parent is killed', { timeout: 60_000 }, async () => {
    hang();
    const source = new URL('../../../toolkit/pari/gp.ts', import.meta.url);
    const code = `const { findGp, runGp } = await import('${source}'); runGp(findGp(), '', 60);`;
    const parent = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', code]);
    try {
      await vi.waitUntil(() => existsSync(join(folder, 'pid')), 30_000);
      expect(isRunning(pid())).toBe(true);
    } finally {
      parent.kill('SIGKILL');
    }
    await vi.waitUntil(() => !isRunning(pid()), 10_000);
  });

  it('ends with the line at --timeout, and at Ctrl-C', async () => {
    const { binary, remove } = await temporaryBuild();
    hang();
    // At this work, gp would be given more time than the stand-in takes.
    const words = [binary, 'solve', '--engine', 'pari', '--work', '100', '--effort', '0'];
    const hard = `y^2 = x^3 + ${1000000007n * 998244353n}`;
    try {
      const flags = ['--file', '-', '--json', '--timeout', '4'];
      const run = spawnSync(process.execPath, [...words, ...flags], { input: hard, timeout: 40_000 });
      expect([run.status, JSON.parse(run.stdout).error.message]).toEqual([
        1,
        expect.stringContaining('--timeout'),
      ]);
      expect(isRunning(pid())).toBe(false);

      rmSync(join(folder, 'pid'));
      // A terminal signals the whole group.
      const child = spawn(process.execPath, [...words, hard], { detached: true });
      await vi
        .waitUntil(() => existsSync(join(folder, 'pid')), 30_000)
        .finally(() => process.kill(-child.pid, 'SIGINT'));
      await vi.waitUntil(() => !isRunning(pid()) && !isRunning(child.pid), 10_000);
    } finally {
      remove();
    }
  });

  it('is not believed when it prints nonsense', () => {
    standIn('echo upper -1; echo points 1/0 2; echo points 1 2 3; echo points x y; exit 1');
    expect(ask([0, 0, 1, -1, 0])).toMatchObject({
      upper: undefined,
      points: [],
      notes: expect.arrayContaining(['PARI/GP failed during a 2-descent.']),
    });
    expect(() => cremonaCurve('37a1')).toThrow(refusal('NOT_INSTALLED', 'did not answer'));
  });
});

describe.skipIf(!hasPari)('with gp', () => {
  const hasTables = hasPari && gp('print(iferr(#ellsearch(11), e, 0))')[0] === '3';

  it('gives an unconditional bound where the class group is certified, or not needed', () => {
    const { upper, points } = ask([0, 0, 0, 0, -673]);
    expect(upper).toMatchObject({ value: 2, conditions: [] });
    expect(points.map(([x]) => `${x}`)).toEqual(['29', '33989323537/3814421121']);
    expect(ask([0, 3, 0, 7, 0]).upper).toMatchObject({ value: 0, conditions: [] });
  });

  it('states the condition where the field is too large to certify', () => {
    const { upper } = ask([0, 0, 1, 100001, 100007], { needsPoints: false, lower: 0 });
    expect(upper.conditions).toEqual(['the generalised Riemann hypothesis']);
  });

  it('never passes on the lower bound, which assumes parity, and finds the point instead', () => {
    const curve = [0, 0, 0, -(157 ** 2), 0];
    const { lower, points } = ask(curve);
    expect(lower).toBeUndefined();
    expect(points.map((P) => isOnCurve(rationals, curve.map(Rational.from), P))).toEqual([true]);
  });

  it("ignores the user's start-up file", () => {
    writeFileSync(join(folder, 'start.gp'), 'quit()');
    writeFileSync(join(folder, 'gprc'), `read "${folder}/start.gp"\n`);
    vi.stubEnv('GPRC', join(folder, 'gprc'));
    expect(ask([0, 0, 1, -1, 0]).upper.value).toBe(1);
  });

  it('names the tables when they are missing, and does without them', () => {
    vi.stubEnv('GP_DATA_DIR', folder);
    expect(() => cremonaCurve('43a1')).toThrow(refusal('NOT_INSTALLED', 'apt install pari-elldata'));
    expect(ask([0, 0, 0, -(157 ** 2), 0]).notes).toEqual([]);
  });

  it.skipIf(!hasTables).each([
    ['PATH', 'install PARI/GP'],
    ['GP_DATA_DIR', 'apt install pari-elldata'],
  ])('does not answer from tables that it read with another %s', (variable, words) => {
    expect(cremonaCurve('37a1')).toEqual([0n, 0n, 1n, -1n, 0n]);
    vi.stubEnv(variable, folder);
    expect(() => cremonaCurve('37a1')).toThrow(refusal('NOT_INSTALLED', words));
  });

  it.skipIf(!hasTables)('looks up labels', () => {
    expect(cremonaCurve('1058d1')).toEqual([1n, -1n, 0n, -332311n, -73733731n]);
    expect(cremonaCurve('11A3')).toEqual([0n, -1n, 1n, 0n, 0n]);
    expect(() => cremonaCurve('11b1')).toThrow(refusal('INVALID_ARGUMENT', 'from 11a1 to 11a3'));
    expect(() => cremonaCurve('999999999a1')).toThrow(refusal('LIMIT_EXCEEDED', 'do not reach'));
  });
});
