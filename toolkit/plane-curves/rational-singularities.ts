/** The rational singular points of a plane curve, and the points of its normal curve that lie over one. */
import { rootsIn } from '../../algebra/fields/roots.js';
import { kernel, rowReduce, solve } from '../../algebra/linear/elimination.js';
import type { Matrix } from '../../algebra/linear/matrix.js';
import { monomials, range } from '../../algebra/lists.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { monicGcd, trim } from '../../algebra/polynomials/univariate.js';
import { dot, type Field } from '../../algebra/rings/ring.js';
import {
  CHARTS,
  inChart,
  multiplicity,
  planeOver,
  singularAbscissas,
  singularOrdinates,
  translate,
} from './singular-locus.js';

/** The singular points of an irreducible plane curve that lie over its own field. */
export function rationalSingularPoints<T>(form: Polynomial<T>): T[][] {
  const field = form.ring.base as Field<T>;
  const { zero, one } = field;
  const f = inChart(form, CHARTS.finite);
  const ordinates = (g: Polynomial<T>): T[] => rootsIn(field, singularOrdinates(g)!);
  return [
    ...rootsIn(field, singularAbscissas(f)!).flatMap((x) =>
      ordinates(translate(f, f.ring, 0, x, (c) => c)).map((y) => [x, y, one]),
    ),
    ...ordinates(inChart(form, CHARTS.lineAtInfinity)).map((y) => [one, y, zero]),
    ...(multiplicity(inChart(form, CHARTS.lastPoint)) > 1 ? [[zero, one, zero]] : []),
  ];
}

/** At most four points lie over one, and the multiples of the quadrics up to this degree show them. */
const MACAULAY_DEGREE = 4;

const monomialsUpTo = (degree: number): number[][] => range(degree + 1).flatMap((k) => monomials(2, k));

/** The polynomial of least degree in X alone among the combinations of the equations' multiples. */
function abscissas<T>(field: Field<T>, equations: readonly Polynomial<T>[]): T[] {
  const { ring } = equations[0];
  const columns = monomialsUpTo(MACAULAY_DEGREE).sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  const multiples = monomialsUpTo(MACAULAY_DEGREE - 2).flatMap((e) =>
    equations.map((f) => ring.mul(ring.monomial(e), f)),
  );
  const { rows } = rowReduce(
    field,
    multiples.map((f) => columns.map((e) => f.coefficient(e))),
  );
  return trim(
    field,
    rows
      .at(-1)!
      .slice(-MACAULAY_DEGREE - 1)
      .reverse(),
  );
}

/** The rational points of `quadrics` = 0 that `projection` takes to a point of the plane. */
export function pointsOver<T>(
  quadrics: readonly Polynomial<T>[],
  projection: Matrix<T>,
  point: readonly T[],
): T[][] {
  const field = quadrics[0].ring.base as Field<T>;
  const plane = planeOver(field);
  // The fibre is a line or a plane, whose points at infinity are the centre of projection and miss the curve.
  const origin = solve(
    field,
    projection,
    point.map((x) => [x]),
  )!;
  const directions = kernel(field, projection);
  const general = origin.map(([start], i) =>
    dot(
      plane,
      [start, ...directions.map((direction) => direction[i])].map((c) => plane.constant(c)),
      [plane.one, ...plane.generators],
    ),
  );
  const restricted = quadrics.map((q) => q.evaluateIn(plane, general, (c) => plane.constant(c)));
  const equations = [...restricted, ...plane.generators.slice(directions.length)];
  return rootsIn(field, abscissas(field, equations)).flatMap((x) => {
    const lists = equations.map((f) => {
      const moved = translate(f, plane, 0, x, (c) => c);
      return range(3).map((j) => moved.coefficient([0, j]));
    });
    const ordinates = lists.reduce((f, g) => monicGcd(field, f, g));
    return rootsIn(field, ordinates).map((y) => general.map((f) => f.evaluate([x, y])));
  });
}
