/** Writes docs/formulas.md from the files in generated/. It is the second half of `npm run generate`. */
import { renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { formulasPage } from './page.js';

const path = fileURLToPath(new URL('../docs/formulas.md', import.meta.url));
writeFileSync(`${path}.partial`, formulasPage());
renameSync(`${path}.partial`, path);
console.log('Wrote docs/formulas.md.');
