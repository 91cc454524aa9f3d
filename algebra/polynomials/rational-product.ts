import { clearDenominators, Rational } from '../integers/rational.js';
import { Polynomial } from './polynomial.js';

/** Below this many products of terms, the conversions cost more than they save. */
const BREAK_EVEN = 50;

/** f·g over Q, several times quicker than the ring's own: on integers, with each monomial packed in one number. */
export function rationalProduct(f: Polynomial<Rational>, g: Polynomial<Rational>): Polynomial<Rational> {
  const { ring } = f;
  if (f.packed.size * g.packed.size < BREAK_EVEN) return ring.mul(f, g);
  const radices = ring.variables.map((_, v) => f.degree(v) + g.degree(v) + 1);
  if (radices.reduce((a, b) => a * b) > Number.MAX_SAFE_INTEGER || radices.some((radix) => radix > 0xffff))
    return ring.mul(f, g);
  const [left, right] = [f, g].map(({ packed }) => ({
    ...clearDenominators([...packed.values()]),
    monomials: [...packed.keys()].map((key) =>
      radices.reduceRight((n, radix, v) => n * radix + key.charCodeAt(v), 0),
    ),
  }));
  const sums = new Map<number, bigint>();
  left.monomials.forEach((m, i) =>
    right.monomials.forEach((n, j) =>
      sums.set(m + n, (sums.get(m + n) ?? 0n) + left.numerators[i] * right.numerators[j]),
    ),
  );
  const denominator = left.denominator * right.denominator;
  const packed = new Map<string, Rational>();
  for (const [monomial, sum] of sums) {
    if (sum === 0n) continue;
    let rest = monomial;
    const exponents = radices.map((radix) => {
      const exponent = rest % radix;
      rest = (rest - exponent) / radix;
      return exponent;
    });
    packed.set(String.fromCharCode(...exponents), Rational.of(sum, denominator));
  }
  return new Polynomial(ring, packed);
}
