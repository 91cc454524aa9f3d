/** Typed variables of which one is a polynomial in the others. */
import { polynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { power, product, sum, type Field } from '../../../algebra/rings/ring.js';
import { polynomialIn, valueIn } from '../../text/expansion/given-ring.js';
import type { Elimination, RationalFunction } from '../../text/parsed-model.js';
import { shown, valueAt, type Layer } from './layer.js';

/** f at some quotients, as one quotient. */
function composed<T>(f: Polynomial<T>, quotients: readonly RationalFunction<T>[]): RationalFunction<T> {
  const { ring } = quotients[0].numerator;
  const used = quotients.filter((_, i) => f.degree(i) > 0).map(({ denominator }) => denominator);
  const distinct = used.filter((g, i) => used.findIndex((h) => ring.equals(g, h)) === i);
  const numerators = quotients.map(({ numerator, denominator }) =>
    product(ring, [numerator, ...distinct.filter((g) => !ring.equals(g, denominator))]),
  );
  const [common, degree] = [product(ring, distinct), Math.max(f.degree(), 0)];
  const terms = f.terms().map(({ exponents, coefficient }) => {
    const powers = exponents.map((e, i) => power(ring, numerators[i], e));
    const lacking = exponents.reduce((rest, e) => rest - e, degree);
    return ring.scale(coefficient, product(ring, [...powers, power(ring, common, lacking)]));
  });
  return { numerator: sum(ring, terms), denominator: power(ring, common, degree) };
}

/** `rest` is the layer of the other variables. */
export function eliminationLayer<T>(
  field: Field<T>,
  variables: readonly string[],
  { equations, index, value: quotient }: Elimination,
  rest: Layer<T>,
): Layer<T> {
  const { affine, plane } = rest;
  const others = polynomialRing(field, rest.variables);
  const value = others.scale(
    field.inv(valueIn(field, quotient.denominator)),
    polynomialIn(others, quotient.numerator),
  );
  const weights = rest.weights.toSpliced(index, 0, 1);
  const extended = (point: readonly T[]): T[] => {
    const all = point.toSpliced(index, 0, value.evaluate(point));
    return affine || weights.some((weight) => weight > 1) ? all : shown(field, all);
  };
  const extend = (point: readonly T[] | undefined): T[] | undefined => point && extended(point);

  // A point at infinity must not pass for a typed one. It is in homogeneous typed coordinates if it can be, and
  // otherwise gets a last coordinate 0 where it would be too short.
  const isLinear = rest.linear && value.degree() <= 1;
  const padding = rest.ownVariables.length === variables.length ? 1 : 0;
  const toOwn = (point: readonly T[]): T[] => {
    const own = rest.toOwn(point);
    if (!isLinear) return padding ? [...own, field.zero] : own;
    const constant = value.coefficient(rest.variables.map(() => 0));
    const homogenised = field.add(
      value.evaluate(own.slice(0, -1)),
      field.mul(constant, field.sub(own.at(-1)!, field.one)),
    );
    return own.toSpliced(index, 0, homogenised);
  };
  return {
    variables,
    affine,
    weights,
    birational: rest.birational,
    linear: isLinear,
    ownVariables: isLinear
      ? rest.ownVariables.toSpliced(index, 0, variables[index])
      : [...rest.ownVariables, ...(padding ? ['0'] : [])],
    solves: (point) =>
      equations.every((f) => field.isZero(valueAt(field, f, variables, point))) &&
      rest.solves(point.toSpliced(index, 1)),
    pointsOver: (point) => rest.pointsOver(point.toSpliced(index, 1)),
    toTyped: (point) => extend(rest.toTyped(point)),
    toOwn,
    fromOwn: (point) =>
      rest.fromOwn(isLinear ? point.toSpliced(index, 1) : point.slice(0, rest.ownVariables.length)),
    singularSolutions: (wanted) => rest.singularSolutions(wanted).map(extended),
    modelCoordinates() {
      const ring = polynomialRing(field, variables);
      const kept = ring.generators.toSpliced(index, 1);
      return rest.modelCoordinates().map((f) => f.evaluateIn(ring, kept, (c) => ring.constant(c)));
    },
    typedCoordinates() {
      const quotients = rest.typedCoordinates();
      return quotients.toSpliced(index, 0, composed(value, quotients));
    },
    plane: plane && { form: plane.form, toTyped: (point) => extend(plane.toTyped(point)) },
  };
}
