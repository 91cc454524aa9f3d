/** Reads elliptic curves, points and elements, over Q or any other of our fields. */
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { isRationals, rationals } from '../../algebra/rings/number-rings.js';
import type { Field } from '../../algebra/rings/ring.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { readCurve, type Curve } from '../../runtime/elliptic/curve.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { differences, Workspace } from './expansion/expander.js';
import { polynomialIn, quotientIn } from './expansion/given-ring.js';
import { CURVE_KEYS, expandTexts, fieldIn, looksLikeJson, parseJson, textsAt } from './json.js';
import { assertText } from './limits.js';
import type { Expansion, ParseOptions } from './parsed-model.js';
import { constantsOf, type Settings } from './plain-settings.js';
import { combine, settingsOver } from './settings.js';
import { layoutOf } from './syntax/letters-and-tree.js';
import { errorAt, sourceOf, withoutColours } from './syntax/source.js';
import { tokenise } from './syntax/tokens.js';
import { entriesOf, parseTokens, rowsOf } from './syntax/tree.js';
import { weierstrassTermsOf } from './weierstrass-shape.js';
import { withoutPariVector } from './wrappers/pari-vectors.js';
import { unwrap } from './wrappers/unwrap.js';

const notACurve = (reason: string): GenusOneError =>
  new GenusOneError(
    'INVALID_ARGUMENT',
    `${reason}; a curve is [a1,a2,a3,a4,a6], [a4,a6] or an equation y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6`,
  );

/** @throws UNSUPPORTED_RING if the text has added a modulus, an extension or parameters to the field's own. */
function assertOver(field: Field<unknown>, found: Settings): void {
  const own = settingsOver(field);
  if (found.field.name === own.field.name && found.parameters.length === own.parameters.length) return;
  const without = isRationals(field) ? ', without a modulus or parameters' : '';
  throw new GenusOneError('UNSUPPORTED_RING', `the curve must be over ${field.name}${without}`);
}

/** The a-invariants of f = 0, if that is a Weierstrass equation in some order of the variables, affine or not. */
function weierstrassCoefficients<T>(
  field: Field<T>,
  workspace: Workspace,
  f: Expansion,
): Curve<T> | undefined {
  const { coordinates } = workspace;
  if (coordinates.length !== 2 && (coordinates.length !== 3 || `${workspace.degrees(f)}` !== '3'))
    return undefined;
  return weierstrassTermsOf(polynomialIn(polynomialRing(field, coordinates), f))?.curve;
}

function coefficientsInJson<T>(text: string, field: Field<T>): readonly T[] {
  const object = parseJson(text);
  const { mod, parameters } = object as ParseOptions;
  const settings = combine(settingsOver(field), { mod, field: fieldIn(object), parameters });
  assertOver(field, settings);
  const key = CURVE_KEYS.find((name) => object[name]);
  if (!key) throw notACurve('this JSON has no "weierstrass"');
  if (key === 'ainvs' && typeof object.ainvs === 'string') return coefficientsInText(object.ainvs, field);
  const fractions = expandTexts(new Workspace('', settings, []), textsAt(object, key).slice(0, 100));
  return fractions.map((fraction) => quotientIn(field, fraction));
}

function coefficientsInText<T>(text: string, field: Field<T>): readonly T[] {
  if (/^\s*\d+\.?[a-z]+\d+\s*$/.test(text)) {
    const advice = 'there is no table of curves here (cremonaCurve in genus-one/pari looks one up)';
    throw notACurve(`${quote(text)} is a label, and ${advice}`);
  }
  const { text: plain, holds, field: named } = unwrap(text);
  if (named) assertOver(field, combine(settingsOver(field), { field: named }));
  if (holds === 'quartic') throw notACurve('this is a quartic of mwrank');
  const { workspace, tree } = withoutPariVector(layoutOf(plain, settingsOver(field)), holds);
  assertOver(field, workspace.settings);
  if (rowsOf(tree).length > 0) throw notACurve('this is several lists');
  const fractions = entriesOf(tree).flatMap((entry) => differences(workspace, entry));
  if (workspace.coordinates.length === 0) return fractions.map((fraction) => quotientIn(field, fraction));
  const found = fractions.length === 1 && weierstrassCoefficients(field, workspace, fractions[0].numerator);
  if (found) return found;
  throw notACurve('this is not a Weierstrass equation (`genus-one jacobian` finds one)');
}

/**
 * Reads [a1,a2,a3,a4,a6], [a4,a6], a Weierstrass equation, or JSON with the key "weierstrass". The parameters and
 * the generator of the field may appear in it.
 * @throws SYNTAX, INVALID_ARGUMENT, INVALID_LENGTH, SINGULAR, UNSUPPORTED_RING, LIMIT_EXCEEDED
 */
export function parseCurveIn<T>(typed: string, field: Field<T>): Curve<T> {
  assertText(typed, 'a curve');
  const text = withoutColours(typed);
  return readCurve(field, (looksLikeJson(text) ? coefficientsInJson : coefficientsInText)(text, field));
}

export const parseCurve = (text: string): Curve<Rational> => parseCurveIn(text, rationals);

/** The entries of a list. `plain` is the text with other signs in places, and as long. */
function elementsOf<T>(text: string, plain: string, field: Field<T>, cells: boolean): T[] {
  const settings = settingsOver(field);
  const letters = constantsOf(settings);
  const tokens = tokenise({ ...sourceOf(plain), original: text }, letters);
  const letter = tokens.find(({ kind, text: name }) => kind === 'name' && !letters.includes(name));
  if (letter) {
    const expected =
      letters.length > 0 ? `an expression in ${letters.join(', ')}` : 'a number such as -3 or 2/7';
    throw errorAt(text, letter.at, `a coordinate is ${expected}, not ${letter.text}`, 'INVALID_COEFFICIENT');
  }
  const tree = parseTokens(text, tokens, cells);
  if (rowsOf(tree).length > 0)
    throw new GenusOneError('INVALID_ARGUMENT', `a point is one list of coordinates, not ${quote(text)}`);
  const workspace = new Workspace(text, settings, []);
  return entriesOf(tree).map((entry) => quotientIn(field, workspace.expand(entry)));
}

/**
 * Reads coordinates: "1,2", "(1 : -1 : 0)" or "[1/2, 3]". The zero of a curve, "[]", "[0]" or "O", has none.
 * @throws SYNTAX, INVALID_COEFFICIENT, NOT_INVERTIBLE, LIMIT_EXCEEDED
 */
export function parsePointIn<T>(text: string, field: Field<T>): T[] {
  assertText(text, 'a point');
  if (/^(?:O|0|\[0\]|∞|oo|inf(?:inity)?)$/i.test(text.trim())) return [];
  if (text.trim() === '') throw new GenusOneError('SYNTAX', 'no point given');
  const plain = text
    .replace(/^\s{0,9}[A-Z]\w{0,9} ?:?=/, (label) => ' '.repeat(label.length))
    .replaceAll(':', ',');
  return elementsOf(text, plain, field, true);
}

export const parsePoint = (text: string): Rational[] => parsePointIn(text, rationals);

/** A caller's value in the field. A string may be an expression in its parameters and its generator. */
export function elementIn<T>(value: unknown, field: Field<T>): T {
  if (typeof value !== 'string' || constantsOf(settingsOver(field)).length === 0) return field.from(value);
  assertText(value, 'a coordinate');
  const elements = elementsOf(value, value, field, false);
  if (elements.length === 1) return elements[0];
  throw new GenusOneError('INVALID_COEFFICIENT', `${quote(value)} is not one element of ${field.name}`);
}
