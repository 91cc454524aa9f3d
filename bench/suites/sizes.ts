/** What each entry point adds to a user's bundle: all its exports, with their dependencies, minified by esbuild. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { temporaryBuild } from '../../scripts/compile.js';
import { printHeader, printRow } from '../support/tables.js';

const kilobytes = ({ length }: Uint8Array): string => (length / 1000).toFixed(0);

export async function run(): Promise<void> {
  const { folder, remove } = await temporaryBuild();
  try {
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { exports: object };
    const entries = Object.keys(exports)
      .filter((key) => !key.endsWith('.json'))
      .map((key) => key.replace('.', 'genus-one'));
    const imports = [
      ...entries.map((entry) => [entry, '*']),
      ...['genus-one', 'genus-one/degree3'].map((entry) => [entry, '{ model, invariants }']),
    ];
    printHeader(['entry point', 'imported', 'minified, KB', 'gzipped, KB']);
    for (const [entry, names] of imports) {
      const { outputFiles } = await build({
        stdin: { contents: `export ${names} from '${entry}';`, resolveDir: folder },
        bundle: true,
        minify: true,
        format: 'esm',
        external: ['node:*'],
        write: false,
        logLevel: 'error',
      });
      const { contents } = outputFiles[0];
      const imported = names === '*' ? 'everything' : `\`${names}\``;
      printRow([`\`${entry}\``, imported, kilobytes(contents), kilobytes(gzipSync(contents))]);
    }
  } finally {
    remove();
  }
}
