/** Reads a model from text: a plain list of integers, JSON, or mathematics. */
import type { RingOption } from '../../algebra/rings/ring-option.js';
import { GenusOneError } from '../../algebra/errors.js';
import { degreeOfLength } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { inGivenRing } from './expansion/given-ring.js';
import {
  integerCurveReader,
  readCurveList,
  readWeierstrass,
  warningOfCurves,
} from './models/a-invariants.js';
import { withoutPariVector } from './wrappers/pari-vectors.js';
import type { Unwrapped } from './wrappers/unwrapped.js';
import { unwrap } from './wrappers/unwrap.js';
import { withShortCut } from './models/short-cut.js';
import {
  CURVE_KEYS,
  expandTexts,
  fieldIn,
  isObject,
  looksLikeJson,
  parseJson,
  textsAt,
  type JsonObject,
} from './json.js';
import { readTree } from './models/choose-reader.js';
import { layoutOf } from './syntax/letters-and-tree.js';
import { assertText } from './limits.js';
import { degreeOfList, integerListReader, readCoefficients, scanIntegers } from './models/lists.js';
import type { Coefficient, ExplainedModel, ParseOptions, Reading } from './parsed-model.js';
import { constantsOf, PLAIN, type Settings } from './plain-settings.js';
import { combine, settingsOf } from './settings.js';
import { withoutColours } from './syntax/source.js';
import { entriesOf, literalOf } from './syntax/tree.js';
import { Workspace } from './expansion/expander.js';

function readJson(object: JsonObject, outer: Settings, quick?: (values: bigint[]) => Reading): Reading {
  const { mod, parameters, variables, degree } = object as ParseOptions;
  const field = fieldIn(object);
  const key = ['coefficients', 'model', 'input', ...CURVE_KEYS].find((name) => object[name] !== undefined);
  if (key === undefined) {
    if (isObject(object.P) && isObject(object.Q))
      throw new GenusOneError('AMBIGUOUS', 'this JSON holds two models, P and Q; give one of them');
    throw new GenusOneError(
      'NOT_A_MODEL',
      'a model in JSON is {"degree": 3, "coefficients": ["3", "4", …]}; this has no "coefficients"',
    );
  }
  const stray = ['modulus', 'characteristic'].find((name) => object[name] !== undefined);
  if (stray && mod === undefined)
    throw new GenusOneError('AMBIGUOUS', `this JSON has "${stray}"; the key for a prime field is "mod"`);
  const own = CURVE_KEYS.includes(key)
    ? { mod, field, parameters }
    : { mod, field, parameters, variables, degree };
  const value = object[key];
  if (key === 'coefficients' && quick && (mod ?? field ?? parameters ?? variables) === undefined) {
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
  if (key === 'ainvs' && typeof value === 'string') return readText(value, { ...settings, curve: true });
  const texts = textsAt(object, key);
  const workspace = new Workspace('', settings, []);
  if (CURVE_KEYS.includes(key))
    return readWeierstrass(
      workspace,
      expandTexts(workspace, texts),
      key !== 'weierstrass' || !!settings.curve,
    );
  degreeOfList(texts.length, settings.degree);
  return readCoefficients(workspace, expandTexts(workspace, texts));
}

function readUnwrapped({ text, holds, field }: Unwrapped, settings: Settings): Reading {
  const layout = layoutOf(text, field ? combine(settings, { field }) : settings);
  // Its lists run from the constant term up, and its second argument is the cross term.
  if (layout.tree.kind === 'list' && text.includes('HyperellipticCurve'))
    throw new GenusOneError('NOT_A_MODEL', 'write this HyperellipticCurve as an equation, y^2 + h*y = f');
  const { workspace, tree } = withoutPariVector(layout, holds);
  return warningOfCurves(
    holds ? [] : entriesOf(tree).map(literalOf),
    workspace.settings,
    () => readCurveList(workspace, tree, holds) ?? readTree(workspace, tree),
  );
}

/** `quickCurve` reads the a-invariants in a line of a table, where it can, without the full parser. */
function readText(
  text: string,
  settings: Settings,
  quickCurve?: (values: bigint[]) => Reading | undefined,
): Reading {
  const inner = unwrap(text, [...constantsOf(settings), ...(settings.variables ?? [])]);
  const values = quickCurve && inner.holds === 'curve' && !inner.field ? scanIntegers(inner.text) : undefined;
  const reading = (values && quickCurve?.(values)) ?? readUnwrapped(inner, settings);
  return inner.label ? { ...reading, label: inner.label } : reading;
}

function readerWith(settings: Settings): (text: string) => Reading {
  const { ring, curve, degree } = settings;
  const plain = constantsOf(settings).length === 0;
  const quick = plain ? integerListReader(settings) : undefined;
  const quickCurve = plain ? integerCurveReader(settings) : undefined;
  const readMathematics = withShortCut((text) => readText(text, settings, quickCurve));
  const read = (typed: string): Reading => {
    assertText(typed, 'a model');
    const text = withoutColours(typed);
    const values = quick && scanIntegers(text);
    const asCurve = values && curve && quickCurve?.(values);
    if (asCurve) return asCurve;
    // With --degree, "0" and ten zeros are forms, not coefficients.
    if (values && (!degree || degreeOfLength(values.length) === degree))
      return warningOfCurves(values, settings, () => quick(values));
    if (!looksLikeJson(text)) return readMathematics(text);
    const object = parseJson(text);
    const reading = readJson(object, settings, quick);
    const label = object.label ?? object.lmfdb_label;
    return typeof label === 'string' && object.ainvs ? { ...reading, label: label.slice(0, 100) } : reading;
  };
  return ring ? (text) => inGivenRing(read(text), ring) : read;
}

let plainReader: ((text: string) => Reading) | undefined;

/** `readModel` for many texts, with the options validated once and at once. */
export const modelReader = (options?: ParseOptions): ((text: string) => Reading) =>
  options === undefined ? (plainReader ??= readerWith(PLAIN)) : readerWith(settingsOf(options));

/** A model, with the names and coordinates in which it was typed. */
export const readModel = (text: string, options?: ParseOptions): Reading => modelReader(options)(text);

/**
 * Reads a model from equations, a matrix, a list of coefficients or JSON. Without `ring`, its ring is Z if the
 * coefficients are integers, and otherwise Q. The options `mod`, `field` and `parameters` name a ring as the command line does.
 * @example parseModel('y^2 = 3x^4 - 2x^3 + 5x - 7').coefficients // [3n, -2n, 0n, 5n, -7n]
 * @example parseModel('[0,0,1,-1,0]', { curve: true, ring: primeField(101) }).degree // 3
 * @example parseModel('x^3 + y^3 + z^3 = 3k xyz', { parameters: ['k'] }).ring.name // 'Q[k]'
 * @throws SYNTAX with a column; AMBIGUOUS with the option that settles it; NOT_A_MODEL, INVALID_LENGTH,
 * INVALID_DEGREE, INVALID_COEFFICIENT, INVALID_ARGUMENT, NOT_PRIME, NOT_INVERTIBLE, LIMIT_EXCEEDED.
 */
export function parseModel<T>(text: string, options: ParseOptions & RingOption<T>): Model<T>;
export function parseModel(text: string, options: ParseOptions & { readonly field: string }): Model<unknown>;
export function parseModel(text: string, options?: ParseOptions): Model<Coefficient>;
export function parseModel(text: string, options?: ParseOptions): Model<unknown> {
  return readModel(text, options).model;
}

/**
 * `parseModel`, with the typed names of the coordinates and the sentences that say how the text was read.
 * @example explainModel('u^3 + v^3 = 9').notes.at(-1) // 'The typed coordinates (u, v) are affine: w = 1.'
 * @throws What `parseModel` throws.
 */
export function explainModel(text: string, options?: ParseOptions): ExplainedModel {
  const { model, variables, notes, warnings = [] } = readModel(text, options);
  return { model, variables, notes, warnings };
}
