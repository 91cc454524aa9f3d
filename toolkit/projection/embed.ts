import { GenusOneError, quote } from '../../algebra/errors.js';
import { fieldOf } from '../../algebra/fields/field-of.js';
import { isFractionField, type Fraction } from '../../algebra/fields/kinds.js';
import { limitingWork } from '../../algebra/fields/work.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import { isIntegers, integers } from '../../algebra/rings/number-rings.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../algebra/integers/rational.js';
import type { Field, Ring } from '../../algebra/rings/ring.js';
import { readCurve, readPoint, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { negatePoint } from '../../runtime/elliptic/group-law.js';
import { SHAPES, shapeOf, type Degree } from '../../runtime/models/degrees.js';
import { modelFromForms } from '../../runtime/models/forms.js';
import { changeRing, Model, type Scalar } from '../../runtime/models/model.js';
import { elementIn } from '../text/curve.js';
import type { ModelPoint } from './model-point.js';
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

/** The model for |(n − 1)·0 + P|, and a point on it. */
export function pointedEmbedding<T>(
  field: Field<T>,
  degree: Degree,
  curve: Curve<T>,
  P: Point<T>,
): { model: Model<T>; point: ModelPoint<T> } {
  const onCubic = (Q: Point<T>): T[] =>
    Q.length === 0 ? [field.zero, field.one, field.zero] : [...Q, field.one];
  const cubic = weierstrassCubic(field, curve);
  const down = (phi: Model<T>, from: ModelPoint<T>): { model: Model<T>; point: ModelPoint<T> } => {
    const { model, centre } = project(field, phi, from);
    return { model, point: centre };
  };
  // 3·0 − (−P) is equivalent to 0 + P.
  if (degree < cubic.degree) return down(cubic, onCubic(negatePoint(field, curve, P)));
  // From 3·0 + P, take away or add the point 0.
  const { model, up } = unproject(field, cubic, onCubic(P));
  const point = up(onCubic([]));
  if (degree === model.degree) return { model, point };
  if (degree < model.degree) return down(model, point);
  const above = unproject(field, model, point);
  return { model: above.model, point: above.up(point) };
}

/**
 * The model of degree n for the curve embedded by |(n − 1)·0 + P| (§14). It has exactly the curve's invariants,
 * and over Q it is integral if the curve is, also when P is not. In degree 2 it has cross terms. P is [x, y], or []
 * for zero.
 * @example embed(3, [1, 1, 0, -88, 284], [-10, 22])
 * @example embed(4, ['1/4', 0], [0, 0], { ring: rationals }) // the ring may be any field
 * @throws INVALID_DEGREE, SINGULAR, NOT_ON_CURVE, UNSUPPORTED_RING; INVALID_COEFFICIENT if the curve is not integral
 * and no ring is given.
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
  options: RingOption<T>,
): Model<T>;
/** @deprecated Pass `{ ring }`. */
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
  options?: RingOption<unknown> | Ring<unknown>,
): Model<unknown> {
  const n = shapeOf(degree).degree;
  const ring = readRing(options) ?? integers;
  const field = fieldOf(ring, 'embedding');
  const element = (value: unknown): unknown => elementIn(value, field);
  const F = readCurve(field, curve, element);
  const P = readPoint(field, F, point, element);
  if (isIntegers(ring)) F.forEach((a) => integers.from(a));
  const { model } = limitingWork('embedding', () => pointedEmbedding(field, n, F, P));
  return isFractionField(field) && ring !== field ? overPolynomials(model, ring) : changeRing(model, ring);
}

/** With parameters, a model whose coefficients have no denominators. */
function overPolynomials({ degree, coefficients }: Model<unknown>, ring: Ring<unknown>): Model<unknown> {
  const fractions = coefficients as readonly Fraction<unknown>[];
  const proper = fractions.find(({ denominator }) => denominator.degree() > 0);
  if (proper) {
    const message = `the model would divide by ${quote(`${proper.denominator}`)}, so it is not over ${ring.name}`;
    throw new GenusOneError('NOT_INVERTIBLE', message);
  }
  const polynomials = ring as PolynomialRing<unknown>;
  const values = fractions.map(({ numerator }) =>
    polynomials.mapCoefficients(numerator, polynomials.base.from),
  );
  return new Model(degree, values, ring);
}
