import assert from 'node:assert/strict';
import { rank } from '../../../algebra/linear/elimination.js';
import { height } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { quotientRing } from '../../../algebra/rings/quotient-ring.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { divideWithRemainder, evaluateList, monicGcd } from '../../../algebra/polynomials/univariate.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { SHAPES, UPPER_ENTRIES } from '../../../runtime/models/degrees.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { transform, Transformation } from '../../../runtime/models/transformation.js';
import { buildMatrix, identity } from '../../../algebra/linear/matrix.js';
import { embed } from '../../../toolkit/projection/embed.js';
import { randomTransformation } from '../../support/models.js';

export const heightOf = (phi) => height(phi.coefficients);
export const isSingular = (phi) => invariants(phi).discriminant === 0n;

/** Asserts that the result's transformation takes φ to the result's model. */
export function assertReproduces(phi, result) {
  const image = transform(result.transformation.over(rationals), changeRing(phi, rationals));
  assert.deepEqual(image.coefficients.map(String), result.model.coefficients.map(String));
}

/** Checks a "yes" as its documentation says that a user can. */
export function assertWitness(phi, { place, witness }) {
  assertReproduces(phi, witness);
  assert.equal(witness.model.ring, integers);
  assert.ok(!isSingular(witness.model));
  const { point } = witness;
  if (place === 'real') {
    const f = witness.polynomial.map(Rational.from);
    const [low, high] = witness.interval.map((t) => evaluateList(rationals, f, t).sign);
    assert.ok(low * high <= 0);
    const algebra = quotientRing(rationals, f);
    const x = point.map((list) => divideWithRemainder(rationals, list, f).remainder);
    assert.equal(x.slice(0, phi.degree).reduce((g, h) => monicGcd(rationals, g, h), f).length, 1);
    for (const equation of equationsOf(witness.model)) {
      assert.ok(algebra.isZero(equation.evaluateIn(algebra, x, (c) => algebra.fromInteger(c))));
    }
    return;
  }
  const field = primeField(place);
  const equations = equationsOf(changeRing(witness.model, field));
  assert.ok(point.slice(0, phi.degree).some((c) => c % place !== 0n));
  assert.ok(equations.every((equation) => equation.evaluate(point) === 0n));
  const jacobian = equations.map((equation) => point.map((_, i) => equation.derivative(i).evaluate(point)));
  assert.equal(rank(field, jacobian), point.length - 2);
}

/** A non-singular model whose coefficients hold random powers of p, so that its fibre is very degenerate. */
export function degenerateModel(random, degree, p, most = 3) {
  const length = degree === 2 && random.below(2) ? 8 : SHAPES[degree].length;
  const depth = 1 + random.below(most);
  const phi = model(
    degree,
    range(length).map(() => random.signed(p + 3n) * p ** BigInt(random.below(depth + 1))),
  );
  return isSingular(phi) ? degenerateModel(random, degree, p, most) : phi;
}

/** The coefficients that vanish when (1 : 0 : … : 0) is on the curve. In degree 5, φ has rank 2 there. */
const AT_FIRST_POINT = { 2: [-5], 3: [0], 4: [0, 10], 5: range(9).map((k) => 5 * k + 5) };

/** As `degenerateModel`, with a rational point. */
export function solubleModel(random, degree, p, most = 3) {
  const zeroed = AT_FIRST_POINT[degree].reduce(
    (c, i) => c.with(i, 0n),
    degenerateModel(random, degree, p, most).coefficients,
  );
  return isSingular(model(degree, zeroed)) ? solubleModel(random, degree, p, most) : model(degree, zeroed);
}

/** φ under a transformation with powers of p as its elementary divisors, between two small random ones. */
export function scrambleAt(random, phi, p) {
  const powers = (n) => buildMatrix(n, n, (i, j) => (i === j ? p ** BigInt(random.below(4)) : 0n));
  const n = phi.degree;
  const diagonal = new Transformation(n, integers, powers(SHAPES[n].sizeOfA), powers(n));
  const steps = [randomTransformation(random, n, 2), diagonal, randomTransformation(random, n, 2)];
  return steps.reduce((psi, g) => transform(g, psi), phi);
}

/** A matrix of determinant 1 with entries of about this many digits. */
function unimodular(random, n, digits) {
  const rows = identity(integers, n);
  while (n > 1 && height(rows.flat()) < 10n ** BigInt(digits)) {
    const i = random.below(n);
    const [j, k] = [(i + 1 + random.below(n - 1)) % n, random.signed(9n)];
    rows[i] = rows[i].map((entry, column) => entry + k * rows[j][column]);
  }
  return rows;
}

/** φ under an integral transformation of determinant 1. */
export function skew(random, phi, digits) {
  const [A, B] = [SHAPES[phi.degree].sizeOfA, phi.degree].map((n) => unimodular(random, n, digits));
  return transform(new Transformation(phi.degree, integers, A, B), phi);
}

/**
 * The Hesse model u(a, b), twisted by x_j ↦ θʲx_j with θⁿ = g. This is the torsor that g gives through
 * μ_n ⊂ E[n]; in degree 3 it is a(x³ + gy³ + g²z³) + bgxyz, up to a scalar.
 */
export function twistedHesse(n, a, b, g) {
  const { monomials } = SHAPES[n];
  const twisted = hesseModel(n, a, b).coefficients.map((c, k) => {
    const weight = monomials[k % monomials.length].reduce((total, e, j) => total + e * j, 0);
    const ofForm = n === 5 ? UPPER_ENTRIES[Math.floor(k / 5)].reduce((i, j) => i + j - 1) : 0;
    return c && c * g ** BigInt(1 + Math.floor((weight - ofForm) / n));
  });
  return model(n, twisted);
}

/** A non-singular model that is p-adically near a twisted Hesse model. Many of these have no p-adic point. */
export function nearTwistedHesse(random, n, p) {
  const unitTimesPower = (most) => (1n + random.bigBelow(p + 5n)) * p ** BigInt(random.below(most + 1));
  const centre = twistedHesse(
    n,
    unitTimesPower(1),
    (n === 2 ? 4n : 1n) * unitTimesPower(1),
    unitTimesPower(2),
  );
  const radius = p ** BigInt(2 + random.below(5));
  const phi = model(
    n,
    centre.coefficients.map((c) => c + radius * random.signed(2n)),
  );
  return isSingular(phi) ? nearTwistedHesse(random, n, p) : phi;
}

/** φ under a random transformation with entries of this many digits, whose determinant is out of reach of factoring. */
export const scramble = (random, phi, digits) =>
  transform(randomTransformation(random, phi.degree, 10n ** BigInt(digits)), phi);

/**
 * For each kind of reduction at p, curves y² + a1·xy + a3·y = x³ + a2·x² + a4·x through (0, 0). Each is minimal
 * at p, since v(c4) < 4 or v(Δ) < 12.
 */
export const curvesByReduction = (p) => ({
  good: [p === 2n ? [0n, 0n, 1n, -1n, 0n] : [0n, 0n, 0n, -1n, 0n]],
  multiplicative: [1n, 2n, 5n].map((k) => [1n, p ** k, p ** k, 0n, 0n]),
  additive: [
    [0n, 0n, 0n, p, 0n],
    [0n, 0n, p, 0n, 0n],
    [0n, 0n, p * p, 0n, 0n],
    [0n, p, 0n, p ** 3n, 0n],
  ],
});

/** Models of those curves, of level 0 at p, for the divisors n·0 and (n − 1)·0 + (0, 0). */
export const modelsByReduction = (n, p, kind) =>
  curvesByReduction(p)[kind].flatMap((curve) => [[], [0n, 0n]].map((point) => embed(n, curve, point)));
