import { GenusOneError } from '../errors.js';
import { polynomialRing, PolynomialRing } from '../polynomials/polynomial.js';
import { isIntegersOrRationals, rationals } from '../rings/number-rings.js';
import { assertRing, isField, type Field, type Ring } from '../rings/ring.js';
import { fractionField } from './fraction-field.js';

/**
 * The field of fractions: Q for Z, a field for itself, and the rational functions for polynomials over one of those.
 * @throws UNSUPPORTED_RING for any other ring, naming `task`.
 */
export function fieldOf(ring: Ring<unknown>, task: string): Field<unknown> {
  assertRing(ring);
  if (isIntegersOrRationals(ring)) return rationals;
  if (isField(ring)) return ring;
  if (ring instanceof PolynomialRing && (isField(ring.base) || isIntegersOrRationals(ring.base)))
    return fractionField(polynomialRing(fieldOf(ring.base, task), ring.variables));
  throw new GenusOneError(
    'UNSUPPORTED_RING',
    `${task} needs Z, a field, or polynomials over one of them, not ${ring.name}`,
  );
}
