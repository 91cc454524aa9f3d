/** What a power q < 2¹⁵ of a prime p allows of the ratio (a : b). Filters and the wheel's spokes are both such moduli. */
import { allocate } from './allocation.js';
import { inverseOfUnit, residueOf } from './arithmetic.js';
import { FILTERS, MODULI, SPOKES } from './layout.js';
import { loadByte, loadInt, quotient, storeInt, toInt } from './machine.js';
import type { double, int } from './types.js';

// A modulus is p, q, the inverse of each residue mod q or else 0, and then its flags.
const PRIME: int = 0;
const POWER: int = 4;
const INVERSES: int = 8;

export function modulusAt(index: int): int {
  return loadInt(loadInt(MODULI) + 4 * index);
}

export function powerOf(modulus: int): int {
  return loadInt(modulus + POWER);
}

export function inverseOf(modulus: int, residue: int): int {
  return loadInt(modulus + INVERSES + 4 * residue);
}

/** The address of the flags, which are in the order of `Conditions.allowed`. */
export function flagsOf(modulus: int): int {
  return modulus + INVERSES + 4 * powerOf(modulus);
}

export function expectModuli(filters: int, spokes: int): void {
  storeInt(MODULI, allocate(4 * (filters + spokes)));
  storeInt(FILTERS, filters);
  storeInt(SPOKES, spokes);
}

/** Gives the address at which the caller must put its flags. */
export function setModulus(index: int, p: int, q: int): int {
  const modulus = allocate(INVERSES + 5 * q + quotient(q, p));
  storeInt(loadInt(MODULI) + 4 * index, modulus);
  storeInt(modulus + PRIME, p);
  storeInt(modulus + POWER, q);
  for (let t = 0; t < q; t++) storeInt(modulus + INVERSES + 4 * t, t % p === 0 ? 0 : inverseOfUnit(t, q));
  return flagsOf(modulus);
}

/** Whether p does not divide both a and b, and their ratio is allowed. */
export function allows(modulus: int, numerator: double, denominator: double): boolean {
  const q = powerOf(modulus);
  const a = toInt(residueOf(numerator, q));
  const b = toInt(residueOf(denominator, q));
  if (inverseOf(modulus, b) !== 0)
    return loadByte(flagsOf(modulus) + ((a * inverseOf(modulus, b)) % q)) !== 0;
  if (inverseOf(modulus, a) === 0) return false;
  const s = quotient((b * inverseOf(modulus, a)) % q, loadInt(modulus + PRIME));
  return loadByte(flagsOf(modulus) + q + s) !== 0;
}
