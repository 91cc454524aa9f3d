import type { Circuit } from './circuit.js';
import { printLatex } from './latex.js';
import { LANGUAGES, printScript } from './scripts.js';

export const FORMATS = ['gp', 'sage', 'magma', 'latex', 'json'] as const;
export type FormulaFormat = (typeof FORMATS)[number];

/** The lines of an export. */
export function printCircuit(circuit: Circuit, format: FormulaFormat): string[] {
  if (format === 'json') {
    return [JSON.stringify(circuit, (_, value: unknown) => (typeof value === 'bigint' ? `${value}` : value))];
  }
  return format === 'latex' ? printLatex(circuit) : printScript(LANGUAGES[format], circuit);
}
