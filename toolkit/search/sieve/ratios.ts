/** Sieves the ratios (a : b) over which a curve can have a rational point. Each prime strikes out about half. */
import { SEARCHING, type ShareOptions } from '../share.js';
import { alwaysApplied, chooseFilters, worthTables, type Conditions } from './filters.js';
import { acquireKernel, type Kernel } from './kernel/index.js';
import { PAIRS } from './kernel/layout.js';
import { ROW_WORK } from './kernel/rows.js';
import { readDoubles, writeDoubles } from './kernel/transfer.js';
import { rangesOf, sampleOf, type Range, type Region } from './region.js';
import { chooseWheel } from './wheel.js';

/** Progress is reported after a few milliseconds of work, and at least once in 1,024 rows. */
const WORK_PER_REPORT = 1024 * ROW_WORK;
/** The kernel gets so many denominators at a time. That is more than any prime that has a table. */
const ROWS_AT_A_TIME = 8192;

/** How far through the ranges a numerator is, from 0 to 1. */
function fractionOf(ranges: readonly Range[], a: number): number {
  let [before, all] = [0, 0];
  for (const [least, most] of ranges) {
    before += Math.max(0, Math.min(a, most + 1) - least);
    all += most + 1 - least;
  }
  return before / Math.max(all, 1);
}

/** Chooses a wheel and filters, and hands them to a kernel that has its first denominators. */
function prepare({ routines, buffer }: Kernel, conditions: Conditions, region: Region): void {
  const sample = sampleOf(region);
  const { modulus, density, spokes } = chooseWheel(conditions, sample);
  const pairs = sample.area * density;
  const chosen = chooseFilters(conditions, pairs, modulus);
  const tabled = worthTables(chosen, pairs, region.denominators.length);
  const filters = [...new Set([...tabled, ...chosen])];
  routines.expectModuli(filters.length, spokes.length);
  [...filters, ...spokes].forEach(({ p, q, allowed }, i) => {
    const flags = routines.setModulus(i, p, q);
    new Uint8Array(buffer()).set(allowed, flags);
  });
  routines.setWheel(modulus);
  routines.writeTables(tabled.length, alwaysApplied(tabled));
  routines.expectBands(region.bands.length);
  for (const { from, to, centre, reach } of region.bands) routines.addBand(from, to, centre, reach);
}

/** Lists the coprime pairs (a, b) of the region that the conditions allow at every prime, and few others. */
export function* sieveRatios(
  conditions: Conditions,
  region: Region,
  { share, onProgress }: ShareOptions = {},
): Generator<[number, number]> {
  const { denominators } = region;
  const rows = denominators.length;
  const kernel = acquireKernel();
  const { routines } = kernel;
  try {
    routines.setShare(share?.index ?? 0, share?.count ?? 1);
    const place = routines.allocate(8 * Math.min(rows, ROWS_AT_A_TIME));
    for (let first = 0, work = 0; first < rows; first += ROWS_AT_A_TIME) {
      const some = denominators.subarray(first, first + ROWS_AT_A_TIME);
      writeDoubles(kernel, place, some);
      routines.setDenominators(place, place + 8 * some.length);
      if (first === 0) prepare(kernel, conditions, region);
      while (routines.rowsLeft() > 0) {
        work += routines.searchStint(WORK_PER_REPORT - work);
        const found = readDoubles(kernel, PAIRS, 2 * routines.pairsFound());
        for (let i = 0; i < found.length; i += 2) yield [found[i], found[i + 1]];
        if (work < WORK_PER_REPORT) continue;
        work = 0;
        const row = first + some.length - routines.rowsLeft();
        if (row < rows)
          onProgress?.(
            SEARCHING,
            (row + fractionOf(rangesOf(region.bands, denominators[row]), routines.numeratorReached())) / rows,
          );
      }
    }
  } finally {
    kernel.release();
  }
}
