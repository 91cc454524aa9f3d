import type { Derivation } from '../derive/derivation.js';
import { emitProgram } from './program-file.js';
import { covariantProgram, hesseProgram } from './programs.js';
import { formatCode, frame } from './render.js';
import { emitCatalogue, emitPlans, emitPrime } from './tables.js';
import { ringTarget, TARGETS } from './targets.js';

/** The text of every file in generated/, by its path from the root of the project. */
export async function emitFiles(derivations: readonly Derivation[]): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const add = (path: string, text: string): unknown => files.set(`generated/${path}.ts`, text);
  for (const target of TARGETS) {
    for (const derivation of derivations) {
      const program = covariantProgram(derivation, target === ringTarget);
      add(`${target.name}/degree${derivation.degree}`, await emitProgram(program, target));
    }
  }
  add('ring/hesse-polynomials', await emitProgram(hesseProgram(derivations), ringTarget));
  add(
    'ring/operations',
    await formatCode(frame('operations.ts', { title: 'What the ring target asks of a ring.' })),
  );
  add('modular/prime', await emitPrime(derivations));
  add('plans', await emitPlans(derivations));
  add('catalogue', await emitCatalogue(derivations));
  return files;
}
