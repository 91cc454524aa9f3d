/** Reads elliptic curves over Q, and points. */
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { readCurve, type Curve } from '../../runtime/elliptic/curve.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { differences } from './models/equation.js';
import { CURVE_KEYS, expandTexts, looksLikeJson, parseJson, textsAt } from './json.js';
import { layoutOf } from './syntax/letters-and-tree.js';
import { assertText, Budget } from './limits.js';
import type { Expansion } from './parsed-model.js';
import { PLAIN } from './settings.js';
import { errorAt, sourceOf, withoutColours } from './syntax/source.js';
import { weierstrassTermsOf } from './weierstrass-shape.js';
import { withoutPariVector } from './wrappers/pari-vectors.js';
import { unwrap } from './wrappers/unwrap.js';
import { entriesOf, parseTokens, rowsOf } from './syntax/tree.js';
import { tokenise } from './syntax/tokens.js';
import { evaluateNumber, Workspace } from './expansion/expander.js';

const EXPECTED =
  'a curve is [a1,a2,a3,a4,a6], [a4,a6] or an equation y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6';

const constantOf = (f: Expansion): Rational => (f.terms()[0]?.coefficient ?? rationals.zero) as Rational;

const notOverQ = (): GenusOneError =>
  new GenusOneError('UNSUPPORTED_RING', 'the curve must be over Q, without a modulus or parameters');

/** The a-invariants of f = 0, if that is a Weierstrass equation in some order of the variables, affine or not. */
function weierstrassCoefficients(workspace: Workspace, f: Expansion): Rational[] | undefined {
  const { length } = workspace.coordinates;
  if (length !== 2 && (length !== 3 || `${workspace.degrees(f)}` !== '3')) return undefined;
  return weierstrassTermsOf(f)?.curve?.slice() as Rational[] | undefined;
}

function coefficientsOf(text: string): Rational[] {
  if (looksLikeJson(text)) {
    const object = parseJson(text);
    if (object.mod !== undefined || object.parameters !== undefined) throw notOverQ();
    const key = CURVE_KEYS.find((name) => object[name]);
    if (!key) throw new GenusOneError('INVALID_ARGUMENT', `this JSON has no "weierstrass"; ${EXPECTED}`);
    if (key === 'ainvs' && typeof object.ainvs === 'string' && !looksLikeJson(object.ainvs))
      return coefficientsOf(object.ainvs);
    return expandTexts(new Workspace('', PLAIN, []), textsAt(object, key).slice(0, 100)).map((f) =>
      constantOf(f.numerator),
    );
  }
  const label = /^\s*\d+\.?[a-z]+\d+\s*$/.test(text);
  if (label)
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `${quote(text)} is a label, and there is no table of curves here; ${EXPECTED}`,
    );
  const { text: plain, holds } = unwrap(text);
  if (holds === 'quartic')
    throw new GenusOneError('INVALID_ARGUMENT', `this is a quartic of mwrank; ${EXPECTED}`);
  const { workspace, tree } = withoutPariVector(layoutOf(plain, PLAIN), holds);
  if (workspace.ring.characteristic !== 0n) throw notOverQ();
  if (rowsOf(tree).length > 0)
    throw new GenusOneError('INVALID_ARGUMENT', `this is several lists; ${EXPECTED}`);
  const fractions = entriesOf(tree).flatMap((entry) => differences(workspace, entry));
  if (workspace.coordinates.length === 0) return fractions.map(({ numerator }) => constantOf(numerator));
  const found = fractions.length === 1 && weierstrassCoefficients(workspace, fractions[0].numerator);
  if (found) return found;
  throw new GenusOneError(
    'INVALID_ARGUMENT',
    `this is not a Weierstrass equation (\`genus-one jacobian\` finds one); ${EXPECTED}`,
  );
}

/**
 * Reads [a1,a2,a3,a4,a6], [a4,a6], a Weierstrass equation, or JSON with the key "weierstrass".
 * @throws SYNTAX, INVALID_ARGUMENT, INVALID_LENGTH, SINGULAR, UNSUPPORTED_RING, LIMIT_EXCEEDED
 */
export function parseCurve(text: string): Curve<Rational> {
  assertText(text, 'a curve');
  return readCurve(rationals, coefficientsOf(withoutColours(text)));
}

/**
 * Reads coordinates: "1,2", "(1 : -1 : 0)" or "[1/2, 3]". The zero of a curve, "[]", "[0]" or "O", has none.
 * @throws SYNTAX, INVALID_COEFFICIENT, NOT_INVERTIBLE, LIMIT_EXCEEDED
 */
export function parsePoint(text: string): Rational[] {
  assertText(text, 'a point');
  if (/^(?:O|0|\[0\]|∞|oo|inf(?:inity)?)$/i.test(text.trim())) return [];
  if (text.trim() === '') throw new GenusOneError('SYNTAX', 'no point given');
  const plain = text
    .replace(/^\s{0,9}[A-Z]\w{0,9} ?:?=/, (label) => ' '.repeat(label.length))
    .replaceAll(':', ',');
  const tokens = tokenise({ ...sourceOf(plain), original: text }, []);
  const letter = tokens.find(({ kind }) => kind === 'name');
  if (letter)
    throw errorAt(
      text,
      letter.at,
      `a coordinate is a number such as -3 or 2/7, not ${letter.text}`,
      'INVALID_COEFFICIENT',
    );
  const tree = parseTokens(text, tokens, true);
  if (rowsOf(tree).length > 0)
    throw new GenusOneError('INVALID_ARGUMENT', `a point is one list of coordinates, not ${quote(text)}`);
  const budget = new Budget();
  return entriesOf(tree).map((entry) => evaluateNumber(text, entry, budget));
}
