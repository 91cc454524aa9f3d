/** The numbers b at all of whose odd primes a given integer is a square. */
import { allocate, allocateZeros } from './allocation.js';
import { residueOf } from './arithmetic.js';
import {
  loadByte,
  loadDouble,
  loadInt,
  quotient,
  storeByte,
  storeInt,
  toInt,
  trailingZeros,
} from './machine.js';
import type { double, int } from './types.js';

/** The integer is given by its digits in this base, 2²⁰. */
export const BASE: double = 1048576;

/** Flags in a sieve of the odd numbers. */
const COMPOSITE: int = 1;
const STRUCK: int = 2;

/** Whether a is not a square mod the odd prime p, by reciprocity. */
function isNonResidue(a: int, p: int): boolean {
  let flips = 0;
  while (a !== 0) {
    const twos = trailingZeros(a);
    const odd = a >> twos;
    flips ^= (twos & ((p >> 1) ^ (p >> 2))) ^ ((odd & p) >> 1);
    a = p % odd;
    p = odd;
  }
  return p === 1 && (flips & 1) === 1;
}

function residueOfDigits(digits: int, end: int, p: int): int {
  let residue: double = 0;
  for (let at = digits; at < end; at += 8) residue = residueOf(residue * BASE + loadDouble(at), p);
  return toInt(residue);
}

/** Flags the odd multiples of p from `first` to `bound`. The odd number n has the place (n − 1)/2. */
function flagMultiples(flags: int, p: int, first: int, bound: int, flag: int): void {
  const last = flags + ((bound - 1) >> 1);
  for (let at = flags + (first >> 1); at <= last; at += p) storeByte(at, loadByte(at) | flag);
}

/**
 * Lists those up to `bound` ≤ 4·10⁸, ascending. The integer's digits are the doubles from `digits` to `end`, highest
 * first, each with its sign. Gives the address of the list's length, after which it follows in 32-bit integers.
 */
export function listSquareResidues(digits: int, end: int, bound: int): int {
  const flags = allocateZeros((bound + 1) >> 1);
  for (let p = 3; p <= bound; p += 2) {
    if (loadByte(flags + (p >> 1)) !== 0) continue;
    if (isNonResidue(residueOfDigits(digits, end, p), p)) flagMultiples(flags, p, p, bound, STRUCK);
    else if (p <= quotient(bound, p)) flagMultiples(flags, p, p * p, bound, COMPOSITE);
  }
  const head = allocate(4 + 4 * bound);
  let count = 0;
  // An even b goes with b/2, so the even ones come from doubling the list itself.
  for (let odd = 1, half = 1; odd <= bound; odd += 2) {
    if (loadByte(flags + (odd >> 1)) < STRUCK) storeInt(head + 4 * ++count, odd);
    if (odd === bound || 2 * loadInt(head + 4 * half) !== odd + 1) continue;
    storeInt(head + 4 * ++count, odd + 1);
    half++;
  }
  storeInt(head, count);
  return head;
}
