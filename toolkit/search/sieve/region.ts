/** The pairs (a, b) that a sieve covers. */
import { samplePlaces } from '../share.js';

/** The integers from the first to the second, both included. */
export type Range = readonly [least: number, most: number];

export interface Region {
  /** The values of b: distinct, positive and at most 2⁵⁰. They are searched in this order. */
  readonly denominators: ArrayLike<number>;
  /** The values of a for this b, between ±2⁵⁰. The ranges come in the order of their starts, and may overlap. */
  ranges(b: number): readonly Range[];
}

/** A few rows of a region, from which the work is estimated. Each stands for `weight` rows. */
export interface Sample {
  readonly rows: readonly { readonly b: number; readonly ranges: readonly Range[] }[];
  readonly weight: number;
  /** About how many pairs the region has. */
  readonly area: number;
}

const SAMPLED_ROWS = 16;

export function sampleOf(region: Region): Sample {
  const { denominators } = region;
  const rows = samplePlaces(denominators.length, SAMPLED_ROWS).map((i) => ({
    b: denominators[i],
    ranges: region.ranges(denominators[i]),
  }));
  const weight = denominators.length / rows.length;
  let area = 0;
  for (const { ranges } of rows) for (const [least, most] of ranges) area += Math.max(0, most - least + 1);
  // The floor guards against a sample that misses the few rows that are not empty.
  return { rows, weight, area: Math.max(area * weight, denominators.length) };
}

/** The integers from 1 to `count`, each raised to a power. */
export function powersUpTo(count: number, exponent: 1 | 2): ArrayLike<number> {
  const list = exponent === 1 ? new Uint32Array(count) : new Float64Array(count);
  for (let i = 1; i <= count; i++) list[i - 1] = exponent === 1 ? i : i * i;
  return list;
}
