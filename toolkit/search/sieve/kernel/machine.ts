/** What the kernel is built on, in plain JavaScript. For WebAssembly, machine.simd.ts takes the place of this file. */
import { residueOf } from './arithmetic.js';
import * as layout from './layout.js';
import type { double, int } from './types.js';

export const toInt = (x: double): int => x | 0;
export const quotient = (a: int, b: int): int => (a / b) | 0;
export const trailingZeros = (word: int): int => 31 - Math.clz32(word & -word);

export interface Memory {
  bytes: Uint8Array;
}

let memory: Memory;
let bytes: Uint8Array;
let view: DataView;

/** Has the kernel work in this memory from now on. */
export function select(chosen: Memory): void {
  if (chosen.bytes === bytes) return;
  memory = chosen;
  bytes = chosen.bytes;
  view = new DataView(bytes.buffer);
}

const MOST_SPARE_BYTES = 1 << 24;

export function growTo(size: int): void {
  if (size <= bytes.length) return;
  memory.bytes = new Uint8Array(size + Math.min(size, MOST_SPARE_BYTES));
  memory.bytes.set(bytes);
  select(memory);
}

export const loadByte = (at: int): int => bytes[at];
export const loadInt = (at: int): int => view.getInt32(at, true);
export const loadDouble = (at: int): double => view.getFloat64(at, true);
export const storeByte = (at: int, value: int): void => void (bytes[at] = value);
export const storeInt = (at: int, value: int): void => view.setInt32(at, value, true);
export const storeDouble = (at: int, value: double): void => view.setFloat64(at, value, true);
export const fillBytes = (at: int, value: int, count: int): void => void bytes.fill(value, at, at + count);
export const copyBytes = (to: int, from: int, count: int): void =>
  void bytes.copyWithin(to, from, from + count);

/** Sieves 16 bytes of a block, whose stretches of the tables begin at `shifted`. Says whether any bit is left. */
function sievePart(shifted: Int32Array, offset: int, always: int, out: int): boolean {
  const data = view;
  let [w0, w1, w2, w3] = [-1, -1, -1, -1];
  for (let i = 0; i < shifted.length && (i < always || (w0 | w1 | w2 | w3) !== 0); i++) {
    const at = shifted[i] + offset;
    w0 &= data.getInt32(at, true);
    w1 &= data.getInt32(at + 4, true);
    w2 &= data.getInt32(at + 8, true);
    w3 &= data.getInt32(at + 12, true);
  }
  data.setInt32(out + offset, w0, true);
  data.setInt32(out + offset + 4, w1, true);
  data.setInt32(out + offset + 8, w2, true);
  data.setInt32(out + offset + 12, w3, true);
  return (w0 | w1 | w2 | w3) !== 0;
}

const shiftedByCount: Int32Array[] = [];

/**
 * The inner loop. For each residue from `list` to `end`, it ANDs a stretch of every table into a block. Gives the
 * address after the records that it wrote.
 */
export function sieveBlocks(b: double, position: double, list: int, end: int): int {
  const tables = loadInt(layout.TABLES);
  const shifted = (shiftedByCount[tables] ??= new Int32Array(tables));
  // An eighth of a block is empty about three tables sooner.
  const always = loadInt(layout.ALWAYS) - 3;
  for (let i = 0; i < tables; i++) {
    const p = loadDouble(layout.PRIMES + 8 * i);
    const row = loadDouble(layout.ORIGINS + 8 * i) + residueOf(b, p) * layout.rowBytes(p);
    storeInt(layout.STARTS + 4 * i, row + residueOf(position, p));
  }
  let out = loadInt(layout.RECORDS);
  for (; list < end; list += 4) {
    const residue = loadInt(list);
    const shifts = loadInt(layout.SHIFTS) + 4 * tables * residue;
    for (let i = 0; i < tables; i++) shifted[i] = loadInt(layout.STARTS + 4 * i) + loadInt(shifts + 4 * i);
    let survives = false;
    for (let at = 0; at < layout.BLOCK_BYTES; at += 16)
      survives = sievePart(shifted, at, always, out) || survives;
    storeInt(out + layout.BLOCK_BYTES, residue);
    if (survives) out += layout.RECORD_BYTES;
  }
  return out;
}
