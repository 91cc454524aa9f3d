/**
 * Solves for the points of a curve that have a given ratio (x₁ : x₂). Every other coordinate w satisfies
 * one plane equation F(x₁, x₂, w) = 0, so this needs only roots of polynomials in one variable.
 */
import { multisets, range } from '../../algebra/lists.js';
import {
  applyMatrix,
  buildMatrix,
  determinant,
  identity,
  transpose,
  type Matrix,
} from '../../algebra/linear/matrix.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { dot, power, product, type Field } from '../../algebra/rings/ring.js';
import { rootsIn } from '../../algebra/rings/ground-field.js';
import type { PrimeField } from '../../algebra/rings/number-rings.js';
import { omega } from '../../runtime/evaluate/omega.js';
import { act } from '../../runtime/models/action.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { equationsOf } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { normalisePoint } from '../projection/model-point.js';

export interface Fibration<T> {
  /** The plane equations. Each is a power of an irreducible one that is not a line. */
  readonly planeCurves: readonly Polynomial<T>[];
  /** The points with (x₁ : x₂) = (a : b). */
  fibre(a: T, b: T): T[][];
  /** The points with x₁ = x₂ = 0. */
  readonly basePoints: readonly T[][];
}

/**
 * Gives the equation of the curve's image in the plane of three of its coordinates, or zero if the centre of that
 * projection meets the curve. This is the Chow form. A subspace l₁ = l₂ = 0 meets the curve only at a common zero
 * of the curve's quadrics and Ω(l₁, l₂), which is (l₁dl₂ − l₂dl₁)/ω. Those are just as many as a basis of the
 * quadrics on the subspace, so their determinant vanishes then; and it has degree n, as the Chow form has.
 */
function planeImages<T>(field: Field<T>, phi: Model<T>): (kept: readonly number[]) => Polynomial<T> {
  const n = phi.degree;
  const ring = polynomialRing(field, ['a', 'b', 'w']);
  const tensor = omega(phi);
  const quadrics = equationsOf(phi)
    .filter((equation) => equation.degree() === 2)
    .map((q) =>
      buildMatrix(n, n, (r, s) =>
        ring.constant(q.derivative(r).derivative(s).evaluate(Array<T>(n).fill(field.zero))),
      ),
    );
  return (kept) => {
    const [i, j, k] = kept;
    const wronskian = buildMatrix(n, n, (r, s) =>
      dot(
        ring,
        ring.generators,
        [tensor[j][k], tensor[k][i], tensor[i][j]].map((m) => ring.constant(m[r][s])),
      ),
    );
    const span = [
      range(n).map((r) => ring.generators[kept.indexOf(r)] ?? ring.zero),
      ...identity(ring, n).filter((_, r) => !kept.includes(r)),
    ];
    const restrict = (form: Matrix<Polynomial<T>>): Polynomial<T>[] =>
      multisets(span.length, 2).map(([u, v]) => dot(ring, span[u], applyMatrix(ring, form, span[v])));
    return determinant(ring, [...quadrics, wronskian].map(restrict));
  };
}

/** Gives the w with F(a, b, w) = 0. */
export function solverForLast<T>(field: Field<T>, curve: Polynomial<T>): (a: T, b: T) => T[] {
  const terms = curve.terms();
  const length = curve.degree(2) + 1;
  return (a, b) => {
    const list = Array<T>(length).fill(field.zero);
    for (const {
      exponents: [i, j, k],
      coefficient,
    } of terms) {
      list[k] = field.add(list[k], product(field, [coefficient, power(field, a, i), power(field, b, j)]));
    }
    return rootsIn(field, list);
  };
}

/** The fibration in the coordinates x′ with x = x′B, unless they are too special. */
function fibrationIn<T>(field: Field<T>, phi: Model<T>, B: Matrix<T>): Fibration<T> | undefined {
  const n = phi.degree;
  const { isDoubleCover, sizeOfA } = SHAPES[n];
  const moved = isDoubleCover ? phi : act(phi, identity(field, sizeOfA), B);
  const equations = equationsOf(moved);
  const image = isDoubleCover ? () => equations[0] : planeImages(field, moved);
  const coordinates = range(B.length);

  /** The fibres of (x′₁ : x′ₛ). */
  const over = (s: number): Omit<Fibration<T>, 'basePoints'> => {
    const planeCurves = coordinates.filter((j) => j !== 0 && j !== s).map((j) => image([0, s, j]));
    const solvers = planeCurves.map((curve) => solverForLast(field, curve));
    const fibre = (a: T, b: T): T[][] =>
      solvers
        .map((solve) => solve(a, b))
        .reduce((tuples, roots) => tuples.flatMap((tuple) => roots.map((w) => [...tuple, w])), [[a]] as T[][])
        .map((tuple) => tuple.toSpliced(s, 0, b))
        .filter((point) => equations.every((equation) => field.isZero(equation.evaluate(point))))
        .map((point) => normalisePoint(field, n, applyMatrix(field, transpose(B), point)));
    return { planeCurves, fibre };
  };

  const main = over(1);
  if (isDoubleCover) return { ...main, basePoints: [] };
  // No point has x₁ = x₂ = x′₃ = 0, so the base points are among those with (x₁ : x′₃) = (0 : 1).
  const second = over(2);
  if ([...main.planeCurves, ...second.planeCurves].some((curve) => curve.degree() < 0)) return undefined;
  return {
    ...main,
    basePoints: second.fibre(field.zero, field.one).filter((point) => field.isZero(point[1])),
  };
}

/** Below this, F_p may have no coordinates that are general enough. */
export const LEAST_FIBRATION_PRIME = 11n;

/** For a non-singular model over Q, or over F_p with p at least LEAST_FIBRATION_PRIME. */
export function fibration<T>(field: Field<T>, phi: Model<T>): Fibration<T> {
  const size = SHAPES[phi.degree].coordinates.length;
  const random = seededRandom(1);
  // The model's own coordinates come first. Later ones are random, apart from x₁ and x₂.
  for (let spread = 0n; ; spread++) {
    const B = identity(field, size).map((row) =>
      row.map((entry, j) => (j < 2 ? entry : field.add(entry, field.fromInteger(random.signed(spread))))),
    );
    const found = field.isZero(determinant(field, B)) ? undefined : fibrationIn(field, phi, B);
    if (found) return found;
  }
}

/** The points over F_p, for p at least LEAST_FIBRATION_PRIME, one at a time. */
export function* fibredPoints(field: PrimeField, phi: Model<bigint>): Generator<bigint[]> {
  const { fibre, basePoints } = fibration(field, phi);
  yield* basePoints;
  yield* fibre(1n, 0n);
  for (let a = 0n; a < field.modulus; a++) yield* fibre(a, 1n);
}
