/** The search itself. It goes along the row of each denominator, a stint at a time. */
import { areCoprime } from './arithmetic.js';
import { BAND_BYTES, isInBands, leastIn, mostIn } from './bands.js';
import {
  BAND,
  BANDS,
  BANDS_END,
  BLOCK_BYTES,
  DENOMINATOR,
  DENOMINATORS_END,
  FILTERS,
  LIST,
  MAX_PAIRS,
  PAIRS,
  PAIRS_END,
  POSITION,
  RECORD,
  RECORD_BYTES,
  RECORDS,
  RECORDS_END,
  SHARE_COUNT,
  SHARE_INDEX,
  TABLES,
  TURN,
  WHEEL,
} from './layout.js';
import { loadDouble, loadInt, sieveBlocks, storeDouble, storeInt, toInt, trailingZeros } from './machine.js';
import { allows, modulusAt } from './moduli.js';
import { residuesFor } from './residues.js';
import type { double, int } from './types.js';

/** Work is counted in blocks, and a row counts for this many. */
export const ROW_WORK: int = 512;
/** The multiples of the golden ratio are spread evenly mod 1 along any arithmetic progression. */
const GOLDEN: double = 0.6180339887498949;

export function setShare(index: int, count: int): void {
  storeInt(SHARE_INDEX, index);
  storeInt(SHARE_COUNT, count);
}

/** Has the search go on with the doubles from `at` to `end`. */
export function setDenominators(at: int, end: int): void {
  storeInt(DENOMINATOR, at);
  storeInt(DENOMINATORS_END, end);
}

/** Whether the next blocks fall to this share. Every share asks about the same blocks, in the same order. */
function takesTurn(): boolean {
  const turn = loadDouble(TURN);
  storeDouble(TURN, turn + GOLDEN - Math.floor(turn + GOLDEN));
  return toInt(turn * loadInt(SHARE_COUNT)) % loadInt(SHARE_COUNT) === loadInt(SHARE_INDEX);
}

/** Sieves the next 1024·M numerators of the row, or else moves to its next band or to the next row. Gives the work. */
function advance(): int {
  const b = loadDouble(loadInt(DENOMINATOR));
  if (loadInt(LIST) === 0) {
    storeInt(LIST, residuesFor(b));
    storeInt(BAND, loadInt(BANDS));
    storeDouble(POSITION, -Infinity);
  }
  const residues = loadInt(LIST) + 4;
  const end = loadInt(loadInt(LIST));
  const step: double = 8 * loadInt(WHEEL);
  for (let band = loadInt(BAND); band < loadInt(BANDS_END) && residues < end; band += BAND_BYTES) {
    const least = leastIn(band, b);
    const most = mostIn(band, b);
    const position = Math.max(loadDouble(POSITION), Math.floor(least / step));
    if (!(least <= most && position * step <= most)) continue;
    storeInt(BAND, band);
    storeDouble(POSITION, position + BLOCK_BYTES);
    if (!takesTurn()) return 1;
    storeInt(RECORD, loadInt(RECORDS));
    storeInt(RECORDS_END, sieveBlocks(b, position, residues, end));
    return (end - residues) >> 2;
  }
  storeInt(LIST, 0);
  storeInt(DENOMINATOR, loadInt(DENOMINATOR) + 8);
  return ROW_WORK;
}

/** Whether a survivor of the tables also passes the filters that have none, and belongs to the search. */
function isWanted(a: double, b: double): boolean {
  for (let i = loadInt(TABLES); i < loadInt(FILTERS); i++) if (!allows(modulusAt(i), a, b)) return false;
  return isInBands(a, b) && areCoprime(a, b);
}

/** Moves the survivors of a record to the pairs. Says whether there was room for all. */
function collect(record: int): boolean {
  const b = loadDouble(loadInt(DENOMINATOR));
  const wheel: double = loadInt(WHEEL);
  const first = 8 * wheel * (loadDouble(POSITION) - BLOCK_BYTES) + loadInt(record + BLOCK_BYTES);
  for (let at = 0; at < BLOCK_BYTES; at += 4) {
    for (let word = loadInt(record + at); word !== 0; word = loadInt(record + at)) {
      const pair = loadInt(PAIRS_END);
      if (pair === PAIRS + 16 * MAX_PAIRS) return false;
      const bit = trailingZeros(word);
      storeInt(record + at, word ^ (1 << bit));
      const a = first + wheel * (8 * at + bit);
      if (!isWanted(a, b)) continue;
      storeDouble(pair, a);
      storeDouble(pair + 8, b);
      storeInt(PAIRS_END, pair + 16);
    }
  }
  return true;
}

/** Goes on until it finds some pairs, or has done this much work, or runs out of denominators. Gives the work. */
export function searchStint(mostWork: int): int {
  storeInt(PAIRS_END, PAIRS);
  let work = 0;
  while (work < mostWork && pairsFound() === 0 && rowsLeft() > 0) {
    if (loadInt(RECORD) === loadInt(RECORDS_END)) work += advance();
    while (loadInt(RECORD) < loadInt(RECORDS_END) && collect(loadInt(RECORD)))
      storeInt(RECORD, loadInt(RECORD) + RECORD_BYTES);
  }
  return work;
}

export function rowsLeft(): int {
  return (loadInt(DENOMINATORS_END) - loadInt(DENOMINATOR)) >> 3;
}

export function pairsFound(): int {
  return (loadInt(PAIRS_END) - PAIRS) >> 4;
}

/** The numerator that the search has reached in its row. */
export function numeratorReached(): double {
  return loadInt(LIST) === 0 ? -Infinity : loadDouble(POSITION) * (8 * loadInt(WHEEL));
}
