/** What the readers of each degree share: their refusals, and the last step to a `Reading`. */
import { range } from '../../../algebra/lists.js';
import { GenusOneError, type ErrorCode } from '../../../algebra/errors.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import type { Model } from '../../../runtime/models/model.js';
import { freshName, keyOf, listNames, nextName } from '../syntax/names.js';
import type { Coefficient, Reading, TypedCoordinates } from '../parsed-model.js';
import { constantsOf, type Settings } from '../plain-settings.js';
import type { Workspace } from '../expansion/expander.js';

/** The names of a model's coordinates, and how the typed ones lie among them. */
export interface Frame {
  readonly variables: readonly string[];
  readonly typed: Omit<TypedCoordinates, 'denominators'>;
}

export const projectiveFrame = (variables: readonly string[]): Frame => ({
  variables,
  typed: { variables, positions: range(variables.length) },
});

/** The coordinates of a model that names none: the listed ones, or the customary ones. */
export function standardFrame(degree: Degree, settings: Settings): Frame {
  const [{ variables }, parameters] = [settings, constantsOf(settings)];
  const customary = SHAPES[degree].coordinates;
  if (variables && variables.length !== degree && variables.length !== customary.length) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `--variables lists ${variables.length} names, but a model of degree ${degree} has the coordinates ${listNames(customary)}`,
    );
  }
  const names = [...(variables ?? [])];
  const clash = customary.some((name) => parameters.some((parameter) => keyOf(parameter) === name));
  for (const name of customary.slice(names.length)) {
    names.push(freshName([clash ? name.toUpperCase() : name], [...names, ...parameters]));
  }
  return projectiveFrame(names);
}

/** The same for a Weierstrass equation in x and y. The listed names are those two, or all of the model's. */
export function affineFrame(degree: Degree, settings: Settings): Frame {
  const [x, y, z] = ['x', 'y', 'z'].map((name) => SHAPES[degree].coordinates.indexOf(name));
  const listed = settings.variables;
  const named =
    listed?.length === 2 ? listed.toSpliced(z, 0, nextName(listed, constantsOf(settings))) : listed;
  const { variables } = standardFrame(degree, { ...settings, variables: named });
  return { variables, typed: { variables: [variables[x], variables[y]], positions: [x, y], homogeniser: z } };
}

export const newCoordinate = (workspace: Workspace, after: readonly string[]): string =>
  nextName(after, workspace.names);

export function describe(model: Model<Coefficient>, variables: readonly string[], from = ''): string {
  const { degree, ring } = model;
  const [x, z, y] = variables;
  const shape = SHAPES[degree].isDoubleCover
    ? `${y}^2${model.coefficients.length > 5 ? ` + (a quadratic form)*${y}` : ''} = a quartic in ${x}, ${z}`
    : `${SHAPES[degree].description.replace(/ in 4 variables/, '')} in ${listNames(variables)}`;
  return `Read ${from}as a model of degree ${degree} over ${ring.name}: ${shape}.`;
}

export function finish(
  workspace: Workspace,
  model: Model<Coefficient>,
  { variables, typed }: Frame,
  from?: string,
): Reading {
  const notes = [describe(model, variables, from), ...workspace.notes];
  if (typed.homogeniser !== undefined) {
    notes.push(
      `The typed coordinates (${listNames(typed.variables)}) are affine: ${variables[typed.homogeniser]} = 1.`,
    );
  }
  return { model, variables, notes, typed: { ...typed, denominators: workspace.denominators } };
}

/** An expression for a note, unless it is too long to help. */
export function brief(value: unknown, otherwise = 'a long expression'): string {
  const text = String(value);
  return text.length > 200 ? otherwise : text;
}

/** A slip of typing or copying that may lie behind a refusal. */
function likelySlip({ coordinates, text }: Workspace): string | undefined {
  const flat = coordinates.find((name) => /^[A-Za-z][2-4]$/.test(name));
  const lostCaret = flat && (coordinates.includes(flat[0]) || !/\^|\*\*|[²³⁴]/.test(text));
  if (lostCaret && !coordinates.some((name) => /[015-9]/.test(name)))
    return `${flat} is read as a name; a power is ${flat[0]}^${flat[1]}`;
  if (/^[\s('"]{0,99}\d{2,9}\.?[a-z]{1,3}\d{1,2}['")]{0,2}$/.test(text))
    return 'there is no table of labelled curves here; cremonaCurve in genus-one/pari looks one up';
  const cyrillic = coordinates.find((name) => /^[А-я]/.test(name));
  if (cyrillic && coordinates.some((name) => /^[A-Za-z]/.test(name)))
    return `${cyrillic} is a Cyrillic letter`;
  const capital = coordinates.find(
    (name) => /^[A-Z]$/.test(name) && coordinates.includes(name.toLowerCase()),
  );
  if (capital) return `${capital} and ${capital.toLowerCase()} are different letters`;
  if (/=[^=]*\d,\d[^=]*$/.test(text.slice(0, 1000)))
    return 'a comma ends an equation; write numbers without commas';
  return undefined;
}

export function refusal(
  workspace: Workspace,
  message: string,
  code: ErrorCode = 'NOT_A_MODEL',
): GenusOneError {
  const slip = likelySlip(workspace);
  return new GenusOneError(code, slip ? `${message} (${slip})` : message);
}

export const wrongDegree = (what: string, degree: Degree): GenusOneError =>
  new GenusOneError(
    'INVALID_DEGREE',
    `${what} cannot be a model of degree ${degree}, which is ${SHAPES[degree].description}`,
  );

/** The `count` letters that look least like coordinates. */
function likelyParameters({ coordinates }: Workspace, count: number): string[] {
  const kin = (name: string): number => coordinates.filter((other) => other[0] === name[0]).length;
  // Beside x, neither X nor x0 is likely to be a coordinate.
  const isVariant = (name: string): boolean =>
    name !== name[0].toLowerCase() && coordinates.includes(name[0].toLowerCase());
  const rank = (name: string): number =>
    (isVariant(name) ? -1 : 'tsrwvuzyx'.indexOf(name[0].toLowerCase())) * 10 + kin(name);
  const chosen = [...coordinates].sort((a, b) => rank(a) - rank(b)).slice(0, count);
  return coordinates.filter((name) => chosen.includes(name));
}

/** Refuses a text with more letters than coordinates, of which there should be `expected`. */
export function tooManyLetters(workspace: Workspace, message: string, expected: number): GenusOneError {
  const { coordinates, settings } = workspace;
  if (settings.variables) {
    const advice =
      'an affine equation needs one name fewer in --variables, and a coefficient belongs in --parameters';
    return refusal(workspace, `${message}; ${advice}`, 'AMBIGUOUS');
  }
  const names = [...settings.parameters, ...likelyParameters(workspace, coordinates.length - expected)];
  const words = /(?<![\\{A-Za-z])(?![A-Za-z][u-z]{3}\b)[A-Za-z]{4}|[A-Za-z]{2}[*^].*\*/.test(
    workspace.text.slice(0, 1000),
  )
    ? ', and list names of several letters with --variables'
    : '';
  return refusal(
    workspace,
    `${message}; say which letters are coefficients, as in --parameters ${names.join(',')}${words}`,
    'AMBIGUOUS',
  );
}

export const inWords = (n: number): string =>
  'no one two three four five six seven eight nine ten'.split(' ')[n] ?? `${n}`;

export const lettersOf = ({ coordinates }: Workspace): string =>
  `${inWords(coordinates.length)} letter${coordinates.length === 1 ? '' : 's'} (${listNames(coordinates)})`;
