/** Compiles the sieve's kernel to WebAssembly, and writes that as a module, so that it loads with no file access. */
import { Buffer } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FOLDER = new URL('../toolkit/search/sieve/kernel/', import.meta.url);
export const TARGET = new URL('assembled.ts', FOLDER);

const OPTIONS =
  '--outFile kernel.wasm --runtime stub --enable simd --noAssert --use abort= -O3 --shrinkLevel 1';

/** A file of the kernel, or the one that takes its place in WebAssembly, with its imports as AssemblyScript spells them. */
function readFile(path) {
  if (!path.endsWith('.ts')) return null;
  const [simd, plain] = ['.simd.ts', '.ts'].map((ending) => new URL(basename(path, '.ts') + ending, FOLDER));
  return readFileSync(existsSync(simd) ? simd : plain, 'utf8').replace(
    /^(import|export)[^;=(]+ from '[^']+';/gm,
    (line) => line.replaceAll(/\btype /g, '').replace(".js'", "'"),
  );
}

/** The text that TARGET should have. */
export async function assembledText() {
  let binary;
  const writeFile = (_, contents) => void (binary = contents);
  const { error, stderr } = await asc.main(['routines.ts', ...OPTIONS.split(' ')], { readFile, writeFile });
  if (error) throw new Error(`${stderr}`, { cause: error });
  const base64 = Buffer.from(binary).toString('base64');
  return [
    '// Made from routines.ts by `npm run assemble`. Do not edit.',
    'export const ASSEMBLED: string = `',
    ...base64.match(/.{1,96}/g),
    '`;\n',
  ].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(TARGET, await assembledText());
