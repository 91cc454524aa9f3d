import { bitLength, height } from '../../../algebra/integers/integer.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { primitiveIntegers, Rational } from '../../../algebra/integers/rational.js';
import { derivativeOfList, divideWithRemainder } from '../../../algebra/polynomials/univariate.js';

/** The sign of f(x), without fractions. */
export function signAt(f: readonly bigint[], { numerator, denominator }: Rational): number {
  let [value, scale] = [0n, 1n];
  for (const c of f.toReversed()) [value, scale] = [value * numerator + c * scale, scale * denominator];
  return Number(value > 0n) - Number(value < 0n);
}

export function sturmSequence(f: readonly bigint[]): (readonly bigint[])[] {
  const sequence = [f, derivativeOfList(integers, f)];
  while (sequence[sequence.length - 1].length > 1) {
    const [a, b] = sequence.slice(-2).map((g) => g.map(Rational.from));
    sequence.push(primitiveIntegers(divideWithRemainder(rationals, a, b).remainder).map((c) => -c));
  }
  return sequence;
}

/**
 * A closed interval that holds the least real root of a squarefree f (constant term first) and no other, if
 * there is one. Either f has opposite signs at the two ends, or they are both the root.
 */
export function isolateRealRoot(f: readonly bigint[]): [Rational, Rational] | undefined {
  const sequence = sturmSequence(f);
  const changes = (x: Rational): number => {
    const signs = sequence.map((g) => signAt(g, x)).filter((sign) => sign !== 0);
    return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
  };
  // Cauchy's bound, rounded up to a power of 2.
  const bound = Rational.of(4n << BigInt(bitLength(height(f)) - bitLength(f[f.length - 1])));
  let [low, high] = [bound.neg(), bound];
  const atLow = changes(low);
  let roots = atLow - changes(high);
  if (roots === 0) return undefined;
  while (roots > 1) {
    const middle = rationals.divideByInteger(low.add(high), 2n);
    const below = atLow - changes(middle);
    if (below === 0) low = middle;
    else [high, roots] = [middle, below];
  }
  return [signAt(f, high) === 0 ? high : low, high];
}
