import { expect, test } from 'vitest';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { isOnCurve } from '../../../runtime/elliptic/curve.js';
import { multiplyPoint } from '../../../runtime/elliptic/group-law.js';
import { overQ } from '../../../toolkit/mordell-weil/curves/equation.js';
import { isogenyClass } from '../../../toolkit/mordell-weil/curves/isogenies.js';
import { realPeriod } from '../../../toolkit/mordell-weil/curves/periods.js';
import { torsionOf } from '../../../toolkit/mordell-weil/curves/torsion.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';

/** A curve from Cremona's tables for each of Mazur's fifteen groups. */
const TORSION = [
  [[], [0, -1, 1, -7820, -263580]],
  [[2], [1, 0, 1, -2731, -55146]],
  [[3], [0, 1, 1, -9, -15]],
  [[4], [1, 1, 1, -80, 242]],
  [[5], [0, -1, 1, -10, -20]],
  [[6], [1, 0, 1, 4, -6]],
  [[7], [1, -1, 1, -3, 3]],
  [[8], [1, 1, 1, 35, -28]],
  [[9], [1, -1, 1, -14, 29]],
  [[10], [1, 0, 0, -45, 81]],
  [[12], [1, -1, 1, -122, 1721]],
  [
    [2, 2],
    [1, 1, 1, -135, -660],
  ],
  [
    [4, 2],
    [1, 1, 1, -10, -10],
  ],
  [
    [6, 2],
    [1, 0, 1, -19, 26],
  ],
  [
    [8, 2],
    [1, 0, 0, -1070, 7812],
  ],
];

test.each(TORSION)('the torsion %j is found, with generators of those orders', (structure, invariants) => {
  const curve = invariants.map(BigInt);
  const found = torsionOf(curve);
  const orderOf = (P) => {
    let k = 1;
    while (k <= 12 && multiplyPoint(rationals, overQ(curve), k, P).length > 0) k++;
    return k;
  };
  expect(found.structure).toEqual(structure);
  expect(found.generators.map(orderOf)).toEqual(structure);
  expect(new Set(found.points.map(String)).size).toBe(structure.reduce((a, b) => a * b, 1));
  expect(found.points.every((P) => isOnCurve(rationals, overQ(curve), P) && orderOf(P) <= 12)).toBe(true);
});

// 147b1 has an isogeny of degree 13.
test.skipIf(!hasPari)("isogeny classes, and the torsion in them, are PARI's", () => {
  const curves = [...TORSION.map(([, curve]) => curve), [0, 1, 1, -114, 473]];
  const script = curves.map(
    (curve) =>
      `print([Str(F[1..5], elltors(F)[2]) | F <- [ellminimalmodel(ellinit(c)) | c <- ellisomat(ellinit([${curve}]), , 1)[1]]])`,
  );
  gp(script.join('\n')).forEach((line, i) => {
    const members = isogenyClass(curves[i].map(BigInt));
    expect(members.map(({ curve }) => `[${curve}][${torsionOf(curve).structure}]`).sort()).toEqual(
      JSON.parse(line.replaceAll(' ', '')).sort(),
    );
    for (const { curve, back, forth } of members) {
      for (const P of torsionOf(curve).points) {
        expect(isOnCurve(rationals, overQ(members[0].curve), back(P))).toBe(true);
        expect(isOnCurve(rationals, overQ(curve), forth(back(P)))).toBe(true);
      }
    }
  });
});

test.skipIf(!hasPari)("real periods are PARI's", () => {
  const curves = readVectors('mordell-weil').map(({ curve }) => curve.map(BigInt));
  const script = curves.map(
    (curve) => `E = ellinit([${curve}]); printf("%.20f\\n", E.omega[1] * (1 + (E.disc > 0)))`,
  );
  gp(script.join('\n')).forEach((line, i) => expect(realPeriod(curves[i]) / Number(line)).toBeCloseTo(1, 12));
});
