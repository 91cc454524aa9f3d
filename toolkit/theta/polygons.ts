/** The syzygetic n-gons: the singular fibres of the pencil of φ and its Hessian (Theorem 12.2). */
import { groundField, rootsIn } from '../../algebra/rings/ground-field.js';
import { DIRECT } from '../pencil/kinds.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { dot, isField, power, product, type Field } from '../../algebra/rings/ring.js';
import { evaluateList } from '../../algebra/polynomials/univariate.js';
import { curveFromInvariants, readPoint } from '../../runtime/elliptic/curve.js';
import { addPoints } from '../../runtime/elliptic/group-law.js';
import { GenusOneError } from '../../algebra/errors.js';
import { hesseCoefficients } from '../../runtime/evaluate/hesse-polynomials.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { assertModel, changeRing, type Model, type Scalar } from '../../runtime/models/model.js';
import { assertGoodCharacteristic, nonSingularInvariants, overGroundField } from '../pencil/preconditions.js';
import { backToRingOf, combine } from '../pencil/members.js';
import { leastRootOfUnity, rootOfUnity } from './roots-of-unity.js';
import { divisionPolynomial, type TorsionPoint } from './torsion.js';

export interface SyzygeticPolygon<T> {
  readonly xi: T;
  /** ψ = ξφ + 3H(φ). */
  readonly model: Model<T>;
  /** With H(ψ) = −(η/3)²·ψ. Present for a torsion point, when n ≥ 3 and ζ_n is at hand. */
  readonly eta?: T;
}

export interface SyzygeticPolygons<T> {
  /** D(ξ, 3), constant term first. Its 12/(6 − n) roots ξ give all the n-gons ξφ + 3H(φ). */
  readonly polynomial: readonly T[];
  /** Those that are defined over the model's field. */
  readonly rational: readonly SyzygeticPolygon<T>[];
}

const TASK = 'a syzygetic polygon';

/** For a model over Z, ξ is an integer: D is monic. */
function returnTo<T>(given: Model<T>, { xi, model, eta }: SyzygeticPolygon<T>): SyzygeticPolygon<T> {
  const polygon = { xi: given.ring.from(xi), model: backToRingOf(given, model) };
  return eta === undefined ? polygon : { ...polygon, eta };
}

/**
 * The syzygetic n-gons of a model over Z, Q or F_p. They need no torsion point and no root of unity.
 * @example syzygeticPolygons(hesseModel(3, 1, 1)).rational.map(({ model }) => model.coefficients)
 * @throws SINGULAR, BAD_CHARACTERISTIC, UNSUPPORTED_RING
 */
export function syzygeticPolygons<T>(given: Model<T>): SyzygeticPolygons<T> {
  const { field, phi, c4, c6 } = overGroundField(given, TASK);
  const three = field.fromInteger(3n);
  const { D } = hesseCoefficients(phi.degree, c4, c6, field);
  const polynomial = D.map((c, i) => field.mul(c, power(field, three, i))).toReversed();
  const basis = DIRECT.basis(phi);
  return {
    polynomial: polynomial.map((c) => given.ring.from(c)),
    rational: rootsIn(field, polynomial).map((xi) =>
      returnTo(given, { xi, model: combine(basis, [xi, three]) }),
    ),
  };
}

/**
 * The n-gon of Theorem 12.2 for a point of exact order n on y² = x³ − 27c4·x − 54c6. Its vertices are the
 * eigenvectors of M_T. The ring is Z, a field, or an algebra from `quotientRing`. `zeta` is a primitive n-th root of
 * unity, which degree 5 needs for ξ, and degrees 3 and 4 only for η. Over F_p the least one is the default.
 * @example syzygeticPolygon(phi, thetaGroup(phi).translations[0].point)
 * @throws SINGULAR, BAD_CHARACTERISTIC, NOT_ON_CURVE, INVALID_ARGUMENT, UNSUPPORTED_RING
 */
export function syzygeticPolygon<T>(
  given: Model<T>,
  point: readonly (NoInfer<T> | Rational | Scalar)[],
  zeta?: NoInfer<T> | Scalar | readonly Scalar[],
): SyzygeticPolygon<T> {
  assertModel(given);
  const field = isField(given.ring) ? given.ring : groundField(given.ring, TASK);
  const phi = changeRing(given, field);
  const n = phi.degree;
  assertGoodCharacteristic(n, field);
  const invariants = nonSingularInvariants(phi, TASK);
  const curve = curveFromInvariants(field, invariants.c4, invariants.c6);
  const T = readPoint(field, curve, point);
  if (T.length === 0 || !field.isZero(evaluateList(field, divisionPolynomial(n, field, invariants), T[0]))) {
    throw new GenusOneError('INVALID_ARGUMENT', `the point does not have exact order ${n}`);
  }
  const root = SHAPES[n].isDoubleCover
    ? undefined
    : zeta === undefined && n < 5
      ? leastRootOfUnity(field, n)
      : rootOfUnity(field, n, zeta);
  const { xi, eta } =
    root === undefined
      ? { xi: T[0] }
      : orientation(n, field, root, T, addPoints(field, curve, T, T) as TorsionPoint<T>);
  return returnTo(given, { xi, eta, model: combine(DIRECT.basis(phi), [xi, field.fromInteger(3n)]) });
}

/** ξ_T and η_T of Theorem 12.2, for n ≥ 3. */
function orientation<T>(
  n: Degree,
  field: Field<T>,
  zeta: T,
  [x, y]: TorsionPoint<T>,
  [x2, y2]: TorsionPoint<T>,
): { xi: T; eta?: T } {
  const conjugates = (k: number): [T, T] => [power(field, zeta, k), power(field, zeta, n - k)];
  const difference = (k: number): T => field.sub(...conjugates(k));
  const gap = field.sub(x, x2);
  if (n < 5) return { xi: x, eta: product(field, [difference(1), power(field, gap, n - 3), y]) };
  const golden = [1, 2].map((k) => field.add(field.one, field.add(...conjugates(k))));
  const fifthPowers = [1, 2].map((k) => power(field, difference(k), 5));
  return {
    xi: dot(field, golden, [x, x2]),
    eta: field.mul(power(field, gap, 4), dot(field, fifthPowers, [y, y2])),
  };
}
