import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { isIntegersOrRationals } from '../../algebra/rings/number-rings.js';
import { Rational } from '../../algebra/integers/rational.js';
import { isRing, type Ring } from '../../algebra/rings/ring.js';
import { GenusOneError } from '../../algebra/errors.js';
import { invariants } from '../evaluate/covariants.js';
import { overGivenRing, type Model } from '../models/model.js';
import { assertOptions } from '../../algebra/options.js';
import { curveFromInvariants, type Curve } from './curve.js';
import { minimalFromInvariants } from './minimal.js';

export interface Jacobian<T = bigint> {
  /** [0, 0, 0, −27c4, −54c6], over the model's ring. */
  readonly weierstrass: Curve<T>;
  /** Over Z or Q, the reduced minimal model. It may rest on a probable prime above 2⁶⁴ (Baillie–PSW). */
  readonly minimal?: Curve<bigint>;
  /** In place of `minimal`: the number that the effort left unfactored. Pass its primes as `primes`. */
  readonly untreatedCofactor?: bigint;
}

/**
 * The Jacobian y² = x³ − 27c4·x − 54c6 of a non-singular model, and over Z or Q its reduced minimal model.
 * @example jacobian(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).minimal // [0n, 0n, 0n, 0n, -24300n]
 * @throws SINGULAR; BAD_CHARACTERISTIC in characteristic 2 or 3; INVALID_ARGUMENT or NOT_PRIME for bad options.
 */
export function jacobian<T>(phi: Model<T>, options?: FactorOptions): Jacobian<T>;
/** The same, for a model over Z or Q that is read over `ring`. */
export function jacobian<T>(phi: Model<unknown>, ring: Ring<T>): Jacobian<T>;
export function jacobian(
  phi: Model<unknown>,
  options: FactorOptions | Ring<unknown> = {},
): Jacobian<unknown> {
  if (isRing(options)) return jacobian(overGivenRing(phi, options));
  assertOptions(options, FACTOR_KEYS);
  const { c4, c6, discriminant } = invariants(phi);
  const { ring } = phi;
  if (ring.isZero(discriminant)) {
    throw new GenusOneError(
      'SINGULAR',
      'the model is singular (its discriminant is 0), so it has no Jacobian',
    );
  }
  const weierstrass = curveFromInvariants(ring, c4, c6);
  if (!isIntegersOrRationals(ring)) {
    readFactorOptions(options);
    return { weierstrass };
  }
  const { curve, cofactor } = minimalFromInvariants(
    Rational.from(c4),
    Rational.from(c6),
    Rational.from(discriminant),
    options,
  );
  return cofactor === 1n ? { weierstrass, minimal: curve } : { weierstrass, untreatedCofactor: cofactor };
}
