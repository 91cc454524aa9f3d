import { normalised } from '../../../algebra/rings/ground-field.js';
import { describe, expect, test } from 'vitest';
import { inverse } from '../../../algebra/linear/elimination.js';
import { range } from '../../../algebra/lists.js';
import { applyMatrix, determinant, identity, multiply, scaleMatrix } from '../../../algebra/linear/matrix.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { primesUpTo } from '../../../algebra/integers/primes.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { rootsModP } from '../../../algebra/polynomials/roots.js';
import { isOnCurve } from '../../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint } from '../../../runtime/elliptic/group-law.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { coveringMap } from '../../../toolkit/maps/cover.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { normalisedMatrix } from '../../../toolkit/theta/flat-matrices.js';
import { quotientRing, thetaGroup } from '../../../entries/theta.js';
import { operatorsOver, torsionOperators } from '../../../toolkit/theta/operators.js';
import { translations, translationsAt } from '../../../toolkit/theta/translations.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';
import {
  expectKeepsCurve,
  hesseParameter,
  isSmooth,
  scrambledHesse,
  smoothModel,
  specialise,
  weierstrassModel,
} from './support.js';

/** Each matrix is found on its own here, so that the homomorphism is a test and not a consequence. */
function expectThetaGroup(phi) {
  const field = phi.ring;
  const list = translations(phi);
  const curve = jacobian(phi).weierstrass;
  const operators = operatorsOver(field, torsionOperators(phi));
  const matrixAt = (T) =>
    T.length === 0 ? identity(field, phi.degree) : list.find(({ point }) => `${point}` === `${T}`).matrix;
  for (const { point, matrix } of list) {
    expect(translationsAt(operators, invariants(phi), [point])[0].matrix).toEqual(matrix);
    expectKeepsCurve(phi, matrix);
    for (const other of list.slice(0, 6)) {
      expect(normalisedMatrix(field, multiply(field, matrix, other.matrix))).toEqual(
        matrixAt(addPoints(field, curve, point, other.point)),
      );
    }
  }
  return list;
}

describe.each(DEGREES)('degree %i', (n) => {
  const random = seededRandom(n);

  test('all of E[n], for general j and for j = 0 and 1728', () => {
    for (const b of [undefined, 'c4', 'c6'].map((zero) => hesseParameter(n, 241, zero))) {
      expect(expectThetaGroup(scrambledHesse(random, n, 241, 1, b))).toHaveLength(n * n - 1);
    }
  });

  test('exactly the points of E(F_p)[n], in small characteristic too', () => {
    let total = 0;
    for (const p of [5, 7, 11, 13].filter((p) => p !== n).flatMap((p) => [p, p, p, p])) {
      const field = primeField(p);
      const phi = smoothModel(random, n, field);
      const curve = jacobian(phi).weierstrass;
      const torsion = range(p * p)
        .map((k) => [BigInt(Math.floor(k / p)), BigInt(k % p)])
        .filter((P) => isOnCurve(field, curve, P) && multiplyPoint(field, curve, n, P).length === 0);
      expect(
        expectThetaGroup(phi)
          .map(({ point }) => `${point}`)
          .sort(),
      ).toEqual(torsion.map(String).sort());
      total += torsion.length;
    }
    expect(total).toBeGreaterThan(5);
  });

  test.skipIf(!hasPari)('commutators are the Weil pairing, which PARI writes with S and T exchanged', () => {
    const phi = scrambledHesse(random, n, n === 4 ? 1000000009n : 2n ** 61n - 1n, 3, 17);
    const field = phi.ring;
    const list = translations(phi);
    const pairs = list.slice(0, 5).flatMap((S) => list.map((T) => [S, T]));
    const values = gp(
      `E=ellinit([${jacobian(phi).weierstrass}],${field.modulus});\n` +
        pairs.map(([S, T]) => `print(lift(ellweilpairing(E,[${T.point}],[${S.point}],${n})))`).join('\n'),
    );
    expect(new Set(values).size).toBe(n);
    pairs.forEach(([{ matrix: S }, { matrix: T }], i) => {
      const commutator = [S, T, inverse(field, S), inverse(field, T)].reduce((a, b) => multiply(field, a, b));
      expect(commutator).toEqual(scaleMatrix(field, BigInt(values[i]), identity(field, n)));
    });
  });

  const paper = readVectors('paper-examples').find((example) => example.n === n);
  const overQ = [
    ['a model of §15', model(n, paper.psi[0], rationals)],
    ['a Hesse model with fractions, whose algebra is not a field', hesseModel(n, '1/2', '5/3', rationals)],
    ['j = 0', weierstrassModel(n, rationals, 0, 16)],
    ['j = 1728', weierstrassModel(n, rationals, -4, 0)],
  ];

  test.each(overQ)('over Q: %s', (_, phi) => {
    const { curve, translations: rational, generic } = thetaGroup(phi);
    expect(generic.reduce((count, { modulus }) => count + modulus.length - 1, rational.length)).toBe(
      n * n - 1,
    );
    for (const { matrix } of rational) expectKeepsCurve(phi, matrix);
    for (const translation of generic) {
      // Every root mod p gives the translation that is found over F_p by elimination.
      let roots = 0;
      for (const field of primesUpTo(1500).slice(-60).map(primeField)) {
        const reduced = changeRing(phi, field);
        if (
          roots > 12 ||
          !isSmooth(reduced) ||
          translation.point.flat().some((c) => c.denominator % field.modulus === 0n)
        )
          continue;
        for (const root of rootsModP(
          field,
          translation.modulus.map((c) => field.from(c)),
        )) {
          const { point, matrix } = specialise(field, translation, root);
          if (matrix.flat().every((entry) => entry === 0n)) continue;
          expect(translations(reduced)).toContainEqual({ point, matrix: normalisedMatrix(field, matrix) });
          roots++;
        }
      }
      expect(roots).toBeGreaterThan(0);
      if (n === 5) continue;
      const algebra = quotientRing(rationals, translation.modulus);
      expect(isOnCurve(algebra, curve.map(algebra.from), translation.point)).toBe(true);
      expect(algebra.inv(determinant(algebra, translation.matrix))).not.toEqual([]);
    }
  });

  if (n === 2) return;
  test('on a Weierstrass model, M_T takes P to P + T, in the labelling in which the covering map is P ↦ nP', () => {
    const field = primeField(241);
    const [, , , A, B] = jacobian(hesseModel(n, 1, 5, field)).weierstrass;
    const curve = [0n, 0n, 0n, A, B];
    const phi = weierstrassModel(n, field, A, B);
    const P = range(241 * 241)
      .map((k) => [BigInt(k % 241), BigInt(Math.floor(k / 241))])
      .find((Q) => isOnCurve(field, curve, Q) && multiplyPoint(field, curve, n, Q).length > 0);
    const embedded = ([x, y]) =>
      normalised(field, n === 3 ? [x, y, 1n] : [1n, x, y, x * x, x * y].slice(0, n).map(field.from));
    const [x, y] = multiplyPoint(field, curve, n, P);
    expect(coveringMap(phi).image(embedded(P))).toEqual([36n * x, 216n * y].map(field.from));
    const list = translations(phi);
    expect(list).toHaveLength(n * n - 1);
    for (const { point, matrix } of list) {
      const T = [field.divideByInteger(point[0], 36n), field.divideByInteger(point[1], 216n)];
      expect(normalised(field, applyMatrix(field, matrix, embedded(P)))).toEqual(
        embedded(addPoints(field, curve, P, T)),
      );
    }
  });
});

test('eigenvalues that coincide by accident: the Hesse model (4:1) mod 1201', () => {
  expect(expectThetaGroup(hesseModel(5, 4, 1, primeField(1201)))).toHaveLength(24);
});

test('a model with cross terms has the translations of its quartic', () => {
  const crossed = model(2, [0, 1, 1, 0, 1, -1, -1, 0]);
  const list = translations(changeRing(crossed, primeField(103)));
  expect(list.length).toBeGreaterThan(0);
  expect(list).toEqual(translations(model(2, [0, 1, '-3/4', '-1/2', '1/4'], primeField(103))));
});

test('over Z, the rational translations are in integers', () => {
  expect(translations(hesseModel(3, 1, 1)).map(({ matrix }) => matrix)).toEqual(
    expect.arrayContaining([
      [
        [0n, 1n, 0n],
        [0n, 0n, 1n],
        [1n, 0n, 0n],
      ],
    ]),
  );
});

test('bad input is named', () => {
  for (const find of [translations, thetaGroup]) {
    for (const n of DEGREES) {
      expectError(() => find(hesseModel(n, 0, 4)), 'SINGULAR', /singular/);
      for (const p of new Set([3, n === 5 ? 5 : 2])) {
        expectError(
          () => find(changeRing(hesseModel(n, 1, 4), primeField(p))),
          'BAD_CHARACTERISTIC',
          /divides 6n/,
        );
      }
    }
    expectError(() => find(hesseModel(3, 1, 1, polynomialRing(rationals, ['a']))), 'UNSUPPORTED_RING');
    expectError(() => find('x^3 + y^3 + z^3'), 'INVALID_ARGUMENT');
  }
  expectError(() => thetaGroup(hesseModel(5, 10n ** 100n, 1)), 'LIMIT_EXCEEDED');
});
