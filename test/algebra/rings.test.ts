import { describe, expect, it } from 'vitest';
import { range } from '../../algebra/lists.js';
import { commonRing, integers, primeField, rationals } from '../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { quotientRing, ZeroDivisorError } from '../../algebra/rings/quotient-ring.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { clearDenominators, primitiveIntegers, Rational } from '../../algebra/integers/rational.js';
import { dot, isField, power, product, sum, times } from '../../algebra/rings/ring.js';
import { expectError } from '../support/errors.js';
import { gaussianIntegers, fieldOfFour } from '../support/rings.js';

const whole = (random) => random.signed(10n ** BigInt(random.below(25)));
const fraction = (random) => Rational.of(whole(random), 1n + random.bigBelow(50n));
const scalars = (ring, draw = whole) => ({ ring, draw: (random) => ring.from(draw(random)) });
function polynomials({ ring: base, draw }, names) {
  const ring = polynomialRing(base, names);
  const term = (random) => ({ exponents: names.map(() => random.below(3)), coefficient: draw(random) });
  return { ring, draw: (random) => ring.fromTerms(range(random.below(4)).map(() => term(random))) };
}
const extension = ({ ring, draw }, modulus) =>
  scalars(
    quotientRing(
      ring,
      modulus.map((c) => ring.from(c)),
    ),
    (random) => modulus.map(() => draw(random)),
  );

const Q = scalars(rationals, fraction);
const TABLE = [
  scalars(integers),
  Q,
  ...[2n, 3n, 101n, 2n ** 127n - 1n].map((p) => scalars(primeField(p))),
  polynomials(Q, ['a', 'b']),
  polynomials(scalars(primeField(3)), ['a']),
  polynomials(polynomials(scalars(integers), ['a']), ['x', 'y']),
  extension(Q, [-2, 0, 0, 3]),
  extension(scalars(primeField(2)), [1, 1, 0, 1]),
  scalars(gaussianIntegers, (random) => [whole(random), whole(random)]),
  scalars(fieldOfFour, (random) => [random.bigBelow(2n), random.bigBelow(2n)]),
];

describe.each(TABLE.map((row) => [row.ring.name, row]))('the ring %s', (_, { ring, draw }) => {
  const random = seededRandom(1);
  const triples = range(40).map(() => range(3).map(() => draw(random)));
  const same = (a, b) => {
    expect(ring.format(a)).toBe(ring.format(b));
    expect(ring.equals(a, b)).toBe(true);
  };

  it('is a commutative ring', () => {
    for (const [a, b, c] of triples) {
      for (const operation of ['add', 'mul']) {
        same(ring[operation](a, b), ring[operation](b, a));
        same(ring[operation](ring[operation](a, b), c), ring[operation](a, ring[operation](b, c)));
      }
      same(ring.mul(a, ring.add(b, c)), dot(ring, [a, a], [b, c]));
      same(ring.sub(a, b), ring.add(a, ring.neg(b)));
      same(ring.add(a, ring.zero), ring.mul(a, ring.one));
      same(ring.from(a), a);
      expect(ring.isZero(ring.sub(a, a))).toBe(true);
      expect(ring.equals(a, ring.add(a, ring.one))).toBe(false);
      same(power(ring, a, 5), product(ring, [a, a, a, a, a]));
    }
  });

  it('holds the integers, and divides by them', () => {
    same(ring.fromInteger(ring.characteristic), sum(ring, []));
    same(ring.from(-7), ring.neg(ring.from('7')));
    for (const [a] of triples) {
      same(times(ring, 3, a), sum(ring, [a, a, a]));
      same(ring.divideByInteger(times(ring, 35, a), 35n), a);
    }
  });

  it.runIf(isField(ring))('inverts all but zero', () => {
    for (const [a] of triples) if (!ring.isZero(a)) same(ring.mul(a, ring.inv(a)), ring.one);
    expectError(() => ring.inv(ring.zero), 'NOT_INVERTIBLE');
  });

  it.runIf(ring.lift)('is the image of its lift', () => {
    const { ring: above, up, down } = ring.lift;
    expect(above.characteristic).toBe(0n);
    for (const [a, b, c] of triples)
      same(down(above.sub(above.mul(up(a), up(b)), up(c))), ring.sub(ring.mul(a, b), c));
  });

  it('refuses what is not exact', () => {
    for (const value of [0.5, NaN, 2 ** 53, '1e3', '', null, undefined, {}])
      expectError(() => ring.from(value), 'INVALID_COEFFICIENT');
  });
});

describe('number rings', () => {
  it('read fractions and decimals', () => {
    expect(['-0.50', ' 6/4 ', '+3', '-0'].map((text) => `${Rational.from(text)}`)).toEqual([
      '-1/2',
      '3/2',
      '3',
      '0',
    ]);
    expect(JSON.stringify([Rational.of(6n, -4n), Rational.of(-2n, 3n).pow(-3)])).toBe('["-3/2","-27/8"]');
    expect(primeField(7).from('-1/2')).toBe(3n);
    expectError(() => Rational.from('1/0'), 'NOT_INVERTIBLE');
    expectError(() => Rational.of(1, 2), 'INVALID_ARGUMENT');
    expectError(() => primeField(7).from('1/14'), 'NOT_INVERTIBLE', /mod 7/);
    expectError(() => integers.from('1/2'), 'INVALID_COEFFICIENT', /rationals/);
    expectError(() => integers.divideByInteger(5n, 2n), 'NOT_INVERTIBLE');
  });

  it('compare fractions by value, and refuse the operators that would compare their texts', () => {
    const [nine, ten] = [9n, 10n].map((n) => Rational.of(n));
    expect([ten.compare(nine), nine.compare('19/2'), nine.compare(9)]).toEqual([1, -1, 0]);
    for (const misuse of [() => ten < nine, () => ten / nine, () => Number(ten)])
      expectError(misuse, 'INVALID_ARGUMENT', /compare/);
    expect([`${ten}`, 'x = ' + ten]).toEqual(['10', 'x = 10']);
  });

  it('read the operands of a fraction as coefficients', () => {
    const half = Rational.of(1n, 2n);
    expect([half.add(1), half.sub(2n), half.mul('2/3'), half.div(3)].join()).toBe('3/2,-3/2,1/3,1/6');
    expect(half.equals('0.5')).toBe(true);
    expectError(() => half.add(0.1), 'INVALID_COEFFICIENT');
    expectError(() => half.pow(0.5), 'INVALID_ARGUMENT', /exponent/);
  });

  it('clear denominators', () => {
    const values = ['2/3', '-4/9', '0'].map(Rational.from);
    expect(clearDenominators(values)).toEqual({ numerators: [6n, -4n, 0n], denominator: 9n });
    expect(primitiveIntegers(values)).toEqual([3n, -2n, 0n]);
  });

  it('take only a prime for a modulus', () => {
    for (const n of [0, 1, -7, 91, 2n ** 67n - 1n]) expectError(() => primeField(n), 'NOT_PRIME');
    expectError(() => primeField(2n ** 4423n - 1n), 'LIMIT_EXCEEDED');
  });

  it('meet only in themselves or from Z', () => {
    expect([commonRing(integers, rationals), commonRing(rationals, integers)]).toEqual([
      rationals,
      rationals,
    ]);
    expect(commonRing(primeField(7), primeField(7)).name).toBe('F_7');
    expectError(() => commonRing(primeField(7), rationals), 'INVALID_ARGUMENT', /differ/);
  });
});

describe('quotient rings', () => {
  it('give the factor that a zero divisor reveals', () => {
    const ring = quotientRing(primeField(7), [6n, 0n, 1n]);
    expect(() => ring.inv([2n, 2n])).toThrow(ZeroDivisorError);
    expect(() => ring.inv([2n, 2n])).toThrow(expect.objectContaining({ factor: [1n, 1n] }));
    expectError(() => quotientRing(primeField(7), [3n, 0n]), 'INVALID_ARGUMENT');
  });
});

describe('polynomials', () => {
  const ring = polynomialRing(rationals, ['x', 'y']);
  const [x, y] = ring.generators;
  const f = ring.sub(power(ring, ring.sub(x, y), 2), ring.from('1/2'));

  it('print, differentiate and evaluate', () => {
    expect([f, f.derivative(1), ring.zero, ring.neg(x)].map(String)).toEqual([
      'x^2 - 2*x*y + y^2 - 1/2',
      '-2*x + 2*y',
      '0',
      '-x',
    ]);
    expect([f.degree(), ring.mul(f, x).degree(1), ring.zero.degree()]).toEqual([2, 2, -1]);
    expect(`${f.evaluate([3, 1].map(Rational.from))}`).toBe('7/2');
    expect(`${f.evaluateIn(ring, [x, x], (c) => ring.constant(c))}`).toBe('-1/2');
    const outer = polynomialRing(ring, ['z']);
    expect(`${outer.scale(ring.sub(y, x), outer.add(outer.generators[0], outer.one))}`).toBe(
      '(-x + y)*z - x + y',
    );
  });

  it('refuse bad rings, names and exponents', () => {
    expectError(() => polynomialRing(['a'], rationals), 'INVALID_ARGUMENT', /not a ring/);
    for (const names of ['ab', ['a', 'a'], [''], [1]])
      expectError(() => polynomialRing(rationals, names), 'INVALID_ARGUMENT');
    for (const exponents of [[1], [-1, 0], [0.5, 0], [65536, 0]])
      expectError(() => ring.monomial(exponents), 'INVALID_ARGUMENT');
    expectError(() => power(ring, x, 65536), 'LIMIT_EXCEEDED');
    expectError(() => polynomialRing(rationals, ['t']).from(x), 'INVALID_COEFFICIENT');
  });
});
