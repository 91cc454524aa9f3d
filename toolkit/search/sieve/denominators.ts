/** The b for which a quartic can be a square at coprime (a, b). At a prime of b, only its first terms count. */
import { abs, isSquare } from '../../../algebra/integers/integer.js';
import { primesUpTo } from '../../../algebra/integers/primes.js';
import { writeDigits } from '../../../runtime/evaluate/integers/limbs.js';
import { acquireKernel } from './kernel/index.js';
import { BASE } from './kernel/square-residues.js';
import { readInts, writeDoubles } from './kernel/transfer.js';
import { powersUpTo, type Denominators } from './region.js';

/** The value is first·a⁴ mod each prime of b, so `first` must be a square there. */
function withSquareResidue(first: bigint, bound: number): Denominators {
  const kernel = acquireKernel();
  const digits: number[] = [];
  writeDigits(first, BASE, digits);
  const at = kernel.routines.allocate(8 * digits.length);
  writeDoubles(kernel, at, digits.reverse());
  const head = kernel.routines.listSquareResidues(at, at + 8 * digits.length, bound);
  const list = readInts(kernel, head + 4, readInts(kernel, head, 1)[0]);
  kernel.release();
  return list;
}

/** With no x⁴ term, the value is b times a unit at each prime of b that is prime to `second`. So b = dk², with d | second. */
function nearSquares(second: bigint, bound: number): Denominators {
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

/** The b from 1 to `bound` ≤ 4·10⁸ that are not ruled out, ascending. The first two coefficients are not both zero. */
export function possibleDenominators([first, second]: readonly bigint[], bound: number): Denominators {
  if (first === 0n) return nearSquares(second, bound);
  return isSquare(first) ? powersUpTo(bound, 1) : withSquareResidue(first, bound);
}
