/** Tells coefficients, matrices and equations apart, and passes each to its reader. */
import { GenusOneError } from '../../../algebra/errors.js';
import { lettersOf, refusal, tooManyLetters, wrongDegree } from './frames.js';
import { readEquation } from './equation.js';
import { readMatrix, readUpperEntries } from './forms.js';
import { readSystem } from './system.js';
import { degreeOfList, readCoefficients } from './lists.js';
import type { Reading } from '../parsed-model.js';
import { errorAt } from '../syntax/source.js';
import { entriesOf, hasName, isLiteral, rowsOf, type Node } from '../syntax/tree.js';
import type { Workspace } from '../expansion/expander.js';

/** Cross terms and a quartic, two quadrics, ten linear forms. */
const NATURAL_ROWS = ['3,5', '10,10', `${Array(10).fill(5)}`];

function readList(workspace: Workspace, tree: Node, entries: readonly Node[]): Reading {
  const rows = rowsOf(tree);
  const degree = degreeOfList(entries.length, workspace.settings.degree);
  if (rows.length > 0 && !NATURAL_ROWS.includes(`${rows}`) && !workspace.settings.degree) {
    throw new GenusOneError(
      'AMBIGUOUS',
      `the numbers come in rows of ${rows.join(', ')}, which may be several models or have decimal commas; ` +
        `if they are one model, add --degree ${degree}`,
    );
  }
  const grouped = entries.find((entry) => entry.kind === 'number' && /^0\d\d$/.test(entry.text));
  if (grouped && entries.some((entry) => entry.kind === 'number' && entry.text.length < 3)) {
    throw errorAt(
      workspace.text,
      grouped.at,
      'write numbers without leading zeros or separators of thousands',
      'AMBIGUOUS',
    );
  }
  return readCoefficients(
    workspace,
    entries.map((entry) => workspace.expand(entry)),
  );
}

function readEntries(workspace: Workspace, tree: Node, entries: readonly Node[]): Reading {
  const rows = rowsOf(tree);
  const square = entries.length === 25 && (rows.length === 0 || `${rows}` === '5,5,5,5,5');
  if (!square && (entries.length !== 10 || !['', '4,3,2,1'].includes(`${rows}`))) {
    throw refusal(
      workspace,
      `the rows have ${rows.slice(0, 12).join(', ')} entries, where a model of degree 5 is a 5 × 5 matrix`,
    );
  }
  const { degree = 5 } = workspace.settings;
  if (degree !== 5) throw wrongDegree('a matrix', degree);
  if (square) return readMatrix(workspace, entries);
  return readUpperEntries(
    workspace,
    entries.map((entry) => workspace.expand(entry)),
  );
}

export function readTree(workspace: Workspace, tree: Node): Reading {
  const { settings, coordinates } = workspace;
  const entries = entriesOf(tree);
  const { length } = entries;
  if (length === 0) throw new GenusOneError('SYNTAX', 'no model given');
  if (entries.every(({ kind }) => kind !== 'equation')) {
    const constants = entries.filter((entry) => !hasName(entry, coordinates));
    const zeros = constants.every((entry) => isLiteral(entry, '0'));
    const matrix =
      (length === 25 && (zeros || rowsOf(tree).length > 0)) ||
      (length === 10 && settings.degree === 5 && zeros);
    const forms = length <= 2 && zeros && settings.degree !== undefined;
    if (constants.length === length && !matrix && !forms) return readList(workspace, tree, entries);

    const listLength =
      [8, 20, 50].includes(length) || (length === 5 && constants.length > 0) || (length === 10 && !zeros);
    if ((listLength && settings.degree !== 5) || length === 50) {
      throw tooManyLetters(workspace, `a list of ${length} coefficients has ${lettersOf(workspace)}`, 0);
    }
    if (length === 10 || length === 25 || (length > 5 && rowsOf(tree).length > 0))
      return readEntries(workspace, tree, entries);
  }
  const single = length === 1 && (entries[0].kind !== 'equation' || entries[0].items.length === 2);
  return single ? readEquation(workspace, entries[0]) : readSystem(workspace, entries);
}
