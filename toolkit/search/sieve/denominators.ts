/** The b for which a quartic can be a square at coprime (a, b). At a prime of b, only its first terms count. */
import { abs, exactRoot, mod } from '../../../algebra/integers/integer.js';
import { primesUpTo } from '../../../algebra/integers/primes.js';
import { residueOf } from './kernel.js';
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

/** Flags in a sieve of the odd numbers. */
const COMPOSITE = 1;
const STRUCK = 2;

/** Flags the odd multiples of p from `first` on. The odd number n has the place (n − 1)/2. */
function flagMultiples(flags: Uint8Array, p: number, first: number, flag: number): void {
  for (let at = first >> 1; at < flags.length; at += p) flags[at] |= flag;
}

/** The value is first·a⁴ mod each prime of b, so `first` must be a square there. */
function withSquareResidue(first: bigint, bound: number): ArrayLike<number> {
  const flags = new Uint8Array((bound + 1) >> 1);
  const small = abs(first) < Number.MAX_SAFE_INTEGER / 2 ? Number(first) : undefined;
  for (let at = flags.indexOf(0, 1); at > 0; at = flags.indexOf(0, at + 1)) {
    const p = 2 * at + 1;
    const residue = small === undefined ? Number(mod(first, BigInt(p))) : residueOf(small, p);
    if (isNonResidue(residue | 0, p)) flagMultiples(flags, p, p, STRUCK);
    else if (p <= bound / p) flagMultiples(flags, p, p * p, COMPOSITE);
  }
  const list = new Uint32Array(bound);
  let count = 0;
  // An even b goes with b/2, so the even ones come from doubling the list itself.
  for (let odd = 1, half = 0; odd <= bound; odd += 2) {
    if (flags[odd >> 1] < STRUCK) list[count++] = odd;
    if (odd < bound && 2 * list[half] === odd + 1) list[count++] = 2 * list[half++];
  }
  return list.subarray(0, count);
}

/** With no x⁴ term, the value is b times a unit at each prime of b that is prime to `second`. So b = dk², with d | second. */
function nearSquares(second: bigint, bound: number): ArrayLike<number> {
  let rest = abs(second);
  const divisors = [1];
  const extend = (p: number): void => {
    for (const d of divisors.slice()) if (d * p <= bound) divisors.push(d * p);
  };
  for (const p of primesUpTo(Math.min(bound, Math.ceil(Math.sqrt(Number(rest))) + 1))) {
    const prime = BigInt(p);
    if (rest % prime === 0n) extend(p);
    while (rest % prime === 0n) rest /= prime;
  }
  // What is left is 1, or a prime, or past the bound.
  if (rest > 1n && rest <= bound) extend(Number(rest));
  const list: number[] = [];
  for (const d of divisors) for (let k = 1; d * k * k <= bound; k++) list.push(d * k * k);
  return Uint32Array.from(list).sort();
}

/** The b from 1 to `bound` < 2³⁰ that are not ruled out, ascending. The first two coefficients are not both zero. */
export function possibleDenominators([first, second]: readonly bigint[], bound: number): ArrayLike<number> {
  if (first === 0n) return nearSquares(second, bound);
  return isSquare(first) ? powersUpTo(bound, 1) : withSquareResidue(first, bound);
}
