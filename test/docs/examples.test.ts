/** One page's examples: npx vitest run test/docs -t docs/NAME.md */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { runConsoleBlock } from './console-block.js';
import { runModuleBlock } from './module-block.js';
import { pages } from './pages.js';

const scratch = mkdtempSync(join(tmpdir(), 'genus-one-docs-'));
afterAll(() => rmSync(scratch, { recursive: true }));
const newFolder = () => mkdtempSync(join(scratch, 'page-'));

describe.each(pages.map((page) => [page.path, page.blocks]))('%s', (_path, blocks) => {
  const folder = newFolder();
  for (const { language, code, line } of blocks) {
    if (language === 'console') test(`line ${line}`, () => runConsoleBlock(code, folder));
    if (language === 'ts') test(`line ${line}`, () => runModuleBlock(code, join(folder, `line-${line}.ts`)));
  }
  test('has no example in a form that is not run', () => {
    const others = blocks.filter(({ language }) => language !== 'console' && language !== 'ts');
    expect(others.filter(({ code }) => /^\$ |\/\/ =>|from 'genus-one/m.test(code))).toEqual([]);
  });
});

describe('the runners', () => {
  const module = (code) => runModuleBlock(code, join(newFolder(), 'example.ts'));
  const session = (code) => runConsoleBlock(code, newFolder());

  test('accept what is true', async () => {
    await module('[1n + 1n]; // => [2n]\n');
    await session("$ cat f\na\nb\nc\n$ cat f\na\n…\n$ echo 'x  y'\nx  y\n");
  });

  test('refuse what is not', async () => {
    await expect(module('1 + 1; // => 3\n')).rejects.toThrow(/'2' to be '3'/);
    await expect(module('const a = 1; // => 2\n')).rejects.toThrow(/follows an expression/);
    await expect(session('$ echo a\nb\n')).rejects.toThrow(/echo a/);
    await expect(session('$ echo a\n')).rejects.toThrow(/echo a/);
    await expect(session('$ echo (a)\n(a)\n')).rejects.toThrow(/literally/);
  });
});
