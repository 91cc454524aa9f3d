/**
 * The way from a model with a point Q to a Weierstrass equation. The hyperplane class is (n − 1)·Q + S for one
 * point S. Projecting once from S and otherwise from Q leaves the class 2·Q, so that Q is a branch point.
 */
import { GenusOneError } from '../../algebra/errors.js';
import { normalisingScalar } from '../../algebra/fields/normalise.js';
import { sizeOf } from '../../algebra/fields/size.js';
import { isPrimeField } from '../../algebra/rings/number-rings.js';
import { product, type Field } from '../../algebra/rings/ring.js';
import type { Point } from '../../runtime/elliptic/curve.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { crossFormOf, formsOf, modelFromForms } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { centreCheaply } from '../projection/centring.js';
import { normalisePoint, type ModelPoint } from '../projection/model-point.js';
import { carryDown, carryUp, project, type Projection } from '../projection/projection.js';
import { unprojectQuartic } from '../projection/unprojection.js';
import { branchForm, type BranchForm, type Substitutions } from './branch-point.js';

export interface Route<T> extends BranchForm<T> {
  readonly start: Model<T>;
  /** Projections from Q. They lead to the middle model, from which the others set out. */
  readonly approach: readonly Projection<T>[];
  readonly middle: Model<T>;
  /** The point S, on the middle model. It is Q when Q is a flex or a branch point. */
  readonly residual: ModelPoint<T>;
  /** A model of degree 2 first goes up to a cubic, against this projection. */
  readonly ascent?: Projection<T>;
  /** The projection from S, and then those from Q. */
  readonly descent: readonly Projection<T>[];
}

/** A chain of projections, the model that they lead to, Q on that, and the product of their scales. */
interface Descent<T> {
  readonly steps: Projection<T>[];
  readonly model: Model<T>;
  readonly base: ModelPoint<T>;
  readonly scale: T;
}

/** A route that comes near this takes about half a minute. */
const MAX_DIGITS = 400_000;

/** A projection moves its point to (0 : … : 0 : 1), which on a cubic adds three times the point's digits. */
function limitSize<T>(field: Field<T>, { coefficients }: Model<T>, point: ModelPoint<T>): void {
  const [own, added] = [coefficients, point].map((list) => Math.max(...list.map((x) => sizeOf(field, x))));
  if (own + 3 * added <= MAX_DIGITS) return;
  throw new GenusOneError(
    'LIMIT_EXCEEDED',
    `the limit on the numbers in a projection of the curve is ${MAX_DIGITS} digits; reduce the model, or choose a smaller point`,
  );
}

/** A projection whose equations, of degree 3 or 4, are freed of denominators and common factors. */
function projectCheaply<T>(field: Field<T>, phi: Model<T>, from: ModelPoint<T>): Projection<T> {
  limitSize(field, phi, from);
  const projection = project(field, phi, from, centreCheaply);
  const { degree } = projection.model;
  if (isPrimeField(field) || SHAPES[degree].isDoubleCover) return projection;
  const forms = formsOf(projection.model);
  const scalars = forms.map((f) => normalisingScalar(field, [...f.packed.values()]));
  return {
    ...projection,
    model: modelFromForms(
      degree,
      forms.map((f, i) => f.ring.scale(scalars[i], f)),
    ),
    scale: product(field, [projection.scale, ...scalars]),
  };
}

/** Projects down to a degree: from `first`, and after that from Q. */
export function descend<T>(
  field: Field<T>,
  phi: Model<T>,
  degree: number,
  Q: ModelPoint<T>,
  first = Q,
): Descent<T> {
  if (phi.degree <= degree) return { steps: [], model: phi, base: Q, scale: field.one };
  const step = projectCheaply(field, phi, first);
  const rest = descend(
    field,
    step.model,
    degree,
    normalisePoint(field, step.model.degree, carryDown(field, step, Q)),
  );
  return { ...rest, steps: [step, ...rest.steps], scale: field.mul(step.scale, rest.scale) };
}

const drop = <T>(field: Field<T>, steps: readonly Projection<T>[], point: ModelPoint<T>): ModelPoint<T> =>
  steps.reduce((upper, projection) => carryDown(field, projection, upper), point);

const climb = <T>(field: Field<T>, steps: readonly Projection<T>[], point: ModelPoint<T>): ModelPoint<T> =>
  steps.reduceRight((lower, projection) => carryUp(field, projection, lower), point);

/** Projecting from Q alone leaves the class Q + S, in which S is the conjugate of Q. */
function residualPoint<T>(field: Field<T>, phi: Model<T>, Q: ModelPoint<T>): ModelPoint<T> {
  const { steps, model, base } = descend(field, phi, 2, Q);
  const [x, z, y] = base;
  return climb(field, steps, [x, z, field.neg(field.add(y, crossFormOf(model).evaluate([x, z])))]);
}

/** For a non-singular model. */
export function routeFrom<T>(field: Field<T>, phi: Model<T>, point: ModelPoint<T>): Route<T> {
  // S has many more digits than Q, so it is used as late as it can be: on a cubic. Modulo p nothing grows.
  const approach = descend(field, phi, isPrimeField(field) ? phi.degree : 3, point);
  const { model: middle, base: Q } = approach;
  const residual = normalisePoint(field, middle.degree, residualPoint(field, middle, Q));
  const above = SHAPES[middle.degree].isDoubleCover ? unprojectQuartic(field, middle, Q) : undefined;
  const ascent = above?.projection;
  const [top, S] = [Q, residual].map((P) => (ascent ? carryUp(field, ascent, P) : P));
  const descent = descend(field, above?.cubic ?? middle, 2, top, S);
  const form = branchForm(field, descent.model, descent.base);
  return {
    ...form,
    scale: product(field, [approach.scale, descent.scale, form.scale]),
    start: phi,
    approach: approach.steps,
    middle,
    residual,
    ascent,
    descent: descent.steps,
  };
}

/** The isomorphism, at any point of the model. */
export function followRoute<T>(
  field: Field<T>,
  { approach, ascent, descent }: Route<T>,
  { forward }: Substitutions<T>,
  point: ModelPoint<T>,
): Point<T> {
  const middle = drop(field, approach, point);
  const bottom = drop(field, descent, ascent ? carryUp(field, ascent, middle) : middle);
  const [X, Z, Y] = forward.map((form) => form.evaluate(bottom));
  if (field.isZero(Z)) return [];
  const scale = field.inv(Z);
  return [field.mul(X, scale), field.mul(field.mul(Y, scale), scale)];
}

/** The image of S. */
export const residualImage = <T>(
  field: Field<T>,
  route: Route<T>,
  substitutions: Substitutions<T>,
): Point<T> => followRoute(field, { ...route, approach: [] }, substitutions, route.residual);

/** The inverse of the isomorphism, at any point of the Weierstrass curve. */
export function retraceRoute<T>(
  field: Field<T>,
  { start, approach, ascent, descent }: Route<T>,
  { inverse }: Substitutions<T>,
  point: Point<T>,
): T[] {
  const weighted = point.length === 0 ? [field.one, field.zero, field.zero] : [point[0], field.one, point[1]];
  const top = climb(
    field,
    descent,
    inverse().map((form) => form.evaluate(weighted)),
  );
  return normalisePoint(
    field,
    start.degree,
    climb(field, approach, ascent ? carryDown(field, ascent, top) : top),
  );
}
