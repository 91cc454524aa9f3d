import { DEGREES } from '../runtime/models/degrees.js';
import { derive } from './derive/derivation.js';
import { deriveIndirect } from './derive/indirect/derivation.js';
import { emitFiles } from './emit/files.js';
import { formulasPage } from './manual/page.js';

/** Derives everything, and returns the text of each generated file by its path from the root of the project. */
export async function generate(): Promise<Map<string, string>> {
  const derivations = DEGREES.map(derive);
  const files = await emitFiles(derivations, deriveIndirect());
  return files.set('docs/formulas.md', formulasPage(derivations));
}
