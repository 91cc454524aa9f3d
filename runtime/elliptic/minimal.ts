/** The reduced minimal Weierstrass model over Q, by the method of Laska, Kraus and Connell. */
import { Effort } from '../../algebra/factoring/effort.js';
import {
  coprimeBase,
  factorWithin,
  perfectPowerRoot,
  readFactorOptions,
  TRIAL_BOUND,
  type FactorOptions,
} from '../../algebra/factoring/factor.js';
import { abs, gcd, mod, valuation, WORD, wordGcd } from '../../algebra/integers/integer.js';
import { primesUpTo } from '../../algebra/integers/primes.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { Rational } from '../../algebra/integers/rational.js';
import { GenusOneError } from '../../algebra/errors.js';
import { curveInvariants, mapCurve, type Curve } from './curve.js';
import { changeBetween, type Change } from './isomorphism.js';

export interface MinimalModel {
  /** Integral and reduced (a1, a3 in {0, 1} and |a2| ≤ 1), and minimal at every prime outside `cofactor`. */
  readonly curve: Curve<bigint>;
  /** From the given curve to this one. */
  readonly change: Change<Rational>;
  /** What the effort left unfactored; 1 when the curve is minimal. */
  readonly cofactor: bigint;
}

/**
 * The reduced minimal model, as PARI's `ellminimalmodel` gives it.
 * @throws SINGULAR; INVALID_ARGUMENT or NOT_PRIME for bad options.
 */
export function minimalModel(given: Curve<Rational>, options?: FactorOptions): MinimalModel {
  const { c4, c6, discriminant } = curveInvariants(rationals, given);
  const { curve, u, cofactor } = minimalFromInvariants(c4, c6, discriminant, options);
  return { curve, change: changeBetween(rationals, given, mapCurve(curve, Rational.from), u), cofactor };
}

/** As `minimalModel`, for a curve with these invariants. The result has the invariants c4/u⁴ and c6/u⁶. */
export function minimalFromInvariants(
  c4: Rational,
  c6: Rational,
  discriminant: Rational,
  options?: FactorOptions,
): { curve: Curve<bigint>; u: Rational; cofactor: bigint } {
  const settings = readFactorOptions(options);
  if (discriminant.sign === 0) throw new GenusOneError('SINGULAR', 'a singular curve has no minimal model');
  return minimalFromPair(c4, c6, settings);
}

/** The same, for invariants that are known not to be singular. */
export function minimalFromPair(
  c4: Rational,
  c6: Rational,
  settings: Required<FactorOptions>,
): { curve: Curve<bigint>; u: Rational; cofactor: bigint } {
  const { scale, cofactor } = scaleAwayFromSix(c4, c6, settings);
  let u = [2n, 3n].reduce((v, p) => v.mul(Rational.of(p).pow(Math.floor(twelfths(c4, c6, p) / 12))), scale);
  let [n4, n6] = [divideExactly(c4, u.pow(4)), divideExactly(c6, u.pow(6))];
  for (const p of [2n, 3n]) {
    while (!meetsKraus(p, n4, n6)) [n4, n6, u] = [n4 * p ** 4n, n6 * p ** 6n, u.div(p)];
  }
  return { curve: reducedCurve(n4, n6), u, cofactor };
}

/** Kraus's condition for integers c4 and c6 to be the invariants of an equation that is integral at the prime p. */
function meetsKraus(p: bigint, c4: bigint, c6: bigint): boolean {
  if (p > 3n) return true;
  const [a, b] = [Number(mod(c4, 1728n)), Number(mod(c6, 1728n))];
  if (p === 3n) return (a * a * a - b * b) % 27 === 0 && (b % 9 !== 0 || b % 27 === 0);
  return (a * a * a - b * b) % 64 === 0 && (b % 4 === 3 || (a % 16 === 0 && (b % 32 === 0 || b % 32 === 8)));
}

let smallPrimes: number[] | undefined;

/**
 * The reduced minimal model for the non-singular invariants of an integral model, which meet Kraus's conditions.
 * It takes a microsecond or two, but gives nothing unless c4 is a word, or is zero and c6 is one.
 */
export function minimalOfSmallInvariants(c4: bigint, c6: bigint): Curve<bigint> | undefined {
  const first = abs(c4 === 0n ? c6 : c4);
  if (Number(first) >= WORD) return undefined;
  let shared = wordGcd(Number(first), Number(abs(c6 % first)));
  // A prime can be scaled away only if its fourth power divides both, and so it is below 2¹³.
  for (const prime of (smallPrimes ??= primesUpTo(2 ** 13))) {
    const fourth = prime * prime * prime * prime;
    if (fourth > shared) break;
    for (; Number.isInteger(shared / fourth); shared /= fourth) {
      const [p, p4] = [BigInt(prime), BigInt(fourth)];
      const p6 = p4 * p * p;
      if (c6 % p6 !== 0n || !meetsKraus(p, c4 / p4, c6 / p6)) break;
      [c4, c6] = [c4 / p4, c6 / p6];
    }
  }
  return reducedCurve(c4, c6);
}

const divideExactly = (a: Rational, b: Rational): bigint =>
  (a.numerator * b.denominator) / (a.denominator * b.numerator);

const order = (x: Rational, q: bigint): number => valuation(x.numerator, q) - valuation(x.denominator, q);

/** Twelve times the greatest exponent e, fractions allowed, for which q⁴ᵉ divides c4 and q⁶ᵉ divides c6. */
const twelfths = (c4: Rational, c6: Rational, q: bigint): number =>
  Math.min(3 * order(c4, q), 2 * order(c6, q));

const withoutTwoAndThree = (n: bigint): bigint =>
  n === 0n ? n : (n >> BigInt(valuation(n, 2n))) / 3n ** BigInt(valuation(n, 3n));

/**
 * The part of u at the primes from 5 up. Gcds alone split what c4 and c6 share into coprime numbers q, and
 * a q is factored only if it may hold a prime to a power high enough to matter.
 */
function scaleAwayFromSix(
  c4: Rational,
  c6: Rational,
  { primes, effort }: Required<FactorOptions>,
): { scale: Rational; cofactor: bigint } {
  let [scale, cofactor] = [rationals.one, 1n];
  const shared = withoutTwoAndThree(gcd(c4.numerator, c6.numerator) * c4.denominator * c6.denominator);
  if (shared === 1n) return { scale, cofactor };
  const parts = [c4, c6].flatMap((c) => [c.numerator, c.denominator]).map((n) => partSharedWith(n, shared));
  const budget = new Effort(effort);
  for (const q of coprimeBase(parts).sort((a, b) => (a < b ? -1 : 1))) {
    const part = scaleAt(q, twelfths(c4, c6, q), primes, budget);
    [scale, cofactor] = [scale.mul(part.scale), cofactor * part.cofactor];
  }
  return { scale, cofactor };
}

/** The product of p^⌊k·exponent/12⌋ over the prime powers pᵏ in q, as far as they can be found. */
function scaleAt(
  q: bigint,
  exponent: number,
  primes: readonly bigint[],
  budget: Effort,
): { scale: Rational; cofactor: bigint } {
  let [scale, rest, fraction] = [rationals.one, q, exponent];
  /** Moves the whole part of base^(e/12) into the scale, and returns the twelfths that are left. */
  const takeWhole = (base: bigint, e: number): number => {
    const whole = Math.floor(e / 12);
    scale = scale.mul(Rational.of(base).pow(whole));
    return e - 12 * whole;
  };
  fraction = takeWhole(rest, fraction);
  if (fraction === 0) return { scale, cofactor: 1n };
  for (const effort of [new Effort(0), budget]) {
    const { factors, cofactor } = factorWithin(rest, primes, effort);
    for (const [p, k] of factors) takeWhole(p, k * fraction);
    if (cofactor === 1n) return { scale, cofactor };
    // Scaling a model by μ shows up here as μ², which no gcd of μ⁴ and μ⁶ can split.
    rest = perfectPowerRoot(cofactor);
    fraction = takeWhole(rest, fraction * valuation(cofactor, rest));
    // A prime matters only if its power in the rest reaches 12/fraction, and those past trial division are large.
    if (fraction === 0 || rest < BigInt(TRIAL_BOUND) ** BigInt(Math.ceil(12 / fraction)))
      return { scale, cofactor: 1n };
  }
  return { scale, cofactor: rest };
}

/** The greatest divisor of n whose primes all divide m; 1 for zero. */
function partSharedWith(n: bigint, m: bigint): bigint {
  if (n === 0n) return 1n;
  let [part, larger] = [1n, gcd(n, m)];
  while (larger !== part) [part, larger] = [larger, gcd(n, larger * larger)];
  return part;
}

/** The reduced model with these invariants, which must meet Kraus's conditions. */
function reducedCurve(c4: bigint, c6: bigint): Curve<bigint> {
  const b2 = mod(5n - c6, 12n) - 5n;
  const square = b2 * b2;
  const b4 = (square - c4) / 24n;
  const b6 = (b2 * (36n * b4 - square) - c6) / 216n;
  // The shifts drop a1, a1·a3 and a3, which are the remainders.
  return [b2 & 1n, b2 >> 2n, b6 & 1n, b4 >> 1n, b6 >> 2n];
}
