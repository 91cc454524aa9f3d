import type { Effort } from './effort.js';
import { gcd } from '../integers/integer.js';

/** Walks of this length find most primes below 2²⁸, past which elliptic curves are quicker. */
const LONGEST_WALK = 1 << 13;
const STEPS_PER_GCD = 128;

/** A proper divisor of the composite n by Pollard's rho with Brent's cycle finding, if a short walk finds one. */
export function splitByRho(n: bigint, effort: Effort, increment = 1n): bigint | undefined {
  const next = (x: bigint): bigint => (x * x + increment) % n;
  let walker = 2n;
  for (let length = STEPS_PER_GCD; length <= LONGEST_WALK; length *= 2) {
    const anchor = walker;
    for (let done = 0; done < length; done += STEPS_PER_GCD) {
      if (!effort.spend(2 * STEPS_PER_GCD + 30, n)) return undefined;
      let [start, product] = [walker, 1n];
      for (let i = 0; i < STEPS_PER_GCD; i++) {
        walker = next(walker);
        product = (product * (walker - anchor)) % n;
      }
      let divisor = gcd(product, n);
      if (divisor === 1n) continue;
      if (divisor !== n) return divisor;
      // Every prime turned up in one batch, so go through it singly.
      do divisor = gcd((start = next(start)) - anchor, n);
      while (divisor === 1n);
      return divisor === n ? splitByRho(n, effort, increment + 1n) : divisor;
    }
  }
  return undefined;
}
