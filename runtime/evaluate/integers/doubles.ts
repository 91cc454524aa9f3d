export const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/**
 * BigInt(x) for an integer below 2⁵³ in absolute value. Going through memory takes 10 ns in place of 25. The arrays are
 * in a closure because bundlers turn a top-level `const` into a `var`, which V8 cannot take for a constant.
 */
export const toBigInt = ((): ((x: number) => bigint) => {
  const wide = new BigInt64Array(1);
  const halves = new Int32Array(wide.buffer);
  const low = IS_LITTLE_ENDIAN ? 0 : 1;
  return (x) => {
    halves[low] = x;
    halves[1 - low] = Math.floor(x / 2 ** 32);
    return wide[0];
  };
})();

export function toBigInts(values: Float64Array): bigint[] {
  const converted = new Array<bigint>(values.length);
  for (let i = 0; i < values.length; i++) converted[i] = toBigInt(values[i]);
  return converted;
}

/**
 * Copies integers into doubles, and returns a number with as many bits as the largest of them. If that is 2⁵³ or more,
 * the copy is of no use. Small values are joined by `|`, since the branches of `Math.max` cost a third of the time.
 */
export function loadDoubles(values: readonly bigint[] | Float64Array, into: Float64Array): number {
  let small = 0;
  let large = 0;
  for (let i = 0; i < into.length; i++) {
    const size = Math.abs((into[i] = Number(values[i])));
    if (size < 2 ** 31) small |= size;
    else if (size < 2 ** 53) large = Math.max(large, size);
    else return size;
  }
  return large > 0 ? large : small;
}
