/** The conditions for plane curves F(a, b, w) = 0 all to have a rational point over (a : b). */
import { mod } from '../../../algebra/integers/integer.js';
import { primitiveIntegers, type Rational } from '../../../algebra/integers/rational.js';
import type { Polynomial, Term } from '../../../algebra/polynomials/polynomial.js';
import type { Conditions } from './filters.js';

/** The terms of a form over Z, with no common factor. */
export function primitiveTerms(form: Polynomial<Rational>): Term<bigint>[] {
  const terms = form.terms();
  const coefficients = primitiveIntegers(terms.map((term) => term.coefficient));
  return terms.map(({ exponents }, i) => ({ exponents, coefficient: coefficients[i] }));
}

/** Strikes out the ratios over which the curve has no point mod p. A vanishing leading term allows w = ∞. */
function strikeOut(allowed: Uint8Array, curve: readonly Term<bigint>[], p: number): void {
  const terms = curve.map(({ exponents, coefficient }) => [
    Number(mod(coefficient, BigInt(p))),
    ...exponents,
  ]);
  const degree = Math.max(...curve.map(({ exponents }) => exponents[2]));
  const list = new Int32Array(degree + 1);
  for (let t = 0; t <= p; t++) {
    if (!allowed[t]) continue;
    list.fill(0);
    for (const [coefficient, i, j, k] of terms) {
      let value = t === p && j > 0 ? 0 : coefficient;
      for (let e = 0; e < i && t < p; e++) value = (value * t) % p;
      list[k] = (list[k] + value) % p;
    }
    let value = list[degree];
    for (let w = 0; w < p && value !== 0; w++) {
      value = list[degree];
      for (let k = degree - 1; k >= 0; k--) value = (value * w + list[k]) % p;
    }
    if (value !== 0) allowed[t] = 0;
  }
}

/** The forms may be weighted, as long as a and b have the same weight. */
export function planeConditions(curves: readonly Polynomial<Rational>[]): Conditions {
  const integral = curves.map(primitiveTerms);
  return {
    takesPowers: false,
    allowed(p) {
      const allowed = new Uint8Array(p + 1).fill(1);
      for (const curve of integral) strikeOut(allowed, curve, p);
      return allowed;
    },
  };
}
