/** j = c4³/Δ as text. With parameters it lies outside the model's ring, in the field of fractions. */
import { isIntegers, isRationals } from '../../../algebra/rings/number-rings.js';
import { exactQuotient, polynomialGcd } from '../../../algebra/polynomials/polynomial-gcd.js';
import { PolynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { abs, gcd, WORD, wordGcd } from '../../../algebra/integers/integer.js';
import { primitiveIntegers, type Rational } from '../../../algebra/integers/rational.js';
import { divide, product, type Field, type Ring } from '../../../algebra/rings/ring.js';
import { toBigInt } from '../../../runtime/evaluate/integers/doubles.js';
import { Budget } from '../../../toolkit/text/limits.js';
import { unlessRefused } from '../failure.js';
import type { Whole } from './ascii-buffer.js';

/** c4³ and Δ without their common factor, or with what is left of it when the work runs out. */
function cancel<T>(c4: Polynomial<T>, discriminant: Polynomial<T>): [Polynomial<T>, Polynomial<T>] {
  const { ring } = c4;
  const budget = new Budget();
  const limited = budget.ring(ring.base as Field<T>, ring.variables);
  const factors = [c4, c4, c4];
  let bottom = discriminant;
  unlessRefused(() => {
    const charged = (f: Polynomial<T>): Polynomial<T> => limited.mapCoefficients(f, (c) => c);
    for (let i = 0, common = charged(c4); i < factors.length; i++) {
      common = polynomialGcd(common, charged(bottom), (steps) => budget.spend(steps));
      if (common.degree() === 0) return;
      [factors[i], bottom] = [exactQuotient(c4, common)!, exactQuotient(bottom, common)!];
    }
  });
  return [product(ring, factors), bottom];
}

/** As PARI prints a rational function: over Q, with coprime integers for its coefficients. */
function formatFraction<T>(top: Polynomial<T>, bottom: Polynomial<T>): string {
  const { ring } = top;
  const field = ring.base as Field<T>;
  const coefficients = [bottom, top].flatMap((f) => f.terms().map(({ coefficient }) => coefficient));
  let scale = field.inv(coefficients[0]);
  if (bottom.degree() === 0) return `${ring.scale(scale, top)}`;
  if (isRationals(field)) {
    const [leading] = primitiveIntegers(coefficients.map((c) => field.mul(scale, c) as Rational));
    scale = field.mul(scale, field.fromInteger(leading));
  }
  return `(${ring.scale(scale, top)})/(${ring.scale(scale, bottom)})`;
}

/** `jOverIntegers` for numbers below WORD. Every quotient is whole, and so exact. */
function jOverWords(c4: number, discriminant: number): { top: Whole; bottom: Whole } {
  const size = Math.abs(discriminant);
  const first = wordGcd(size, Math.abs(c4));
  const second = wordGcd(size / first, first);
  const third = wordGcd(size / first / second, second);
  const x = (Math.sign(discriminant) * c4) / first;
  const y = c4 / second;
  const z = c4 / third;
  return {
    top: Math.abs(x * y * z) < WORD ? x * y * z : toBigInt(x) * toBigInt(y) * toBigInt(z),
    bottom: size / first / second / third,
  };
}

/** j in lowest terms. Each factor c4 is cancelled in turn, so that the gcds are of numbers a third as long. */
export function jOverIntegers(given: Whole, discriminant: Whole): { top: Whole; bottom: Whole } {
  const [x, y] = [Number(given), Number(discriminant)];
  if (x === 0) return { top: 0, bottom: 1 };
  if (Math.abs(x) < WORD && Math.abs(y) < WORD) return jOverWords(x, y);
  const c4 = BigInt(given);
  let top = y < 0 ? -c4 * c4 * c4 : c4 * c4 * c4;
  let bottom = abs(BigInt(discriminant));
  for (let i = 0, common = c4; i < 3; i++) {
    common = gcd(common, bottom % common);
    if (common === 1n) break;
    top /= common;
    bottom /= common;
  }
  return { top, bottom };
}

/** For a non-zero discriminant, over any ring that text can ask for. */
export function formatJ<T>(ring: Ring<T>, c4: T, discriminant: T): string {
  if (ring.isZero(c4)) return '0';
  if (ring instanceof PolynomialRing) {
    return formatFraction(...cancel(c4 as Polynomial<unknown>, discriminant as Polynomial<unknown>));
  }
  if (isIntegers(ring)) {
    const { top, bottom } = jOverIntegers(c4 as bigint, discriminant as bigint);
    return Number(bottom) === 1 ? `${top}` : `${top}/${bottom}`;
  }
  return ring.format(divide(ring as Field<T>, ring.mul(c4, ring.mul(c4, c4)), discriminant));
}
