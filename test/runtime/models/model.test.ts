import { describe, expect, it } from 'vitest';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { dot } from '../../../algebra/rings/ring.js';
import { degreeOfLength, DEGREES, SHAPES } from '../../../runtime/models/degrees.js';
import {
  alternatingMatrix,
  completeSquare,
  equationsOf,
  formsOf,
  modelFromForms,
} from '../../../runtime/models/forms.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { model, overRationals } from '../../../runtime/models/model.js';
import { pairing } from '../../../runtime/models/pairing.js';
import { expectError } from '../../support/errors.js';
import { randomModel } from '../../support/models.js';
import { readVectors } from '../../support/vectors.js';

describe('model', () => {
  it('takes numbers, bigints, strings and typed arrays, and copies them', () => {
    const given = [1, -2n, '3', -0, Number.MAX_SAFE_INTEGER];
    const phi = model(2, given);
    given[0] = 9;
    expect(phi.coefficients).toEqual([1n, -2n, 3n, 0n, 2n ** 53n - 1n]);
    expect(model(2, Int32Array.of(1, 0, 0, 0, -1))).toEqual(model(2, [1, 0, 0, 0, -1]));
    expect(() => (phi.coefficients[0] = 0n)).toThrow(TypeError);
    expect(() => (phi.degree = 3)).toThrow(TypeError);
  });

  it('names the cause of a refusal', () => {
    for (const degree of [1, 6, 2.5, '3', 3n, NaN, undefined])
      expectError(() => model(degree, []), 'INVALID_DEGREE');
    expectError(() => model(2, [1, 2]), 'INVALID_LENGTH', /5 or 8 coefficients, not 2/);
    expectError(() => model(3, Array(8).fill(0)), 'INVALID_LENGTH', /10 coefficients, not 8/);
    for (const list of ['12345', null, { length: 5 }])
      expectError(() => model(2, list), 'INVALID_ARGUMENT', /array/);
    for (const value of [NaN, Infinity, 0.5, 2 ** 53, null, undefined, true, 'x', '1/2', [1]]) {
      expectError(() => model(2, [1, 0, value, 0, 1]), 'INVALID_COEFFICIENT', /^coefficient 3: /);
    }
    expectError(() => model(2, Array(5)), 'INVALID_COEFFICIENT', /^coefficient 1: /);
    expectError(() => model(2, [1, 0, 0, 0, '1/7'], primeField(7)), 'NOT_INVERTIBLE', /^coefficient 5: /);
    for (const ring of [7, null, { ring: 7 }, { ring: {} }, Array])
      expectError(() => model(2, [1, 0, 0, 0, 1], ring), 'INVALID_ARGUMENT', /not a ring/);
    expectError(() => overRationals(hesseModel(3, 1, 1, primeField(7)), 'this'), 'UNSUPPORTED_RING', /F_7/);
  });

  it('goes to JSON and back, with its ring', () => {
    const phi = model(2, ['1/2', 0, -3, 0, 10n ** 30n], rationals);
    const json = JSON.parse(JSON.stringify(phi));
    expect(json).toEqual({ degree: 2, coefficients: ['1/2', '0', '-3', '0', `${10n ** 30n}`] });
    expect(model(json.degree, json.coefficients, rationals)).toEqual(phi);
    const ring = polynomialRing(primeField(7), ['t']);
    expect(model(2, [ring.generators[0], 0, 0, 0, -1], ring).toJSON()).toEqual({
      degree: 2,
      coefficients: ['t', '0', '0', '0', '6'],
      mod: '7',
      parameters: ['t'],
    });
  });
});

describe('forms', () => {
  it('follow Magma’s order', () => {
    const counting = (degree, length) =>
      equationsOf(
        model(
          degree,
          Array.from({ length }, (_, i) => i + 1),
        ),
      ).map(String);
    expect(counting(2, 8)).toEqual([
      '-4*x^4 - 5*x^3*z - 6*x^2*z^2 - 7*x*z^3 - 8*z^4 + x^2*y + 2*x*z*y + 3*z^2*y + y^2',
    ]);
    expect(counting(3, 10)).toEqual([
      'x^3 + 4*x^2*y + 5*x^2*z + 6*x*y^2 + 10*x*y*z + 8*x*z^2 + 2*y^3 + 7*y^2*z + 9*y*z^2 + 3*z^3',
    ]);
    expect(counting(4, 20)[0]).toBe(
      'x1^2 + 2*x1*x2 + 3*x1*x3 + 4*x1*x4 + 5*x2^2 + 6*x2*x3 + 7*x2*x4 + 8*x3^2 + 9*x3*x4 + 10*x4^2',
    );
    expect([5, 8, 10, 20, 50, 9].map(degreeOfLength)).toEqual([2, 2, 3, 4, 5, undefined]);
  });

  it.each(DEGREES)('give the model back in degree %i', (n) => {
    const phi = randomModel(seededRandom(n), n, 9);
    expect(modelFromForms(n, formsOf(phi))).toEqual(phi);
  });

  it('have Pfaffians that the matrix annihilates', () => {
    const phi = randomModel(seededRandom(1), 5, 9);
    const p = equationsOf(phi);
    const { ring } = p[0];
    expect(p.map((quadric) => quadric.degree())).toEqual([2, 2, 2, 2, 2]);
    expect(alternatingMatrix(ring, formsOf(phi)).map((row) => `${dot(ring, row, p)}`)).toEqual(
      Array(5).fill('0'),
    );
  });

  it('complete the square', () => {
    expect(`${completeSquare(model(2, [1, 0, 1, 0, 1, 0, 0, 2], rationals)).coefficients}`).toBe(
      '1/4,1,1/2,0,9/4',
    );
  });
});

describe('Hesse models', () => {
  const ring = polynomialRing(rationals, ['a', 'b']);
  const [a, b] = ring.generators;

  it('are those of §4', () => {
    const forms = (n) => formsOf(hesseModel(n, a, b, ring)).map(String);
    expect(forms(2)).toEqual(['a*x^4 + 1/4*b*x^2*z^2 + a*z^4']);
    expect(forms(3)).toEqual(['a*x^3 + b*x*y*z + a*y^3 + a*z^3']);
    expect(forms(4)).toEqual(['a*x1^2 - b*x2*x4 + a*x3^2', '-b*x1*x3 + a*x2^2 + a*x4^2']);
    expect(forms(5).join(' ')).toBe('a*x1 b*x2 -b*x3 -a*x4 a*x3 b*x4 -b*x5 a*x5 b*x1 a*x2');
  });

  it('refuse a b/4 that the ring lacks', () => {
    expect(hesseModel(2, 1, 8).coefficients).toEqual([1n, 0n, 2n, 0n, 1n]);
    expectError(() => hesseModel(2, 1, 2), 'NOT_INVERTIBLE', /rationals/);
    expectError(() => hesseModel(2, 1, 0, primeField(2)), 'NOT_INVERTIBLE');
    expectError(() => hesseModel(6, 1, 2), 'INVALID_DEGREE');
    expectError(() => hesseModel(3, 1, 0.5), 'INVALID_COEFFICIENT');
    expectError(() => hesseModel(3, 1, 2, 7), 'INVALID_ARGUMENT');
  });
});

describe('the pairing', () => {
  it('satisfies Theorem 6.7 on the reference values', () => {
    for (const line of readVectors('covariants')) {
      const [U, H, P, Q] = ['coefficients', 'H', 'P', 'Q'].map((key) =>
        model(line.degree, line[key], rationals),
      );
      const [kappa, c4, c6] = [SHAPES[line.degree].kappa, line.c4, line.c6].map(rationals.from);
      expect([pairing(U, P), pairing(H, P), pairing(U, Q), pairing(Q, H)]).toEqual(
        [c4, c6, c6, c4.pow(2)].map((c) => kappa.mul(c)),
      );
    }
  });

  it('joins Z to other rings, and refuses other mixtures', () => {
    const [whole, half, residue] = [
      hesseModel(3, 1, 2),
      hesseModel(3, '1/2', 1, rationals),
      hesseModel(3, 1, 1, primeField(7)),
    ];
    expect([`${pairing(whole, half)}`, pairing(residue, whole)]).toEqual(['11', 6n]);
    expectError(() => pairing(half, residue), 'INVALID_ARGUMENT', /rings/);
    expectError(() => pairing(whole, hesseModel(4, 1, 2)), 'INVALID_ARGUMENT', /degrees 3 and 4/);
    expectError(() => pairing(whole, whole.coefficients), 'INVALID_ARGUMENT', /expected a model/);
  });
});
