/** Assembles the sieve's WebAssembly kernel into a module, so that it loads with no file access. */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import loadWabt from 'wabt';

const SOURCE = new URL('../toolkit/search/sieve/kernel.wat', import.meta.url);
export const TARGET = new URL('assembled.ts', SOURCE);

/** The text that TARGET should have. */
export async function assembledText() {
  const module = (await loadWabt()).parseWat('kernel.wat', readFileSync(SOURCE, 'utf8'), { simd: true });
  module.validate();
  const hex = Array.from(module.toBinary({}).buffer, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return [
    '// Made from kernel.wat by `npm run assemble`. Do not edit.',
    'export const ASSEMBLED: string = `',
    ...hex.match(/.{1,96}/g),
    '`;\n',
  ].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(TARGET, await assembledText());
