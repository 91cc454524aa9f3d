/**
 * The smallest primes are not sieved by. Instead, for a modulus M made of them, only the classes of a mod M that they
 * allow are visited at all. That saves most of the work, as long as each class still fills a block.
 */
import { range } from '../../../algebra/lists.js';
import { countOnes, type Conditions, type Modulus } from './filters.js';
import { residueOf } from './kernel/arithmetic.js';
import { BLOCK_BYTES } from './kernel/layout.js';
import type { Sample } from './region.js';

export interface Wheel {
  readonly modulus: number;
  /** About what share of the pairs it leaves. */
  readonly density: number;
  /** The prime powers whose product is M. */
  readonly spokes: readonly Modulus[];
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
/** There is a list of residues for each b mod M, and a shift of every table for each residue. */
const MAX_MODULUS = 65_535;
const MAX_LISTED = 1 << 23;
/** Costs, as multiples of that of sieving a block: of a call of the kernel, of listing a class, and of its shifts. */
const CALL_COST = 3;
const LISTING_COST = 0.3;
const SHIFTS_COST = 4;
/** Below this many pairs, choosing a wheel takes longer than it saves. */
const LEAST_AREA = 1 << 22;

const NO_WHEEL: Wheel = { modulus: 1, density: 1, spokes: [] };

/** Whether the smallest primes already allow no ratio at all. */
export const allowsNone = (conditions: Conditions): boolean =>
  SPOKES.some(([p, , power]) => !conditions.allowed(p, conditions.takesPowers ? power : p).includes(1));

/** A ratio mod q is allowed if some ratio above it, mod `depth`, is. */
function spokeOf(p: number, q: number, depth: number, deep: Uint8Array): Modulus {
  const allowed = new Uint8Array(q + q / p);
  for (let i = 0; i < deep.length; i++) allowed[i < depth ? i % q : q + ((i - depth) % (q / p))] |= deep[i];
  return { p, q, allowed };
}

/** How many classes of a mod q are allowed with this b. */
function classesAllowed({ p, q, allowed }: Modulus, b: number): number {
  const residue = residueOf(b, q);
  if (residue % p !== 0) return countOnes(allowed.subarray(0, q));
  let count = 0;
  for (let t = 1; t < q; t++) if (t % p !== 0) count += allowed[q + ((residue * t) % q) / p];
  return count;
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
      .map((spoke) => ({ spoke, counts: rows.map(({ b }) => classesAllowed(spoke, b)) }));
  });

  let best = { cost: Infinity, modulus: 1, spokes: [] as Modulus[], classes: [1] };
  const longestWheel = Math.min(MAX_MODULUS, area / rowCount / 256);
  const listedFor = (modulus: number): number => modulus * Math.min(modulus, rowCount);
  const extend = (from: number, modulus: number, spokes: Modulus[], classes: number[]): void => {
    let cost = LISTING_COST * listedFor(modulus) + SHIFTS_COST * modulus;
    for (let i = 0; i < rows.length && cost < best.cost; i++)
      cost += weight * callsFor(rows[i], modulus) * (classes[i] + CALL_COST);
    if (cost < best.cost) best = { cost, modulus, spokes, classes };
    for (let k = from; k < choices.length; k++) {
      for (const { spoke, counts } of choices[k]) {
        const longer = modulus * spoke.q;
        if (longer > longestWheel || listedFor(longer) > MAX_LISTED) break;
        const more = classes.map((count, i) => count * counts[i]);
        extend(k + 1, longer, [...spokes, spoke], more);
      }
    }
  };
  extend(0, 1, [], Array<number>(rows.length).fill(1));

  const { modulus, spokes, classes } = best;
  return {
    modulus,
    density: (1 + classes.reduce((sum, count) => sum + count)) / (1 + rows.length * modulus),
    spokes,
  };
}
