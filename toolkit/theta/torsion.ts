/** The n-torsion of the Jacobian y² = x³ + Ax + B, where A = −27c4 and B = −54c6. */
import { kthRoots, rootsIn } from '../../algebra/rings/ground-field.js';
import { power, times, type Field, type Ring } from '../../algebra/rings/ring.js';
import { evaluateList, mulLists, scaleList, subLists, trim } from '../../algebra/polynomials/univariate.js';
import { curveFromInvariants } from '../../runtime/elliptic/curve.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Invariants } from '../pencil/preconditions.js';

export type TorsionPoint<T> = readonly [x: T, y: T];

/** The orders of the non-zero points of E[n]. */
export const ordersDividing = (n: Degree): Degree[] => (n === 4 ? [2, 4] : [n]);

/** The number of points of this exact order over the algebraic closure. */
export const pointsOfOrder = (order: Degree): number => order ** 2 - (order === 4 ? 4 : 1);

/** The polynomial, constant term first, whose simple roots are the x of the points of this exact order. */
export function divisionPolynomial<T>(order: Degree, ring: Ring<T>, { c4, c6 }: Invariants<T>): T[] {
  const [, , , A, B] = curveFromInvariants(ring, c4, c6);
  const term = (k: number, i = 0, j = 0): T => times(ring, k, ring.mul(power(ring, A, i), power(ring, B, j)));
  const mul = (...factors: T[][]): T[] => factors.reduce((f, g) => mulLists(ring, f, g));
  const two = [B, A, ring.zero, ring.one];
  const three = trim(ring, [term(-1, 2), term(12, 0, 1), term(6, 1), ring.zero, term(3)]);
  const four = [
    ring.add(term(-1, 3), term(-8, 0, 2)),
    term(-4, 1, 1),
    term(-5, 2),
    term(20, 0, 1),
    term(5, 1),
    ring.zero,
    ring.one,
  ];
  if (order < 5) return [two, three, four][order - 2];
  // ψ₅ = ψ₄ψ₂³ − ψ₃³, where ψ₂ = 2y and ψ₄ = 4y·four.
  return subLists(ring, scaleList(ring, term(32), mul(four, two, two)), mul(three, three, three));
}

/** The non-zero points of E(K)[n], for K = Q or F_p, by rising order, x and y. */
export function torsionPoints<T>(n: Degree, field: Field<T>, invariants: Invariants<T>): TorsionPoint<T>[] {
  const cubic = divisionPolynomial(2, field, invariants);
  return ordersDividing(n)
    .flatMap((order) => rootsIn(field, divisionPolynomial(order, field, invariants)))
    .flatMap((x) => kthRoots(field, evaluateList(field, cubic, x), 2).map((y): TorsionPoint<T> => [x, y]));
}
