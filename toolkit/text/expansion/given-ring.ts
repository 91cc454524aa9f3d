/** Carries a model from the ring in which its text was expanded into the ring that the caller gave. */
import { Polynomial, PolynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { mapBetween } from '../../../algebra/rings/number-rings.js';
import type { Ring } from '../../../algebra/rings/ring.js';
import { Model } from '../../../runtime/models/model.js';
import type { Coefficient, Reading } from '../parsed-model.js';

/** The parameters of a ring as its elements, those of its base first. */
function generatorsOf(ring: Ring<unknown>): unknown[] {
  if (!(ring instanceof PolynomialRing)) return [];
  return [...generatorsOf(ring.base).map((element) => ring.constant(element)), ...ring.generators];
}

/** @throws INVALID_COEFFICIENT or NOT_INVERTIBLE for a coefficient that the ring lacks. */
export function inGivenRing(reading: Reading, ring: Ring<unknown>): Reading {
  const { degree, coefficients, ring: source } = reading.model;
  const carry = (value: unknown): unknown =>
    value instanceof Polynomial
      ? value.evaluateIn(ring, generatorsOf(ring), (c) => ring.from(c))
      : mapBetween<unknown, unknown>(source, ring)(value);
  const values = source.name === ring.name ? coefficients : coefficients.map(carry);
  return { ...reading, model: new Model(degree, values, ring) as Model<Coefficient> };
}
