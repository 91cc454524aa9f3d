/**
 * Unprojection at a point Q, the inverse of projection, takes the hyperplane class H to H + Q.
 * It keeps c4, c6 and the invariant differential, and integral models stay integral.
 */
import { range } from '../../algebra/lists.js';
import { applyMatrix, identity } from '../../algebra/linear/matrix.js';
import { exactQuotient } from '../../algebra/polynomials/polynomial-gcd.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../algebra/polynomials/polynomial.js';
import { divide, power, type Field } from '../../algebra/rings/ring.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { crossFormOf, equationsOf, formsOf, modelFromForms } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { centreAt } from './centring.js';
import { pointRing, substituteIn, type ModelPoint } from './model-point.js';
import { carryUp, relationsOf, type Projection } from './projection.js';

export interface Unprojection<T> {
  readonly model: Model<T>;
  /** The isomorphism to the new model, defined at every point. */
  up(point: ModelPoint<T>): ModelPoint<T>;
}

/**
 * Writes a form in x₁, …, xₙ that vanishes at (0 : … : 0 : 1) as Σ xᵢαᵢ over i < n.
 * The αᵢ lie in `ring`, which has one more variable.
 */
function cofactors<T>(ring: PolynomialRing<T>, form: Polynomial<T>): Polynomial<T>[] {
  return range(ring.variables.length - 2).map((i) =>
    ring.fromTerms(
      form
        .terms()
        .filter(({ exponents }) => exponents.findIndex((e) => e > 0) === i)
        .map(({ exponents, coefficient }) => ({
          exponents: [...exponents.with(i, exponents[i] - 1), 0],
          coefficient,
        })),
    ),
  );
}

/** x₁q₁ + x₂q₂ goes to (q₁ + x₂x₄, q₂ − x₁x₄). */
function unprojectCubic<T>(ring: PolynomialRing<T>, [[q1, q2]]: Polynomial<T>[][]): Polynomial<T>[] {
  const [x1, x2, , x4] = ring.generators;
  return [ring.add(q1, ring.mul(x2, x4)), ring.sub(q2, ring.mul(x1, x4))];
}

/** (Σ xᵢαᵢ, Σ xᵢβᵢ) goes to the matrix with upper triangle (x₅, α; β; x₃, −x₂; x₁). */
function unprojectQuadrics<T>(ring: PolynomialRing<T>, [alpha, beta]: Polynomial<T>[][]): Polynomial<T>[] {
  const [x1, x2, x3, , x5] = ring.generators;
  return [x5, ...alpha, ...beta, x3, ring.neg(x2), x1];
}

const STEPS = [unprojectCubic, unprojectQuadrics];

/** Unprojects a non-singular model of degree 3 or 4. The point goes to (0 : … : 0 : 1). */
export function unproject<T>(field: Field<T>, phi: Model<T>, at: ModelPoint<T>): Unprojection<T> {
  const degree = (phi.degree + 1) as Degree;
  const centred = centreAt(field, phi, at);
  const ring = polynomialRing(field, SHAPES[degree].variables);
  const parts = formsOf(centred.model).map((form) => cofactors(ring, form));
  const model = modelFromForms(degree, STEPS[phi.degree - 3](ring, parts));
  const projection = { relations: relationsOf(model), toOld: identity(field, degree) };
  return { model, up: (point) => carryUp(field, projection, applyMatrix(field, centred.toNew, point)) };
}

/**
 * A cubic whose projection from (0 : 0 : 1) is the given model of degree 2, with that point going to `at`.
 * Its last coordinate is w = (r − y)/l, where the line l passes through `at` and y − r through its conjugate.
 */
export function unprojectQuartic<T>(
  field: Field<T>,
  phi: Model<T>,
  at: ModelPoint<T>,
): { cubic: Model<T>; projection: Projection<T> } {
  const ring = pointRing(field, 2);
  const [x, z, y] = ring.generators;
  const [cross] = substituteIn([crossFormOf(phi)], [x, z]);
  const line = ring.sub(ring.scale(at[1], x), ring.scale(at[0], z));
  const square = power(ring, field.isZero(at[1]) ? x : z, 2);
  const conjugateY = field.neg(field.add(at[2], cross.evaluate(at)));
  const r = ring.scale(divide(field, conjugateY, square.evaluate(at)), square);
  // In `forms`, the third variable stands for w.
  const forms = [x, z, ring.sub(r, ring.mul(line, y))];
  const overLine = (values: Polynomial<T>[]): Polynomial<T> =>
    exactQuotient(substituteIn(equationsOf(phi), values)[0], line)!;
  return {
    cubic: modelFromForms(3, [overLine(forms)]),
    projection: {
      model: phi,
      centre: at,
      forms,
      relations: [
        [ring.sub(y, r), line],
        [ring.neg(overLine([x, z, r])), ring.add(y, ring.add(r, cross))],
      ],
      toOld: identity(field, 3),
      scale: field.one,
    },
  };
}
