/** The equation of the image of a model of degree 3, 4 or 5 under a linear map to the plane. */
import { clearDenominators, primitiveIntegers, type Rational } from '../../algebra/integers/rational.js';
import { kernel, solve } from '../../algebra/linear/elimination.js';
import {
  adjugate,
  determinant,
  identity,
  multiply,
  transpose,
  type Matrix,
} from '../../algebra/linear/matrix.js';
import { monomials, subsets } from '../../algebra/lists.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';
import { dot } from '../../algebra/rings/ring.js';
import { equationsOf } from '../../runtime/models/forms.js';
import { Model } from '../../runtime/models/model.js';
import { PLANE, primitive, type PlanePolynomial } from './tracing/plane-polynomial.js';

/** The coefficient of a monomial in the variables after x and y. */
const coefficientOf = (f: Polynomial<bigint>, monomial: readonly number[]): PlanePolynomial =>
  PLANE.fromTerms(
    f
      .terms()
      .filter(({ exponents }) => monomial.every((e, i) => exponents[2 + i] === e))
      .map(({ exponents, coefficient }) => ({ exponents: exponents.slice(0, 2), coefficient })),
  );

/** The resultant of two quadratics in v. */
function withoutOne(quadrics: readonly Polynomial<bigint>[]): PlanePolynomial {
  const rows = quadrics.map((q) => [0, 1, 2].map((k) => coefficientOf(q, [k])));
  const [low, outer, high] = subsets(3, 2).map((columns) =>
    determinant(
      PLANE,
      rows.map((row) => columns.map((j) => row[j])),
    ),
  );
  return PLANE.sub(PLANE.mul(outer, outer), PLANE.mul(low, high));
}

/**
 * Three of the five quadrics give v², vw and w² in terms of 1, v and w. The other two are then linear in v and w,
 * and one more linear relation comes from the cubics. The determinant of the three is the quintic.
 */
function withoutTwo(quadrics: readonly Polynomial<bigint>[]): PlanePolynomial {
  const { ring } = quadrics[0];
  const [v, w] = ring.generators.slice(2);
  const squares = monomials(2, 2);
  const topOf = (q: Polynomial<bigint>): bigint[] =>
    squares.map((square) => q.coefficient([0, 0, ...square]));
  const chosen = subsets(5, 3)
    .map((indices) => indices.map((i) => quadrics[i]))
    .find((three) => determinant(integers, three.map(topOf)) !== 0n);
  if (!chosen) return PLANE.zero;
  const top = chosen.map(topOf);
  const scale = determinant(integers, top);
  const inSpace = (f: PlanePolynomial): Polynomial<bigint> =>
    f.evaluateIn(ring, ring.generators, (c) => ring.constant(c));
  const rules = multiply(
    ring,
    adjugate(integers, top).map((row) => row.map((c) => ring.constant(c))),
    transpose([chosen]),
  ).flat();
  const reduced = (f: Polynomial<bigint>): Polynomial<bigint> =>
    ring.sub(
      ring.scale(scale, f),
      dot(
        ring,
        squares.map((square) => inSpace(coefficientOf(f, square))),
        rules,
      ),
    );
  const linear = quadrics.filter((q) => !chosen.includes(q)).map(reduced);
  const cubics = [
    ...linear.flatMap((f) => [ring.mul(v, f), ring.mul(w, f)]),
    ...[0, 1].map((i) => ring.sub(ring.mul(w, rules[i]), ring.mul(v, rules[i + 1]))),
  ];
  for (const cubic of cubics) {
    const rows = [...linear, reduced(cubic)].map((f) =>
      [[0, 0], ...monomials(2, 1)].map((monomial) => coefficientOf(f, monomial)),
    );
    const quintic = determinant(PLANE, rows);
    if (!PLANE.isZero(quintic)) return quintic;
  }
  return PLANE.zero;
}

/**
 * The three rows of `map` are linear forms X, Y, Z on the model, and the plane has the coordinates X/Z and Y/Z.
 * The answer is zero if the centre of the projection meets the curve, or lies in a special position.
 */
export function imageOf(phi: Model<Rational>, map: Matrix<Rational>): PlanePolynomial {
  const n = phi.degree;
  const [x, y, one] = transpose(solve(rationals, map, identity(rationals, 3))!);
  const { numerators } = clearDenominators([x, y, ...kernel(rationals, map), one].flat());
  const ring = polynomialRing(integers, ['x', 'y', 'v', 'w'].slice(0, n - 1));
  const point = x.map((_, j) =>
    dot(
      ring,
      [...ring.generators, ring.one],
      x.map((_, i) => ring.constant(numerators[n * i + j])),
    ),
  );
  const equations = equationsOf(new Model(n, primitiveIntegers(phi.coefficients), integers)).map((f) =>
    f.evaluateIn(ring, point, (c) => ring.constant(c)),
  );
  return primitive(n === 3 ? equations[0] : n === 4 ? withoutOne(equations) : withoutTwo(equations));
}
