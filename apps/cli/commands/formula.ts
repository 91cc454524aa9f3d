import { ALL_FORMULA_NAMES } from '../../../toolkit/formulas/circuit.js';
import { FORMATS, printCircuit } from '../../../toolkit/formulas/formats.js';
import { circuitOf } from '../../../toolkit/formulas/trace.js';
import { command } from '../command.js';
import { argument, degreeArgument, oneOf, optional } from '../arguments/kinds.js';

export default command({
  summary: 'a formula, for PARI/GP, Sage or Magma, as LaTeX, or as a JSON circuit',
  details:
    'A script defines the function NAME of one list of coefficients, and says in what order they come. ' +
    'Degrees 2 and 3 are expanded; degrees 4 and 5 are in named stages. Psi7, Psi17, Xi13 and Xi23 are of degree 5 only.',
  arguments: {
    n: degreeArgument,
    name: argument('NAME', ALL_FORMULA_NAMES.join(', '), oneOf(ALL_FORMULA_NAMES)),
  },
  options: {
    format: optional('format', `${FORMATS.join(', ')}; by default gp, or json with --json`, oneOf(FORMATS)),
  },
  example: ['2', 'hessian', '--format', 'gp'],
  run({ n, name, format }) {
    const circuit = circuitOf(n, name);
    const text = (): string[] => printCircuit(circuit, format ?? 'gp');
    if (format === undefined || format === 'json') return { json: circuit, text };
    return {
      json: { toJSON: () => ({ degree: n, formula: name, format, text: `${text().join('\n')}\n` }) },
      text,
    };
  },
});
