/** Division and gcd in Z[x], on dense lists, without the fractions that Euclid's algorithm breeds. */
import { bitLength, content, gcd, height } from '../integers/integer.js';
import { integers } from '../rings/number-rings.js';
import { evaluateList, longDivision } from './univariate.js';

/** A non-zero f over its content, with a positive leading coefficient. */
export function primitivePart(f: readonly bigint[]): bigint[] {
  const divisor = f[f.length - 1] < 0n ? -content(f) : content(f);
  return f.map((c) => c / divisor);
}

/** f / g, if g ≠ 0 divides f in Z[x]. */
export function integerQuotient(f: readonly bigint[], g: readonly bigint[]): bigint[] | undefined {
  const leading = g[g.length - 1];
  let exact = true;
  const { quotient, remainder } = longDivision(integers, f, g, (c) => {
    exact &&= c % leading === 0n;
    return exact ? c / leading : 0n;
  });
  return exact && remainder.length === 0 ? quotient : undefined;
}

/**
 * The primitive gcd of two non-zero polynomials, read off the base-ξ digits of gcd(f(ξ), g(ξ)).
 * For ξ > 2·height + 2, a candidate that divides both is the gcd (Char, Geddes and Gonnet). The integer
 * gcd has a spare factor that is bounded by a resultant, so a large enough ξ succeeds.
 */
export function primitiveGcd(f: readonly bigint[], g: readonly bigint[]): bigint[] {
  const [a, b] = [f, g].map(primitivePart);
  for (let bits = bitLength(height([...a, ...b])) + 32; ; bits *= 2) {
    const shift = BigInt(bits);
    const digits: bigint[] = [];
    let value = gcd(evaluateList(integers, a, 1n << shift), evaluateList(integers, b, 1n << shift));
    while (value !== 0n) {
      const digit = BigInt.asIntN(bits, value);
      digits.push(digit);
      value = (value - digit) >> shift;
    }
    const candidate = primitivePart(digits);
    if (integerQuotient(a, candidate) && integerQuotient(b, candidate)) return candidate;
  }
}
