/**
 * A plane curve of degree d and genus one is a projection of a genus one normal curve of degree d. Its adjoints of
 * degree d − 2 are the coordinates of that curve, and the one adjoint of degree d − 3, times x, y and z, projects.
 */
import type { Rational } from '../../algebra/integers/rational.js';
import { smallBasis } from '../../algebra/lattices/small-basis.js';
import { solve } from '../../algebra/linear/elimination.js';
import { transpose, type Matrix } from '../../algebra/linear/matrix.js';
import { kernelOver } from '../../algebra/linear/modular-kernel.js';
import { monomials, multisets } from '../../algebra/lists.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { isIntegersOrRationals, isRationals, rationals } from '../../algebra/rings/number-rings.js';
import type { Field } from '../../algebra/rings/ring.js';
import { formOn } from '../../runtime/models/forms.js';
import { resolve } from './resolution.js';
import { smallCoordinates } from './small-coordinates.js';

/** Each vector holds the coefficients of a form, in the order of `monomials`. */
export interface NormalCurve<T> {
  /** Its d coordinates, as forms of degree d − 2 in x, y, z. They all vanish just at the singular points. */
  readonly adjoints: Matrix<T>;
  /** Its two or five quadrics. */
  readonly quadrics: Matrix<T>;
  /** x, y and z as linear forms in its coordinates, up to one factor. They vanish together at none of its points. */
  readonly projection: Matrix<T>;
}

export interface Normalisation<T> {
  /** The geometric genus. A curve that is reducible over the algebraic closure has none. */
  readonly genus?: number;
  /** Present in genus one. */
  readonly curve?: NormalCurve<T>;
}

/** The coefficients of forms of this degree, one form to a column. */
const columnsOf = <T>(forms: readonly Polynomial<T>[], degree: number): T[][] =>
  monomials(3, degree).map((exponents) => forms.map((f) => f.coefficient(exponents)));

/**
 * The genus of the plane curve `form` = 0 of degree d = 4 or 5, and in genus one its normal curve. The field is
 * perfect, or its characteristic exceeds d(d − 1). `tidy` chooses the basis of a space of forms. Over Q it takes a
 * reduced basis of the integral ones, so the model is minimal wherever the plane curve reduces to a curve of genus one.
 */
export function normalise<T>(
  form: Polynomial<T>,
  tidy: (field: Field<T>, basis: Matrix<T>) => Matrix<T> = smallBasis,
): Normalisation<T> {
  const { ring } = form;
  // The base may be a copy of Q that counts its operations; Q itself has quicker linear algebra.
  const field = (isIntegersOrRationals(ring.base) ? rationals : ring.base) as Field<T>;
  const d = form.degree();
  const [low, high] = [d - 3, d - 2].map((degree) => monomials(3, degree));
  const { delta, conditions } = resolve(
    form,
    [...low, ...high].map((exponents) => ring.monomial(exponents)),
  );
  if (delta === Infinity) return {};
  const genus = ((d - 1) * (d - 2)) / 2 - delta;
  if (conditions.length === 0) return { genus };
  const adjointsOn = (from: number, to?: number): T[][] =>
    kernelOver(
      field,
      conditions.map((row) => row.slice(from, to)),
    );
  // With r components there are genus + r − 1 regular differentials.
  const differentials = adjointsOn(0, low.length);
  if (differentials.length !== genus) return {};
  if (genus !== 1) return { genus };

  const multiples = monomials(3, d - 4).map((exponents) => ring.mul(ring.monomial(exponents), form));
  const quadricsIn = (basis: Matrix<T>): Matrix<T> => {
    const coordinates = basis.map((vector) => formOn(ring, high, vector));
    const products = multisets(d, 2).map(([i, j]) => ring.mul(coordinates[i], coordinates[j]));
    const relations = kernelOver(field, columnsOf([...multiples, ...products], 2 * d - 4));
    return tidy(
      field,
      relations.map((vector) => vector.slice(multiples.length)),
    );
  };
  let adjoints = tidy(field, adjointsOn(low.length));
  if (isRationals(field)) {
    const change = smallCoordinates(d, quadricsIn(adjoints) as Matrix<Rational>) as Matrix<T>;
    adjoints = solve(field, transpose(change), adjoints)!;
  }
  const quadrics = quadricsIn(adjoints);

  const lines = ring.generators.map((x) => ring.mul(x, formOn(ring, low, differentials[0])));
  const [whole] = tidy(field, [
    transpose(solve(field, transpose(adjoints), columnsOf(lines, d - 2))!).flat(),
  ]);
  const projection = lines.map((_, i) => whole.slice(i * d, (i + 1) * d));
  return { genus, curve: { adjoints, quadrics, projection } };
}
