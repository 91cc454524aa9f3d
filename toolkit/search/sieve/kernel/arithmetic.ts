import type { double, int } from './types.js';

/** Exact if |n| + p ≤ 2⁵³, since the quotient then rounds to the right side of an integer. */
export function residueOf(n: double, p: double): double {
  return n - p * Math.floor(n / p);
}

/** For a positive b. */
export function areCoprime(a: double, b: double): boolean {
  while (b !== 0) {
    const rest = residueOf(a, b);
    a = b;
    b = rest;
  }
  return a === 1;
}

/** The inverse of a positive unit modulo a number below 2³¹. `| 0` has both languages keep to 32-bit integers. */
export function inverseOfUnit(unit: int, modulus: int): int {
  let a = modulus | 0;
  let b = unit | 0;
  let x = 0;
  let y = 1;
  while (b > 1) {
    const q = (a / b) | 0;
    const rest = (a - q * b) | 0;
    const next = (x - q * y) | 0;
    a = b;
    b = rest;
    x = y;
    y = next;
  }
  return y < 0 ? y + modulus : y;
}
