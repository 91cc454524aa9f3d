/** The field of fractions of the polynomials in some parameters. */
import { GenusOneError } from '../errors.js';
import { primitiveIntegers, type Rational } from '../integers/rational.js';
import { exactQuotient, polynomialGcd } from '../polynomials/polynomial-gcd.js';
import { Polynomial, type PolynomialRing } from '../polynomials/polynomial.js';
import { rationalProduct } from '../polynomials/rational-product.js';
import { isRationals } from '../rings/number-rings.js';
import { divide, power, product, type Field, type Lift, type Ring } from '../rings/ring.js';
import type { Fraction, FractionField } from './kinds.js';
import { sizeOf } from './size.js';
import { spendOnParameters } from './work.js';

/** A quotient as text that PARI, Sage and Magma read too. */
export function formatQuotient(top: string, bottom: string): string {
  if (bottom === '1') return top;
  return `${top.includes(' ') ? `(${top})` : top}/${/[ */]/.test(bottom) ? `(${bottom})` : bottom}`;
}

class ReducedFraction<T> implements Fraction<T> {
  constructor(
    readonly numerator: Polynomial<T>,
    readonly denominator: Polynomial<T>,
  ) {}

  /** Over Q, a proper fraction is shown with coprime integer coefficients. */
  toString(): string {
    const { ring } = this.numerator;
    let parts = [this.numerator, this.denominator];
    if (isRationals(ring.base) && this.denominator.degree() > 0) {
      const coefficients = parts.flatMap((f) => [...f.packed.values()]);
      const [first] = primitiveIntegers(coefficients as Rational[]);
      const scale = divide(ring.base as Field<T>, ring.base.fromInteger(first), coefficients[0]);
      parts = parts.map((f) => ring.scale(scale, f));
    }
    return formatQuotient(`${parts[0]}`, `${parts[1]}`);
  }

  toJSON(): string {
    return this.toString();
  }
}

/** A lifted numerator over a product of powers of lifted denominators, which are listed by their text. */
interface Localised {
  readonly numerator: Polynomial<unknown>;
  readonly below: ReadonlyMap<string, readonly [base: Polynomial<unknown>, exponent: number]>;
}

/** The lift to the localisation of the lifted polynomials. It takes no gcds, which the lifted coefficients may not have. */
function liftOfFractions<T>(
  field: FractionField<T>,
  lift: Lift<Polynomial<T>>,
): Lift<Fraction<T>, Localised> {
  const { ring: above, up, down } = lift as Lift<Polynomial<T>, Polynomial<unknown>>;
  const whole = (numerator: Polynomial<unknown>): Localised => ({ numerator, below: new Map() });
  const exponentIn = (a: Localised, key: string): number => a.below.get(key)?.[1] ?? 0;
  const merged = (a: Localised, b: Localised, join: (i: number, j: number) => number): Localised['below'] =>
    new Map(
      [...a.below, ...b.below].map(([key, [base]]) => [
        key,
        [base, join(exponentIn(a, key), exponentIn(b, key))],
      ]),
    );
  const add = (a: Localised, b: Localised): Localised => {
    const below = merged(a, b, Math.max);
    const [x, y] = [a, b].map((c) =>
      product(above, [
        c.numerator,
        ...[...below].map(([key, [f, e]]) => power(above, f, e - exponentIn(c, key))),
      ]),
    );
    return { numerator: above.add(x, y), below };
  };
  const ring: Ring<Localised> = {
    name: `the lift of ${field.name}`,
    characteristic: 0n,
    zero: whole(above.zero),
    one: whole(above.one),
    from: (value) => whole(above.from(value)),
    fromInteger: (n) => whole(above.fromInteger(n)),
    add,
    sub: (a, b) => add(a, ring.neg(b)),
    mul: (a, b) => ({ numerator: above.mul(a.numerator, b.numerator), below: merged(a, b, (i, j) => i + j) }),
    neg: (a) => ({ ...a, numerator: above.neg(a.numerator) }),
    divideByInteger: (a, k) => ({ ...a, numerator: above.divideByInteger(a.numerator, k) }),
    equals: (a, b) => ring.isZero(ring.sub(a, b)),
    isZero: (a) => above.isZero(a.numerator),
    format: (a) => [`(${a.numerator})`, ...[...a.below].map(([text, [, e]]) => `(${text})^${e}`)].join('/'),
  };
  return {
    ring,
    up: ({ numerator, denominator }) => ({
      numerator: up(numerator),
      below: new Map(denominator.degree() > 0 ? [[`${denominator}`, [up(denominator), 1]]] : []),
    }),
    down: ({ numerator, below }) =>
      [...below.values()].reduce(
        (value, [f, e]) => divide(field, value, field.from(power(field.polynomials, down(f), e))),
        field.from(down(numerator)),
      ),
  };
}

/** The steps for a product of a term of each, judged by one of them: more for long coefficients, and for lists. */
function costOfProduct<T>(f: Polynomial<T>, g: Polynomial<T>): number {
  const [a, b] = [f, g].map(({ ring, packed }) => {
    const [sample = ring.base.zero] = packed.values();
    return sizeOf(ring.base, sample) / (Array.isArray(sample) ? 5 : 200);
  });
  return ((1 + a) * (1 + b)) / (isRationals(f.ring.base) ? 4 : 1);
}

/** The fractions of polynomials over a field. Its `from` also takes what theirs takes. */
export function fractionField<T>(ring: PolynomialRing<T>): FractionField<T> {
  const base = ring.base as Field<T>;
  const multiply = (isRationals(base) ? rationalProduct : ring.mul.bind(ring)) as PolynomialRing<T>['mul'];
  const whole = (f: Polynomial<T>): Fraction<T> => new ReducedFraction(f, ring.one);
  const over = (f: Polynomial<T>, divisor: Polynomial<T>): Polynomial<T> =>
    divisor.degree() === 0 ? f : exactQuotient(f, divisor, spendOnParameters)!;
  const gcd = (f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> => polynomialGcd(f, g, spendOnParameters);
  const mul = (f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> => {
    if (f === ring.one || g === ring.one) return f === ring.one ? g : f;
    spendOnParameters(f.packed.size * g.packed.size * costOfProduct(f, g));
    const result = multiply(f, g);
    spendOnParameters(2 * result.packed.size);
    return result;
  };
  // Henrici's sum and product take gcds of the operands' parts, which are smaller than those of the result.
  const add = (a: Fraction<T>, b: Fraction<T>): Fraction<T> => {
    if (field.isZero(a) || field.isZero(b)) return field.isZero(a) ? b : a;
    const same = a.denominator === b.denominator || ring.equals(a.denominator, b.denominator);
    const shared = same ? a.denominator : gcd(a.denominator, b.denominator);
    const [left, right] = [a, b].map(({ denominator }) => (same ? ring.one : over(denominator, shared)));
    const top = ring.add(mul(a.numerator, right), mul(b.numerator, left));
    spendOnParameters(2 * top.packed.size);
    if (ring.isZero(top)) return field.zero;
    const common = gcd(top, shared);
    return new ReducedFraction(over(top, common), mul(left, over(b.denominator, common)));
  };
  const field: { -readonly [Key in keyof FractionField<T>]: FractionField<T>[Key] } = {
    name: `${base.name}(${ring.variables.join(',')})`,
    characteristic: ring.characteristic,
    polynomials: ring,
    zero: whole(ring.zero),
    one: whole(ring.one),
    from(value) {
      if (value instanceof ReducedFraction && value.numerator.ring.name === ring.name) return value;
      const isOfSubring = value instanceof Polynomial && `${value.ring.variables}` === `${ring.variables}`;
      return whole(isOfSubring ? ring.mapCoefficients(value, (c) => base.from(c)) : ring.from(value));
    },
    fromInteger: (n) => whole(ring.fromInteger(n)),
    add,
    sub: (a, b) => add(a, field.neg(b)),
    mul(a, b) {
      if (field.isZero(a) || field.isZero(b)) return field.zero;
      const [g, h] = [gcd(a.numerator, b.denominator), gcd(b.numerator, a.denominator)];
      return new ReducedFraction(
        mul(over(a.numerator, g), over(b.numerator, h)),
        mul(over(a.denominator, h), over(b.denominator, g)),
      );
    },
    neg: (a) => new ReducedFraction(ring.neg(a.numerator), a.denominator),
    inv({ numerator, denominator }) {
      if (ring.isZero(numerator)) throw new GenusOneError('NOT_INVERTIBLE', 'division by zero');
      const scale = base.inv(numerator.terms()[0].coefficient);
      return new ReducedFraction(ring.scale(scale, denominator), ring.scale(scale, numerator));
    },
    divideByInteger: (a, k) => new ReducedFraction(ring.divideByInteger(a.numerator, k), a.denominator),
    equals: (a, b) => ring.equals(a.numerator, b.numerator) && ring.equals(a.denominator, b.denominator),
    isZero: (a) => ring.isZero(a.numerator),
    format: String,
  };
  if (ring.lift) field.lift = liftOfFractions(field, ring.lift);
  return Object.freeze(field);
}
