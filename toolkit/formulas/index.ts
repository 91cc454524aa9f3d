/** The formulas for the invariants, covariants and contravariants, as text for other systems. */
import { GenusOneError, quote } from '../../algebra/errors.js';
import { shapeOf, type Degree } from '../../runtime/models/degrees.js';
import { ALL_FORMULA_NAMES, type FormulaName, type IndirectFormulaName } from './circuit.js';
import { FORMATS, printCircuit, type FormulaFormat } from './formats.js';
import { circuitOf } from './trace.js';

export type { FormulaFormat, FormulaName, IndirectFormulaName };

function assertOneOf(what: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new GenusOneError(
    'INVALID_ARGUMENT',
    `the ${what} is ${quote(value)}; it must be one of ${choices.join(', ')}`,
  );
}

/**
 * One formula, as `genus-one formula` prints it: a script for PARI/GP, Sage or Magma that defines the function
 * `name` of a list of coefficients, LaTeX, or a circuit in JSON.
 * @example formula(3, 'c4', 'gp'); // a script that defines c4(u), for the ten coefficients of a cubic
 * @throws INVALID_DEGREE, also for Psi7, Psi17, Xi13 or Xi23 outside degree 5; INVALID_ARGUMENT for an unknown name or format.
 */
export function formula(
  degree: Degree,
  name: FormulaName | IndirectFormulaName,
  format: FormulaFormat,
): string {
  shapeOf(degree);
  assertOneOf('formula', name, ALL_FORMULA_NAMES);
  assertOneOf('format', format, FORMATS);
  return `${printCircuit(circuitOf(degree, name), format).join('\n')}\n`;
}
