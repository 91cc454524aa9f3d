import { Rational } from '../algebra/rational.js';
import { divide, isField, type Ring } from '../algebra/ring.js';

/** a/b as text, in the field of fractions of a ring that text can ask for. */
export function formatQuotient<T>(ring: Ring<T>, a: T, b: T): string {
  if (isField(ring)) return ring.format(divide(ring, a, b));
  if (typeof a === 'bigint') return Rational.of(a, b as bigint).toString();
  return `(${ring.format(a)})/(${ring.format(b)})`;
}
