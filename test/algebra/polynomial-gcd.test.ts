import { expect, test } from 'vitest';
import { range } from '../../algebra/lists.js';
import { primeField, rationals } from '../../algebra/rings/number-rings.js';
import { exactQuotient, polynomialGcd } from '../../algebra/polynomials/polynomial-gcd.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../algebra/integers/random.js';

test.each([rationals, primeField(2), primeField(101)])('gcd(fh, (fg + 1)h) is h over $name', (field) => {
  const random = seededRandom(7);
  const ring = polynomialRing(field, ['a', 'b', 'c']);
  const polynomial = () =>
    ring.fromTerms(
      range(1 + random.below(4)).map(() => ({
        exponents: range(3).map(() => random.below(3)),
        coefficient: field.from(random.signed(9n)),
      })),
    );
  for (let i = 0; i < 100; i++) {
    const [f, g, h] = range(3).map(polynomial);
    if (ring.isZero(h)) continue;
    const found = polynomialGcd(ring.mul(f, h), ring.mul(ring.add(ring.mul(f, g), ring.one), h));
    expect(exactQuotient(h, found).degree()).toBe(0);
    expect(found.terms()[0].coefficient).toEqual(field.one);
  }
});

test('the prime of the shortcut may divide a numerator or a denominator', () => {
  const ring = polynomialRing(rationals, ['x']);
  const linear = (a, b) => ring.add(ring.scale(rationals.from(a), ring.generators[0]), ring.from(b));
  for (const c of [`${2n ** 61n - 1n}`, `1/${2n ** 61n - 1n}`]) {
    const h = linear(c, 1);
    expect(polynomialGcd(ring.mul(h, linear(1, 2)), ring.mul(h, linear(1, 3))).degree()).toBe(1);
  }
});
