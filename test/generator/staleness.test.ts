import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { formulasPage } from '../../manual/page.js';
import { ROOT } from '../docs/pages.js';

const copy = mkdtempSync(join(tmpdir(), 'genus-one-generate-'));
afterAll(() => rmSync(copy, { recursive: true }));

const generatedFiles = (root) =>
  readdirSync(join(root, 'generated'), { recursive: true })
    .map((name) => join('generated', name))
    .filter((name) => statSync(join(root, name)).isFile())
    .sort();

test('a copy of the project without its generated files gets them back, byte for byte', async () => {
  // These are all that the generator may import.
  for (const name of [
    'generator',
    'algebra',
    'runtime/models',
    'templates',
    'package.json',
    'tsconfig.json',
    '.prettierrc.json',
  ])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  await promisify(execFile)(process.execPath, ['--import', 'tsx', 'generator/main.ts'], { cwd: copy });

  expect(generatedFiles(ROOT)).toEqual(generatedFiles(copy));
  const stale = generatedFiles(ROOT).filter(
    (name) => !readFileSync(join(ROOT, name)).equals(readFileSync(join(copy, name))),
  );
  expect(stale, 'run `npm run generate`').toEqual([]);
});

test('the page of formulas is the one that the generated files give', () => {
  const isCurrent = readFileSync(join(ROOT, 'docs/formulas.md'), 'utf8') === formulasPage();
  expect(isCurrent, 'run `npm run generate`').toBe(true);
});

test('generated/ stays under 5 MB', () => {
  const bytes = generatedFiles(ROOT).reduce((total, name) => total + statSync(join(ROOT, name)).size, 0);
  expect(bytes).toBeLessThan(5e6);
});
