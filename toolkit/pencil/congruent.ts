/** Whether two elliptic curves are n-congruent: problem (iii) of §12 on the families of §13. */
import { FACTOR_KEYS, type FactorOptions } from '../../algebra/factoring/factor.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { curveInvariants, readCurve } from '../../runtime/elliptic/curve.js';
import { shapeOf } from '../../runtime/models/degrees.js';
import { assertOptions } from '../../algebra/options.js';
import { fibresFromInvariants, type CurveCoefficients, type Fibre } from './fibres.js';

/** The fibres of F's family, and of its reverse family, that are isomorphic to E. */
export interface Congruence {
  readonly direct: Fibre[];
  readonly reverse: Fibre[];
}

/**
 * Decides whether two curves over Q are directly or reverse n-congruent (Theorem 13.2). The fibres refer to the
 * invariants of F as it is given. Two empty lists prove that they are neither; mod 5 they may still be congruent
 * in a third way, which multiplies the Weil pairing by ±2.
 * @example congruent(3, [1, 1, 0, -88, 284], [1, 1, 0, -58293654, -171333232940]).direct // [{ fibre: [521n, 9n], twist: 1n }]
 * @throws INVALID_DEGREE, INVALID_ARGUMENT, SINGULAR; LIMIT_EXCEEDED past 10,000-digit invariants.
 */
export function congruent(
  degree: number,
  F: CurveCoefficients,
  E: CurveCoefficients,
  options: FactorOptions = {},
): Congruence {
  assertOptions(options, FACTOR_KEYS);
  const n = shapeOf(degree).degree;
  const [source, target] = [F, E].map((curve) => curveInvariants(rationals, readCurve(rationals, curve)));
  const search = (dual: boolean): Fibre[] =>
    fibresFromInvariants(n, rationals, source, target, { ...options, dual });
  const direct = search(false);
  // In degree 2 the dual Hesse polynomials are the Hesse polynomials (§9). In degree 5 the two families hold the same
  // curves, since −1 is a square mod 5 (§13).
  const sameList = n === 2 || (n === 5 && direct.length === 0);
  return { direct, reverse: sameList ? [...direct] : search(true) };
}
