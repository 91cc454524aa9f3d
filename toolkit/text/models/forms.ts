/** Models of degree 3, 4 and 5, from their forms: a cubic, two or five quadrics, or the entries of a matrix. */
import { monomials, range } from '../../../algebra/lists.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { SHAPES, UPPER_ENTRIES, type Degree } from '../../../runtime/models/degrees.js';
import { formOn } from '../../../runtime/models/forms.js';
import { matrixFromPfaffians } from '../../../runtime/pfaffian/recovery.js';
import {
  brief,
  finish,
  lettersOf,
  newCoordinate,
  projectiveFrame,
  refusal,
  standardFrame,
  tooManyLetters,
  type Frame,
} from './frames.js';
import { clearParameters } from './lists.js';
import { keyOf, listNames } from '../syntax/names.js';
import type { Expansion, Fraction, Reading } from '../parsed-model.js';
import { isLiteral, type Node } from '../syntax/tree.js';
import type { Workspace } from '../expansion/expander.js';

const FORM_NAMES = ['', 'linear form', 'quadric', 'cubic'];

/** The n coordinates in which `forms` are forms of degree d: the typed ones, with one more if they are affine. */
function frameOf(
  workspace: Workspace,
  n: Degree,
  d: number,
  forms: readonly Expansion[],
  subject: string,
): Frame {
  const { coordinates, settings } = workspace;
  const k = coordinates.length;
  const label = (i: number): string =>
    forms.length === 1
      ? 'the equation'
      : d === 1
        ? `entry (${UPPER_ENTRIES[i].map((j) => j + 1)})`
        : `equation ${i + 1}`;
  const count = `${lettersOf(workspace)}, where ${subject} ${['', '', '', 'three', 'four', 'five'][n]} variables`;
  const high = forms.findIndex((f) => workspace.degree(f) > d);
  const mixed = forms.findIndex((f) => workspace.degrees(f).some((degree) => degree !== d));
  if (k > n) throw tooManyLetters(workspace, count, n);
  if (high >= 0) {
    const message = `${label(high)} has degree ${workspace.degree(forms[high])} in ${listNames(coordinates)}: it is not a ${FORM_NAMES[d]}`;
    throw k === n ? tooManyLetters(workspace, message, n - 1) : refusal(workspace, message);
  }
  const low = forms.findIndex((f) => workspace.degree(f) < d && f.packed.size > 0);
  if (low >= 0 && d === 2 && !settings.degree)
    throw refusal(workspace, `${label(low)} is not a quadric; for a degenerate model add --degree ${n}`);
  if (k === n) {
    if (mixed < 0) return projectiveFrame(coordinates);
    throw tooManyLetters(
      workspace,
      `${label(mixed)} is not a form of degree ${d} in its ${lettersOf(workspace)}`,
      n - 1,
    );
  }
  if (mixed < 0 && !settings.variables) {
    const { variables } = standardFrame(n, settings);
    const named = variables.map((name) => coordinates.find((own) => keyOf(own) === name) ?? name);
    if (coordinates.every((name) => named.includes(name))) return projectiveFrame(named);
  }
  if (k === n - 1 && (settings.degree || settings.variables || (d > 1 && (mixed >= 0 || n === 3)))) {
    const variables = [...coordinates, newCoordinate(workspace, coordinates)];
    return { variables, typed: { variables: coordinates, positions: range(k), homogeniser: k } };
  }
  const parameters =
    d === 1 ? ', or, if this is a list of coefficients, name the letters with --parameters' : '';
  throw refusal(workspace, `only ${count}; list them all with --variables${parameters}`, 'AMBIGUOUS');
}

/** The coefficients of a form, homogenised if the frame is affine. */
function coefficientsOf(
  workspace: Workspace,
  f: Expansion,
  frame: Frame,
  support: readonly (readonly number[])[],
): Expansion[] {
  const { coordinates } = workspace;
  const places = coordinates.map((name) => frame.variables.indexOf(name));
  const absent = range(frame.variables.length).filter(
    (i) => !places.includes(i) && i !== frame.typed.homogeniser,
  );
  return support.map((exponents) =>
    absent.some((i) => exponents[i] > 0)
      ? workspace.ring.zero
      : workspace.coefficient(
          f,
          range(places.length),
          places.map((i) => exponents[i]),
        ),
  );
}

export function readForms(workspace: Workspace, n: Degree, forms: readonly Expansion[]): Reading {
  const subject = ['a cubic has', 'two quadrics have', 'a 5 × 5 matrix has'][n - 3];
  const frame = frameOf(workspace, n, 6 - n, forms, subject);
  const coefficients = forms.flatMap((f) => coefficientsOf(workspace, f, frame, SHAPES[n].monomials));
  return finish(workspace, workspace.model(n, coefficients), frame);
}

export function readUpperEntries(workspace: Workspace, entries: readonly Fraction[]): Reading {
  const bad = entries.findIndex(({ denominator }) => workspace.degree(denominator) > 0);
  if (bad >= 0) {
    const place = UPPER_ENTRIES[bad].map((j) => j + 1);
    const message = `entry (${place}) is divided by ${brief(entries[bad].denominator)}: it is not a linear form`;
    throw tooManyLetters(workspace, message, Math.min(5, workspace.coordinates.length - 1));
  }
  return readForms(workspace, 5, clearParameters(workspace, entries, 'the matrix'));
}

/** Reads the 25 entries of a matrix, row by row. Those on or below the diagonal may be blank. */
export function readMatrix(workspace: Workspace, nodes: readonly Node[]): Reading {
  const { ring } = workspace;
  const entries: Fraction[] = [];
  const entry = (i: number, j: number): Fraction =>
    (entries[5 * i + j] ??= workspace.expand(nodes[5 * i + j]));
  for (const [i, j] of [...range(5).map((k) => [k, k]), ...UPPER_ENTRIES]) {
    if (isLiteral(nodes[5 * j + i], '')) continue;
    const { numerators } = workspace.clear([entry(i, j), entry(j, i)]);
    if (ring.isZero(i === j ? numerators[0] : ring.add(numerators[0], numerators[1]))) continue;
    const fault =
      i === j
        ? `entry (${i + 1},${i + 1}) is not 0`
        : `entries (${i + 1},${j + 1}) and (${j + 1},${i + 1}) are not opposite`;
    throw refusal(workspace, `the matrix is not alternating: ${fault}`);
  }
  return readUpperEntries(
    workspace,
    UPPER_ENTRIES.map(([i, j]) => entry(i, j)),
  );
}

export function readPfaffians(workspace: Workspace, quadrics: readonly Expansion[]): Reading {
  const frame = frameOf(workspace, 5, 2, quadrics, 'five quadrics have');
  const support = monomials(5, 2);
  const { ring, values } = workspace.lower(
    quadrics.flatMap((f) => coefficientsOf(workspace, f, frame, support)),
  );
  const forms = polynomialRing(ring, frame.variables);
  const model = matrixFromPfaffians(
    range(5).map((i) => formOn(forms, support, values.slice(i * support.length))),
  );
  workspace.notes.push('The Pfaffians of the matrix are the five quadrics, up to one common factor.');
  return finish(workspace, model, frame, 'five quadrics ');
}
