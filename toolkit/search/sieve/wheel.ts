/**
 * The smallest primes are not sieved by. Instead, for a modulus M made of them, only the classes of a mod M that they
 * allow are visited at all. That saves most of the work, as long as each class still fills a block.
 */
import { range } from '../../../algebra/lists.js';
import { countOnes, type Conditions } from './filters.js';
import { BLOCK_BYTES, residueOf } from './kernel.js';
import type { Sample } from './region.js';

export interface Wheel {
  readonly modulus: number;
  /** About what share of the pairs it leaves. */
  readonly density: number;
  /** The classes of a mod M that are allowed with this b. */
  residues(b: number): number[];
}

/** A prime, the greatest power of it that M may hold, and the power modulo which its conditions are read. */
const SPOKES = [
  [2, 64, 256],
  [3, 9, 81],
  [5, 5, 25],
  [7, 7, 49],
  [11, 11, 11],
  [13, 13, 13],
];
/** Residues are kept in 16 bits, and there is a list of them for each b mod M. */
const MAX_MODULUS = 65_535;
const MAX_LISTED = 1 << 23;
/** Costs, as multiples of that of sieving a block: of a call of the kernel, of listing a class, and of its shifts. */
const CALL_COST = 3;
const LISTING_COST = 0.3;
const SHIFTS_COST = 4;
/** Below this many pairs, choosing a wheel takes longer than it saves. */
const LEAST_AREA = 1 << 22;

const NO_WHEEL: Wheel = { modulus: 1, density: 1, residues: () => [0] };

/** Whether the smallest primes already allow no ratio at all. */
export const allowsNone = (conditions: Conditions): boolean =>
  SPOKES.some(([p, , power]) => !conditions.allowed(p, conditions.takesPowers ? power : p).includes(1));

/** A power q of a prime. Given b, it flags the a mod q that are allowed. */
interface Spoke {
  readonly q: number;
  numerators(b: number): Uint8Array;
}

/** A ratio mod q is allowed if some ratio above it, mod `depth`, is. */
function spokeOf(p: number, q: number, depth: number, deep: Uint8Array): Spoke {
  const allowed = new Uint8Array(q + q / p);
  for (let i = 0; i < deep.length; i++) allowed[i < depth ? i % q : q + ((i - depth) % (q / p))] |= deep[i];
  const inverses = new Uint8Array(q);
  for (let t = 1; t < q; t++) while (t % p !== 0 && (t * inverses[t]) % q !== 1) inverses[t]++;
  const rows: Uint8Array[] = [];
  const rowOf = (b: number): Uint8Array => {
    const row = new Uint8Array(q);
    for (let t = 0; t < q; t++) {
      if (b % p !== 0) row[(t * b) % q] = allowed[t];
      else if (t % p !== 0) row[t] = allowed[q + ((b * inverses[t]) % q) / p];
    }
    return row;
  };
  return { q, numerators: (b) => (rows[residueOf(b, q)] ??= rowOf(residueOf(b, q))) };
}

/** How many times the kernel is called on the ranges of a row. */
function callsFor({ ranges }: Sample['rows'][number], modulus: number): number {
  const span = 8 * BLOCK_BYTES * modulus;
  let calls = 0;
  for (let k = 0, covered = -Infinity; k < ranges.length; k++) {
    const start = Math.max(covered, ranges[k][0] - 4 * modulus);
    const count = Math.max(0, Math.ceil((ranges[k][1] + 1 - start) / span));
    calls += count;
    covered = start + count * span;
  }
  return calls;
}

/** The wheel with which the sampled rows take the least work. */
export function chooseWheel(conditions: Conditions, { rows, weight, area }: Sample): Wheel {
  const rowCount = rows.length * weight;
  if (area < LEAST_AREA) return NO_WHEEL;
  const choices = SPOKES.map(([p, greatest, power]) => {
    const depth = conditions.takesPowers ? power : p;
    const deep = conditions.allowed(p, depth);
    const powers = range(6).map((k) => p ** (k + 1));
    return powers
      .filter((q) => q <= Math.min(greatest, depth))
      .map((q) => spokeOf(p, q, depth, deep))
      .map((spoke) => ({ spoke, counts: rows.map(({ b }) => countOnes(spoke.numerators(b))) }));
  });

  let best = { cost: Infinity, modulus: 1, spokes: [] as Spoke[], classes: [1] };
  const extend = (from: number, modulus: number, spokes: Spoke[], classes: number[]): void => {
    const listed = modulus * Math.min(modulus, rowCount);
    if (modulus > MAX_MODULUS || listed > MAX_LISTED || modulus > Math.max(1, area / rowCount / 256)) return;
    const sieving = rows.reduce((sum, row, i) => sum + callsFor(row, modulus) * (classes[i] + CALL_COST), 0);
    const cost = weight * sieving + LISTING_COST * listed + SHIFTS_COST * modulus;
    if (cost < best.cost) best = { cost, modulus, spokes, classes };
    for (let k = from; k < choices.length; k++) {
      for (const { spoke, counts } of choices[k]) {
        const more = classes.map((count, i) => count * counts[i]);
        extend(k + 1, modulus * spoke.q, [...spokes, spoke], more);
      }
    }
  };
  extend(0, 1, [], Array<number>(rows.length).fill(1));

  const { modulus, spokes, classes } = best;
  return {
    modulus,
    density: (1 + classes.reduce((sum, count) => sum + count)) / (1 + rows.length * modulus),
    residues(b) {
      let list = [0];
      for (let k = 0, step = 1; k < spokes.length; step *= spokes[k++].q) {
        const { q } = spokes[k];
        const flags = spokes[k].numerators(b);
        const longer: number[] = [];
        for (let i = 0; i < list.length; i++)
          for (let a = list[i]; a < step * q; a += step) if (flags[a % q]) longer.push(a);
        list = longer;
      }
      return list;
    },
  };
}
