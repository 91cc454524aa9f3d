/** machine.ts for WebAssembly, in AssemblyScript. The inner loop works on 128 bits at a time. */
import {
  ALWAYS,
  BLOCK_BYTES,
  ORIGINS,
  PRIMES,
  RECORD_BYTES,
  RECORDS,
  SHIFTS,
  STARTS,
  TABLES,
} from './layout.js';
import type { double, int } from './types.js';

export function toInt(x: double): int {
  return i32(x);
}

export function quotient(a: int, b: int): int {
  return a / b;
}

export function trailingZeros(word: int): int {
  return ctz(word);
}

export function growTo(size: int): void {
  const missingPages = (size >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
}

export function loadByte(at: int): int {
  return load<u8>(at);
}

export function loadInt(at: int): int {
  return load<i32>(at);
}

export function loadDouble(at: int): double {
  return load<f64>(at);
}

export function storeByte(at: int, value: int): void {
  store<u8>(at, value);
}

export function storeInt(at: int, value: int): void {
  store<i32>(at, value);
}

export function storeDouble(at: int, value: double): void {
  store<f64>(at, value);
}

export function fillBytes(at: int, value: int, count: int): void {
  memory.fill(at, u8(value), count);
}

export function copyBytes(to: int, from: int, count: int): void {
  memory.copy(to, from, count);
}

function residuesOf(n: v128, p: v128): v128 {
  return f64x2.sub(n, f64x2.mul(p, f64x2.floor(f64x2.div(n, p))));
}

export function sieveBlocks(b: double, position: double, list: int, end: int): int {
  // These count in steps of 4 bytes, the size of a start and of a shift.
  const tables = 4 * loadInt(TABLES);
  const always = 4 * loadInt(ALWAYS);
  for (let i = 0; i < tables; i += 8) {
    const p = v128.load(2 * i, PRIMES);
    const rowBytes = f64x2.add(f64x2.add(p, p), f64x2.splat(BLOCK_BYTES));
    const row = f64x2.add(v128.load(2 * i, ORIGINS), f64x2.mul(residuesOf(f64x2.splat(b), p), rowBytes));
    const starts = i32x4.trunc_sat_f64x2_s_zero(f64x2.add(row, residuesOf(f64x2.splat(position), p)));
    v128.store64_lane(i, starts, 0, STARTS);
  }
  const allShifts = loadInt(SHIFTS);
  let out = loadInt(RECORDS);
  for (; list < end; list += 4) {
    const residue = loadInt(list);
    const shifts = allShifts + tables * residue;
    let at = loadInt(STARTS) + loadInt(shifts);
    let v0 = v128.load(at, 0);
    let v1 = v128.load(at, 16);
    let v2 = v128.load(at, 32);
    let v3 = v128.load(at, 48);
    let v4 = v128.load(at, 64);
    let v5 = v128.load(at, 80);
    let v6 = v128.load(at, 96);
    let v7 = v128.load(at, 112);
    for (let i = 4; ; i += 4) {
      if (i >= always) {
        const firstHalf = v128.or(v128.or(v0, v1), v128.or(v2, v3));
        if (!v128.any_true(v128.or(firstHalf, v128.or(v128.or(v4, v5), v128.or(v6, v7))))) break;
        if (i >= tables) {
          v128.store(out, v0, 0);
          v128.store(out, v1, 16);
          v128.store(out, v2, 32);
          v128.store(out, v3, 48);
          v128.store(out, v4, 64);
          v128.store(out, v5, 80);
          v128.store(out, v6, 96);
          v128.store(out, v7, 112);
          storeInt(out + BLOCK_BYTES, residue);
          out += RECORD_BYTES;
          break;
        }
      }
      at = load<i32>(i, STARTS) + loadInt(shifts + i);
      v0 = v128.and(v0, v128.load(at, 0));
      v1 = v128.and(v1, v128.load(at, 16));
      v2 = v128.and(v2, v128.load(at, 32));
      v3 = v128.and(v3, v128.load(at, 48));
      v4 = v128.and(v4, v128.load(at, 64));
      v5 = v128.and(v5, v128.load(at, 80));
      v6 = v128.and(v6, v128.load(at, 96));
      v7 = v128.and(v7, v128.load(at, 112));
    }
  }
  return out;
}
