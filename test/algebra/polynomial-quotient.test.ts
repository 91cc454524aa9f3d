import { expect, it } from 'vitest';
import { range } from '../../algebra/lists.js';
import { primeField, rationals } from '../../algebra/rings/number-rings.js';
import { exactQuotient } from '../../algebra/polynomials/polynomial-gcd.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../algebra/integers/random.js';

it.each([rationals, primeField(3)].map((field) => [field.name, field]))(
  'exactQuotient undoes a product over %s',
  (_, field) => {
    const random = seededRandom(21);
    const ring = polynomialRing(field, ['a', 'b', 'c']);
    const term = () => ({
      exponents: range(3).map(() => random.below(3)),
      coefficient: field.from(random.signed(9n)),
    });
    const draw = () => ring.add(ring.monomial([3, 0, 0]), ring.fromTerms(range(4).map(term)));
    for (let i = 0; i < 30; i++) {
      const [f, g] = [draw(), draw()];
      expect(`${exactQuotient(ring.mul(f, g), g)}`).toBe(`${f}`);
      expect(exactQuotient(ring.add(ring.mul(f, g), ring.one), g)).toBeUndefined();
    }
    expect(exactQuotient(ring.one, ring.zero)).toBeUndefined();
  },
);
