/** Reads a model from text, by passing each kind of text to its reader. */
import { GenusOneError } from '../errors.js';
import { degreeOfLength, SHAPES, type Degree } from '../models/degrees.js';
import type { Model } from '../models/model.js';
import { inWords, lettersOf, refusal, tooManyLetters } from './draft.js';
import { differences, numeratorOf, readEquation } from './equation.js';
import { readForms, readMatrix, readPfaffians, readUpperEntries } from './forms.js';
import { isObject, looksLikeJson, parseJson, textsAt, type JsonObject } from './json.js';
import { assertText, layoutOf } from './layout.js';
import { degreeOfList, integerListReader, readCoefficients, scanIntegers } from './lists.js';
import type { Coefficient, ParseOptions, Reading } from './reading.js';
import { combine, PLAIN, settingsOf, type Settings } from './settings.js';
import { errorAt, sourceOf } from './source.js';
import { parseTokens, type Node } from './syntax.js';
import { tokenise } from './tokens.js';
import { hasName, Workspace, type Fraction } from './workspace.js';

export const entriesOf = (node: Node): Node[] =>
  node.kind === 'list' ? node.items.flatMap(entriesOf) : [node];

/** The lengths of the rows of a list, or nothing if it has no rows. */
const rowsOf = (node: Node): number[] =>
  node.kind === 'list' && node.items.some(({ kind }) => kind === 'list')
    ? node.items.map((row) => entriesOf(row).length)
    : [];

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

function expectDegree({ settings }: Workspace, what: string, ...degrees: Degree[]): void {
  const { degree } = settings;
  if (!degree || degrees.includes(degree)) return;
  const message = `${what} cannot be a model of degree ${degree}, which is ${SHAPES[degree].description}`;
  throw new GenusOneError('INVALID_DEGREE', message);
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
  expectDegree(workspace, 'a matrix', 5);
  return (square ? readMatrix : readUpperEntries)(
    workspace,
    entries.map((entry) => workspace.expand(entry)),
  );
}

function readTree(workspace: Workspace, tree: Node): Reading {
  const { settings, coordinates } = workspace;
  const entries = entriesOf(tree);
  const { length } = entries;
  if (length === 0) throw new GenusOneError('SYNTAX', 'no model given');
  if (entries.every(({ kind }) => kind !== 'equation')) {
    const constants = entries.filter((entry) => !hasName(entry, coordinates));
    const matrix = length === 25 || (length === 10 && settings.degree === 5);
    const zeros = length <= 2 && settings.degree !== undefined;
    if (constants.length === length && !matrix && !zeros) return readList(workspace, tree, entries);
    const numbers = constants.some((entry) => !workspace.ring.isZero(workspace.expand(entry).numerator));
    const listLength =
      [8, 20, 50].includes(length) || (length === 5 && constants.length > 0) || (length === 10 && numbers);
    if ((listLength && settings.degree !== 5) || length === 50) {
      throw tooManyLetters(workspace, `a list of ${length} coefficients has ${lettersOf(workspace)}`, 0);
    }
    if (length === 10 || matrix || (length > 5 && rowsOf(tree).length > 0))
      return readEntries(workspace, tree, entries);
  }
  const count = entries.reduce(
    (sum, entry) => sum + (entry.kind === 'equation' ? entry.items.length - 1 : 1),
    0,
  );
  if (![1, 2, 5].includes(count)) {
    throw refusal(
      workspace,
      `${inWords(count)} equations; a model has one (degrees 2 and 3), two (degree 4) or five (degree 5)`,
    );
  }
  const degrees: Degree[] = count === 1 ? [2, 3] : count === 2 ? [4] : [5];
  expectDegree(workspace, count === 1 ? 'one equation' : `${inWords(count)} equations`, ...degrees);
  const fractions = entries.flatMap((entry) => differences(workspace, entry));
  if (count === 1) return readEquation(workspace, entries[0], fractions[0]);
  const quadrics = fractions.map((fraction, i) => numeratorOf(workspace, fraction, `equation ${i + 1}`));
  return count === 2 ? readForms(workspace, 4, quadrics) : readPfaffians(workspace, quadrics);
}

/** Coefficients that are each a text of their own, as in JSON. They share one budget. */
export function expandTexts(workspace: Workspace, texts: readonly string[]): Fraction[] {
  const { parameters } = workspace.settings;
  return texts.map((text, i) => {
    try {
      const source = sourceOf(text);
      const tokens = tokenise(source, parameters);
      workspace.budget.spend(5 * tokens.length);
      const stranger = tokens.find(({ kind, text: name }) => kind === 'name' && !parameters.includes(name));
      if (stranger)
        throw errorAt(
          text,
          stranger.at,
          `${stranger.text} is not a parameter; name it with --parameters`,
          'INVALID_COEFFICIENT',
        );
      if (source.moduli.some((p) => p !== `${workspace.ring.characteristic}`))
        throw errorAt(text, 0, 'give the modulus with --mod');
      return workspace.expandIn(text, parseTokens(text, tokens, false));
    } catch (error) {
      if (!(error instanceof GenusOneError)) throw error;
      throw new GenusOneError(error.code, `coefficient ${i + 1}: ${error.message}`);
    }
  });
}

function readJson(object: JsonObject, outer: Settings, quick?: (values: bigint[]) => Reading): Reading {
  const { mod, parameters, variables, degree } = object as ParseOptions;
  const key = ['coefficients', 'model', 'input', 'weierstrass'].find((name) => object[name] !== undefined);
  if (key === undefined) {
    if (isObject(object.P) && isObject(object.Q))
      throw new GenusOneError('AMBIGUOUS', 'this JSON holds two models, P and Q; give one of them');
    throw new GenusOneError(
      'NOT_A_MODEL',
      'a model in JSON is {"degree": 3, "coefficients": ["3", "4", …]}; this has no "coefficients"',
    );
  }
  const own = key === 'weierstrass' ? { mod, parameters } : { mod, parameters, variables, degree };
  const value = object[key];
  if (key === 'coefficients' && quick && (mod ?? parameters ?? variables) === undefined) {
    const texts = textsAt(object, key);
    const values = scanIntegers(texts.join());
    const reading =
      values?.length === texts.length && degree === degreeOfLength(texts.length) && quick(values);
    if (reading) return reading;
  }
  const settings = combine(outer, own);
  if (key === 'model' || key === 'input') {
    if (typeof value === 'string' && !looksLikeJson(value)) return readText(value, settings);
    if (isObject(value) && value.coefficients) return readJson(value, settings);
  }
  let texts = textsAt(object, key);
  if (key === 'weierstrass') texts = weierstrassCubic(texts);
  degreeOfList(texts.length, settings.degree);
  const workspace = new Workspace('', settings, []);
  return readCoefficients(workspace, expandTexts(workspace, texts));
}

/** The coefficients of y²z + a1·xyz + a3·yz² − x³ − a2·x²z − a4·xz² − a6·z³. */
function weierstrassCubic(texts: readonly string[]): string[] {
  if (texts.length !== 5)
    throw new GenusOneError('INVALID_LENGTH', `"weierstrass" has five entries, not ${texts.length}`);
  const [a1, a2, a3, a4, a6] = texts;
  return ['-1', '0', `-(${a6})`, '0', `-(${a2})`, '0', '1', `-(${a4})`, a3, a1];
}

function readText(text: string, settings: Settings): Reading {
  const { workspace, tree } = layoutOf(text, settings);
  return readTree(workspace, tree);
}

function readerWith(settings: Settings): (text: string) => Reading {
  const quick = settings.parameters.length === 0 ? integerListReader(settings) : undefined;
  return (text) => {
    assertText(text, 'a model');
    const values = quick && scanIntegers(text);
    if (values && values.length > 2 && values.length !== 25 && settings.degree !== 5) return quick(values);
    if (values?.length === SHAPES[5].length) return quick!(values);
    return looksLikeJson(text) ? readJson(parseJson(text), settings, quick) : readText(text, settings);
  };
}

let plainReader: ((text: string) => Reading) | undefined;

/** `readModel` for many texts, with the options validated once and at once. */
export const modelReader = (options?: ParseOptions): ((text: string) => Reading) =>
  options === undefined ? (plainReader ??= readerWith(PLAIN)) : readerWith(settingsOf(options));

/** A model, with the names and coordinates in which it was typed. */
export const readModel = (text: string, options?: ParseOptions): Reading => modelReader(options)(text);

/**
 * Reads a model from equations, a matrix, a list of coefficients or JSON. Its ring is Z if the coefficients are
 * integers and otherwise Q; F_p with `mod`; and polynomials over Q or F_p with `parameters`.
 * @example parseModel('y^2 = 3x^4 - 2x^3 + 5x - 7').coefficients // [3n, -2n, 0n, 5n, -7n]
 * @example parseModel('x^3 + y^3 + z^3 = 3k xyz', { parameters: ['k'] }).ring.name // 'Q[k]'
 * @throws SYNTAX with a column; AMBIGUOUS with the option that settles it; NOT_A_MODEL, INVALID_LENGTH,
 * INVALID_DEGREE, INVALID_COEFFICIENT, INVALID_ARGUMENT, NOT_PRIME, NOT_INVERTIBLE, LIMIT_EXCEEDED.
 */
export const parseModel = (text: string, options?: ParseOptions): Model<Coefficient> =>
  readModel(text, options).model;
