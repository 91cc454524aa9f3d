/**
 * The way from a model with a point Q to a Weierstrass equation. The hyperplane class is (n − 1)·Q + S for one
 * point S. Projecting from S and then again and again from Q leaves the class 2·Q, so that Q is a branch point.
 */
import type { Field } from '../../algebra/rings/ring.js';
import type { Point } from '../../runtime/elliptic/curve.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { crossFormOf } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { branchForm, type BranchForm, type Substitutions } from './branch-point.js';
import { normalisePoint, type ModelPoint } from '../projection/model-point.js';
import { carryDown, carryUp, project, type Projection } from '../projection/projection.js';
import { unprojectQuartic } from '../projection/unprojection.js';

export interface Route<T> extends BranchForm<T> {
  readonly start: Model<T>;
  /** The point S. It is Q when Q is a flex or a branch point. */
  readonly residual: ModelPoint<T>;
  /** A model of degree 2 first goes up to a cubic, against this projection. */
  readonly ascent?: Projection<T>;
  readonly descent: readonly Projection<T>[];
}

/** Projects to degree 2: from `first`, and after that from Q. Gives the last model, with Q on it. */
export function descend<T>(
  field: Field<T>,
  phi: Model<T>,
  Q: ModelPoint<T>,
  first = Q,
): { descent: Projection<T>[]; quartic: Model<T>; base: ModelPoint<T> } {
  if (SHAPES[phi.degree].isDoubleCover) return { descent: [], quartic: phi, base: Q };
  const projection = project(field, phi, first);
  const rest = descend(field, projection.model, carryDown(field, projection, Q));
  return { ...rest, descent: [projection, ...rest.descent] };
}

const climb = <T>(field: Field<T>, descent: readonly Projection<T>[], point: ModelPoint<T>): ModelPoint<T> =>
  descent.reduceRight((lower, projection) => carryUp(field, projection, lower), point);

/** Projecting from Q alone leaves the class Q + S, in which S is the conjugate of Q. */
function residualPoint<T>(field: Field<T>, phi: Model<T>, Q: ModelPoint<T>): ModelPoint<T> {
  const { descent, quartic, base } = descend(field, phi, Q);
  const [x, z, y] = base;
  return climb(field, descent, [x, z, field.neg(field.add(y, crossFormOf(quartic).evaluate([x, z])))]);
}

/** For a non-singular model over a field. */
export function routeFrom<T>(field: Field<T>, phi: Model<T>, Q: ModelPoint<T>): Route<T> {
  const residual = residualPoint(field, phi, Q);
  const above = SHAPES[phi.degree].isDoubleCover ? unprojectQuartic(field, phi, Q) : undefined;
  const ascent = above?.projection;
  const [top, S] = [Q, residual].map((point) => (ascent ? carryUp(field, ascent, point) : point));
  const { descent, quartic, base } = descend(field, above?.cubic ?? phi, top, S);
  return { ...branchForm(field, quartic, base), start: phi, residual, ascent, descent };
}

/** The isomorphism, at any point of the model. */
export function followRoute<T>(
  field: Field<T>,
  { ascent, descent }: Route<T>,
  { forward }: Substitutions<T>,
  point: ModelPoint<T>,
): Point<T> {
  const top = ascent ? carryUp(field, ascent, point) : point;
  const bottom = descent.reduce((upper, projection) => carryDown(field, projection, upper), top);
  const [X, Z, Y] = forward.map((form) => form.evaluate(bottom));
  if (field.isZero(Z)) return [];
  const scale = field.inv(Z);
  return [field.mul(X, scale), field.mul(Y, field.mul(scale, scale))];
}

/** Its inverse, at any point of the Weierstrass curve. */
export function retraceRoute<T>(
  field: Field<T>,
  { start, ascent, descent }: Route<T>,
  { inverse }: Substitutions<T>,
  point: Point<T>,
): T[] {
  const weighted = point.length === 0 ? [field.one, field.zero, field.zero] : [point[0], field.one, point[1]];
  const top = climb(
    field,
    descent,
    inverse.map((form) => form.evaluate(weighted)),
  );
  return normalisePoint(field, start.degree, ascent ? carryDown(field, ascent, top) : top);
}
