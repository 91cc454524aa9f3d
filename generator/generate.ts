import { DEGREES } from '../runtime/models/degrees.js';
import { derive } from './derive/derivation.js';
import { emitFiles } from './emit/files.js';

/** Derives everything, and returns the text of each generated file by its path from the root of the project. */
export function generate(): Promise<Map<string, string>> {
  return emitFiles(DEGREES.map(derive));
}
