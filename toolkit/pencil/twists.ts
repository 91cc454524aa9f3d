import { Effort } from '../../algebra/factoring/effort.js';
import {
  coprimeBase,
  factorWithin,
  TRIAL_BOUND,
  type FactorOptions,
} from '../../algebra/factoring/factor.js';
import { kthRoots } from '../../algebra/rings/ground-field.js';
import { isSquare, jacobi, valuation } from '../../algebra/integers/integer.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { divide, type Field } from '../../algebra/rings/ring.js';
import type { Invariants } from './preconditions.js';

/**
 * Each s with (s²c4, s³c6) = `target`, for two curves with the same j. They are isomorphic just when some s
 * is a square. There is one s unless j is 0 or 1728, where a sextic or quartic twist has none.
 */
export function twistRatios<T>(field: Field<T>, { c4, c6 }: Invariants<T>, target: Invariants<T>): T[] {
  if (field.isZero(c4)) return kthRoots(field, divide(field, target.c6, c6), 3);
  if (field.isZero(c6)) return kthRoots(field, divide(field, target.c4, c4), 2);
  return [divide(field, field.mul(target.c6, c4), field.mul(target.c4, c6))];
}

export interface Twist {
  readonly twist: bigint;
  /** A factor of `twist` that the effort left unfactored. The twist is right, but this may hide a square. */
  readonly untreatedCofactor?: bigint;
}

/** The squarefree integer in the class of s modulo squares. Gcds with the `related` numbers spare some factoring. */
export function squarefreeTwist(
  s: Rational,
  related: readonly bigint[],
  { primes, effort }: Required<FactorOptions>,
): Twist {
  const whole = s.numerator * s.denominator;
  const budget = new Effort(effort);
  let [twist, untreated] = [BigInt(s.sign), 1n];
  for (const q of coprimeBase([s.numerator, s.denominator, ...related])) {
    if (valuation(whole, q) % 2 === 0 || isSquare(q)) continue;
    let found = factorWithin(q, primes, new Effort(0));
    if (mayHideSquare(found.cofactor)) found = factorWithin(q, primes, budget);
    for (const [p, exponent] of found.factors) if (exponent % 2) twist *= p;
    if (!isSquare(found.cofactor)) twist *= found.cofactor;
    if (mayHideSquare(found.cofactor)) untreated *= found.cofactor;
  }
  return untreated === 1n ? { twist } : { twist, untreatedCofactor: untreated };
}

/** What trial division leaves has at most two primes if it is below the cube of the bound. */
const mayHideSquare = (cofactor: bigint): boolean =>
  cofactor >= BigInt(TRIAL_BOUND) ** 3n && !isSquare(cofactor);

/** The least positive integer in the class of s modulo the squares of F_p. */
export function leastTwistModP(s: bigint, p: bigint): Twist {
  let twist = 1n;
  while (jacobi(twist * s, p) !== 1) twist++;
  return { twist };
}
