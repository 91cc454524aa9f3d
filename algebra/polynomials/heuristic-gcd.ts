/** A guess at the gcd of two polynomials over Q, from the gcd of their values at large integers (Char, Geddes and Gonnet). */
import { bitLength, content, gcd, height, roundedQuotient } from '../integers/integer.js';
import { seededRandom } from '../integers/random.js';
import { primitiveIntegers, Rational } from '../integers/rational.js';
import type { Polynomial } from './polynomial.js';

/** Room for a factor that the values share by chance, and for a gcd with larger coefficients than its multiples. */
const SPARE_BITS = 40;
/** A gcd of integers this long takes about a second. */
const MAX_BITS = 2 ** 22;

type Terms = ReadonlyMap<string, bigint>;

function primitiveTerms({ packed }: Polynomial<Rational>): Terms {
  const integers = primitiveIntegers([...packed.values()]);
  return new Map([...packed.keys()].map((key, i) => [key, integers[i]]));
}

/** Substitutes for the first variable. */
function substitute(terms: Terms, value: bigint): Terms {
  const [powers, result] = [[1n], new Map<string, bigint>()];
  for (const [key, coefficient] of terms) {
    const [exponent, rest] = [key.charCodeAt(0), key.slice(1)];
    while (powers.length <= exponent) powers.push(powers[powers.length - 1] * value);
    result.set(rest, (result.get(rest) ?? 0n) + coefficient * powers[exponent]);
  }
  return result;
}

/** The terms whose coefficients are the digits, of either sign, of n in the mixed base `point`. */
function digitsOf(n: bigint, point: readonly bigint[]): { exponents: number[]; digit: bigint }[] {
  if (point.length === 0) return n === 0n ? [] : [{ exponents: [], digit: n }];
  const base = point[point.length - 1];
  const terms = [];
  for (let exponent = 0; n !== 0n; exponent++) {
    const higher = roundedQuotient(n, base);
    for (const { exponents, digit } of digitsOf(n - higher * base, point.slice(0, -1)))
      terms.push({ exponents: [...exponents, exponent], digit });
    n = higher;
  }
  return terms;
}

/**
 * The caller must check the guess. `degrees` bounds the degree of the gcd in each variable, and `spend` is told of the
 * work. There is no guess if the integers would be too long.
 */
export function guessGcd(
  f: Polynomial<Rational>,
  g: Polynomial<Rational>,
  degrees: readonly number[],
  spend: (steps: number) => void,
): Polynomial<Rational> | undefined {
  const both = [f, g].map(primitiveTerms);
  const sizes = [SPARE_BITS + Math.min(...both.map((terms) => bitLength(height([...terms.values()]))))];
  for (const degree of degrees) sizes.push(sizes[sizes.length - 1] * (degree + 1) + 2);
  const bits = degrees.reduce((total, _, v) => total + sizes[v] * Math.max(f.degree(v), g.degree(v)), 0);
  if (bits > MAX_BITS) return undefined;
  spend(bits);
  const random = seededRandom(bits);
  const point = degrees.map((_, v) => (1n << BigInt(sizes[v])) + BigInt(random.below(2 ** 30)));
  const [a, b] = both.map((terms) => point.reduce(substitute, terms).get('')!);
  const terms = digitsOf(gcd(a, b), point);
  const divisor = content(terms.map(({ digit }) => digit));
  return f.ring.fromTerms(
    terms.map(({ exponents, digit }) => ({ exponents, coefficient: Rational.of(digit / divisor) })),
  );
}
