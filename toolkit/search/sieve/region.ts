/** The pairs (a, b) that a sieve covers. */
import { samplePlaces } from '../share.js';
import { leastNumerator, mostNumerator } from './kernel/bands.js';

/** The integers from the first to the second, both included. */
export type Range = readonly [least: number, most: number];

/** The a for which a/b lies between `from` and `to`, and which are within `reach` of centre·b, and between ±2⁵⁰. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly centre: number;
  readonly reach: number;
}

export type Denominators = Uint32Array | Float64Array;

export interface Region {
  /** The values of b: distinct, positive and at most 2⁵⁰. They are searched in this order. */
  readonly denominators: Denominators;
  /** In every row, those that are not empty come in the order of their starts. They may overlap. */
  readonly bands: readonly Band[];
}

/** The band of all a from −bound to bound. */
export const wholeBand = (bound: number): Band => ({
  from: -Infinity,
  to: Infinity,
  centre: 0,
  reach: bound,
});

/** The values of a for this b, in ranges that ascend and do not meet. */
export function rangesOf(bands: readonly Band[], b: number): Range[] {
  const ranges: [number, number][] = [];
  for (const { from, to, centre, reach } of bands) {
    const least = leastNumerator(b, from, centre, reach);
    const most = mostNumerator(b, to, centre, reach);
    const last = ranges.at(-1);
    if (!(least <= most)) continue;
    if (last && least <= last[1]) last[1] = Math.max(most, last[1]);
    else ranges.push([least, most]);
  }
  return ranges;
}

/** A few rows of a region, from which the work is estimated. Each stands for `weight` rows. */
export interface Sample {
  readonly rows: readonly { readonly b: number; readonly ranges: readonly Range[] }[];
  readonly weight: number;
  /** About how many pairs the region has. */
  readonly area: number;
}

const SAMPLED_ROWS = 16;

export function sampleOf({ denominators, bands }: Region): Sample {
  const rows = samplePlaces(denominators.length, SAMPLED_ROWS).map((i) => ({
    b: denominators[i],
    ranges: rangesOf(bands, denominators[i]),
  }));
  const weight = denominators.length / rows.length;
  let area = 0;
  for (const { ranges } of rows) for (const [least, most] of ranges) area += most - least + 1;
  // The floor guards against a sample that misses the few rows that are not empty.
  return { rows, weight, area: Math.max(area * weight, denominators.length) };
}

/** The integers from 1 to `count`, each raised to a power. */
export function powersUpTo(count: number, exponent: 1 | 2): Denominators {
  const list = exponent === 1 ? new Uint32Array(count) : new Float64Array(count);
  for (let i = 1; i <= count; i++) list[i - 1] = exponent === 1 ? i : i * i;
  return list;
}
