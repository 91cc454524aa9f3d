/** Carries what was expanded from a text into a ring that the caller gave. */
import { isFractionField } from '../../../algebra/fields/kinds.js';
import { Polynomial, PolynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { mapBetween } from '../../../algebra/rings/number-rings.js';
import { divide, type Field, type Ring } from '../../../algebra/rings/ring.js';
import { Model } from '../../../runtime/models/model.js';
import type { Coefficient, Expansion, RationalFunction, Reading } from '../parsed-model.js';

/** The parameters of a ring as its elements, those of its base first. */
function parametersIn<T>(ring: Ring<T>): T[] {
  if (isFractionField(ring)) return parametersIn(ring.polynomials).map((f) => (ring as Ring<T>).from(f));
  if (!(ring instanceof PolynomialRing)) return [];
  return [...parametersIn(ring.base).map((element) => ring.constant(element)), ...ring.generators] as T[];
}

/** The value of f in a ring with its parameters, where its coordinates have the values that `valueOf` gives. */
export function valueIn<T>(ring: Ring<T>, f: Expansion, valueOf: (name: string) => T = () => ring.zero): T {
  const parameters = parametersIn(ring);
  const coordinates = f.ring.variables.slice(0, f.ring.variables.length - parameters.length);
  return f.evaluateIn(ring, [...coordinates.map(valueOf), ...parameters], (c) => ring.from(c));
}

/** The value of a fraction without coordinates. */
export const quotientIn = <T>(field: Field<T>, { numerator, denominator }: RationalFunction<unknown>): T =>
  divide(field, valueIn(field, numerator), valueIn(field, denominator));

/** f in a ring over a field that has its parameters. The ring has all the coordinates that f involves. */
export function polynomialIn<T>(ring: PolynomialRing<T>, f: Expansion): Polynomial<T> {
  const parameters = parametersIn(ring.base).map((element) => ring.constant(element));
  const coordinates = f.ring.variables
    .slice(0, f.ring.variables.length - parameters.length)
    .map((name) => ring.generators[ring.variables.indexOf(name)]);
  return f.evaluateIn(ring, [...coordinates, ...parameters], (c) => ring.constant(ring.base.from(c)));
}

/** @throws INVALID_COEFFICIENT or NOT_INVERTIBLE for a coefficient that the ring lacks. */
export function inGivenRing(reading: Reading, ring: Ring<unknown>): Reading {
  const { degree, coefficients, ring: source } = reading.model;
  const carry = (value: unknown): unknown =>
    value instanceof Polynomial ? valueIn(ring, value) : mapBetween<unknown, unknown>(source, ring)(value);
  const values = source.name === ring.name ? coefficients : coefficients.map(carry);
  return { ...reading, model: new Model(degree, values, ring) as Model<Coefficient> };
}
