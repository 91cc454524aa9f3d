/**
 * A typed equation Ay² + By + C = 0 can be singular although its model is smooth. A singular point whose
 * branches are not rational solves the equation, but lies under no point of the model.
 */
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { range } from '../../algebra/lists.js';
import { divide } from '../../algebra/rings/ring.js';
import type { Expansion } from '../text/parsed-model.js';
import { rootsIn } from '../../algebra/rings/ground-field.js';
import { normalisePoint } from '../projection/model-point.js';
import type { Coordinate, Subject } from './subject.js';

/** The singular solutions in typed coordinates, of those over a ratio (x : z) that `wanted` accepts. */
export function singularSolutions(
  { field, typed }: Subject,
  wanted: (ratio: Coordinate[]) => boolean,
): Coordinate[][] {
  const { ordinate, variables, positions, denominators } = typed;
  if (!ordinate) return [];
  const line = polynomialRing(field, ['x']);
  /** f as a polynomial in x, when z and y have these values. */
  const along = (f: Expansion, z: Coordinate, y = field.zero): Polynomial<Coordinate> => {
    const values = [line.generators[0], line.constant(z), line.constant(y)];
    const point = f.ring.variables.map((name) => values[positions[variables.indexOf(name)]]);
    return f.evaluateIn(line, point, (c) => line.constant(c as Coordinate));
  };
  const valueAt = (f: Expansion, [x, z, y]: Coordinate[]): Coordinate => along(f, z, y).evaluate([x]);

  // γ² divides the discriminant, so over a zero of γ the two values of y meet, at −β/α.
  const gamma = along(ordinate.gamma, field.one);
  const roots = rootsIn(
    field,
    range(gamma.degree() + 1).map((k) => gamma.coefficient([k])),
  );
  const ratios = [...roots.map((x) => [x, field.one]), ...(ordinate.plane ? [[field.one, field.zero]] : [])];
  const points = ratios
    .filter(
      (ratio) =>
        field.isZero(valueAt(ordinate.gamma, ratio)) && !field.isZero(valueAt(ordinate.alpha, ratio)),
    )
    .filter(wanted)
    .map((ratio) => [
      ...ratio,
      field.neg(divide(field, valueAt(ordinate.beta, ratio), valueAt(ordinate.alpha, ratio))),
    ]);
  if (ordinate.plane && ordinate.A.degree() > 0) points.push([field.zero, field.zero, field.one]);
  return points
    .filter((point) => !denominators.some((f) => field.isZero(valueAt(f, point))))
    .map((point) => positions.map((i) => point[i]))
    .map((point) => (ordinate.plane ? normalisePoint(field, 3, point) : point));
}
