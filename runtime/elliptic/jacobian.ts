import { GenusOneError } from '../../algebra/errors.js';
import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { Rational } from '../../algebra/integers/rational.js';
import { PolynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { isIntegers, isIntegersOrRationals } from '../../algebra/rings/number-rings.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import { isRing, type Ring } from '../../algebra/rings/ring.js';
import { cInvariants, invariants } from '../evaluate/covariants.js';
import { assertModel, overGivenRing, type Model } from '../models/model.js';
import { curveFromInvariants, curveInvariants, type Curve } from './curve.js';
import { minimalFromPair, minimalOfSmallInvariants } from './minimal.js';
import { longJacobian } from './small-characteristic.js';

export interface Jacobian<T = bigint> {
  /** [0, 0, 0, −27c4, −54c6] over the model's ring; in characteristic 2 or 3, an equation with the model's invariants. */
  readonly weierstrass: Curve<T>;
  /** Over Z or Q, the reduced minimal model. It may rest on a probable prime above 2⁶⁴ (Baillie–PSW). */
  readonly minimal?: Curve<bigint>;
  /** In place of `minimal`: the number that the effort left unfactored. Pass its primes as `primes`. */
  readonly untreatedCofactor?: bigint;
}

const singular = (): GenusOneError =>
  new GenusOneError('SINGULAR', 'the model is singular (its discriminant is 0), so it has no Jacobian');

/** Any number serves: an unlucky one only costs time. Cubes of its residues are exact in doubles. */
const PROBE = 131_071;
const BIG_PROBE = BigInt(PROBE);

/** Whether c4³ = c6². Where those are costly, a small image of them nearly always shows that they differ. */
function isSingular<T>(ring: Ring<T>, c4: T, c6: T): boolean {
  if (isIntegers(ring)) {
    const [a, b] = [Number((c4 as bigint) % BIG_PROBE), Number((c6 as bigint) % BIG_PROBE)];
    if (!Number.isInteger((a * a * a - b * b) / PROBE)) return false;
  } else if (ring instanceof PolynomialRing) {
    const base: Ring<unknown> = ring.base;
    const point = ring.variables.map((_, i) => base.fromInteger(BigInt(11 + 6 * i * i)));
    const [a, b] = [c4, c6].map((c) => (c as Polynomial<unknown>).evaluate(point));
    if (!isSingular(base, a, b)) return false;
  }
  return ring.equals(ring.mul(c4, ring.mul(c4, c4)), ring.mul(c6, c6));
}

/** Where 6 is not invertible, c4 and c6 tell neither whether the model is singular nor what its Jacobian is. */
function inSmallCharacteristic<T>(phi: Model<T>): Curve<T> {
  const { ring } = phi;
  const curve = longJacobian(phi);
  if (ring.isZero((curve ? curveInvariants(ring, curve) : invariants(phi)).discriminant)) throw singular();
  if (curve) return curve;
  throw new GenusOneError(
    'BAD_CHARACTERISTIC',
    `there is no short Weierstrass form in characteristic ${ring.characteristic}, and a long one needs a field from ` +
      `primeField or extensionField, or polynomials over one, not ${ring.name} (the invariants are still defined)`,
  );
}

/** Whether 2 or 3 divides the characteristic. */
export const lacksShortForm = ({ characteristic }: Ring<unknown>): boolean =>
  characteristic !== 0n && (characteristic % 2n === 0n || characteristic % 3n === 0n);

/**
 * The Jacobian y² = x³ − 27c4·x − 54c6 of a non-singular model, and over Z or Q its reduced minimal model. In
 * characteristic 2 or 3 it is a long Weierstrass equation. With `ring`, a model over Z or Q is read in that ring.
 * @example jacobian(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).minimal // [0n, 0n, 0n, 0n, -24300n]
 * @throws SINGULAR; INVALID_ARGUMENT or NOT_PRIME for bad options; BAD_CHARACTERISTIC if 2 or 3 divides the
 * characteristic of a ring of your own.
 */
export function jacobian<T>(phi: Model<unknown>, options: RingOption<T> & FactorOptions): Jacobian<T>;
export function jacobian<T>(phi: Model<T>, options?: FactorOptions): Jacobian<T>;
/** @deprecated Pass `{ ring }`. */
export function jacobian<T>(phi: Model<unknown>, ring: Ring<T>): Jacobian<T>;
export function jacobian(
  given: Model<unknown>,
  options: (Partial<RingOption<unknown>> & FactorOptions) | Ring<unknown> = {},
): Jacobian<unknown> {
  const over = readRing(options, FACTOR_KEYS);
  const settings = readFactorOptions(isRing(options) ? undefined : options);
  assertModel(given);
  const phi = over ? overGivenRing(given, over) : given;
  const { ring } = phi;
  if (lacksShortForm(ring)) return { weierstrass: inSmallCharacteristic(phi) };
  const { c4, c6 } = cInvariants(phi);
  if (isSingular(ring, c4, c6)) throw singular();
  const weierstrass = curveFromInvariants(ring, c4, c6);
  const minimal = isIntegers(ring) && minimalOfSmallInvariants(c4 as bigint, c6 as bigint);
  if (minimal) return { weierstrass, minimal };
  if (!isIntegersOrRationals(ring)) return { weierstrass };
  const { curve, cofactor } = minimalFromPair(Rational.from(c4), Rational.from(c6), settings);
  return cofactor === 1n ? { weierstrass, minimal: curve } : { weierstrass, untreatedCofactor: cofactor };
}
