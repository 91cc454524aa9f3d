/** What a curve allows of the ratio (a : b) modulo small numbers. Every number here is below 2³¹. */
import { primesUpTo } from '../../../algebra/integers/primes.js';
import { residueOf } from './kernel.js';

export interface Conditions {
  /**
   * For a power q of the prime p, flags the ratios mod q to which that of a rational point may reduce: at t for
   * (t : 1), and at q + s for (1 : ps).
   */
  allowed(p: number, q: number): Uint8Array;
  /** Whether q may be a higher power than p itself. */
  readonly takesPowers: boolean;
}

export interface Filter {
  readonly p: number;
  readonly allowed: Uint8Array;
  /** The share of all ratios that it allows. */
  readonly density: number;
}

/** Primes this large are reached only if the smaller ones are nearly all bad. */
const LARGEST_PRIME = 1 << 15;
/** A long search looks at every prime up to this, so as to choose the strongest. */
const LARGEST_OPTIONAL_PRIME = 256;
/** Checking one ratio exactly costs about as much as another filter. */
const FALSE_SURVIVORS = 2;

let primes: number[] | undefined;

export function countOnes(flags: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < flags.length; i++) count += flags[i];
  return count;
}

/** Enough filters, at odd primes that do not divide `modulus`, to leave few of this many ratios. Strongest first. */
export function chooseFilters(conditions: Conditions, ratios: number, modulus: number): Filter[] {
  const filters: Filter[] = [];
  const optional = Math.min(LARGEST_OPTIONAL_PRIME, Math.cbrt(ratios) / 6);
  let survivors = ratios;
  for (const p of (primes ??= primesUpTo(LARGEST_PRIME).slice(1))) {
    if (survivors < FALSE_SURVIVORS && p > optional) break;
    if (modulus % p === 0) continue;
    const allowed = conditions.allowed(p, p);
    const density = countOnes(allowed) / (p + 1);
    if (density < 1) filters.push({ p, allowed, density });
    survivors *= density;
  }
  return filters.sort((f, g) => f.density - g.density);
}

/** The inverse of each residue mod p, and 0 for 0. */
export function inversesMod(p: number): Int32Array {
  const inverses = new Int32Array(p);
  inverses[1] = 1;
  for (let i = 2; i < p; i++) inverses[i] = ((p - ((p / i) | 0)) * inverses[p % i]) % p;
  return inverses;
}

/** Gives whether coprime a and b pass the filter. */
export function testOf({ p, allowed }: Filter): (a: number, b: number) => boolean {
  let inverses: Int32Array | undefined;
  return (a, b) => {
    const inverse = (inverses ??= inversesMod(p))[residueOf(b, p)];
    return allowed[inverse === 0 ? p : residueOf(residueOf(a, p) * inverse, p)] === 1;
  };
}
