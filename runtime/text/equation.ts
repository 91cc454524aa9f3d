/** Decides what a single equation is: a model of degree 2 or 3, or neither. */
import { range } from '../algebra/lists.js';
import type { GenusOneError } from '../errors.js';
import { brief, lettersOf, refusal, tooManyLetters } from './draft.js';
import { readForms } from './forms.js';
import { listNames } from './names.js';
import { doubleCover, readBareQuartic, readDoubleCover, type DoubleCover } from './quartic.js';
import type { Expansion, Reading } from './reading.js';
import type { Node } from './syntax.js';
import type { Fraction, Workspace } from './workspace.js';

/** The left side minus the right, in lowest terms; one for each equals sign of a chain. */
export function differences(workspace: Workspace, node: Node): Fraction[] {
  if (node.kind !== 'equation') return [workspace.expand(node)];
  const last = node.items.at(-1)!;
  return node.items.slice(0, -1).map((side) => {
    if (side.kind === 'number' && side.text === '0') return workspace.expand(last);
    return workspace.expand({
      kind: 'sum',
      items: [side, { kind: 'negative', operand: last, at: last.at }],
      at: side.at,
    });
  });
}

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
function hasZeroTerm(node: Node, y: string): boolean {
  if (node.kind === 'product')
    return node.items.map((item) => ('text' in item ? item.text : '')).join('*') === `0*${y}`;
  return 'items' in node && node.items.some((item) => hasZeroTerm(item, y));
}

/** Among the coordinates in which f is quadratic, the one that makes it a model of degree 2, or else the nearest miss. */
function bestCover(workspace: Workspace, f: Expansion, plane: boolean): DoubleCover | undefined {
  const candidates = range(workspace.coordinates.length).filter((i) => f.degree(i) === 2);
  const covers = candidates.reverse().map((y) => doubleCover(workspace, f, y, plane));
  const rank = ({ branchDegree, change }: DoubleCover): number =>
    (branchDegree === 3 || branchDegree === 4 ? 0 : branchDegree > 4 ? 1000 : 500) +
    workspace.degree(change.A);
  return covers.sort((a, b) => rank(a) - rank(b))[0];
}

/** Why a double cover is not a model, if it is not. */
function faultOf(
  workspace: Workspace,
  { y, branchDegree, change, quartic }: DoubleCover,
): GenusOneError | undefined {
  const { coordinates, ring, settings } = workspace;
  const others = listNames(coordinates.filter((_, i) => i !== y));
  if (branchDegree === -Infinity)
    return refusal(workspace, `the equation has a factor in ${others} alone: the curve is reducible`);
  if (branchDegree > 4) {
    const subject =
      ring.isZero(change.B) && workspace.degree(change.A) === 0
        ? ''
        : `the discriminant in ${coordinates[y]} has `;
    const verdict = ring.characteristic === 0n ? 'a curve of genus one' : 'a genus one model';
    return refusal(
      workspace,
      `${subject}degree ${branchDegree} in ${others}: not ${verdict}, for which it is 3 or 4`,
    );
  }
  const degenerate = settings.degree === 2 && ring.equals(change.gamma, ring.one) && !change.plane;
  if (branchDegree >= 3 || degenerate) return undefined;
  const found = ring.isZero(quartic)
    ? 'is zero'
    : `has degree ${branchDegree} in ${others}, apart from squares`;
  return refusal(workspace, `the discriminant in ${coordinates[y]} ${found}: not a curve of genus one`);
}

function tooLow(workspace: Workspace, degree: number): GenusOneError {
  const { length } = workspace.coordinates;
  const quadric =
    length === 4
      ? 'one quadric in four variables is a surface; a model of degree 4 has two'
      : 'one quadric is a conic, not a curve of genus one';
  const what =
    degree === 2 ? quadric : degree === 1 ? 'the equation is linear' : 'the equation has no variables left';
  return refusal(
    workspace,
    length > 3 ? what : `${what}; for a degenerate model add --degree 2 or --degree 3`,
  );
}

function planeCurve(workspace: Workspace, degree: number): GenusOneError {
  const curve = degree === 4 ? 'a plane quartic' : `a plane curve of degree ${degree}`;
  return refusal(
    workspace,
    `${curve}, not a genus one model: it is not a cubic, nor quadratic in one variable with a quartic discriminant`,
  );
}

export function readEquation(workspace: Workspace, node: Node, fraction: Fraction): Reading {
  const { coordinates, settings } = workspace;
  const { length } = coordinates;
  const wanted = settings.degree;
  const degrees = workspace.degrees(fraction.numerator);
  const [degree = -1] = degrees;
  const homogeneous = degrees.length <= 1;
  const polynomial = workspace.degree(fraction.denominator) === 0;

  if (wanted !== 3 && polynomial) {
    const binary = length === 2 && homogeneous && (degree === 4 || (degree < 0 && wanted === 2));
    if (binary || (length === 1 && degree <= 4 && (degree >= 3 || wanted === 2)))
      return readBareQuartic(workspace, fraction);
  }
  const f = numeratorOf(workspace, fraction);
  if (wanted === 3) return readForms(workspace, 3, [f]);
  const read = (cover: DoubleCover): Reading =>
    readDoubleCover(workspace, cover, hasZeroTerm(node, coordinates[cover.y]));

  if (length === 3) {
    const weighted = (y: number): boolean =>
      `${workspace.degrees(
        f,
        range(3).map((i) => (i === y ? 2 : 1)),
      )}` === '4';
    const y = range(3).findLast((i) => f.degree(i) === 2 && weighted(i));
    if (y !== undefined && (wanted || !homogeneous)) return read(doubleCover(workspace, f, y));
  }
  if (degree <= 2 && !(wanted && length === 2)) throw tooLow(workspace, degree);
  if (length > 3)
    throw tooManyLetters(
      workspace,
      `${lettersOf(workspace)}, where a cubic has three variables`,
      homogeneous || coordinates.includes('z') ? 3 : 2,
    );
  if (length < 2) {
    if (!polynomial)
      throw refusal(
        workspace,
        `an equation in ${coordinates[0]} alone is not a curve; write y^2 = … for the double cover`,
      );
    throw refusal(
      workspace,
      `degree ${degree} in ${coordinates[0]}: not a curve of genus one, for which it is 3 or 4`,
    );
  }
  if (length === 3 && !homogeneous)
    throw tooManyLetters(workspace, `the equation is not homogeneous in its ${lettersOf(workspace)}`, 2);
  if (degree === 3 && !wanted) return readForms(workspace, 3, [f]);
  const cover = bestCover(workspace, f, length === 3);
  if (!cover && degree <= 3)
    throw refusal(
      workspace,
      'the equation is quadratic in none of its variables, so it is no model of degree 2',
    );
  if (!cover) throw planeCurve(workspace, degree);
  const fault = faultOf(workspace, cover);
  if (fault) throw fault;
  return read(cover);
}
