/** A formula of genus-one/formulas, cut into the pieces that the page shows. */
import { formula } from '../../../entries/formulas.js';
import type { Formula, FormulaChoice, InputOf } from '../messages.js';

export const exportFormula = ({ degree, name, format }: InputOf<'exportFormula'>): string =>
  formula(degree, name, format);

const ENVIRONMENT = /^\\begin\{align\*\}\n([^]*?)\n\\end\{align\*\}$/gm;
const STAGE_HEADING = /^&\\textbf\{Stage (\w+)\}(?: \\\\\n)?/;

export function typesetFormula({ degree, name }: FormulaChoice): Formula {
  const { description, conventions }: Formula = JSON.parse(formula(degree, name, 'json'));
  const [model, ...blocks] = [...formula(degree, name, 'latex').matchAll(ENVIRONMENT)].map(
    ([, rows]) => rows,
  );
  const expanded: string[] = [];
  const stages: Record<string, string[]> = {};
  let current = expanded;
  for (const rows of blocks) {
    const heading = STAGE_HEADING.exec(rows);
    if (heading) current = stages[heading[1]] = [];
    current.push(rows.replace(STAGE_HEADING, ''));
  }
  return { description, conventions, model: [model], expanded, stages };
}
