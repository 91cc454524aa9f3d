/** Lists of numbers, to and from a kernel's memory. Typed arrays copy them at once, but in this machine's byte order. */
import { IS_LITTLE_ENDIAN } from '../../../../runtime/evaluate/integers/doubles.js';
import type { Kernel } from './index.js';

function swapIfBigEndian<List extends Float64Array | Uint32Array>(list: List): List {
  if (IS_LITTLE_ENDIAN) return list;
  new Uint8Array(list.buffer, list.byteOffset, list.byteLength).reverse();
  return list.reverse() as List;
}

export function writeDoubles(kernel: Kernel, at: number, values: ArrayLike<number>): void {
  const place = new Float64Array(kernel.buffer(), at, values.length);
  place.set(values);
  swapIfBigEndian(place);
}

export const readDoubles = (kernel: Kernel, at: number, count: number): Float64Array =>
  swapIfBigEndian(new Float64Array(kernel.buffer(), at, count).slice());

export const readInts = (kernel: Kernel, at: number, count: number): Uint32Array =>
  swapIfBigEndian(new Uint32Array(kernel.buffer(), at, count).slice());
