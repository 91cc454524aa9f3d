import { DEGREES } from '../runtime/models/degrees.js';
import { derive } from './derive/derivation.js';
import { deriveIndirect } from './derive/indirect/derivation.js';
import { emitFiles } from './emit/files.js';

/** Derives everything, and returns the text of each generated file by its path from the root of the project. */
export const generate = (): Promise<Map<string, string>> => emitFiles(DEGREES.map(derive), deriveIndirect());
