/** Elliptic curves given by their a-invariants, and the quartics that look like them. */
import { GenusOneError } from '../../../algebra/errors.js';
import type { Ring } from '../../../algebra/rings/ring.js';
import { integers, isPrimeField } from '../../../algebra/rings/number-rings.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { Model } from '../../../runtime/models/model.js';
import { Workspace } from '../expansion/expander.js';
import type { Fraction, Reading } from '../parsed-model.js';
import type { Settings } from '../plain-settings.js';
import { entriesOf, hasName, rowsOf, type Node } from '../syntax/tree.js';
import type { Unwrapped } from '../wrappers/unwrapped.js';
import { lettersOf, tooManyLetters } from './frames.js';
import { readCoefficients } from './lists.js';

const CURVE_WARNINGS: readonly string[] = Object.freeze([
  'These five numbers were read as a quartic. If they are the a-invariants of an elliptic curve, add --curve; --degree 2 confirms the quartic.',
]);

const isCurveLength = (length: number): boolean => length === 2 || length === 5;

/** Whether a list is as tables give a curve, with a1 and a3 in {0, 1} and a2 in {−1, 0, 1}. */
export function looksLikeCurve(list: readonly (bigint | undefined)[]): boolean {
  if (list.length !== 5) return false;
  const [a1, a2, a3] = list;
  return (a1 === 0n || a1 === 1n) && (a2 === -1n || a2 === 0n || a2 === 1n) && (a3 === 0n || a3 === 1n);
}

/** The reading of a bare list with these entries, or its error, with the warning if the list may be a curve. */
export function warningOfCurves(
  list: readonly (bigint | undefined)[],
  settings: Settings,
  read: () => Reading,
): Reading {
  if (settings.curve || settings.degree || !looksLikeCurve(list)) return read();
  const warnings = CURVE_WARNINGS;
  try {
    return { ...read(), warnings };
  } catch (error) {
    throw error instanceof GenusOneError ? Object.assign(error, { warnings }) : error;
  }
}

/** The curve as the cubic y²z + a1·xyz + a3·yz² − x³ − a2·x²z − a4·xz² − a6·z³, or on request as a double cover. */
function coefficientsOf<T>(
  { zero, one, neg }: Pick<Ring<T>, 'zero' | 'one' | 'neg'>,
  invariants: readonly T[],
  { degree = 3 }: Settings,
): T[] {
  const [a1, a2, a3, a4, a6] = [zero, zero, zero, ...invariants].slice(-5);
  if (SHAPES[degree].isDoubleCover) return [zero, a1, a3, zero, one, a2, a4, a6];
  if (degree === 3) return [neg(one), zero, neg(a6), zero, neg(a2), zero, one, neg(a4), a3, a1];
  throw new GenusOneError(
    'INVALID_LENGTH',
    `a-invariants give a model of degree 2 or 3; \`genus-one embed\` finds one of degree ${degree}`,
  );
}

/** Reads [a1, a2, a3, a4, a6] or [a4, a6]. Its points are written (x, y) if `affine`, and otherwise (x : y : z). */
export function readWeierstrass(
  workspace: Workspace,
  invariants: readonly Fraction[],
  affine: boolean,
): Reading {
  const { ring, settings } = workspace;
  const { length } = invariants;
  if (!isCurveLength(length))
    throw new GenusOneError(
      'INVALID_LENGTH',
      `an elliptic curve has five a-invariants, or two, not ${length}`,
    );
  const [zero, one] = [ring.zero, ring.one].map((numerator) => ({ numerator, denominator: ring.one }));
  const neg = (f: Fraction): Fraction => ({ ...f, numerator: ring.neg(f.numerator) });
  const coefficients = coefficientsOf({ zero, one, neg }, invariants, settings);
  const isCubic = coefficients.length === SHAPES[3].length;
  return readCoefficients(workspace, coefficients, 'a Weierstrass curve ', affine || !isCubic);
}

/** The curve, if the tree is a list that its wrapper or the option `curve` declares to be a-invariants. */
export function readCurveList(
  workspace: Workspace,
  tree: Node,
  holds: Unwrapped['holds'],
): Reading | undefined {
  const { curve = false } = workspace.settings;
  const entries = entriesOf(tree);
  const lettered = hasName(tree, workspace.coordinates);
  if (holds === 'constructor') {
    if (lettered && !/^\s*\(\s*\[/.test(workspace.text)) return undefined;
  } else {
    if (holds === 'quartic' || !(holds || curve) || !isCurveLength(entries.length)) return undefined;
    // Two or five entries with letters in each of them are equations.
    const numbers = entries.filter((entry) => !hasName(entry, workspace.coordinates)).length;
    if (lettered && (entries.length === 2 || numbers === 0)) return undefined;
  }
  if (lettered) throw tooManyLetters(workspace, `the a-invariants have ${lettersOf(workspace)}`, 0);
  if (rowsOf(tree).length > 0)
    throw new GenusOneError('NOT_A_MODEL', 'an elliptic curve is one list of a-invariants, and nothing more');
  const invariants = entries.map((entry) => workspace.expand(entry));
  return readWeierstrass(workspace, invariants, curve || holds !== 'constructor');
}

/** Reads a-invariants that are integers, without parameters. All but the model is worked out once. */
export function integerCurveReader(settings: Settings): (values: bigint[]) => Reading | undefined {
  const ring = isPrimeField(settings.field) ? settings.field : integers;
  let first: Reading | undefined;
  return (values) => {
    if (!isCurveLength(values.length)) return undefined;
    if (!first) {
      const workspace = new Workspace('', settings, []);
      const zero = { numerator: workspace.ring.zero, denominator: workspace.ring.one };
      first = readWeierstrass(workspace, [zero, zero], true);
    }
    const coefficients = coefficientsOf(ring, values.map(ring.fromInteger), settings);
    return { ...first, model: new Model(first.model.degree, coefficients, ring) };
  };
}
