import { rank } from '../../runtime/algebra/elimination.js';
import { height } from '../../runtime/algebra/integer.js';
import { range } from '../../runtime/algebra/lists.js';
import { integers, primeField, rationals } from '../../runtime/algebra/number-rings.js';

import { quotientRing } from '../../runtime/algebra/quotient-ring.js';
import { Rational } from '../../runtime/algebra/rational.js';
import { divideWithRemainder, evaluateList, monicGcd } from '../../runtime/algebra/univariate.js';
import { invariants } from '../../runtime/evaluate/covariants.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { equationsOf } from '../../runtime/models/forms.js';
import { changeRing, model } from '../../runtime/models/model.js';
import { transform, Transformation } from '../../runtime/models/transformation.js';
import { buildMatrix } from '../../runtime/algebra/matrix.js';
import { randomTransformation } from '../support/models.js';
import assert from 'node:assert/strict';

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
