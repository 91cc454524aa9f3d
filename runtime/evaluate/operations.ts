import type { Operations } from '../../generated/ring/operations.js';
import { sum, type Ring } from '../../algebra/rings/ring.js';

/** A ring, as the generated ring target takes it. */
export const operationsOf = <T>(ring: Ring<T>): Operations<T> => ({
  integer: (k) => ring.fromInteger(k),
  sum: (...terms) => sum(ring, terms),
  sub: (a, b) => ring.sub(a, b),
  neg: (a) => ring.neg(a),
  mul: (a, b) => ring.mul(a, b),
  scale: (k, a) => ring.mul(ring.fromInteger(k), a),
  divide: (a, k) => ring.divideByInteger(a, k),
});
