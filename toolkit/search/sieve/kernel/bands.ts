/** The numerators that a `Band` of region.ts gives to a row. */
import { allocate } from './allocation.js';
import { BANDS, BANDS_END } from './layout.js';
import { loadDouble, loadInt, storeDouble, storeInt } from './machine.js';
import type { double, int } from './types.js';

/** 2⁵⁰. */
const MAX_NUMERATOR: double = 1125899906842624;
export const BAND_BYTES: int = 32;

// Two roundings move a product below 2⁵¹ by less than 1, so rounding outwards loses no integer.
export function leastNumerator(b: double, from: double, centre: double, reach: double): double {
  return Math.floor(Math.max(Math.max(b * from, b * centre - reach), -MAX_NUMERATOR));
}

export function mostNumerator(b: double, to: double, centre: double, reach: double): double {
  return Math.ceil(Math.min(Math.min(b * to, b * centre + reach), MAX_NUMERATOR));
}

export function expectBands(count: int): void {
  const at = allocate(BAND_BYTES * count);
  storeInt(BANDS, at);
  storeInt(BANDS_END, at);
}

export function addBand(from: double, to: double, centre: double, reach: double): void {
  const band = loadInt(BANDS_END);
  storeDouble(band, from);
  storeDouble(band + 8, to);
  storeDouble(band + 16, centre);
  storeDouble(band + 24, reach);
  storeInt(BANDS_END, band + BAND_BYTES);
}

export function leastIn(band: int, b: double): double {
  return leastNumerator(b, loadDouble(band), loadDouble(band + 16), loadDouble(band + 24));
}

export function mostIn(band: int, b: double): double {
  return mostNumerator(b, loadDouble(band + 8), loadDouble(band + 16), loadDouble(band + 24));
}

export function isInBands(a: double, b: double): boolean {
  for (let band = loadInt(BANDS); band < loadInt(BANDS_END); band += BAND_BYTES)
    if (leastIn(band, b) <= a && a <= mostIn(band, b)) return true;
  return false;
}
