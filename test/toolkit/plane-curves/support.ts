import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { kernelOver } from '../../../algebra/linear/modular-kernel.js';
import { determinant } from '../../../algebra/linear/matrix.js';
import { monomials, range } from '../../../algebra/lists.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { primitiveIntegers, Rational } from '../../../algebra/integers/rational.js';
import { dot, power, product } from '../../../algebra/rings/ring.js';

export const plane = polynomialRing(integers, ['x', 'y', 'z']);
const small = (random, size) => BigInt(random.below(2 * size + 1) - size);

/** f after a random invertible change of coordinates. */
export function moved(random, f, size) {
  const matrix = range(3).map(() => range(3).map(() => small(random, size)));
  if (determinant(integers, matrix) === 0n) return moved(random, f, size);
  const images = matrix.map((row) =>
    dot(
      plane,
      row.map((c) => plane.constant(c)),
      plane.generators,
    ),
  );
  return f.evaluateIn(plane, images, (c) => plane.constant(c));
}

/** The image of f = 0 under (x : y : z) ↦ (yz : zx : xy). */
export function cremonaTransform(f) {
  const d = f.degree();
  const terms = f
    .terms()
    .map(({ exponents, coefficient }) => ({ exponents: exponents.map((e) => d - e), coefficient }));
  const least = range(3).map((i) => Math.min(...terms.map(({ exponents }) => exponents[i])));
  return plane.fromTerms(
    terms.map((term) => ({ ...term, exponents: term.exponents.map((e, i) => e - least[i]) })),
  );
}

/**
 * The image of [a1, a2, a3, a4, a6] under three combinations of 1, x, y, x², xy with at most d poles, or nothing if
 * the map is not birational onto a curve of degree d.
 */
export function imageOf([a1, a2, a3, a4, a6], d, combinations) {
  const ring = polynomialRing(integers, ['x', 'y']);
  const on = (exponents, values) =>
    ring.fromTerms(values.map((coefficient, i) => ({ exponents: exponents[i], coefficient })));
  const square = on(
    [
      [1, 1],
      [0, 1],
      [3, 0],
      [2, 0],
      [1, 0],
      [0, 0],
    ],
    [-a1, -a3, 1n, a2, a4, a6],
  );
  const reduce = (f) => {
    if (f.degree(1) < 2) return f;
    const high = f.terms().filter(({ exponents }) => exponents[1] >= 2);
    const quotient = ring.fromTerms(
      high.map((term) => ({ ...term, exponents: [term.exponents[0], term.exponents[1] - 2] })),
    );
    return reduce(ring.add(ring.sub(f, ring.fromTerms(high)), ring.mul(quotient, square)));
  };
  const functions = combinations.map((row) =>
    on(
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [2, 0],
        [1, 1],
      ],
      row,
    ),
  );
  const values = monomials(3, d).map((e) =>
    reduce(
      product(
        ring,
        e.map((k, i) => power(ring, functions[i], k)),
      ),
    ),
  );
  const rows = range(13).flatMap((i) =>
    [0, 1].map((j) => values.map((f) => Rational.of(f.coefficient([i, j])))),
  );
  const relations = kernelOver(rationals, rows);
  if (relations.length !== 1) return undefined;
  return plane.fromTerms(
    primitiveIntegers(relations[0]).map((coefficient, i) => ({ exponents: monomials(3, d)[i], coefficient })),
  );
}

/** A plane model of degree d. The smaller `size` is, the more often its singular points are worse than nodes. */
export function projection(random, curve, d, size) {
  const combinations = range(3).map(() =>
    range(d).map(() => (size > 1 || random.below(2) ? small(random, size) : 0n)),
  );
  return imageOf(curve, d, combinations) ?? projection(random, curve, d, size);
}
