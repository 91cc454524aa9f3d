/** Where a plane curve is singular. Affine equations are in two variables, X and Y. */
import { isFractionField, type Fraction } from '../../algebra/fields/kinds.js';
import { primitiveIntegers, type Rational } from '../../algebra/integers/rational.js';
import { buildMatrix, determinant } from '../../algebra/linear/matrix.js';
import { range } from '../../algebra/lists.js';
import { primitiveGcd } from '../../algebra/polynomials/integer-univariate.js';
import { coefficientsIn, polynomialGcd } from '../../algebra/polynomials/polynomial-gcd.js';
import { PolynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { monic, monicGcd, trim } from '../../algebra/polynomials/univariate.js';
import { isIntegersOrRationals } from '../../algebra/rings/number-rings.js';
import { sum, type Field } from '../../algebra/rings/ring.js';

export const planeOver = <T>(field: Field<T>): PolynomialRing<T> => new PolynomialRing(field, ['X', 'Y']);

const fieldOf = <T>(f: Polynomial<T>): Field<T> => f.ring.base as Field<T>;

/** A ternary form in the affine chart in which X and Y are these two of its variables. */
export const inChart = <T>(form: Polynomial<T>, axes: readonly number[]): Polynomial<T> =>
  planeOver(fieldOf(form)).fromTerms(
    form
      .terms()
      .map(({ exponents, coefficient }) => ({ exponents: axes.map((i) => exponents[i]), coefficient })),
  );

/** The plane is the union of the chart z = 1, the line X = 0 of the second, and the origin of the third. */
export const CHARTS = { finite: [0, 1], lineAtInfinity: [2, 1], lastPoint: [2, 0] } as const;

/** f with one variable moved by `offset`, over the field into which `embed` carries its coefficients. */
export function translate<T, A>(
  f: Polynomial<T>,
  plane: PolynomialRing<A>,
  variable: number,
  offset: A,
  embed: (c: T) => A,
): Polynomial<A> {
  const point = plane.generators.with(
    variable,
    plane.add(plane.generators[variable], plane.constant(offset)),
  );
  return f.evaluateIn(plane, point, (c) => plane.constant(embed(c)));
}

/** The determinant of Bézout's matrix in Y. It vanishes at each X over which f and g meet. */
function eliminant<T>(f: Polynomial<T>, g: Polynomial<T>): T[] {
  const { ring } = f;
  const n = f.degree(1);
  const [a, b] = [f, g].map((h) => coefficientsIn(h, 1));
  const bracket = (i: number, j: number): Polynomial<T> =>
    ring.sub(ring.mul(a[i], b[j] ?? ring.zero), ring.mul(a[j], b[i] ?? ring.zero));
  const entry = (i: number, j: number): Polynomial<T> =>
    sum(
      ring,
      range(Math.min(i + 1, n - j)).map((k) => bracket(j + k + 1, i - k)),
    );
  const value = determinant(ring, buildMatrix(n, n, entry));
  return range(value.degree() + 1).map((i) => value.coefficient([i, 0]));
}

/** The monic gcd of non-zero lists, without the swell of Euclid's fractions. Parameters are in no denominator. */
function largeGcd<T>(field: Field<T>, f: readonly T[], g: readonly T[]): T[];
function largeGcd(field: Field<unknown>, ...lists: (readonly unknown[])[]): unknown[] {
  if (isIntegersOrRationals(field)) {
    const [u, v] = lists.map((list) => primitiveIntegers(list as Rational[]));
    return monic(field, primitiveGcd(u, v).map(field.fromInteger));
  }
  if (!isFractionField(field)) return monicGcd(field, lists[0], lists[1]);
  const { polynomials } = field;
  const ring = new PolynomialRing(polynomials.base, ['', ...polynomials.variables]);
  const [u, v] = (lists as Fraction<unknown>[][]).map((list) =>
    ring.fromTerms(
      list.flatMap((c, i) =>
        c.numerator.terms().map((term) => ({ ...term, exponents: [i, ...term.exponents] })),
      ),
    ),
  );
  const inParameters = (c: Polynomial<unknown>): unknown =>
    field.from(
      polynomials.fromTerms(c.terms().map((term) => ({ ...term, exponents: term.exponents.slice(1) }))),
    );
  return monic<unknown>(field, coefficientsIn(polynomialGcd(u, v), 0).map(inParameters));
}

/** A monic polynomial among whose roots are the X of all singular points, or nothing if f is seen to be reducible. */
export function singularAbscissas<T>(f: Polynomial<T>): T[] | undefined {
  const field = fieldOf(f);
  const partials = [f.derivative(0), f.derivative(1)].filter((g) => !f.ring.isZero(g));
  if (f.degree(1) < 1 || partials.length === 0) return undefined;
  const [first, second = first] = partials.map((g) => eliminant(f, g));
  // An irreducible f shares no factor with a derivative that is not zero.
  if (first.length === 0 || second.length === 0) return undefined;
  return largeGcd(field, first, second);
}

/** The monic polynomial whose roots are the Y of the singular points on X = 0, or nothing if f contains that line. */
export function singularOrdinates<T>(f: Polynomial<T>): T[] | undefined {
  const field = fieldOf(f);
  const [value, ...slopes] = [f, f.derivative(0), f.derivative(1)].map((g) =>
    trim(
      field,
      range(g.degree(1) + 1).map((j) => g.coefficient([0, j])),
    ),
  );
  if (value.length === 0) return undefined;
  // A leading coefficient that is a zero divisor may hide the line.
  return monicGcd(field, monicGcd(field, slopes[0], slopes[1]), monic(field, value));
}

/** The least degree of a term of f: the multiplicity of the origin. */
export const multiplicity = <T>(f: Polynomial<T>): number =>
  Math.min(...f.terms().map(({ exponents: [i, j] }) => i + j));
