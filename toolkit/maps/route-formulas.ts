/**
 * The isomorphism of a route as formulas of low degree. With l the linear form that cuts out (n − 1)·Q + S,
 * X and Y are forms over powers of l, and linear ones over l itself in degrees 4 and 5. The other way, the
 * coordinates are polynomials in X and Y with poles of order at most n + 1 at zero.
 */
import { rowReduce, solve } from '../../algebra/linear/elimination.js';
import { applyMatrix, identity, mapMatrix } from '../../algebra/linear/matrix.js';
import { exactQuotient } from '../../algebra/polynomials/polynomial-gcd.js';
import { normalisingScalar } from '../../algebra/fields/normalise.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { dot, power, type Field } from '../../algebra/rings/ring.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { equationsOf } from '../../runtime/models/forms.js';
import type { RationalFunction } from '../text/parsed-model.js';
import type { Substitutions } from './branch-point.js';
import { pointRing, substituteIn } from '../projection/model-point.js';
import type { Projection, Relation } from '../projection/projection.js';
import type { Route } from './route.js';

/** The remainder of f by an equation whose only term of degree 2 or more in the last variable y is y². */
export function remainder<T>(f: Polynomial<T>, equation: Polynomial<T>): Polynomial<T> {
  const { ring } = f;
  const last = ring.variables.length - 1;
  const quotient = f
    .terms()
    .filter(({ exponents }) => exponents[last] >= 2)
    .map(({ exponents, coefficient }) => ({
      exponents: exponents.with(last, exponents[last] - 2),
      coefficient,
    }));
  return quotient.length === 0
    ? f
    : remainder(ring.sub(f, ring.mul(ring.fromTerms(quotient), equation)), equation);
}

/** `carryUp` on polynomial coordinates, by a relation whose parts are already in terms of them. */
function raise<T>(
  { toOld }: Projection<T>,
  point: readonly Polynomial<T>[],
  [constant, slope]: Relation<T>,
): Polynomial<T>[] {
  const { ring } = slope;
  const kept = point.slice(0, toOld.length - 1).map((x) => ring.mul(slope, x));
  return applyMatrix(
    ring,
    mapMatrix(toOld, (c) => ring.constant(c)),
    [...kept, ring.neg(constant)],
  );
}

/** The combination of the relations whose slope has the least pole at zero: 1, or X − X(S). */
function leastRelation<T>(field: Field<T>, relations: readonly (readonly Polynomial<T>[])[]): Relation<T> {
  const { ring } = relations[0][0];
  const slopes = relations.map(([, slope]) => slope);
  const pole = ([i, j]: readonly number[]): number => 2 * i + 3 * j;
  const columns = slopes
    .flatMap((slope) => slope.terms().map((term) => term.exponents))
    .sort((a, b) => pole(b) - pole(a));
  const unit = identity(field, slopes.length);
  const { rows } = rowReduce(
    field,
    slopes.map((slope, k) => [...columns.map((e) => slope.coefficient(e)), ...unit[k]]),
  );
  const multipliers = rows[rows.length - 1].slice(columns.length).map((c) => ring.constant(c));
  return [
    dot(
      ring,
      multipliers,
      relations.map(([constant]) => constant),
    ),
    dot(ring, multipliers, slopes),
  ];
}

/**
 * The coordinates in X and Y of the middle model, and then of each model above it. They all vanish at one point at
 * most: minus the image of S.
 */
export function coordinatesAlong<T>(
  field: Field<T>,
  { approach, middle, ascent, descent }: Route<T>,
  { inverse }: Substitutions<T>,
  equation: Polynomial<T>,
): Polynomial<T>[][] {
  const { ring } = equation;
  const [X, Y] = ring.generators;
  const reduce = (forms: readonly Polynomial<T>[]): Polynomial<T>[] =>
    forms.map((f) => remainder(f, equation));
  const relationAt = ({ relations }: Projection<T>, point: readonly Polynomial<T>[]): Relation<T> =>
    leastRelation(
      field,
      relations.map((relation) => reduce(substituteIn(relation, point))),
    );
  const top = descent.reduceRight(
    (point, projection) => reduce(raise(projection, point, relationAt(projection, point))),
    normalised(field, 2, substituteIn(inverse, [X, ring.one, Y])),
  );
  const levels = [normalised(field, middle.degree, ascent ? reduce(substituteIn(ascent.forms, top)) : top)];
  for (const projection of approach.toReversed()) {
    // A projection from Q keeps the form l, which is the least slope; so that divides all the new coordinates.
    const point = levels[levels.length - 1];
    const [constant, slope] = relationAt(projection, point);
    const raised = raise(projection, point, [exactQuotient(constant, slope)!, ring.one]);
    levels.push(normalised(field, (projection.model.degree + 1) as Degree, raised));
  }
  return levels;
}

/** The multiple of polynomial coordinates that we show. */
function normalised<T>(field: Field<T>, degree: Degree, point: readonly Polynomial<T>[]): Polynomial<T>[] {
  const terms = point.slice(0, degree).flatMap((f) => f.terms().reverse());
  const scalar = normalisingScalar(
    field,
    terms.map((term) => term.coefficient),
  );
  return SHAPES[degree].weights.map((weight, i) =>
    point[i].ring.scale(power(field, scalar, weight), point[i]),
  );
}

/** X and Y in the coordinates of the middle model. */
function onMiddleModel<T>(
  field: Field<T>,
  { middle, ascent, descent }: Route<T>,
  { forward }: Substitutions<T>,
  count: number,
): RationalFunction<T>[] {
  const ring = pointRing(field, middle.degree);
  const top = ascent ? raise(ascent, ring.generators, ascent.relations[0]) : ring.generators;
  const bottom = descent.reduce((point, { forms }) => substituteIn(forms, point), top);
  const [X, Z, Y] = substituteIn(forward.slice(0, count + 1), bottom).map((f) =>
    ascent ? remainder(f, equationsOf(middle)[0]) : f,
  );
  const line = ascent ? ascent.relations[0][1] : Z;
  const cancel = (numerator: Polynomial<T>, denominator: Polynomial<T>): RationalFunction<T> => {
    const [a, b] = [numerator, denominator].map((f) => exactQuotient(f, line));
    return a && b ? cancel(a, b) : { numerator, denominator };
  };
  return [cancel(X, Z), ...(Y ? [cancel(Y, power(ring, Z, 2))] : [])];
}

/** The linear form in a point's coordinates that has this value, which must lie in their span. */
function formWithValue<T>(
  field: Field<T>,
  point: readonly Polynomial<T>[],
  value: Polynomial<T>,
): Polynomial<T> {
  const exponents = new Map(
    point.flatMap((f) => f.terms().map((term) => [`${term.exponents}`, term.exponents])),
  );
  const rowsOf = (list: readonly Polynomial<T>[]): T[][] =>
    [...exponents.values()].map((e) => list.map((f) => f.coefficient(e)));
  const ring = pointRing(field, point.length as Degree);
  const coefficients = solve(field, rowsOf(point), rowsOf([value]))!;
  return dot(
    ring,
    ring.generators,
    coefficients.map(([c]) => ring.constant(c)),
  );
}

/** X and Y in the coordinates of the model. They fail only at Q and S. `levels` come from `coordinatesAlong`. */
export function forwardFormulas<T>(
  field: Field<T>,
  route: Route<T>,
  substitutions: Substitutions<T>,
  levels: readonly (readonly Polynomial<T>[])[],
): RationalFunction<T>[] {
  const { approach, start } = route;
  if (approach.length === 0) return onMiddleModel(field, route, substitutions, 2);
  // X is already a quotient of linear forms on the cubic, and Y becomes one in degree 4.
  const [{ numerator, denominator }] = onMiddleModel(field, route, substitutions, 1);
  const { forms } = approach[approach.length - 1];
  const [top, line] = substituteIn([numerator, denominator], forms);
  const [value] = substituteIn([line], levels[1]);
  const ordinate = formWithValue(field, levels[1], value.ring.mul(value, value.ring.generators[1]));
  const coordinates = approach
    .slice(0, -1)
    .reduce((point, step) => substituteIn(step.forms, point), pointRing(field, start.degree).generators);
  const [X, Y, l] = substituteIn([top, ordinate, line], coordinates);
  return [X, Y].map((f) => ({ numerator: f, denominator: l }));
}
