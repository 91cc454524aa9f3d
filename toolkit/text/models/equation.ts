/** Decides what a single equation is: a model of degree 2 or 3, a singular plane curve, or none of these. */
import { range } from '../../../algebra/lists.js';
import { GenusOneError } from '../../../algebra/errors.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { brief, lettersOf, refusal, tooManyLetters, wrongDegree } from './frames.js';
import { LIMITS } from '../limits.js';
import { readPlaneCurve } from './plane-curve.js';
import { readForms } from './forms.js';
import { freshName, listNames } from '../syntax/names.js';
import { doubleCover, readBareQuartic, readDoubleCover, type DoubleCover } from './quartic.js';
import type { Expansion, Fraction, Reading } from '../parsed-model.js';
import type { Settings } from '../plain-settings.js';
import { contains, hasName, isLiteral, type Node } from '../syntax/tree.js';
import { differences, Workspace } from '../expansion/expander.js';

const wantsDoubleCover = ({ degree }: Settings): boolean =>
  degree !== undefined && SHAPES[degree].isDoubleCover;

export function numeratorOf(
  workspace: Workspace,
  { numerator, denominator }: Fraction,
  what = 'the equation',
): Expansion {
  if (denominator.degree() > 0)
    workspace.notes.push(`Multiplied ${what} by ${brief(denominator)} to clear denominators.`);
  return numerator;
}

/** Whether the text has the term 0*y, which is how a model keeps cross terms that are all zero. */
const hasZeroTerm = (node: Node, y: string): boolean =>
  contains(
    node,
    (part) =>
      part.kind === 'product' && part.items.map((item) => 'text' in item && item.text).join('*') === `0*${y}`,
  );

const hasFourthPower = (node: Node, names: readonly string[]): boolean =>
  contains(
    node,
    (part) => part.kind === 'power' && hasName(part.base, names) && isLiteral(part.exponent, '4'),
  );

/** Of the coordinates in which f is quadratic, one that makes it a model, or else the nearest miss. */
function bestCover(workspace: Workspace, f: Expansion, plane: boolean): DoubleCover | undefined {
  const candidates = range(workspace.coordinates.length).filter((i) => f.degree(i) === 2);
  const covers = candidates.reverse().map((y) => doubleCover(workspace, f, y, plane));
  const rank = ({ branchDegree, change }: DoubleCover): number =>
    (branchDegree === 3 || branchDegree === 4 ? 0 : branchDegree > 4 ? 1000 : 500) +
    workspace.degree(change.A);
  return covers.sort((a, b) => rank(a) - rank(b))[0];
}

/** Why a double cover is not a model, if it is not. It is `final` if it says what the curve is instead. */
function faultOf(workspace: Workspace, cover: DoubleCover): { message: string; final: boolean } | undefined {
  const { y, branchDegree, change, quartic } = cover;
  const { coordinates, ring, settings } = workspace;
  const others = listNames(coordinates.filter((_, i) => i !== y));
  if (branchDegree === -Infinity)
    return { message: `the equation has a factor in ${others} alone: the curve is reducible`, final: true };
  // The discriminant has lost all its squares, unless p may divide an exponent in it.
  const squares = 2 * workspace.degree(change.gamma);
  const exact = ring.characteristic === 0n || ring.characteristic > squares + branchDegree;
  const instead = branchDegree > 0 ? `has genus ${Math.floor((branchDegree - 1) / 2)}` : 'is reducible';
  if (branchDegree > 4) {
    const subject =
      ring.isZero(change.B) && workspace.degree(change.A) === 0
        ? ''
        : `the discriminant in ${coordinates[y]} has `;
    const verdict = exact
      ? `a curve of genus one, for which it is 3 or 4; this ${instead}`
      : 'a genus one model, for which it is 3 or 4';
    return { message: `${subject}degree ${branchDegree} in ${others}: not ${verdict}`, final: exact };
  }
  const degenerate = wantsDoubleCover(settings) && ring.equals(change.gamma, ring.one) && !change.plane;
  if (branchDegree >= 3 || degenerate) return undefined;
  const found = ring.isZero(quartic)
    ? 'is zero'
    : `has degree ${branchDegree} in ${others}, apart from squares`;
  const final = exact && squares > 0;
  return {
    message: `the discriminant in ${coordinates[y]} ${found}: not a curve of genus one${final ? `; this ${instead}` : ''}`,
    final,
  };
}

function tooLow(workspace: Workspace, order: number): GenusOneError {
  const { length } = workspace.coordinates;
  const quadric =
    length === 4
      ? 'one quadric in four variables is a surface; a model of degree 4 has two'
      : 'one quadric is a conic, not a curve of genus one';
  const what =
    order === 2 ? quadric : order === 1 ? 'the equation is linear' : 'the equation has no variables left';
  return refusal(
    workspace,
    length > 3 ? what : `${what}; for a degenerate model add --degree 2 or --degree 3`,
  );
}

/** A quartic by itself, or set equal to zero, stands for y² = that quartic. */
function asBareQuartic(workspace: Workspace, node: Node, fraction: Fraction): Reading | undefined {
  const { coordinates, settings } = workspace;
  const { numerator, denominator } = fraction;
  const twoSided = node.kind === 'equation' && !node.items.some((side) => isLiteral(side, '0'));
  if (twoSided || workspace.degree(denominator) > 0) return undefined;
  const degrees = workspace.degrees(numerator);
  const [degree = -1] = degrees;
  const form = degrees.length <= 1 && (degree === 4 || (degree < 0 && wantsDoubleCover(settings)));
  // --variables may list the ordinate too.
  const spare =
    settings.variables &&
    !hasName(node, coordinates.slice(-1)) &&
    (degree === 4 || wantsDoubleCover(settings));
  const { length } = coordinates;
  if (form && (length === 2 || (length === 3 && spare))) return readBareQuartic(workspace, fraction, false);
  const affine = length === 1 || (length === 2 && spare);
  return affine && degree <= 4 && (degree >= 3 || wantsDoubleCover(settings))
    ? readBareQuartic(workspace, fraction, true)
    : undefined;
}

/** For a task whose answer would be taken to be about the equation as it was typed. @throws NOT_A_MODEL */
export function assertAsTyped({ isSetToZero, variables }: Reading<unknown>): void {
  if (!isSetToZero) return;
  throw new GenusOneError(
    'NOT_A_MODEL',
    `a polynomial in one variable, or a form in two, has finitely many zeros and is no curve of genus one; for its square values write "${variables[2]}^2 = …"`,
  );
}

/** The coordinate of weight 2, if f is a form y² + (quadratic)·y + quartic in three. */
const weightedOrdinate = (workspace: Workspace, f: Expansion): number | undefined =>
  range(3).findLast(
    (y) => f.degree(y) === 2 && `${workspace.degrees(f, [1, 1, 1].with(y, SHAPES[2].weights[2]))}` === '4',
  );

/** Why an equation in this many letters is no curve, if it is none. */
function faultOfLetters(workspace: Workspace, degrees: readonly number[]): GenusOneError | undefined {
  const { coordinates } = workspace;
  const [[degree], [x], homogeneous] = [degrees, coordinates, degrees.length === 1];
  if (coordinates.length > 3) {
    const room =
      degree === 3 || coordinates.includes('z') ? 'a cubic has three' : 'one equation has at most three';
    const message = `${lettersOf(workspace)}, where ${room} variables`;
    return tooManyLetters(workspace, message, homogeneous || coordinates.includes('z') ? 3 : 2);
  }
  if (coordinates.length === 3 && !homogeneous) {
    return tooManyLetters(workspace, `the equation is not homogeneous in its ${lettersOf(workspace)}`, 2);
  }
  if (coordinates.length > 1) return undefined;
  if (degree > 4)
    return refusal(workspace, `degree ${degree} in ${x}: not a curve of genus one, for which it is 3 or 4`);
  return refusal(workspace, `an equation in ${x} alone is not a curve; for a double cover write y^2 = …`);
}

/** The curve f = 0. `node` is the equation as it was typed, unless f comes of a substitution. */
export function readCurveEquation(workspace: Workspace, f: Expansion, node?: Node): Reading {
  const { coordinates, settings, ring } = workspace;
  const { length } = coordinates;
  const wanted = settings.degree;
  const degrees = workspace.degrees(f);
  const [degree = -1] = degrees;
  if (wanted === 3) return readForms(workspace, 3, [f]);
  const asPlaneCurve = wanted !== undefined && wanted > 3;
  if (asPlaneCurve && wanted !== degree) throw wrongDegree('one equation', wanted);
  const read = (cover: DoubleCover): Reading =>
    readDoubleCover(workspace, cover, node !== undefined && hasZeroTerm(node, coordinates[cover.y]));

  const y = length === 3 && !asPlaneCurve ? weightedOrdinate(workspace, f) : undefined;
  if (y !== undefined && (wanted || degrees.length > 1)) return read(doubleCover(workspace, f, y));
  if (degree <= 2 && !(wanted && length === 2)) throw tooLow(workspace, degree);
  const wrongLetters = faultOfLetters(workspace, degrees);
  if (wrongLetters) throw wrongLetters;
  if (asPlaneCurve) return readPlaneCurve(workspace, f);
  // A quartic stays one at the primes that divide its first coefficient.
  const reduced = ring.characteristic !== 0n && length === 2 && node && hasFourthPower(node, coordinates);
  const cover = degree > 3 || wanted || reduced ? bestCover(workspace, f, length === 3) : undefined;
  const fault = cover && faultOf(workspace, cover);
  if (cover && !fault) return read(cover);
  if (degree === 3 && !wanted) return readForms(workspace, 3, [f]);
  if (fault && (fault.final || wanted || degree > LIMITS.planeDegree))
    throw refusal(workspace, fault.message);
  if (!wanted) return readPlaneCurve(workspace, f);
  throw refusal(
    workspace,
    'the equation is quadratic in none of its variables, so it is no model of degree 2',
  );
}

export function readEquation(workspace: Workspace, node: Node): Reading {
  const { coordinates, settings } = workspace;
  const [fraction] = differences(workspace, node);
  const ordinateAlone =
    coordinates.length === 1 && node.kind === 'equation' && workspace.degree(fraction.numerator) === 2;
  if (ordinateAlone && wantsDoubleCover(settings)) {
    // y² = 5 names only the ordinate.
    const x = freshName(['x', 't'], workspace.names);
    return readEquation(new Workspace(workspace.text, settings, [x, ...coordinates], workspace.budget), node);
  }
  const bare = (!settings.degree || wantsDoubleCover(settings)) && asBareQuartic(workspace, node, fraction);
  if (!bare) return readCurveEquation(workspace, numeratorOf(workspace, fraction), node);
  if (node.kind !== 'equation' || settings.degree) return bare;
  const y = bare.variables[2];
  const warning = `The equation f = 0 is no curve of genus one, so it was read as ${y}^2 = f; --degree 2 confirms that.`;
  return { ...bare, isSetToZero: true, warnings: [warning] };
}
