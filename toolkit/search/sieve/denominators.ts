/** The b for which a quartic can be a square at coprime (a, b). At a prime of b, only its first terms count. */
import { exactRoot, mod } from '../../../algebra/integers/integer.js';
import { primesUpTo } from '../../../algebra/integers/primes.js';
import { powersUpTo } from './region.js';

/** Whether a is not a square mod the odd prime p, by reciprocity. In 32 bits it is many times quicker than `jacobi`. */
function isNonResidue(a: number, p: number): boolean {
  let flips = 0;
  while (a !== 0) {
    const twos = 31 - Math.clz32(a & -a);
    const odd = a >> twos;
    flips ^= (twos & ((p >> 1) ^ (p >> 2))) ^ ((odd & p) >> 1);
    a = p % odd;
    p = odd;
  }
  return p === 1 && (flips & 1) === 1;
}

export const isSquare = (n: bigint): boolean => n >= 0n && exactRoot(n, 2) !== undefined;

/** The b from 1 to `bound` that are not ruled out, ascending. */
export function possibleDenominators([first, second]: readonly bigint[], bound: number): ArrayLike<number> {
  if (first !== 0n && isSquare(first)) return powersUpTo(bound, 1);
  const struck = new Uint8Array(bound + 1);
  for (const p of primesUpTo(bound)) {
    const residue = Number(mod(first === 0n ? second : first, BigInt(p)));
    if (first !== 0n) {
      // The value is first·a⁴ mod p.
      if (p > 2 && isNonResidue(residue, p)) for (let b = p; b <= bound; b += p) struck[b] = 1;
    } else if (residue !== 0) {
      // The value is b times a unit at p, so p divides b to an even power.
      for (let power = p; power <= bound; power *= p * p)
        for (let k = 1; k * power <= bound; k++) if (k % p !== 0) struck[k * power] = 1;
    }
  }
  const list = new Uint32Array(bound);
  let count = 0;
  for (let b = 1; b <= bound; b++) if (struck[b] === 0) list[count++] = b;
  return list.subarray(0, count);
}
