/** Carries points and functions between the coordinates that were typed and those of the model. */
import { groundField, rootsIn } from '../../algebra/rings/ground-field.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../algebra/polynomials/polynomial.js';
import { divide, power, type Field } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { weierstrassShapeOf } from '../text/weierstrass-shape.js';
import { equationsOf } from '../../runtime/models/forms.js';
import { changeRing } from '../../runtime/models/model.js';
import type { Expansion, RationalFunction, Reading } from '../text/parsed-model.js';

/**
 * A point of the model in the terms of the text. It is `shown` if it solves the typed equations; a `pole` if it has
 * typed coordinates, but the text divides by zero there; and at `infinity` if an affine text has no coordinates for it.
 */
export interface TypedPoint<T> {
  readonly place: 'shown' | 'pole' | 'infinity';
  /** The typed coordinates, or at infinity the model's. */
  readonly coordinates: T[];
}

export interface Chart<T> {
  readonly field: Field<T>;
  /** The typed variables, in the order in which points are written. */
  readonly variables: readonly string[];
  readonly affine: boolean;
  /**
   * The model's point with these typed coordinates; a pole is accepted. An affine chart also takes the model's
   * own coordinates, of which there is one more, so that every point can be named. A Weierstrass equation takes
   * x, y also where it is projective, and [] for its zero.
   * @throws INVALID_ARGUMENT, NOT_ON_CURVE; AMBIGUOUS where branches of the typed curve cross.
   */
  toModel(point: readonly unknown[]): T[];
  /** `point` must lie on the model. Projective coordinates are not normalised. */
  fromModel(point: readonly T[]): TypedPoint<T>;
  /** The model's coordinates, up to their weighted scaling, in the typed variables. */
  readonly modelCoordinates: readonly Polynomial<T>[];
  /** The typed variables in the model's coordinates; up to scaling, and so with denominator 1, unless affine. */
  readonly typedCoordinates: readonly RationalFunction<T>[];
}

/** A polynomial of the text in another ring, which has the variables that it involves. */
function carry<T>(f: Expansion, ring: PolynomialRing<T>): Polynomial<T> {
  const images = f.ring.variables.map((name) => ring.generators[ring.variables.indexOf(name)]);
  return f.evaluateIn(ring, images, (c) => ring.constant(c as T));
}

function modelCoordinatesOf<T>(
  { variables, typed }: Reading<unknown>,
  ring: PolynomialRing<T>,
): Polynomial<T>[] {
  const coordinates = variables.map((_, i) => ring.generators[typed.positions.indexOf(i)] ?? ring.one);
  if (!typed.ordinate) return coordinates;
  const [x, z, y] = coordinates;
  const [alpha, beta, gamma] = [typed.ordinate.alpha, typed.ordinate.beta, typed.ordinate.gamma].map((f) =>
    carry(f, ring),
  );
  return [x, z, ring.add(ring.mul(alpha, y), beta)].map((f) => ring.mul(gamma, f));
}

function typedCoordinatesOf<T>(
  { model, typed }: Reading<unknown>,
  ring: PolynomialRing<T>,
): RationalFunction<T>[] {
  const { positions, homogeniser, ordinate } = typed;
  const functions = ring.generators.map((numerator) => ({ numerator, denominator: ring.one }));
  if (ordinate) {
    const [alpha, beta, gamma] = [ordinate.alpha, ordinate.beta, ordinate.gamma].map((f) => carry(f, ring));
    functions[2] = { numerator: ring.sub(ring.mul(gamma, ring.generators[2]), beta), denominator: alpha };
  }
  if (homogeniser === undefined) {
    const scale = functions.at(-1)!.denominator;
    const scaled = functions.map(({ numerator }, i) =>
      !ordinate
        ? numerator
        : ordinate.plane
          ? i === 2
            ? numerator
            : ring.mul(scale, numerator)
          : i === 2
            ? ring.scale((ring.base as Field<T>).inv(scale.terms()[0].coefficient), numerator)
            : numerator,
    );
    return positions.map((i) => ({ numerator: scaled[i], denominator: ring.one }));
  }
  const weightOf = (exponents: readonly number[]): number =>
    exponents.reduce((sum, e, i) => sum + e * SHAPES[model.degree].weights[i], 0);
  return positions.map((i) => {
    const parts = [functions[i].numerator, functions[i].denominator].map((f) => f.terms());
    const weight = Math.max(...parts.flat().map(({ exponents }) => weightOf(exponents)));
    const [numerator, denominator] = parts.map((terms) =>
      ring.fromTerms(
        terms.map((term) => ({
          ...term,
          exponents: term.exponents.with(homogeniser, weight - weightOf(term.exponents)),
        })),
      ),
    );
    return { numerator, denominator };
  });
}

/** @throws UNSUPPORTED_RING unless the model is over Z, Q or F_p. */
export function chartOf<T>(reading: Reading<unknown>): Chart<T> {
  const field = groundField(reading.model.ring, 'carrying points') as Field<T>;
  const { variables, positions, homogeniser, ordinate, denominators } = reading.typed;
  const { degree } = reading.model;
  const equations = equationsOf(changeRing(reading.model, field));
  const isZero = (value: T): boolean => field.isZero(value);
  const valueAt = (f: Expansion, point: readonly T[]): T =>
    f.evaluateIn(
      field,
      f.ring.variables.map((name) => point[variables.indexOf(name)]),
      (c) => c as T,
    );
  const show = (point: readonly T[]): string =>
    `(${point.map((x) => quote(field.format(x)).slice(1, -1)).join(', ')})`;
  const offCurve = (point: readonly T[]): GenusOneError => {
    const names = point.length === variables.length ? variables : reading.variables;
    return new GenusOneError(
      'NOT_ON_CURVE',
      `the point (${names.join(', ')}) = ${show(point)} is not on the curve`,
    );
  };

  /** The points of the model over x = z = 0 on a plane curve. They have A = 0: that is the tangent cone there. */
  function overCentre(): T[][] {
    const { A } = ordinate!;
    const { zero, one } = field;
    const x = A.ring.variables.indexOf(variables[positions.indexOf(0)]);
    const cone = Array<T>(A.degree() + 1).fill(zero);
    for (const { exponents, coefficient } of A.terms()) cone[exponents[x]] = coefficient as T;
    const ratios = rootsIn(field, cone).map((root) => [root, one]);
    if (isZero(cone[A.degree()])) ratios.push([one, zero]);
    return ratios.flatMap((ratio) => {
      const [atZero, atOne] = [zero, one].map((Y) => equations[0].evaluate([...ratio, Y]));
      const typed = positions.map((i) => ratio[i] ?? zero);
      return rootsIn(field, [atZero, field.sub(atOne, field.add(atZero, one)), one])
        .filter((Y) => typedOrdinate(typed, Y) === undefined)
        .map((Y) => [...ratio, Y]);
    });
  }

  function withModelOrdinate(point: readonly T[], [x, z, y]: readonly T[]): T[] {
    const { A, B, C, alpha, beta, gamma, plane } = ordinate!;
    const [a, b, c, divisor] = [A, B, C, gamma].map((f) => valueAt(f, point));
    if (!isZero(field.add(field.mul(field.add(field.mul(a, y), b), y), c))) throw offCurve(point);
    if (plane && isZero(x) && isZero(z)) {
      const above = overCentre();
      if (above.length === 1) return above[0];
    } else if (!isZero(divisor)) {
      const top = field.add(field.mul(valueAt(alpha, point), y), valueAt(beta, point));
      return [x, z, divide(field, top, divisor)];
    } else if (isZero(equations[0].evaluate([x, z, field.zero]))) return [x, z, field.zero];
    const advice = plane
      ? 'choose another point'
      : `give the model's coordinates ${reading.variables.join(',')} instead`;
    throw new GenusOneError(
      'AMBIGUOUS',
      `the point ${show(point)} does not determine one point of the model, as the typed curve is singular there; ${advice}`,
    );
  }

  function toModel(given: readonly unknown[]): T[] {
    const point = given.map((x) => field.from(x));
    const shape = point.length < variables.length ? weierstrassShapeOf(reading) : undefined;
    if (shape && point.length === 0) return shape.zero.map((x) => field.from(x));
    if (shape && point.length === 2)
      return toModel(point.toSpliced(positions.indexOf(shape.axes[2]), 0, field.one));
    if (point.length === 0) {
      throw new GenusOneError(
        'INVALID_ARGUMENT',
        `O is the point at infinity of a Weierstrass equation, and this is none; give the coordinates ${variables.join(',')}`,
      );
    }
    const own = homogeniser !== undefined && point.length === reading.variables.length;
    if (!own && point.length !== variables.length) {
      const other = homogeniser === undefined ? '' : ` (or ${reading.variables.join(',')} on the model)`;
      throw new GenusOneError(
        'INVALID_ARGUMENT',
        `a point has the coordinates ${variables.join(',')}${other}, not ${point.length} of them`,
      );
    }
    if (point.every(isZero) && (own || homogeniser === undefined)) {
      throw new GenusOneError('INVALID_ARGUMENT', 'the coordinates of a projective point cannot all be zero');
    }
    const placed = own ? point : reading.variables.map((_, i) => point[positions.indexOf(i)] ?? field.one);
    const image = !own && ordinate ? withModelOrdinate(point, placed) : placed;
    if (!equations.every((equation) => isZero(equation.evaluate(image)))) throw offCurve(point);
    return image;
  }

  /** Where A vanishes, one root of Ay² + By + C is −C/B and the other is infinite. */
  function typedOrdinate(point: readonly T[], Y: T): T | undefined {
    const { alpha, beta, gamma, B, C } = ordinate!;
    const [a, b, c] = [alpha, B, C].map((f) => valueAt(f, point));
    const top = field.sub(field.mul(valueAt(gamma, point), Y), valueAt(beta, point));
    if (!isZero(a)) return divide(field, top, a);
    return isZero(top) && !isZero(b) ? divide(field, field.neg(c), b) : undefined;
  }

  function fromModel(point: readonly T[]): TypedPoint<T> {
    let scaled = point;
    if (homogeniser !== undefined) {
      if (isZero(point[homogeniser])) return { place: 'infinity', coordinates: [...point] };
      const inverse = field.inv(point[homogeniser]);
      scaled = point.map((x, i) => field.mul(x, power(field, inverse, SHAPES[degree].weights[i])));
    }
    let coordinates = positions.map((i) => scaled[i]);
    if (ordinate) {
      const y = typedOrdinate(coordinates, scaled[2]);
      if (y !== undefined) coordinates[positions.indexOf(2)] = y;
      else if (ordinate.plane) coordinates = positions.map((i) => (i === 2 ? field.one : field.zero));
      else return { place: 'infinity', coordinates: [...point] };
    }
    return {
      place: denominators.some((f) => isZero(valueAt(f, coordinates))) ? 'pole' : 'shown',
      coordinates,
    };
  }

  return {
    field,
    variables,
    affine: homogeniser !== undefined,
    toModel,
    fromModel,
    modelCoordinates: modelCoordinatesOf(reading, polynomialRing(field, variables)),
    typedCoordinates: typedCoordinatesOf(reading, polynomialRing(field, reading.variables)),
  };
}
