/** The examples in §15 of Fisher's paper. */
import { expect, test } from 'vitest';
import { hessian, invariants, jacobian, model } from '../../../entries/index.js';
import { readVectors } from '../../support/vectors.js';

const examples = readVectors('paper-examples');

/** Tate's formulas, so that the expected values owe nothing to the evaluators. */
function curveInvariants(curve) {
  const [a1, a2, a3, a4, a6] = curve.map(BigInt);
  const [b2, b4, b6] = [a1 * a1 + 4n * a2, 2n * a4 + a1 * a3, a3 * a3 + 4n * a6];
  return [b2 * b2 - 24n * b4, -(b2 ** 3n) + 36n * b2 * b4 - 216n * b6];
}

test.each(examples.map((example) => [example.labels.join(' and '), example]))(
  'for %s, each φ has the invariants of F and each ψ those of E',
  (_labels, { n, F, E, phi, psi }) => {
    // The quartics have no cross terms, which costs them a factor of 2.
    const scale = n === 2 ? 2n : 1n;
    for (const [curve, models] of [
      [F, phi],
      [E, psi],
    ]) {
      const [c4, c6] = curveInvariants(curve);
      for (const coefficients of models) {
        const given = model(n, coefficients);
        expect(invariants(given)).toMatchObject({ c4: scale ** 4n * c4, c6: scale ** 6n * c6 });
        expect(jacobian(given).minimal).toEqual(curve.map(BigInt));
      }
    }
  },
);

test('the invariants and the Hessian printed in §15.4', () => {
  const phi = model(5, examples.find(({ n }) => n === 5).phi[0]);
  expect(invariants(phi)).toEqual({ c4: -23n, c6: -1909n, discriminant: -(2n ** 2n) * 23n ** 2n });
  const printed = {
    H12: [1, 0, -61, 0, -35],
    H13: [12, -12, 36, -13, -60],
    H14: [0, -1, -12, -37, -12],
    H15: [0, 12, -12, -11, 12],
    H23: [12, 23, -12, 72, 47],
    H24: [1, -12, 12, 0, 47],
    H25: [-12, -12, 25, -24, -36],
    H34: [0, -24, 35, -24, -48],
    H35: [0, 0, -12, 0, -1],
    H45: [0, -24, 12, 0, -12],
  };
  expect(hessian(phi).coefficients).toEqual(Object.values(printed).flat().map(BigInt));
});
