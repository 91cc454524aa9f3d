import { bitLength, height } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { integerQuotient, primitiveGcd } from '../../../algebra/polynomials/integer-univariate.js';
import { derivativeOfList, mulLists } from '../../../algebra/polynomials/univariate.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { signAt, sturmSequence } from '../../local/soluble/real-root.js';

/**
 * Increasing rationals, with at least one in each of the open intervals into which the real roots of these
 * polynomials cut the line. None is a root. The polynomials are not constant.
 */
export function separatingPoints(polynomials: readonly (readonly bigint[])[]): Rational[] {
  const product = polynomials.reduce((f, g) => mulLists(integers, f, g));
  const f = integerQuotient(product, primitiveGcd(product, derivativeOfList(integers, product)))!;
  const sequence = sturmSequence(f);
  const marked = (x: Rational): { x: Rational; changes: number } => {
    const signs = sequence.map((g) => signAt(g, x)).filter((sign) => sign !== 0);
    return { x, changes: signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length };
  };
  // Cauchy's bound, rounded up to a power of 2.
  const bound = Rational.of(4n << BigInt(bitLength(height(f)) - bitLength(f[f.length - 1])));
  const marks = [bound.neg(), bound].map(marked);
  for (let i = 1; i < marks.length;) {
    if (marks[i - 1].changes - marks[i].changes <= 1) i++;
    else {
      let middle = marks[i].x;
      do middle = middle.add(marks[i - 1].x).div(2);
      while (signAt(f, middle) === 0);
      marks.splice(i, 0, marked(middle));
    }
  }
  return marks.filter(({ changes }, i) => changes !== marks[i - 1]?.changes).map(({ x }) => x);
}
