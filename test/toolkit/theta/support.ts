import { expect } from 'vitest';
import { rank } from '../../../algebra/linear/elimination.js';
import { monomials, range } from '../../../algebra/lists.js';
import { determinant, identity, transpose } from '../../../algebra/linear/matrix.js';
import { primeField } from '../../../algebra/rings/number-rings.js';
import { evaluateList } from '../../../algebra/polynomials/univariate.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { act } from '../../../runtime/models/action.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { completeSquare, equationsOf } from '../../../runtime/models/forms.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { randomModel, randomTransformation } from '../../support/models.js';

export const isSmooth = (phi) => !phi.ring.isZero(invariants(phi).discriminant);

export function smoothModel(random, n, field, bound = 50) {
  const phi = changeRing(randomModel(random, n, bound), field);
  return isSmooth(phi) ? phi : smoothModel(random, n, field, bound);
}

/** The least b for which just the named invariant of u_n(1, b) is zero mod p; without a name, none is. */
export const hesseParameter = (n, p, zero = undefined) =>
  range(p).find((b) =>
    Object.entries(invariants(hesseModel(n, 1, b, primeField(p)))).every(
      ([name, value]) => (value === 0n) === (name === zero),
    ),
  );

/** A Hesse model over F_p in random coordinates. For p ≡ 1 mod n, all its n-torsion is rational. */
export function scrambledHesse(random, n, p, a, b) {
  const field = primeField(p);
  const g = randomTransformation(random, n, 50).over(field);
  return g.determinant === 0n
    ? scrambledHesse(random, n, p, a, b)
    : act(hesseModel(n, a, b, field), g.A, g.B);
}

/** Whether two models have the same equations, up to linear combinations. */
export function sameCurve(phi, psi) {
  const n = phi.degree;
  const rows = (m) =>
    n < 4
      ? [completeSquare(m).coefficients]
      : equationsOf(m).map((f) => monomials(n, 2).map((e) => f.coefficient(e)));
  const [own, other] = [phi, psi].map(rows);
  return [own, other, [...own, ...other]].every((list) => rank(phi.ring, list) === own.length);
}

export function expectKeepsCurve(phi, matrix) {
  const { ring, degree } = phi;
  expect(ring.isZero(determinant(ring, matrix))).toBe(false);
  expect(sameCurve(phi, act(phi, identity(ring, SHAPES[degree].sizeOfA), transpose(matrix)))).toBe(true);
}

/** A generic translation over Q, at a root of its modulus in F_p. */
export function specialise(field, { point, matrix }, root) {
  const at = (list) =>
    evaluateList(
      field,
      list.map((c) => field.from(c)),
      root,
    );
  return { point: point.map(at), matrix: matrix.map((row) => row.map(at)) };
}

/**
 * y² = x³ + Ax + B embedded by (x : y : 1) in degree 3, and by (1 : x : y : x² : xy) above that.
 */
export function weierstrassModel(n, field, A, B) {
  const [a, b] = [A, B].map((c) => -BigInt(c));
  const forms = {
    2: [0, 1, 0, A, B],
    3: [-1, 0, b, 0, 0, 0, 1, a, 0, 0],
    4: [
      [0, 0, 0, 1, -1, 0, 0, 0, 0, 0],
      [b, a, 0, 0, 0, 0, -1, 1, 0, 0],
    ],
    5: [
      [b, a, 0, 0, 0],
      [0, 0, 0, 0, 1],
      [0, 0, 0, 1, 0],
      [0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0],
      [0, 0, 1, 0, 0],
      [0, 1, 0, 0, 0],
      [0, -1, 0, 0, 0],
      [0, 0, 0, 0, 0],
      [1, 0, 0, 0, 0],
    ],
  };
  return model(n, forms[n].flat(), field);
}
