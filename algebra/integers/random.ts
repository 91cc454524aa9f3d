import { bitLength } from './integer.js';

/** A seeded source of pseudo-random numbers, so that every search repeats. Not for secrets. */
export interface Random {
  /** An integer in [0, bound), for bound ≤ 2³². */
  below(bound: number): number;
  /** A bigint in [0, bound). */
  bigBelow(bound: bigint): bigint;
  /** A bigint in [−bound, bound]. */
  signed(bound: bigint): bigint;
}

export function seededRandom(seed: number): Random {
  let counter = seed | 0;
  // A Weyl sequence through a multiply-and-shift mixer.
  const word = (): number => {
    counter = (counter + 0x9e3779b9) | 0;
    const once = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return (twice ^ (twice >>> 15)) >>> 0;
  };
  const bigBelow = (bound: bigint): bigint => {
    let value = 0n;
    for (let bits = -32; bits < bitLength(bound); bits += 32) value = (value << 32n) | BigInt(word());
    return value % bound;
  };
  return {
    below: (bound) => Math.floor((word() / 2 ** 32) * bound),
    bigBelow,
    signed: (bound) => bigBelow(2n * bound + 1n) - bound,
  };
}
