import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { edited } from './support.js';

const run = (...args: string[]) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'generator/verify/main.ts', ...args], { encoding: 'utf8' });

test('it prints the table, and exits with 0', () => {
  const { status, stdout } = run('--degree', '2');
  expect(stdout).toMatch(/^ +function +property +method +result\n/);
  expect(stdout).toMatch(/^ +hessian +H on the Hesse family +identity in Z\[a,b\] +proved$/m);
  expect(status).toBe(0);
});

test('a fault on disk is named by file and function, and it exits with 1', () => {
  const directory = mkdtempSync(join(tmpdir(), 'verify-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  cpSync('generated', directory, { recursive: true });
  const path = 'bigint/degree2.ts';
  writeFileSync(join(directory, path), edited(path, [/(?<=function HStage[^]*?) - /, ' + ']));
  const { status, stdout } = run('--degree', '2', directory);
  expect(stdout).toContain(`FAILED generated/${path}: hessian: H is not covariant`);
  expect(status).toBe(1);
});

test('an unknown degree is refused, and does not pass for want of work', () => {
  const { status, stderr } = run('--degree', '6');
  expect([status, stderr.split('\n')[0]]).toEqual([2, 'there is no degree 6']);
});

test('it imports nothing of the derivation, the circuits, the emitter or the emitted code', () => {
  const root = 'generator/verify';
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' });
  const reached = new Set(names.filter((name) => name.endsWith('.ts')).map((name) => join(root, name)));
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)\.js'/g)) {
      reached.add(join(file, '..', `${path}.ts`));
    }
  }
  const allowed = /^(generator.verify.|algebra.|runtime.models.)/;
  expect([...reached].filter((file) => !allowed.test(file))).toEqual([]);
});
