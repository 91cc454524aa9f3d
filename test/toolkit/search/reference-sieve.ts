/**
 * The sieve of the first release, kept as a check on the faster searches.
 *
 * Sieves the ratios (a : b) over which plane curves F(a, b, w) = 0 can all have a rational point. Modulo a prime,
 * a third or more of the ratios have no w; those are struck out 32 at a time. Every number here is below 2³¹.
 */
import { mod } from '../../../algebra/integers/integer.js';
import { primesUpTo } from '../../../algebra/integers/primes.js';
import type { Term } from '../../../algebra/polynomials/polynomial.js';

/** The terms of a form in a, b, w over Z. It may be weighted, as long as a and b have the same weight. */
export type PlaneCurve = readonly Term<bigint>[];

/** What one prime allows: `allowed[t]` for the ratio (t : 1), and `allowed[p]` for (1 : 0). */
interface Filter {
  readonly p: number;
  readonly allowed: Uint8Array;
  readonly inverses: Int32Array;
  readonly density: number;
}

/** A filter takes p² steps to build. Primes this large are reached only if the smaller ones are nearly all bad. */
const LARGEST_PRIME = 1 << 15;
/** The bit patterns of a prime take p·(p + CHUNK) words. */
const LARGEST_PATTERN_PRIME = 512;
/** Words that are sieved together, and primes that are applied in one pass over them. */
const CHUNK = 256;
const PRIMES_PER_PASS = 8;
/** Testing a survivor alone costs about as much as a pass over 10 words; passes end once survivors are this rare. */
const PATTERN_DENSITY = 1 / 1000;
/** Solving over one ratio exactly costs about as much as another filter. */
const FALSE_SURVIVORS = 2;

/** Strikes out the ratios over which the curve has no point mod p. A vanishing leading term allows w = ∞. */
function strikeOut(allowed: Uint8Array, curve: PlaneCurve, p: number): void {
  const terms = curve.map(({ exponents, coefficient }) => [
    Number(mod(coefficient, BigInt(p))),
    ...exponents,
  ]);
  const degree = Math.max(...curve.map(({ exponents }) => exponents[2]));
  const list = new Int32Array(degree + 1);
  for (let t = 0; t <= p; t++) {
    if (!allowed[t]) continue;
    list.fill(0);
    for (const [coefficient, i, j, k] of terms) {
      let value = t === p && j > 0 ? 0 : coefficient;
      for (let e = 0; e < i && t < p; e++) value = (value * t) % p;
      list[k] = (list[k] + value) % p;
    }
    let value = list[degree];
    for (let w = 0; w < p && value !== 0; w++) {
      value = list[degree];
      for (let k = degree - 1; k >= 0; k--) value = (value * w + list[k]) % p;
    }
    if (value !== 0) allowed[t] = 0;
  }
}

/** Enough filters to leave few false survivors among this many ratios, the strongest first. */
function chooseFilters(curves: readonly PlaneCurve[], ratios: number): Filter[] {
  const filters: Filter[] = [];
  let survivors = ratios;
  for (const p of primesUpTo(LARGEST_PRIME)) {
    if (survivors < FALSE_SURVIVORS) break;
    const allowed = new Uint8Array(p + 1).fill(1);
    for (const curve of curves) strikeOut(allowed, curve, p);
    const density = allowed.reduce((count, bit) => count + bit, 0) / (p + 1);
    if (density === 1) continue;
    const inverses = new Int32Array(p).fill(1);
    for (let i = 2; i < p; i++) inverses[i] = ((p - Math.floor(p / i)) * inverses[p % i]) % p;
    filters.push({ p, allowed, inverses, density });
    survivors *= density;
  }
  return filters.sort((f, g) => f.density - g.density);
}

/** Whether coprime a and b ≥ 0 can pass the filter. */
function passes({ p, allowed, inverses }: Filter, a: number, b: number): boolean {
  const residue = ((a % p) + p) % p;
  if (b % p === 0) return residue !== 0 && allowed[p] === 1;
  return allowed[(residue * inverses[b % p]) % p] === 1;
}

/**
 * Writes a row of p + CHUNK words for each b mod p. Bit i of word k stands for a = 32k + i − bound,
 * so a row has period p, and a chunk can be read from it with no wrapping.
 */
function writePatterns(target: Int32Array, filter: Filter, bound: number): void {
  const { p } = filter;
  const [bits, windows] = [new Uint8Array(p), new Int32Array(p)];
  for (let b = 0; b < p; b++) {
    for (let i = 0; i < p; i++) bits[i] = Number(passes(filter, i - bound, b));
    for (let i = p + 30, window = 0; i >= 0; i--) {
      window = (window << 1) | bits[i % p];
      if (i < p) windows[i] = window;
    }
    for (let k = 0; k < p + CHUNK; k++) target[b * (p + CHUNK) + k] = windows[(32 * k) % p];
  }
}

/** One pass: ANDs eight patterns, which begin at `starts`, into the first `length` words. */
function applyPatterns(
  words: Int32Array,
  length: number,
  table: Int32Array,
  starts: Int32Array,
  first: number,
): void {
  const [s0, s1, s2, s3] = [starts[first], starts[first + 1], starts[first + 2], starts[first + 3]];
  const [s4, s5, s6, s7] = [starts[first + 4], starts[first + 5], starts[first + 6], starts[first + 7]];
  for (let k = 0; k < length; k++) {
    const low = table[s0 + k] & table[s1 + k] & table[s2 + k] & table[s3 + k];
    words[k] &= low & table[s4 + k] & table[s5 + k] & table[s6 + k] & table[s7 + k];
  }
}

/** The filters that are worth applying as bit patterns: whole passes of them, as far as they go. */
function patternFilters(filters: readonly Filter[]): Filter[] {
  const chosen: Filter[] = [];
  let density = 1;
  for (const filter of filters.filter(({ p }) => p < LARGEST_PATTERN_PRIME)) {
    if (density < PATTERN_DENSITY && chosen.length % PRIMES_PER_PASS === 0) break;
    chosen.push(filter);
    density *= filter.density;
  }
  return chosen;
}

const coprime = (a: number, b: number): boolean => (b === 0 ? Math.abs(a) === 1 : coprime(b, a % b));

/**
 * Lists coprime pairs (a, b) with |a| ≤ bound and 0 ≤ b ≤ bound, one for each ratio. It lists every ratio over which
 * all the curves have a rational point, and few others. `progress` gets the fraction that is done.
 */
export function* sieveRatios(
  curves: readonly PlaneCurve[],
  bound: number,
  progress?: (fraction: number) => void,
): Generator<[number, number]> {
  yield [1, 0];
  const filters = chooseFilters(curves, 2 * bound * bound);
  const fast = patternFilters(filters);
  const slow = filters.filter((filter) => !fast.includes(filter));

  // The table opens with a chunk of ones, which fills the unused places of the last pass.
  const origins = [CHUNK];
  for (const { p } of fast) origins.push(origins.at(-1)! + p * (p + CHUNK));
  const table = new Int32Array(origins[fast.length]).fill(-1, 0, CHUNK);
  fast.forEach((filter, i) => writePatterns(table.subarray(origins[i]), filter, bound));

  const starts = new Int32Array(Math.ceil(fast.length / PRIMES_PER_PASS) * PRIMES_PER_PASS);
  const words = new Int32Array(CHUNK);
  const rowLength = Math.ceil((2 * bound + 1) / 32);
  const sieveRow = (b: number): number[] => {
    const survivors: number[] = [];
    for (let from = 0; from < rowLength; from += CHUNK) {
      const length = Math.min(CHUNK, rowLength - from);
      for (let i = 0; i < fast.length; i++) {
        const { p } = fast[i];
        starts[i] = origins[i] + (b % p) * (p + CHUNK) + (from % p);
      }
      words.fill(-1);
      for (let i = 0; i < starts.length; i += PRIMES_PER_PASS) applyPatterns(words, length, table, starts, i);
      for (let k = 0; k < length; k++) {
        for (let word = words[k]; word !== 0; word &= word - 1) {
          const a = 32 * (from + k) + 31 - Math.clz32(word & -word) - bound;
          if (a <= bound && passesAll(slow, a, b) && coprime(a, b)) survivors.push(a);
        }
      }
    }
    return survivors;
  };
  for (let b = 1; b <= bound; b++) {
    for (const a of sieveRow(b)) yield [a, b];
    if (b % 1024 === 0) progress?.(b / bound);
  }
}

function passesAll(filters: readonly Filter[], a: number, b: number): boolean {
  for (const filter of filters) if (!passes(filter, a, b)) return false;
  return true;
}
