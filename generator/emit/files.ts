import type { Derivation } from '../derive/derivation.js';
import type { IndirectDerivation } from '../derive/indirect/derivation.js';
import { emitDerivations } from './derivations.js';
import { emitProgram } from './program-file.js';
import { hesseProgram, indirectHesseProgram } from './polynomial-programs.js';
import { formatCode, frame } from './render.js';
import { emitCatalogue, emitPlans, emitPrime } from './tables.js';
import { ringTarget, TARGETS } from './targets/targets.js';
import { degreeUnit, indirectUnit } from './units.js';

/** The text of every file in generated/, by its path from the root of the project. */
export async function emitFiles(
  derivations: readonly Derivation[],
  indirect: IndirectDerivation,
): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const add = async (path: string, text: Promise<string>): Promise<unknown> =>
    files.set(`generated/${path}.ts`, await text);
  const fixed = (template: string, title: string): Promise<string> => formatCode(frame(template, { title }));

  const units = [...derivations.map(degreeUnit), indirectUnit(indirect)];
  for (const unit of units) {
    for (const target of TARGETS) {
      const program = (target === ringTarget && unit.forRingTarget) || unit.program;
      await add(`${target.name}/${unit.file}`, emitProgram(program, target));
    }
    await add(`plans/${unit.file}`, emitPlans(unit));
  }
  await add('ring/hesse-polynomials', emitProgram(hesseProgram(derivations), ringTarget));
  await add('ring/indirect-hesse-polynomials', emitProgram(indirectHesseProgram(indirect), ringTarget));
  await add('ring/operations', fixed('operations.ts', 'What the ring target asks of a ring.'));
  await add('plans/plan', fixed('plan.ts', 'What the runtime knows of an evaluator.'));
  await add('modular/prime', emitPrime(units));
  await add('catalogue', emitCatalogue(units));
  await add('derivations', emitDerivations(units));
  return files;
}
