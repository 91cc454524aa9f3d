import { describe, expect, it } from 'vitest';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { curveInvariants, readCurve, readPoint } from '../../../runtime/elliptic/curve.js';
import { multiplyPoint } from '../../../runtime/elliptic/group-law.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { embed } from '../../../toolkit/projection/embed.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { expectError } from '../../support/errors.js';
import { readVectors } from '../../support/vectors.js';

const CURVES = [
  ...readVectors('paper-examples').flatMap(({ F, generators }) => generators.map((P) => [F, P])),
  [
    [0, 0, 0, -1, 0],
    [1, 0],
  ],
  [
    [0, -1, 1, 0, 0],
    [0, 0],
  ],
  [
    [0, 0, 0, 0, 1],
    [2, 3],
  ],
  [
    [1, 0, 0, 4, 1],
    ['-1/4', '1/8'],
  ],
];

describe.each(DEGREES)('embed in degree %i', (n) => {
  it("is integral with the curve's invariants, for zero, torsion and non-integral points", () => {
    let nonIntegral = 0;
    for (const [F, generator] of CURVES) {
      const curve = readCurve(rationals, F);
      for (const k of [0, 1, -1, 2, 7]) {
        const P = multiplyPoint(rationals, curve, k, readPoint(rationals, curve, generator));
        if (P.some((x) => !x.isInteger)) nonIntegral++;
        const phi = embed(n, F, P);
        expect([phi.degree, phi.ring]).toEqual([n, integers]);
        expect(invariants(phi)).toEqual(curveInvariants(integers, readCurve(integers, F)));
      }
    }
    expect(nonIntegral).toBeGreaterThan(10);
  });

  it('works over Q and over F_p', () => {
    const cases = [
      [rationals, ['1/4', 0], ['1/2', '1/2']],
      [primeField(2), [0, 0, 1, -1, 0], [1, 0]],
      [primeField(3), [0, 0, 1, -1, 0], [2, -3]],
      [primeField(101), [0, 0, 1, -1, 0], ['1/4', '-5/8']],
    ];
    for (const [field, F, P] of cases) {
      expect(invariants(embed(n, F, P, field))).toEqual(curveInvariants(field, readCurve(field, F)));
    }
  });
});

it('refuses bad input', () => {
  expectError(() => embed(6, [-1, 0], []), 'INVALID_DEGREE');
  expectError(() => embed(3, [0, 0], []), 'SINGULAR');
  expectError(() => embed(3, [-1, 0], [1, 1]), 'NOT_ON_CURVE');
  expectError(() => embed(3, [-1, 0], [1]), 'INVALID_LENGTH');
  expectError(() => embed(3, ['1/4', 0], [0, 0]), 'INVALID_COEFFICIENT', /rationals/);
  expectError(() => embed(3, [-1, 0], [], { rings: rationals }), 'INVALID_ARGUMENT');
});
