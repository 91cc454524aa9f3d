import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { CATALOGUE } from '../generated/catalogue.js';
import { DERIVATIONS, TARGETS, type Count } from '../generated/derivations.js';
import { DEGREES, SHAPES, type Degree } from '../runtime/models/degrees.js';
import {
  FORMULA_NAMES,
  INDIRECT_FORMULA_NAMES,
  isShort,
  type AnyFormulaName,
} from '../toolkit/formulas/circuit.js';
import { conventionsOf, TITLES } from '../toolkit/formulas/conventions.js';
import { modelRows } from '../toolkit/formulas/latex.js';
import { listing } from '../toolkit/formulas/sources.js';
import { expandedFormula, indirectFamily, pencilFamilies } from './equations.js';
import { folded, literal, plain, typeset } from './markdown.js';

const codeList = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');
const cell = (count: Count | undefined): string => count?.join(' / ') ?? '–';

/** What the page says of the evaluators in one file: their scalars, formulas, stages and bounds. */
function sectionOf(key: keyof typeof DERIVATIONS, degree: Degree, names: readonly AnyFormulaName[]): object {
  const [record, catalogue] = [DERIVATIONS[key], CATALOGUE[key]];
  return {
    targets: TARGETS,
    onHesseFamily: plain(
      Object.entries(record.onHesseFamily).map(([name, form]) => `${name}(a, b) = ${form}`),
    ),
    scalars: record.scalars.map((scalar) => ({ ...scalar, term: literal(scalar.term) })),
    formulas: names.map((name) => ({
      title: `${TITLES[name]} in degree ${degree}`,
      description: literal(catalogue.descriptions[name]),
      expanded: isShort(degree) && expandedFormula(degree, name),
      stages: codeList(record.stagesBehind[name]),
    })),
    evaluators: record.evaluators.map((row) => ({
      ...row,
      before: cell(row.before),
      after: cell(row.after),
    })),
    stages: catalogue.stages.slice(1).map(({ name, description, reads }) => ({
      name,
      description: literal(description),
      size: listing(catalogue, name).labels.length,
      reads: codeList(reads),
      before: cell(record.stages[name].before),
      after: cell(record.stages[name].after),
    })),
    guards: folded(
      'When each stage is exact in doubles',
      Object.entries(record.stages).map(([name, { guard }]) => `${name}: ${guard}`),
    ),
  };
}

/** The text of docs/formulas.md. */
export function formulasPage(): string {
  const template = readFileSync(new URL('../templates/formulas.md.hbs', import.meta.url), 'utf8');
  return Handlebars.compile(template, { noEscape: true, strict: true })({
    degrees: DEGREES.map((degree) => ({
      degree,
      shape: SHAPES[degree].description,
      model: typeset(modelRows(degree, listing(CATALOGUE[degree], 'u').labels)),
      conventions: literal(conventionsOf(degree, 'c4').join(' ')),
      ...sectionOf(degree, degree, FORMULA_NAMES),
      ...pencilFamilies(degree),
    })),
    indirect: {
      ...sectionOf('indirect', 5, INDIRECT_FORMULA_NAMES),
      psi: indirectFamily(false),
      xi: indirectFamily(true),
    },
  });
}
