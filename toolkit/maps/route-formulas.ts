/**
 * The isomorphism of a route as formulas of low degree. With l the linear form that cuts out (n − 1)·Q + S,
 * X and Y are forms over powers of l, and linear ones over l itself in degrees 4 and 5. The other way, the
 * coordinates are polynomials in X and Y with poles of order at most n + 1 at zero.
 */
import { applyMatrix, determinant, identity, mapMatrix } from '../../algebra/linear/matrix.js';
import { exactQuotient } from '../../algebra/polynomials/polynomial-gcd.js';
import { normalisingScalar } from '../../algebra/fields/normalise.js';
import type { Polynomial, Term } from '../../algebra/polynomials/polynomial.js';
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

/** The order of the pole at zero of a monomial in X and Y. */
const pole = ({ exponents: [i, j] }: Term<unknown>): number => 2 * i + 3 * j;

/** The multipliers that give independent polynomials in X and Y the least pole at zero. No division is needed. */
function leastCombination<T>(field: Field<T>, polynomials: readonly Polynomial<T>[]): T[] {
  const { ring } = polynomials[0];
  let rows = identity(field, polynomials.length).map((multipliers, i) => ({
    multipliers,
    f: polynomials[i],
  }));
  while (rows.length > 1) {
    const [{ exponents }] = rows.flatMap(({ f }) => f.terms()).sort((a, b) => pole(b) - pole(a));
    const pivot = rows.find(({ f }) => !field.isZero(f.coefficient(exponents)))!;
    const others = rows.filter((row) => row !== pivot);
    rows = others.map(({ multipliers, f }) => {
      const [a, b] = [pivot.f, f].map((g) => g.coefficient(exponents));
      return {
        multipliers: multipliers.map((m, i) =>
          field.sub(field.mul(a, m), field.mul(b, pivot.multipliers[i])),
        ),
        f: others.length > 1 ? ring.sub(ring.scale(a, f), ring.scale(b, pivot.f)) : f,
      };
    });
  }
  const [{ multipliers }] = rows;
  const scalar = normalisingScalar(field, multipliers);
  return multipliers.map((m) => field.mul(scalar, m));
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
  /** The combination of the relations whose slope has the least pole at zero: 1, or X − X(S). */
  const relationAt = ({ relations }: Projection<T>, point: readonly Polynomial<T>[]): Relation<T> => {
    const [constants, slopes] = [0, 1].map((i) => relations.map((relation) => relation[i]));
    const forms = slopes[0].ring;
    const multipliers = leastCombination(field, reduce(substituteIn(slopes, point))).map((m) =>
      forms.constant(m),
    );
    const combined = [constants, slopes].map((parts) => dot(forms, multipliers, parts));
    const [constant, slope] = reduce(substituteIn(combined, point));
    return [constant, slope];
  };
  const top = descent.reduceRight(
    (point, projection) => reduce(raise(projection, point, relationAt(projection, point))),
    normalised(field, 2, substituteIn(inverse(), [X, ring.one, Y])),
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

/**
 * The linear form in a point's coordinates that has this value, which must lie in their span. By Cramer's rule it comes
 * as a multiple, with the factor: the fractions of an elimination would cost far more.
 */
function formWithValue<T>(
  field: Field<T>,
  point: readonly Polynomial<T>[],
  value: Polynomial<T>,
): { form: Polynomial<T>; factor: T } {
  const exponents = new Map(
    point.flatMap((f) => f.terms().map((term) => [`${term.exponents}`, term.exponents])),
  );
  const all = [...exponents.values()].map((e) => [...point, value].map((f) => f.coefficient(e)));
  // The coordinates lie in a space of one more dimension, so at most one row is too many.
  const choices = all.length === point.length ? [all] : all.map((_, i) => all.toSpliced(i, 1));
  const ring = pointRing(field, point.length as Degree);
  for (const rows of choices) {
    const minor = (j: number): T =>
      determinant(
        field,
        rows.map((row) => row.with(j, row[point.length]).slice(0, -1)),
      );
    const factor = minor(point.length);
    if (!field.isZero(factor))
      return {
        form: dot(
          ring,
          ring.generators,
          point.map((_, j) => ring.constant(minor(j))),
        ),
        factor,
      };
  }
  throw new Error('the coordinates of a normal curve are independent');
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
  const [X, Y, l] = substituteIn([top, ordinate.form, line], coordinates);
  return [
    { numerator: X, denominator: l },
    { numerator: Y, denominator: l.ring.scale(ordinate.factor, l) },
  ];
}
