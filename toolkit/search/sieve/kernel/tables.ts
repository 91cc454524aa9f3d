/** Writes the tables of bits that layout.ts describes. */
import { allocate } from './allocation.js';
import { residueOf } from './arithmetic.js';
import { ALWAYS, DENOMINATOR, ORIGINS, PRIMES, rowBytes, SHIFTS, TABLES, WHEEL } from './layout.js';
import {
  copyBytes,
  fillBytes,
  loadByte,
  loadDouble,
  loadInt,
  storeByte,
  storeDouble,
  storeInt,
  toInt,
} from './machine.js';
import { flagsOf, inverseOf, modulusAt, powerOf } from './moduli.js';
import { rowsLeft } from './rows.js';
import type { int } from './types.js';

/** Writes the row whose bit k is flags[k·step mod p]. `eighth` is the inverse of 8 mod p. */
function writeRow(at: int, p: int, flags: int, step: int, eighth: int): void {
  let window = 0;
  for (let k = -7, source = 0, target = 0; k < p; k++) {
    window = (window >> 1) | (loadByte(flags + source) << 7);
    source += step - p;
    source += (source >> 31) & p;
    if (k < 0) continue;
    storeByte(at + target, window);
    target += eighth - p;
    target += (target >> 31) & p;
  }
  const length = rowBytes(p);
  for (let done = p; done < length; done *= 2)
    copyBytes(at + done, at, 2 * done < length ? done : length - done);
}

/** Gives the address of a filter's table. With fewer denominators than p, it has only the rows that they need. */
function writeTable(filter: int, denominators: int): int {
  const p = powerOf(filter);
  const origin = allocate(p * rowBytes(p));
  const overInfinity = allocate(p);
  fillBytes(overInfinity, loadByte(flagsOf(filter) + p), p);
  storeByte(overInfinity, 0);
  const wheel = loadInt(WHEEL) % p;
  const eighth = inverseOf(filter, 8 % p);
  for (let i = 0; i < p && i < denominators; i++) {
    const b = denominators < p ? toInt(residueOf(loadDouble(loadInt(DENOMINATOR) + 8 * i), p)) : i;
    if (b === 0) writeRow(origin, p, overInfinity, 1, eighth);
    else writeRow(origin + b * rowBytes(p), p, flagsOf(filter), (wheel * inverseOf(filter, b)) % p, eighth);
  }
  return origin;
}

/** Makes tables of the first filters. If the search has fewer denominators than a prime, all must have been given. */
export function writeTables(tables: int, always: int): void {
  const wheel = loadInt(WHEEL);
  const shifts = allocate(4 * tables * wheel);
  storeInt(TABLES, tables);
  storeInt(ALWAYS, always);
  storeInt(SHIFTS, shifts);
  for (let i = 0; i < tables; i++) {
    const filter = modulusAt(i);
    const p = powerOf(filter);
    storeDouble(PRIMES + 8 * i, p);
    storeDouble(ORIGINS + 8 * i, writeTable(filter, rowsLeft()));
    const unit = inverseOf(filter, (8 * wheel) % p);
    for (let r = 0, shift = 0; r < wheel; r++) {
      storeInt(shifts + 4 * (tables * r + i), shift);
      shift += unit - p;
      shift += (shift >> 31) & p;
    }
  }
}
