import { abs } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { sum } from '../../../algebra/rings/ring.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { degrees, MODEL } from '../formulas/circuit.js';
import { interpret, type Arithmetic, type Run } from '../interpret.js';

/** The triangle inequality: from bounds on the operands, a bound on the result and on each partial sum. */
export const triangle: Arithmetic<bigint> = {
  fromInteger: abs,
  add: (a, b) => a + b,
  sub: (a, b) => a + b,
  mul: (a, b) => a * b,
  divideByInteger: (a, k) => (a + k - 1n) / k,
};

/**
 * Values up to this degree, in a model with at most so many coefficients, are short enough to be expanded. If the
 * generator expands more than this, its bounds fail to be proved.
 */
const EXPANDED = { degree: 4, coefficients: 20 };

/**
 * Bounds the values of each stage, on every real model with max |u| ≤ size. A short value is expanded first, so that
 * the terms which cancel do not count.
 */
export function worstCases(n: Degree, size: bigint): Run<bigint> {
  const { length } = SHAPES[n];
  const ring = polynomialRing(
    rationals,
    range(length).map((i) => `${MODEL}${i}`),
  );
  const degreeOf = interpret(degrees, (array) => (array === MODEL ? 1 : undefined));
  const expand = interpret(ring, (array, index) => (array === MODEL ? ring.generators[index] : undefined));
  const boundOf = interpret(triangle, (array, _, entry) => {
    if (array === MODEL) return size;
    if (length > EXPANDED.coefficients || !(degreeOf(entry) <= EXPANDED.degree)) return undefined;
    const terms = expand(entry)
      .terms()
      .map(({ exponents, coefficient: { numerator, denominator } }) =>
        triangle.divideByInteger(
          abs(numerator) * size ** BigInt(exponents.reduce((d, e) => d + e)),
          denominator,
        ),
      );
    return sum(integers, terms);
  });
  return ({ entries }) => entries.map((entry) => boundOf(entry));
}
