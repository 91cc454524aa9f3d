/** Models of degree 2: a quartic, or an equation Ay² + By + C = 0 whose discriminant is one. */
import { range } from '../../../algebra/lists.js';
import { coefficientsIn, exactQuotient } from '../../../algebra/polynomials/polynomial-gcd.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { times, type Field } from '../../../algebra/rings/ring.js';
import { finish, newCoordinate, type Frame } from './frames.js';
import { renameOrdinate } from './lists.js';
import { freshName } from '../syntax/names.js';
import type { Expansion, Fraction, OrdinateChange, Reading } from '../parsed-model.js';
import type { Workspace } from '../expansion/expander.js';

/** The coefficients of f as a form of degree d in x and one more variable, from xᵈ down. */
function coefficientsOf(workspace: Workspace, f: Expansion, d: number, x: number, z?: number): Expansion[] {
  return range(d + 1).map((i) =>
    z === undefined ? workspace.coefficient(f, [x], [d - i]) : workspace.coefficient(f, [x, z], [d - i, i]),
  );
}

/** y² = q, for a polynomial q in the first coordinate, or a form in the first two. */
export function readBareQuartic(
  workspace: Workspace,
  { numerator, denominator }: Fraction,
  affine: boolean,
): Reading {
  const { ring, coordinates } = workspace;
  const [x] = coordinates;
  const z = affine ? newCoordinate(workspace, [x]) : coordinates[1];
  const y =
    coordinates[affine ? 1 : 2] ??
    freshName(/^[A-Z]/.test(x) ? ['Y', 'W'] : ['y', 'w'], [...workspace.names, z]);
  let ordinate = y;
  if (denominator.degree() > 0) {
    ordinate = renameOrdinate(workspace, y, [z, y], { alpha: denominator, beta: ring.zero, gamma: ring.one });
  }
  const typed = affine
    ? { variables: [x, y], positions: [0, 2], homogeniser: 1 }
    : { variables: [x, z, y], positions: [0, 1, 2] };
  const coefficients = coefficientsOf(
    workspace,
    ring.mul(numerator, denominator),
    4,
    0,
    affine ? undefined : 1,
  );
  return finish(workspace, workspace.model(2, coefficients), { variables: [x, z, ordinate], typed });
}

/** [γ, q] with f = γ²q, where q has no repeated factor that involves a coordinate. */
function splitSquares(workspace: Workspace, f: Expansion): [Expansion, Expansion] {
  const { ring, coordinates } = workspace;
  let [gamma, rest] = [ring.one, f];
  for (let v = 0; v < coordinates.length; v++) {
    while (rest.degree(v) > 1) {
      const repeated = workspace.gcd(rest, rest.derivative(v));
      const factor = workspace.gcd(repeated, workspace.quotient(rest, repeated));
      const smaller = factor.degree(v) > 0 && exactQuotient(rest, ring.mul(factor, factor));
      if (!smaller) break;
      [gamma, rest] = [ring.mul(gamma, factor), smaller];
    }
  }
  return [gamma, rest];
}

/** The multiple of an equation in which A starts with a positive integer, and is 1 if it can be without fractions. */
function tidy(workspace: Workspace, [C, B, A]: readonly Expansion[]): Expansion[] {
  const { ring } = workspace;
  const field = ring.base as Field<unknown>;
  const leading = A.terms()[0].coefficient;
  let scalar = field.equals(field.neg(leading), field.one) ? leading : field.one;
  if (leading instanceof Rational) scalar = Rational.of(BigInt(leading.sign) * leading.denominator);
  return [A, B, C].map((f) => ring.scale(scalar, f));
}

/** Y² + cross·Y = quartic, with the ordinate Y that `change` gives. */
export interface DoubleCover {
  /** The index of the typed ordinate among the coordinates. */
  readonly y: number;
  readonly cross: Expansion;
  readonly quartic: Expansion;
  readonly change: OrdinateChange;
  /** The degree of the discriminant, after the removal of any squares. */
  readonly branchDegree: number;
}

/** The equation f = 0, which is quadratic in the coordinate y, as a double cover of the line. */
export function doubleCover(workspace: Workspace, f: Expansion, y: number, plane = false): DoubleCover {
  const { ring } = workspace;
  const [A, B, C] = tidy(workspace, coefficientsIn(f, y));
  const product = ring.neg(ring.mul(A, C));
  const change = { A, B, C, alpha: A, beta: ring.zero, gamma: ring.one, plane };
  const branchDegree = Math.max(2 * workspace.degree(B), workspace.degree(product));
  const discriminant = ring.isZero(B) ? product : ring.add(ring.mul(B, B), times(ring, 4, product));
  const reducible = workspace.degree(A) > 0 && workspace.degree(workspace.gcd(workspace.gcd(A, B), C)) > 0;
  if (reducible) return { y, cross: B, quartic: product, change, branchDegree: -Infinity };
  if (branchDegree <= 4 || ring.characteristic === 2n)
    return { y, cross: B, quartic: product, change, branchDegree };
  const [root, quartic] =
    workspace.degree(discriminant) > 4 ? splitSquares(workspace, discriminant) : [ring.one, discriminant];
  const common = ring.isZero(B) ? workspace.gcd(A, root) : ring.one;
  const [alpha, gamma] = [ring.isZero(B) ? A : times(ring, 2, A), root].map((g) =>
    workspace.quotient(g, common),
  );
  return {
    y,
    cross: ring.zero,
    quartic,
    change: { ...change, alpha, beta: B, gamma },
    branchDegree: workspace.degree(quartic),
  };
}

/** `crossTerms` keeps eight coefficients although the first three are zero. */
export function readDoubleCover(
  workspace: Workspace,
  { y, cross, quartic, change }: DoubleCover,
  crossTerms: boolean,
): Reading {
  const { ring, coordinates, settings } = workspace;
  const [x, z] = range(coordinates.length).filter((i) => i !== y) as [number, number?];
  const names = [
    coordinates[x],
    z === undefined ? newCoordinate(workspace, [coordinates[x]]) : coordinates[z],
    coordinates[y],
  ];
  const changed =
    !ring.equals(change.alpha, ring.one) || !ring.equals(change.gamma, ring.one) || !ring.isZero(change.beta);
  // Points follow the order of the letters where the user chose it, or where no letter stands out as the ordinate.
  const asTyped =
    settings.variables || workspace.degree(change.A) > 0 || change.plane || coordinates.join('') === 'xy';
  const variables = asTyped ? coordinates : names.filter((name) => coordinates.includes(name));
  const frame: Frame = {
    variables: changed ? names.with(2, renameOrdinate(workspace, names[2], names, change)) : names,
    typed: {
      variables,
      positions: variables.map((name) => names.indexOf(name)),
      ...(z === undefined && { homogeniser: 1 }),
      ...((changed || change.plane) && { ordinate: change }),
    },
  };
  const first = ring.isZero(cross) && !crossTerms ? [] : coefficientsOf(workspace, cross, 2, x, z);
  return finish(
    workspace,
    workspace.model(2, [...first, ...coefficientsOf(workspace, quartic, 4, x, z)]),
    frame,
  );
}
