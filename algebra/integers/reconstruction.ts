/** Small fractions, from their residues. */
import lehmerGcd from 'bigint-gcd';
import { abs, floorRoot, gcd, mod } from './integer.js';
import { rationals } from '../rings/number-rings.js';
import { Rational } from './rational.js';

/** The fraction a/b ≡ residue with |a| and b at most √((modulus − 1)/2), if there is one. It is unique. */
export function rationalReconstruction(residue: bigint, modulus: bigint): Rational | undefined {
  const bound = floorRoot((modulus - 1n) >> 1n, 2);
  const start = mod(residue, modulus);
  // Euclid's algorithm, to the first remainder within the bound. The half-gcd leaps over most of its steps.
  const [, s, , t, a, b] = lehmerGcd.halfgcd(modulus, start);
  let [previous, numerator, previousDenominator, denominator] =
    a > bound ? [a, b, s, t] : [modulus, start, 0n, 1n];
  while (numerator > bound) {
    const quotient = previous / numerator;
    [previous, numerator] = [numerator, previous - quotient * numerator];
    [previousDenominator, denominator] = [denominator, previousDenominator - quotient * denominator];
  }
  return abs(denominator) <= bound && gcd(numerator, denominator) === 1n
    ? Rational.of(numerator, denominator)
    : undefined;
}

/** The fractions with these residues: found if a common denominator, and the numerators over it, are below √(modulus/2). */
export function reconstructVector(residues: readonly bigint[], modulus: bigint): Rational[] | undefined {
  const vector: Rational[] = [];
  // The entries tend to share a denominator. With it cleared, the later ones take a single step.
  let denominator = 1n;
  for (const residue of residues) {
    const entry = residue === 0n ? rationals.zero : rationalReconstruction(residue * denominator, modulus);
    if (entry === undefined) return undefined;
    denominator *= entry.denominator;
    if (denominator > modulus) return undefined;
    vector.push(Rational.of(entry.numerator, denominator));
  }
  return vector;
}
