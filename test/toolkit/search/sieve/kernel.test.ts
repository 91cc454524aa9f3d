import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { assembledText, TARGET } from '../../../../scripts/assemble.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** A copy of the module that has not yet asked for WebAssembly. */
const freshKernel = (name) =>
  import(/* @vite-ignore */ `../../../../toolkit/search/sieve/kernel/index.ts?${name}`);
const isNative = ({ routines }) => `${routines.searchStint}`.includes('[native code]');

it('is assembled from its source; if not, run `npm run assemble`', async () => {
  expect(readFileSync(TARGET, 'utf8')).toBe(await assembledText());
});

it('uses WebAssembly where it can, with a memory for each search that is under way', async () => {
  const { acquireKernel } = await freshKernel('allowed');
  const [first, second] = [acquireKernel(), acquireKernel()];
  expect([isNative(first), isNative(second)]).toEqual([true, true]);
  const at = first.routines.allocate(1 << 20);
  expect(first.buffer().byteLength).toBeGreaterThanOrEqual(at + (1 << 20));
  expect(first.buffer() === second.buffer()).toBe(false);
  first.release();
  expect(acquireKernel().buffer() === first.buffer()).toBe(true);
});

it('does not keep a memory that has grown large', async () => {
  const { acquireKernel } = await freshKernel('grown');
  const large = acquireKernel();
  large.routines.allocate(1 << 24);
  large.release();
  expect(acquireKernel().buffer().byteLength).toBeLessThan(1 << 24);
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
  expect(isNative(acquireKernel())).toBe(false);
  for (const output of outputs) expect(output).not.toHaveBeenCalled();
});
