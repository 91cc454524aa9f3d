/** Sieves the ratios (a : b) over which a curve can have a rational point. Each prime strikes out about half. */
import { owns, SEARCHING, type ShareOptions } from '../share.js';
import { chooseFilters, testOf, type Conditions } from './filters.js';
import { BLOCK_BYTES, residueOf } from './kernel.js';
import { sampleOf, type Range, type Region } from './region.js';
import { blockSieve, worthTables } from './tables.js';
import { chooseWheel } from './wheel.js';

/** Progress is reported after this many blocks, a few milliseconds' work, or this many rows. */
const BLOCKS_PER_REPORT = 1 << 19;
const ROWS_PER_REPORT = 1024;

function coprime(a: number, b: number): boolean {
  while (b !== 0) {
    const rest = residueOf(a, b);
    a = b;
    b = rest;
  }
  return a === 1;
}

/** How far through the ranges a numerator is, from 0 to 1. */
function fractionOf(ranges: readonly Range[], a: number): number {
  let [before, all] = [0, 0];
  for (const [least, most] of ranges) {
    before += Math.max(0, Math.min(a, most + 1) - least);
    all += Math.max(0, most + 1 - least);
  }
  return before / all;
}

/** Lists the coprime pairs (a, b) of the region that the conditions allow at every prime, and few others. */
export function* sieveRatios(
  conditions: Conditions,
  region: Region,
  { share, onProgress }: ShareOptions = {},
): Generator<[number, number]> {
  const { denominators } = region;
  const rows = denominators.length;
  if (rows === 0) return;
  const sample = sampleOf(region);
  const wheel = chooseWheel(conditions, sample);
  const pairs = sample.area * wheel.density;
  const filters = chooseFilters(conditions, pairs, wheel.modulus);
  const tabled = worthTables(filters, pairs, rows);
  const tests = filters.filter((filter) => !tabled.includes(filter)).map(testOf);
  const isWanted = (a: number, b: number, ranges: readonly Range[]): boolean => {
    for (const test of tests) if (!test(a, b)) return false;
    return ranges.some((range) => range[0] <= a && a <= range[1]) && coprime(a, b);
  };

  const blocks = blockSieve(tabled, wheel, denominators);
  const step = 8 * wheel.modulus;
  const survivors: number[] = [];
  let [piece, work] = [0, 0];
  try {
    for (let row = 0; row < rows; row++) {
      const b = denominators[row];
      const ranges = region.ranges(b);
      let position = -Infinity;
      for (let k = 0; k < ranges.length; k++) {
        position = Math.max(position, Math.floor(ranges[k][0] / step));
        for (; position * step <= ranges[k][1]; position += BLOCK_BYTES) {
          if (!owns(share, piece++)) continue;
          work += blocks.sieve(b, position, survivors);
          while (survivors.length > 0) {
            const a = survivors.pop()!;
            if (isWanted(a, b, ranges)) yield [a, b];
          }
          if (work < BLOCKS_PER_REPORT) continue;
          work = 0;
          onProgress?.(SEARCHING, (row + fractionOf(ranges, position * step)) / rows);
        }
      }
      if ((row + 1) % ROWS_PER_REPORT === 0) onProgress?.(SEARCHING, (row + 1) / rows);
    }
  } finally {
    blocks.release();
  }
}
