/** What a curve allows of the ratio (a : b) modulo small numbers. Every number here is below 2³¹. */
import { primesUpTo } from '../../../algebra/integers/primes.js';
import { BLOCK_BYTES, MAX_TABLES, rowBytes } from './kernel/layout.js';

export interface Conditions {
  /**
   * For a power q of the prime p, flags the ratios mod q to which that of a rational point may reduce: at t for
   * (t : 1), and at q + s for (1 : ps).
   */
  allowed(p: number, q: number): Uint8Array;
  /** Whether q may be a higher power than p itself. */
  readonly takesPowers: boolean;
}

/** The conditions modulo a power q of a prime p. */
export interface Modulus {
  readonly p: number;
  readonly q: number;
  readonly allowed: Uint8Array;
}

/** Those modulo a prime. */
export interface Filter extends Modulus {
  /** The share of all ratios that it allows. */
  readonly density: number;
}

/** Primes this large are reached only if the smaller ones are nearly all bad. */
const LARGEST_PRIME = 1 << 15;
/** A long search looks at every prime up to this, so as to choose the strongest. */
const LARGEST_OPTIONAL_PRIME = 256;
/** Checking one ratio exactly costs about as much as another filter. */
const FALSE_SURVIVORS = 2;

let smallPrimes: number[] | undefined;

/** Few searches get past the first of these, and listing them all would take longer than a short one. */
function* oddPrimes(): Generator<number> {
  yield* (smallPrimes ??= primesUpTo(2 * LARGEST_OPTIONAL_PRIME).slice(1));
  yield* primesUpTo(LARGEST_PRIME).slice(1 + smallPrimes.length);
}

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
  for (const p of oddPrimes()) {
    if (survivors < FALSE_SURVIVORS && p > optional) break;
    if (modulus % p === 0) continue;
    const allowed = conditions.allowed(p, p);
    const density = countOnes(allowed) / (p + 1);
    if (density < 1) filters.push({ p, q: p, allowed, density });
    survivors *= density;
  }
  return filters.sort((f, g) => f.density - g.density);
}

/** A survivor of the tables costs about as much as writing this many bytes of one. */
const SURVIVOR_COST = 16;
const MAX_TABLE_BYTES = 1 << 26;

/** The kernel needs a table, and this one strikes out nothing but pairs with a common factor. It is prime to any wheel. */
const ALLOWS_ALL: Filter = { p: 17, q: 17, allowed: new Uint8Array(18).fill(1), density: 1 };

/** The filters that are worth a table of bits, when they are to be applied to this many pairs. There is at least one. */
export function worthTables(filters: readonly Filter[], pairs: number, rows: number): Filter[] {
  const chosen: Filter[] = [];
  let [survivors, bytes] = [pairs, 0];
  for (const filter of filters) {
    const { p, density } = filter;
    const saving = SURVIVOR_COST * survivors * (1 - density);
    if (saving < (p + 32) * Math.min(p, rows) || bytes + p * rowBytes(p) > MAX_TABLE_BYTES) continue;
    if (chosen.push(filter) === MAX_TABLES) break;
    survivors *= density;
    bytes += p * rowBytes(p);
  }
  return chosen.length > 0 ? chosen : [ALLOWS_ALL];
}

/** Blocks are tested once about this share of them still has a bit. */
const TESTED_AT = 0.15;

/** How many of the tables are applied to a block before it is worth asking whether it is empty. */
export function alwaysApplied(tables: readonly Filter[]): number {
  let count = 0;
  for (let bits = 8 * BLOCK_BYTES; count < tables.length && bits > TESTED_AT;)
    bits *= tables[count++].density;
  return count;
}
