import { FIXED_BYTES, UNALLOCATED } from './layout.js';
import { fillBytes, growTo, loadInt, storeInt } from './machine.js';
import type { int } from './types.js';

/** Forgets all that the memory holds. */
export function reset(): void {
  growTo(FIXED_BYTES);
  fillBytes(0, 0, FIXED_BYTES);
  storeInt(UNALLOCATED, FIXED_BYTES);
}

/** The address of so many bytes, which may hold anything. It is a multiple of 8. */
export function allocate(count: int): int {
  const at = loadInt(UNALLOCATED);
  const end = (at + count + 7) & ~7;
  growTo(end);
  storeInt(UNALLOCATED, end);
  return at;
}

export function allocateZeros(count: int): int {
  const at = allocate(count);
  fillBytes(at, 0, count);
  return at;
}
