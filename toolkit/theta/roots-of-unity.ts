import { range } from '../../algebra/lists.js';
import { isPrimeField } from '../../algebra/rings/number-rings.js';
import type { Ring } from '../../algebra/rings/ring.js';
import { rootsModP } from '../../algebra/polynomials/roots.js';
import { evaluateList } from '../../algebra/polynomials/univariate.js';
import { GenusOneError, quote } from '../../algebra/errors.js';

/** The cyclotomic polynomial of an odd prime or a power of 2. */
export const cyclotomic = (order: number): bigint[] =>
  order % 2 ? range(order).map(() => 1n) : range(order / 2 + 1).map((i) => (i % (order / 2) === 0 ? 1n : 0n));

/** The least primitive root of unity of this order, if the ring is an F_p that has one. */
export const leastRootOfUnity = <T>(ring: Ring<T>, order: number): T | undefined =>
  isPrimeField(ring) ? (rootsModP(ring, cyclotomic(order))[0] as T | undefined) : undefined;

/**
 * The caller's primitive root of unity, checked, or else `leastRootOfUnity`.
 * @throws INVALID_ARGUMENT if the one given is not one; UNSUPPORTED_RING if none is given or found.
 */
export function rootOfUnity<T>(ring: Ring<T>, order: number, given: unknown): T {
  const root = given === undefined ? leastRootOfUnity(ring, order) : ring.from(given);
  if (root === undefined) {
    const advice = isPrimeField(ring)
      ? `p must be 1 mod ${order}`
      : 'pass one, in a ring that has it (quotientRing adjoins one)';
    throw new GenusOneError(
      'UNSUPPORTED_RING',
      `a primitive root of unity of order ${order} is needed in ${quote(ring.name)}: ${advice}`,
    );
  }
  const value = evaluateList(
    ring,
    cyclotomic(order).map((c) => ring.fromInteger(c)),
    root,
  );
  if (ring.isZero(value)) return root;
  throw new GenusOneError(
    'INVALID_ARGUMENT',
    `${quote(ring.format(root))} is not a primitive root of unity of order ${order}`,
  );
}
