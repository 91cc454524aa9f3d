import { groundField } from '../../algebra/rings/ground-field.js';
import { isIntegers, integers } from '../../algebra/rings/number-rings.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../algebra/integers/rational.js';
import type { Field, Ring } from '../../algebra/rings/ring.js';
import { readCurve, readPoint, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { negatePoint } from '../../runtime/elliptic/group-law.js';
import { SHAPES, shapeOf, type Degree } from '../../runtime/models/degrees.js';
import { modelFromForms } from '../../runtime/models/forms.js';
import { changeRing, type Model, type Scalar } from '../../runtime/models/model.js';
import { project } from './projection.js';
import { unproject } from './unprojection.js';

/** y²z + a1·xyz + a3·yz² − x³ − a2·x²z − a4·xz² − a6·z³, whose hyperplane class is 3·0. */
export function weierstrassCubic<T>(field: Field<T>, [a1, a2, a3, a4, a6]: Curve<T>): Model<T> {
  const ring = polynomialRing(field, SHAPES[3].variables);
  const form = (monomials: string[], coefficients: T[]): Polynomial<T> =>
    ring.fromTerms(
      monomials.map((digits, i) => ({ exponents: [...digits].map(Number), coefficient: coefficients[i] })),
    );
  const left = form(['021', '111', '012'], [field.one, a1, a3]);
  const right = form(['300', '201', '102', '003'], [field.one, a2, a4, a6]);
  return modelFromForms(3, [ring.sub(left, right)]);
}

function embedOver<T>(field: Field<T>, degree: Degree, curve: Curve<T>, P: Point<T>): Model<T> {
  const onCubic = (Q: Point<T>): T[] =>
    Q.length === 0 ? [field.zero, field.one, field.zero] : [...Q, field.one];
  const cubic = weierstrassCubic(field, curve);
  // 3·0 − (−P) is equivalent to 0 + P.
  if (degree === 2) return project(field, cubic, onCubic(negatePoint(field, curve, P))).model;
  // From 3·0 + P, take away or add the point 0.
  const { model, up } = unproject(field, cubic, onCubic(P));
  return degree === 4 ? model : (degree === 3 ? project : unproject)(field, model, up(onCubic([]))).model;
}

/**
 * The model of degree n for the curve embedded by |(n − 1)·0 + P| (§14). It has exactly the curve's invariants,
 * and is integral, also when P is not. In degree 2 it has cross terms. P is [x, y], or [] for zero.
 * @example embed(3, [1, 1, 0, -88, 284], [-10, 22])
 * @example embed(4, ['1/4', 0], [0, 0], rationals) // the last argument may be Q or F_p
 * @throws INVALID_DEGREE, SINGULAR, NOT_ON_CURVE; INVALID_COEFFICIENT if the curve is not integral and no
 * field is given.
 */
export function embed(
  degree: number,
  curve: readonly (Scalar | Rational)[],
  point: readonly (Scalar | Rational)[],
): Model<bigint>;
export function embed<T>(
  degree: number,
  curve: readonly (Scalar | NoInfer<T>)[],
  point: readonly (Scalar | NoInfer<T>)[],
  field: Field<T>,
): Model<T>;
export function embed(
  degree: number,
  curve: unknown,
  point: unknown,
  ring: Ring<unknown> = integers,
): Model<unknown> {
  const n = shapeOf(degree).degree;
  const field = groundField(ring, 'embedding');
  const F = readCurve(field, curve);
  const P = readPoint(field, F, point);
  if (isIntegers(ring)) F.forEach((a) => integers.from(a));
  return changeRing(embedOver(field, n, F, P), ring);
}
