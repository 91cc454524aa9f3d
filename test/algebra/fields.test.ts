import { describe, expect, it } from 'vitest';
import { commonFactor } from '../../algebra/fields/common-factor.js';
import { frobeniusRoot } from '../../algebra/fields/frobenius.js';
import { rootsIn } from '../../algebra/fields/roots.js';
import { limitingWork, spendOnParameters } from '../../algebra/fields/work.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { Rational } from '../../algebra/integers/rational.js';
import { range } from '../../algebra/lists.js';
import { exactQuotient, polynomialGcd } from '../../algebra/polynomials/polynomial-gcd.js';
import { rationalProduct } from '../../algebra/polynomials/rational-product.js';
import { mulLists } from '../../algebra/polynomials/univariate.js';
import { divide, power } from '../../algebra/rings/ring.js';
import { extensionField, integers, polynomialRing, primeField, rationals } from '../../entries/index.js';
import { elementIn } from '../../toolkit/text/curve.js';
import { expectError } from '../support/errors.js';
import { fieldNamed, fieldTable, sample } from '../support/fields.js';
import { gp, hasPari } from '../support/pari.js';

const MORE = {
  'GF(2^113)': { mod: 2, field: 't^113 + t^9 + 1' },
  'a field of degree 9': { field: 't^9 - t - 1' },
  'Q(a,b)': { parameters: 'a,b' },
};

describe.each(fieldTable(MORE))('%s', (name, field) => {
  const random = seededRandom(name.length);
  const nonZero = () => {
    const x = sample(field, random);
    return field.isZero(x) ? nonZero() : x;
  };
  const quotient = () => divide(field, sample(field, random), nonZero());
  const expectEqual = (a, b) =>
    expect([field.format(a), field.equals(a, b)]).toEqual([field.format(b), true]);

  it('is a field, in which each element has one text, and that reads back', () => {
    for (let trial = 0; trial < 4; trial++) {
      const [a, b, c, d] = [quotient(), quotient(), quotient(), nonZero()];
      expectEqual(field.mul(a, field.add(b, c)), field.add(field.mul(c, a), field.mul(a, b)));
      expectEqual(field.mul(field.mul(a, b), c), field.mul(a, field.mul(b, c)));
      expectEqual(field.sub(field.add(a, b), b), a);
      expectEqual(field.add(a, field.neg(a)), field.zero);
      expectEqual(field.mul(divide(field, a, d), d), a);
      expectEqual(field.divideByInteger(field.mul(field.fromInteger(11n), a), 11n), a);
      expectEqual(elementIn(field.format(a), field), a);
    }
    expectError(() => field.inv(field.zero), 'NOT_INVERTIBLE');
  });

  it('has the roots that were planted', () => {
    const a = nonZero();
    const roots = [a, field.add(a, field.one), field.zero];
    const f = roots.reduce((g, root) => mulLists(field, g, [field.neg(root), field.one]), [nonZero()]);
    const wanted = new Set(roots.map(field.format));
    expect(new Set(rootsIn(field, f).map(field.format))).toEqual(wanted);
  });

  it('lists a repeated root once, whatever its multiplicity', () => {
    const a = nonZero();
    for (const roots of [
      [a, a],
      [a, a, a],
      [a, a, field.zero],
      [a, a, a, field.zero],
    ]) {
      const f = roots.reduce((g, root) => mulLists(field, g, [field.neg(root), field.one]), [field.one]);
      expect(rootsIn(field, f).map(field.format).sort()).toEqual(
        [...new Set(roots.map(field.format))].sort(),
      );
    }
  });

  it('finds a common factor of polynomials', () => {
    const ring = polynomialRing(field, ['x', 'y']);
    const [x, y] = ring.generators;
    const [g, u, v] = [ring.mul(x, y), x, y].map((top) => ring.add(top, ring.constant(nonZero())));
    const found = commonFactor([ring.mul(g, u), ring.mul(g, v)]);
    expect(exactQuotient(found, g).degree()).toBe(0);
  });

  if ([2n, 3n].includes(field.characteristic)) {
    it('undoes the Frobenius map', () => {
      const a = quotient();
      expectEqual(frobeniusRoot(field)(power(field, a, field.characteristic)), a);
    });
  }
});

describe('extensionField', () => {
  it('refuses what defines no field', () => {
    expectError(
      () => extensionField(rationals, [-4, 0, 1]),
      'INVALID_ARGUMENT',
      /reducible over Q.*t [+-] 2/,
    );
    // This one has no root, and the next is reducible modulo every prime but not over Q.
    expectError(() => extensionField(rationals, [4, 0, 0, 0, 1]), 'INVALID_ARGUMENT', /reducible/);
    expect(extensionField(rationals, [1, 0, -10, 0, 1]).name).toBe('Q[t]/(t^4 - 10*t^2 + 1)');
    expectError(
      () => extensionField(primeField(2), [1, 0, 1, 0, 1]),
      'INVALID_ARGUMENT',
      /reducible over F_2/,
    );
    expectError(() => extensionField(rationals, [3]), 'INVALID_ARGUMENT', /constant/);
    expectError(() => extensionField(polynomialRing(integers, ['a']), [1, 0, 1]), 'UNSUPPORTED_RING');
    expectError(() => extensionField(rationals, [2, ...Array(100).fill(0), 1]), 'LIMIT_EXCEEDED');
    expectError(() => extensionField(primeField(2), [...Array(1025).fill(1), 1]), 'LIMIT_EXCEEDED');
  });

  it.skipIf(!hasPari).each([0, 2, 3, 33554467])('agrees with PARI in characteristic %i', (p) => {
    const random = seededRandom(p);
    const base = p ? primeField(p) : rationals;
    const list = (length, bound) => range(length).map(() => random.signed(bound));
    const cases = range(60).map((i) => [[...list(2 + (i % 9), 2n), 1n], list(10, 99n), list(10, 99n)]);
    const lines = gp(
      `P(v) = Polrev(v, 't) * ${p ? `Mod(1, ${p})` : 1};
      foreach([${cases.map((lists) => `[${lists.map((v) => `P([${v}])`)}]`)}], c, \
        print(if(!polisirreducible(c[1]), "reducible", if(c[3] % c[1], liftall(Mod(c[2], c[1]) / c[3]), "zero"))))`,
    );
    const ours = cases.map(([f, a, b]) => {
      try {
        const field = extensionField(base, f);
        return field.isZero(field.from(b))
          ? 'zero'
          : field.format(divide(field, field.from(a), field.from(b)));
      } catch (error) {
        return error.message.match(/reducible/)[0];
      }
    });
    expect(ours).toEqual(lines);
    expect(new Set(lines).size).toBeGreaterThan(4);
  });
});

it('finds no root where there is none', () => {
  for (const [options, square, other] of [
    [{ field: 't^2 - 2' }, '3 + 2t', '3'],
    [{ mod: 3, field: 't^2 + 1' }, '2t', 't + 1'],
    [{ mod: 3, parameters: 'a' }, '(a^3 - a)^2', '-(a^3 - a)^2'],
    [{ parameters: 'a,b' }, '(a + b)^2/b^4', 'a^2 + b^2'],
  ]) {
    const field = fieldNamed(options);
    const count = (text) => rootsIn(field, [field.neg(elementIn(text, field)), field.zero, field.one]).length;
    expect([count(square), count(other)]).toEqual([2, 0]);
  }
});

describe('polynomials over Q', () => {
  const random = seededRandom(3);
  const triples = range(24).map((i) => {
    const ring = polynomialRing(rationals, ['a', 'b', 'c', 'd'].slice(0, 1 + (i % 4)));
    const term = () => ({
      exponents: ring.variables.map(() => random.below(3)),
      coefficient: Rational.of(2n * random.signed(10n ** BigInt(i)) + 1n, BigInt(1 + random.below(4))),
    });
    return range(3).map(() => ring.fromTerms(range(2 + (i % 9)).map(term)));
  });

  it('have one product, and are divided exactly', () => {
    for (const [f, g, h] of triples) {
      const { ring } = f;
      const fg = ring.mul(f, g);
      expect(`${rationalProduct(fg, h)}`).toBe(`${ring.mul(fg, h)}`);
      expect(`${exactQuotient(fg, g)}`).toBe(`${f}`);
      if (g.degree() > 0) expect(exactQuotient(ring.add(fg, ring.one), g)).toBeUndefined();
    }
  });

  it('have a gcd that holds the planted factor', () => {
    for (const [f, g, h] of triples) {
      const common = polynomialGcd(f.ring.mul(f, h), f.ring.mul(g, h));
      const rest = exactQuotient(common, h);
      expect([f, g].map((k) => exactQuotient(k, rest))).not.toContain(undefined);
    }
  });

  it.skipIf(!hasPari)('have the gcds of PARI', () => {
    // PARI takes seconds with more variables.
    const checks = triples
      .filter(([f]) => f.ring.variables.length < 3)
      .map(([f, g, h]) => {
        const [left, right] = [f, g].map((k) => f.ring.mul(k, h));
        return `type(simplify(gcd(${left}, ${right}) / (${polynomialGcd(left, right)})))`;
      });
    for (const type of gp(checks.map((check) => `print(${check})`).join('\n')))
      expect(type).toMatch(/t_INT|t_FRAC/);
  });
});

it('limits the work of one task with parameters, and of nothing outside it', () => {
  const costly = () => limitingWork('a part', () => spendOnParameters(1e7));
  expectError(() => limitingWork('the whole', () => [costly(), costly()]), 'LIMIT_EXCEEDED', /the whole/);
  expect(() => [costly(), costly(), spendOnParameters(1e9)]).not.toThrow();
});
