/** Sieves the ratios (a : b) over which a curve can have a rational point. Each prime strikes out about half. */
import { owns, SEARCHING, type ShareOptions } from '../share.js';
import { chooseFilters, testOf, type Conditions } from './filters.js';
import { BLOCK_BYTES, residueOf } from './kernel.js';
import { sampleOf, type Range, type Region } from './region.js';
import { blockSieve, worthTables } from './tables.js';
import { chooseWheel } from './wheel.js';

/** Work is counted in blocks. Progress is reported after a few milliseconds of it, and at least once in 1,024 rows. */
const WORK_PER_REPORT = 1 << 19;
const ROW_WORK = WORK_PER_REPORT / 1024;

function passesAll(tests: readonly ((a: number, b: number) => boolean)[], a: number, b: number): boolean {
  for (let i = 0; i < tests.length; i++) if (!tests[i](a, b)) return false;
  return true;
}

const isIn = (ranges: readonly Range[], a: number): boolean =>
  ranges.some((range) => range[0] <= a && a <= range[1]);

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
  return before / Math.max(all, 1);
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
  const blocks = blockSieve(tabled, wheel, denominators);
  const step = 8 * wheel.modulus;
  const survivors: number[] = [];
  const found: [number, number][] = [];
  // Where the search stands. It is kept out of the generator, which V8 is slow to optimise.
  let [row, position, piece] = [0, -Infinity, 0];

  function keepWanted(b: number, ranges: readonly Range[]): void {
    while (survivors.length > 0) {
      const a = survivors.pop()!;
      if (passesAll(tests, a, b) && isIn(ranges, a) && coprime(a, b)) found.push([a, b]);
    }
  }

  /** Goes on along the row until it ends, or finds something, or has done its stint. Gives the work. */
  function sieveRow(): number {
    const b = denominators[row];
    const ranges = region.ranges(b);
    let work = ROW_WORK;
    for (let k = 0; k < ranges.length; k++) {
      position = Math.max(position, Math.floor(ranges[k][0] / step));
      for (; position * step <= ranges[k][1]; position += BLOCK_BYTES) {
        if (work >= WORK_PER_REPORT || found.length > 0) return work;
        if (!owns(share, piece++)) continue;
        work += blocks.sieve(b, position, survivors);
        if (survivors.length > 0) keepWanted(b, ranges);
      }
    }
    row++;
    position = -Infinity;
    return work;
  }

  try {
    for (let work = 0; row < rows;) {
      work += sieveRow();
      if (found.length > 0) yield* found.splice(0);
      if (work < WORK_PER_REPORT || row === rows) continue;
      work = 0;
      onProgress?.(SEARCHING, (row + fractionOf(region.ranges(denominators[row]), position * step)) / rows);
    }
  } finally {
    blocks.release();
  }
}
