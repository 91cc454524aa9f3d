import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generate } from './generate.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const files = await generate();

for (const [name, text] of files) {
  // Written and then renamed, so that an interrupted run leaves no half of a file.
  const path = join(root, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.partial`, text);
  renameSync(`${path}.partial`, path);
}

const wanted = new Set([...files.keys()].map((name) => join(root, name)));
for (const name of readdirSync(join(root, 'generated'), { recursive: true, encoding: 'utf8' })) {
  const path = join(root, 'generated', name);
  if (!wanted.has(path) && statSync(path).isFile()) rmSync(path);
}

const bytes = [...files.values()].reduce((total, text) => total + Buffer.byteLength(text), 0);
console.log(`Wrote ${files.size} files, ${(bytes / 1e6).toFixed(1)} MB.`);
