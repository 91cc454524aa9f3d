import { GenusOneError, quote } from '../errors.js';
import { splitByCurves } from './ecm.js';
import { Effort } from './effort.js';
import { abs, ascending, bitLength, exactRoot, gcd, powerMod, valuation } from '../integers/integer.js';
import { primeField } from '../rings/number-rings.js';
import { isPrime, primesUpTo } from '../integers/primes.js';
import { splitByRho } from './rho.js';

export interface FactorOptions {
  /** Primes that may divide the number. Each is tested; those that do not divide it are ignored. */
  readonly primes?: readonly bigint[];
  /** The limit on work, in multiplications modulo a small number; larger moduli count for more. */
  readonly effort?: number;
}

/** The keys of `FactorOptions`. */
export const FACTOR_KEYS = ['primes', 'effort'];

interface Factorisation {
  /** Primes, ascending, with their exponents. Those above 2⁶⁴ are probable primes: see `isPrime`. */
  readonly factors: [bigint, number][];
  /** The rest of |n|, coprime to those primes and free of primes below TRIAL_BOUND; 1 when complete. */
  readonly cofactor: bigint;
}

const DEFAULT_EFFORT = 12_000_000;
/** Trial division goes this far, whatever the effort. */
export const TRIAL_BOUND = 4096;
const TRIAL_BITS = 12;

let trialPrimes: bigint[] | undefined;

/**
 * The values of `FACTOR_KEYS`, validated and with their defaults. Other keys are the caller's to check.
 * @throws INVALID_ARGUMENT, NOT_PRIME
 */
export function readFactorOptions(options: FactorOptions = {}): Required<FactorOptions> {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new GenusOneError('INVALID_ARGUMENT', `the options must be an object, not ${quote(options)}`);
  }
  const { primes = [], effort = DEFAULT_EFFORT } = options;
  if (typeof effort !== 'number' || !(effort >= 0)) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the effort must be a number, zero or more, not ${quote(effort)}`,
    );
  }
  if (!Array.isArray(primes)) {
    throw new GenusOneError('INVALID_ARGUMENT', `the known primes must be an array, not ${quote(primes)}`);
  }
  return { primes: [...primes].map((p) => primeField(p).modulus), effort };
}

/**
 * Factors |n| as far as the effort allows: by trial division, perfect powers, rho and elliptic curves.
 * @throws INVALID_ARGUMENT for zero or bad options, NOT_PRIME for a known prime that is not one.
 */
export function factor(n: bigint, options?: FactorOptions): Factorisation {
  const { primes, effort } = readFactorOptions(options);
  return factorWithin(n, primes, new Effort(effort));
}

/** As `factor`, with primes that are already validated, and an effort that several calls may share. */
export function factorWithin(n: bigint, known: readonly bigint[], effort: Effort): Factorisation {
  if (typeof n !== 'bigint' || n === 0n)
    throw new GenusOneError('INVALID_ARGUMENT', `cannot factor ${quote(n)}`);
  const factors: [bigint, number][] = [];
  let cofactor = abs(n);
  const record = (p: bigint): void => {
    const exponent = valuation(cofactor, p);
    if (exponent === 0) return;
    factors.push([p, exponent]);
    cofactor /= p ** BigInt(exponent);
  };
  known.forEach(record);
  for (const p of (trialPrimes ??= primesUpTo(TRIAL_BOUND).map(BigInt))) {
    if (p * p > cofactor) break;
    record(p);
  }

  const pending = [cofactor];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const rest = gcd(next, cofactor);
    if (rest === 1n) continue;
    const piece = perfectPowerRoot(rest);
    const prime = testPrimality(piece, effort);
    if (prime) record(piece);
    else {
      const divisor = splitByRho(piece, effort) ?? splitByCurves(piece, effort);
      // The smaller part is taken next.
      if (divisor !== undefined) pending.push(...[divisor, piece / divisor].sort(ascending).reverse());
    }
  }
  return { factors: factors.sort(([p], [q]) => ascending(p, q)), cofactor };
}

/** False also when the test would cost more than is left. Numbers up to 256 bits are tested free. */
function testPrimality(n: bigint, effort: Effort): boolean {
  const bits = bitLength(n);
  if (bits <= 256) return isPrime(n);
  return effort.spend(bits, n) && powerMod(2n, n - 1n, n) === 1n && effort.spend(4 * bits, n) && isPrime(n);
}

/** The least r of which n is a power, for n > 1 that is prime or free of primes below TRIAL_BOUND. */
export function perfectPowerRoot(n: bigint): bigint {
  for (const k of primesUpTo(Math.min(TRIAL_BOUND, Math.floor(bitLength(n) / TRIAL_BITS)))) {
    const root = looksLikePower(n, BigInt(k)) ? exactRoot(n, k) : undefined;
    if (root !== undefined) return perfectPowerRoot(root);
  }
  return n;
}

/** Whether n is a k-th power modulo three primes q ≡ 1 mod k, which is far cheaper to learn than a root. */
function looksLikePower(n: bigint, k: bigint): boolean {
  for (let q = 2n * k + 1n, passed = 0; passed < 3; q += 2n * k) {
    if (!isPrime(q)) continue;
    if (powerMod(n, (q - 1n) / k, q) > 1n) return false;
    passed++;
  }
  return true;
}

/** Pairwise coprime numbers above 1, of which each non-zero |value| is a product of powers. Needs only gcds. */
export function coprimeBase(values: readonly bigint[]): bigint[] {
  const base: bigint[] = [];
  const pending = values.map(abs);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next <= 1n) continue;
    const value = next;
    let common = 1n;
    const index = base.findIndex((other) => (common = gcd(other, value)) !== 1n);
    if (index < 0) base.push(value);
    else
      pending.push(
        common,
        ...[value, ...base.splice(index, 1)].map((m) => m / common ** BigInt(valuation(m, common))),
      );
  }
  return base;
}
