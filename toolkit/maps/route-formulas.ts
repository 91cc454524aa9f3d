/**
 * The isomorphism of a route as formulas of low degree. With l the linear form that cuts out (n − 1)·Q + S,
 * X and Y are forms over powers of l, and linear ones over l itself in degrees 4 and 5. The other way, the
 * coordinates are polynomials in X and Y with poles of order at most n + 1 at zero.
 */
import { rowReduce } from '../../algebra/linear/elimination.js';
import { applyMatrix, identity, mapMatrix } from '../../algebra/linear/matrix.js';
import { exactQuotient } from '../../algebra/polynomials/polynomial-gcd.js';
import { normalisingScalar } from '../../algebra/fields/normalise.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { dot, power, type Field } from '../../algebra/rings/ring.js';
import { SHAPES } from '../../runtime/models/degrees.js';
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

/** X and Y in the coordinates of the model. They fail only at Q and S. */
export function forwardFormulas<T>(
  field: Field<T>,
  { start, ascent, descent }: Route<T>,
  { forward }: Substitutions<T>,
): RationalFunction<T>[] {
  const ring = pointRing(field, start.degree);
  const top = ascent ? raise(ascent, ring.generators, ascent.relations[0]) : ring.generators;
  const bottom = descent.reduce((point, { forms }) => substituteIn(forms, point), top);
  const [X, Z, Y] = substituteIn(forward, bottom).map((f) =>
    ascent ? remainder(f, equationsOf(start)[0]) : f,
  );
  const line = ascent ? ascent.relations[0][1] : Z;
  const cancel = (numerator: Polynomial<T>, denominator: Polynomial<T>): RationalFunction<T> => {
    const [a, b] = [numerator, denominator].map((f) => exactQuotient(f, line));
    return a && b ? cancel(a, b) : { numerator, denominator };
  };
  return [cancel(X, Z), cancel(Y, power(ring, Z, 2))];
}

/** The coordinates of the model in X and Y. They all vanish at one point at most: minus the image of S. */
export function inverseFormulas<T>(
  field: Field<T>,
  { start, ascent, descent }: Route<T>,
  { inverse }: Substitutions<T>,
  equation: Polynomial<T>,
): Polynomial<T>[] {
  const { ring } = equation;
  const [X, Y] = ring.generators;
  const reduce = (forms: readonly Polynomial<T>[]): Polynomial<T>[] =>
    forms.map((f) => remainder(f, equation));
  const top = descent.reduceRight(
    (point, projection) => {
      const relations = projection.relations.map((relation) => reduce(substituteIn(relation, point)));
      return reduce(raise(projection, point, leastRelation(field, relations)));
    },
    substituteIn(inverse, [X, ring.one, Y]),
  );
  const point = ascent ? reduce(substituteIn(ascent.forms, top)) : top;
  const coefficients = point.slice(0, start.degree).flatMap((f) =>
    f
      .terms()
      .reverse()
      .map((term) => term.coefficient),
  );
  const scalar = normalisingScalar(field, coefficients);
  return SHAPES[start.degree].weights.map((weight, i) => ring.scale(power(field, scalar, weight), point[i]));
}
