import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { assembledText, TARGET } from '../../../../scripts/assemble.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** A copy of the module that has not yet asked for WebAssembly. */
const freshKernel = (name) => import(/* @vite-ignore */ `../../../../toolkit/search/sieve/kernel.ts?${name}`);
const isNative = ({ sieve }) => `${sieve}`.includes('[native code]');

it('is assembled from kernel.wat; if not, run `npm run assemble`', async () => {
  expect(readFileSync(TARGET, 'utf8')).toBe(await assembledText());
});

it('uses WebAssembly where it can, with a memory for each search that is under way', async () => {
  const { acquireKernel } = await freshKernel('allowed');
  const [first, second] = [acquireKernel(1 << 20), acquireKernel(100)];
  expect([isNative(first), isNative(second)]).toEqual([true, true]);
  expect(first.memory.byteLength).toBeGreaterThanOrEqual(1 << 20);
  expect(first.memory.buffer === second.memory.buffer).toBe(false);
  first.release();
  expect(acquireKernel(100).memory.buffer === first.memory.buffer).toBe(true);
});

function refuse() {
  throw new Error('refused');
}

it.each([
  ['absent', undefined],
  ['refused', { Module: refuse }],
  ['short of memory', { Module: WebAssembly.Module, Instance: refuse }],
])('falls back in silence where WebAssembly is %s', async (name, stub) => {
  const { acquireKernel } = await freshKernel(name.replaceAll(' ', '-'));
  const outputs = ['log', 'warn', 'error'].map((method) => vi.spyOn(console, method));
  vi.stubGlobal('WebAssembly', stub);
  const kernel = acquireKernel(5000);
  expect([isNative(kernel), kernel.memory.byteLength]).toEqual([false, 5000]);
  for (const output of outputs) expect(output).not.toHaveBeenCalled();
});
