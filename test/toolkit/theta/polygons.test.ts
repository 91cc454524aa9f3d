import { describe, expect, test } from 'vitest';
import { kernel } from '../../../algebra/linear/elimination.js';
import { range } from '../../../algebra/lists.js';
import { determinant, multiply, scaleMatrix } from '../../../algebra/linear/matrix.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { power } from '../../../algebra/rings/ring.js';
import { hessian, invariants } from '../../../runtime/evaluate/covariants.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { equationsOf, formsOf } from '../../../runtime/models/forms.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { normalisedMatrix } from '../../../toolkit/theta/flat-matrices.js';
import {
  heisenbergGroup,
  quotientRing,
  syzygeticPolygon,
  syzygeticPolygons,
  thetaGroup,
} from '../../../entries/theta.js';
import { translations } from '../../../toolkit/theta/translations.js';
import { expectError } from '../../support/errors.js';
import { scrambledHesse } from './support.js';

function expectOrientation({ model: psi, eta }) {
  const { ring } = psi;
  const scalar = ring.neg(ring.divideByInteger(ring.mul(eta, eta), 9n));
  expect(ring.isZero(scalar)).toBe(false);
  expect(hessian(psi).coefficients).toEqual(psi.coefficients.map((c) => ring.mul(scalar, c)));
}

describe.each(DEGREES)('degree %i', (n) => {
  test('Theorem 12.2: each point of order n gives a singular fibre, whose vertices M_T fixes', () => {
    const phi = scrambledHesse(seededRandom(n), n, 241, 1, 5);
    const field = phi.ring;
    const { polynomial, rational } = syzygeticPolygons(phi);
    expect([polynomial.length - 1, rational.length]).toEqual([12 / (6 - n), 12 / (6 - n)]);
    const seen = new Set();
    let vertices = 0;
    for (const { point, matrix } of translations(phi).filter(({ point }) => n !== 4 || point[1] !== 0n)) {
      const polygon = syzygeticPolygon(phi, point);
      expect(rational).toContainEqual({ xi: polygon.xi, model: polygon.model });
      expect(invariants(polygon.model).discriminant).toBe(0n);
      if (n > 2) expectOrientation(polygon);
      seen.add(polygon.xi);
      for (const eigenvalue of range(241).map(BigInt)) {
        const [vertex] = kernel(
          field,
          matrix.map((row, i) => row.with(i, field.sub(row[i], eigenvalue))),
        );
        if (!vertex) continue;
        const equations = n === 2 ? formsOf(polygon.model) : equationsOf(polygon.model);
        expect(equations.filter((f) => f.evaluate(vertex) !== 0n)).toEqual([]);
        vertices++;
      }
    }
    expect(seen.size).toBe(rational.length);
    expect(vertices).toBeGreaterThanOrEqual(n * seen.size);
  });

  test('Theorem 12.2 over the algebra of the torsion points, with ζ adjoined', () => {
    const phi = hesseModel(n, 1, n === 2 ? 1 : 3, rationals);
    const twisted = n === 2 ? model(2, [1, 0, 0, 1, 1], rationals) : phi;
    const { modulus, point } = thetaGroup(twisted).generic.find(({ order }) => order === n);
    const algebra = quotientRing(rationals, modulus);
    const ring = quotientRing(algebra, n === 4 ? [1, 0, 1] : Array(n).fill(1), 'z');
    const polygon = syzygeticPolygon(
      changeRing(twisted, ring),
      point.map((c) => [c]),
      [0, 1],
    );
    const { polynomial } = syzygeticPolygons(twisted);
    expect(
      polynomial.reduceRight((value, c) => ring.add(ring.mul(value, polygon.xi), ring.from(c)), ring.zero),
    ).toEqual([]);
    if (n === 3) expectOrientation(polygon);
  });

  test('the standard Heisenberg group is in SL_n, and translates every Hesse model', () => {
    const field = primeField(241);
    const { sigma, tau, zeta } = heisenbergGroup(n, field);
    expect([sigma, tau].map((m) => determinant(field, m))).toEqual([1n, 1n]);
    expect(range(n + 1).filter((k) => power(field, zeta, k) === 1n)).toEqual([0, n]);
    expect(multiply(field, sigma, tau)).toEqual(scaleMatrix(field, zeta, multiply(field, tau, sigma)));
    const matrices = translations(hesseModel(n, 2, 7, field)).map(({ matrix }) => matrix);
    for (const m of [sigma, tau]) expect(matrices).toContainEqual(normalisedMatrix(field, m));
  });

  test('the standard Heisenberg group over a cyclotomic field', () => {
    const cyclotomic = { 2: [1, 0, 1], 3: [1, 1, 1], 4: [1, 0, 0, 0, 1], 5: [1, 1, 1, 1, 1] }[n];
    const ring = quotientRing(rationals, cyclotomic);
    const { sigma, tau } = heisenbergGroup(n, ring, [0, 1]);
    expect([sigma, tau].map((m) => determinant(ring, m))).toEqual([ring.one, ring.one]);
  });
});

test('the rational triangles of x³ + y³ + z³ + xyz', () => {
  const { rational } = syzygeticPolygons(hesseModel(3, 1, 1));
  const ratios = rational.map(({ model: { coefficients: c } }) => (c[0] === 0n ? 'xyz' : c[9] / c[0]));
  expect(new Set(ratios)).toEqual(new Set(['xyz', -3n]));
});

test('bad input is named', () => {
  const field = primeField(241);
  const phi = hesseModel(4, 1, 5, field);
  const [{ point: ofOrder2 }, , , { point }] = translations(phi);
  expectError(() => syzygeticPolygon(phi, ofOrder2), 'INVALID_ARGUMENT', /exact order 4/);
  expectError(() => syzygeticPolygon(phi, []), 'INVALID_ARGUMENT', /exact order 4/);
  expectError(() => syzygeticPolygon(phi, [point[0], point[1] + 1n]), 'NOT_ON_CURVE');
  expectError(() => syzygeticPolygon(phi, point, -1), 'INVALID_ARGUMENT', /not a primitive root/);
  const quintic = hesseModel(5, 1, 2);
  expectError(
    () => syzygeticPolygon(quintic, translations(quintic)[0].point),
    'UNSUPPORTED_RING',
    /root of unity of order 5/,
  );
  expectError(() => syzygeticPolygons(hesseModel(3, 1, -3)), 'SINGULAR');
  expectError(() => quotientRing(rationals, 't^2 + 1'), 'INVALID_ARGUMENT', /constant term first/);
  expectError(() => quotientRing(rationals, [1, 0.5]), 'INVALID_COEFFICIENT');
  expectError(() => quotientRing(integers, [1, 0, 1]), 'UNSUPPORTED_RING', /over a field/);
  expectError(() => quotientRing('Q', [1, 0, 1]), 'INVALID_ARGUMENT', /not a ring/);
  expectError(() => heisenbergGroup(4, primeField(13)), 'UNSUPPORTED_RING', /1 mod 8/);
  expectError(() => heisenbergGroup(5, primeField(5), 1), 'BAD_CHARACTERISTIC');
});
