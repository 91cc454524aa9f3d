import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { range } from '../../../algebra/lists.js';
import { buildMatrix, determinant } from '../../../algebra/linear/matrix.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { quotientRing } from '../../../algebra/rings/quotient-ring.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { hessian, invariants } from '../../../runtime/evaluate/covariants.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import {
  auxiliaryQuadrics,
  hessianPfaffians,
  pfaffianHessian,
  pfaffianInvariants,
  pfaffians,
} from '../../../entries/pfaffian.js';
import { expectError } from '../../support/errors.js';
import { randomModel } from '../../support/models.js';
import { fieldOfFour } from '../../support/rings.js';
import { readVectors } from '../../support/vectors.js';

const STEPS = [auxiliaryQuadrics, pfaffianInvariants, hessianPfaffians, pfaffianHessian];

/** Whether the model is non-singular. Either way, the two routes must agree. */
function compareRoutes(phi) {
  const expected = invariants(phi);
  if (phi.ring.isZero(expected.discriminant)) {
    expectError(() => pfaffianHessian(phi), 'SINGULAR');
    return false;
  }
  expect(pfaffianInvariants(phi)).toEqual(expected);
  expect(pfaffianHessian(phi).coefficients).toEqual(hessian(phi).coefficients);
  return true;
}

describe('the algorithm of §11', () => {
  it('matches the reference values, and refuses the singular ones', () => {
    const lines = readVectors('covariants').filter(({ degree }) => degree === 5);
    expect(lines.length).toBeGreaterThan(20);
    for (const line of lines) {
      const phi = model(5, line.coefficients, line.kind === 'rational' ? rationals : integers);
      if (line.discriminant === '0') {
        expectError(() => pfaffianHessian(phi), 'SINGULAR', /singular/);
        continue;
      }
      expect(Object.values(pfaffianInvariants(phi)).map(String)).toEqual([
        line.c4,
        line.c6,
        line.discriminant,
      ]);
      expect(pfaffianHessian(phi).toJSON().coefficients).toEqual(line.H);
    }
  });

  it('equals the generated evaluators over Z', () => {
    const random = seededRandom(17);
    for (const bound of [1, 2, 1000, 10n ** 20n])
      expect(compareRoutes(randomModel(random, 5, bound))).toBe(true);
  });

  it.each([2, 3, 5, 7, 11, 2n ** 61n - 1n])('equals the generated evaluators mod %s', (p) => {
    const random = seededRandom(18);
    // Most models are singular mod 2, and each of those must be refused.
    let smooth = 0;
    for (let tries = 0; tries < 100 && smooth < 3; tries++) {
      smooth += Number(compareRoutes(changeRing(randomModel(random, 5, 10n ** 20n), primeField(p))));
    }
    expect(smooth).toBe(3);
  });

  it('equals them over an extension field', () => {
    const field = quotientRing(primeField(7), [1n, 0n, 1n]);
    const random = seededRandom(19);
    expect(
      compareRoutes(
        model(
          5,
          range(50).map(() => [random.below(7), random.below(7)]),
          field,
        ),
      ),
    ).toBe(true);
  });

  it('equals them where the Hessian is singular, or c4 or c6 is zero', () => {
    const models = [19, 61].flatMap((p) => range(p).map((b) => hesseModel(5, 1, b, primeField(p))));
    const smooth = models.filter((phi) => invariants(phi).discriminant !== 0n);
    const special = [
      ...['c4', 'c6'].map((key) => smooth.find((phi) => invariants(phi)[key] === 0n)),
      smooth.find((phi) => invariants(hessian(phi)).discriminant === 0n),
    ];
    expect(special.map(compareRoutes)).toEqual([true, true, true]);
  });

  it('gives auxiliary quadrics with their defining property, and the Pfaffians of the Hessian', () => {
    const phi = randomModel(seededRandom(20), 5, 3);
    const p = pfaffians(phi);
    const { ring } = p[0];
    const S10 = determinant(
      ring,
      buildMatrix(5, 5, (i, j) => p[i].derivative(j)),
    );
    expect(auxiliaryQuadrics(phi).map((q) => `${q.evaluateIn(ring, p, (c) => ring.constant(c))}`)).toEqual(
      range(5).map((i) => `${S10.derivative(i)}`),
    );
    expect(hessianPfaffians(phi).map(String)).toEqual(pfaffians(hessian(phi)).map(String));
  });

  it('names the cause of a refusal', () => {
    for (const step of [pfaffians, ...STEPS]) {
      expectError(() => step(hesseModel(4, 1, 3)), 'INVALID_DEGREE');
      expectError(() => step([]), 'INVALID_ARGUMENT');
    }
    for (const step of STEPS) {
      expectError(() => step(hesseModel(5, 1, 0)), 'SINGULAR');
      expectError(() => step(hesseModel(5, 1, 2, primeField(2))), 'SINGULAR');
      expectError(() => step(hesseModel(5, 1, 2, polynomialRing(rationals, ['t']))), 'UNSUPPORTED_RING');
      expectError(() => step(hesseModel(5, 1, 1, fieldOfFour)), 'BAD_CHARACTERISTIC');
    }
  });

  it('loads nothing generated', () => {
    const loaded = new Set([new URL('../../../entries/pfaffian.ts', import.meta.url).href]);
    for (const file of loaded) {
      for (const [, path] of readFileSync(new URL(file), 'utf8').matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
        loaded.add(new URL(`${path}.ts`, file).href);
      }
    }
    expect(loaded.size).toBeGreaterThan(10);
    const generated = new URL('../../../generated/', import.meta.url);
    expect(existsSync(generated)).toBe(true);
    expect([...loaded].filter((file) => file.startsWith(generated.href))).toEqual([]);
  });
});
