import { FORMULA_NAMES, isShort, type FormulaName } from '../../toolkit/formulas/circuit.js';
import { conventionsOf, TITLES } from '../../toolkit/formulas/conventions.js';
import { modelRows } from '../../toolkit/formulas/latex.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import type { Entry, Stage } from '../circuit/graph.js';
import { pipeline } from '../circuit/stage.js';
import { entriesRead } from '../circuit/traversal.js';
import type { Derivation } from '../derive/derivation.js';
import { kleinForms } from '../derive/klein.js';
import { frame } from '../emit/render.js';
import { TARGETS } from '../emit/targets/targets.js';
import { codeList, costsOf } from './costs.js';
import { expandedFormula, familyOf } from './equations.js';
import { literal, plain, typeset } from './markdown.js';

function entriesOf({ formulas }: Derivation, name: FormulaName): Entry[] {
  const { c4c6, H, P, Q } = formulas;
  const [c4, c6] = c4c6.entries;
  return entriesRead({ c4: [c4], c6: [c6], hessian: H.entries, P: P.entries, Q: Q.entries }[name]);
}

/** The stages that hold a value which these entries need, in an order of evaluation. */
function stagesBehind(entries: readonly Entry[]): Stage[] {
  const needed = new Set(entries);
  for (const { stage, index } of needed) {
    if (!stage.isInput) entriesRead([stage.values[index]]).forEach((entry) => needed.add(entry));
  }
  const stages = new Set([...needed].map(({ stage }) => stage));
  return pipeline([entries[0].stage]).filter((stage) => stages.has(stage) && !stage.isInput);
}

function sectionOf(derivation: Derivation): object {
  const { degree, input, descriptions, scalars } = derivation;
  const { D, c4, c6 } = kleinForms(degree);
  return {
    degree,
    shape: SHAPES[degree].description,
    model: typeset(modelRows(degree, input.labels)),
    conventions: literal(conventionsOf(degree, 'c4').join(' ')),
    targets: TARGETS.map(({ name }) => name),
    klein: plain(Object.entries({ D, c4, c6 }).map(([name, form]) => `${name}(a, b) = ${form}`)),
    scalars: scalars.map((scalar) => ({ ...scalar, term: literal(scalar.term), value: `${scalar.value}` })),
    formulas: FORMULA_NAMES.map((name) => {
      const entries = entriesOf(derivation, name);
      return {
        title: TITLES[name],
        description: literal(descriptions[name]),
        expanded: isShort(degree) && expandedFormula(derivation, entries),
        stages: codeList(stagesBehind(entries)),
      };
    }),
    ...costsOf(derivation),
    hesse: familyOf(derivation, 'hesse'),
    dualHesse: familyOf(derivation, 'dualHesse'),
    rubinSilverberg: familyOf(derivation, 'rubinSilverberg'),
  };
}

/** The text of docs/formulas.md. */
export const formulasPage = (derivations: readonly Derivation[]): string =>
  frame('formulas.md', { degrees: derivations.map(sectionOf) });
