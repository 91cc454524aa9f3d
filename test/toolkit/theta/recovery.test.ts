import { describe, expect, test } from 'vitest';
import { rank } from '../../../algebra/linear/elimination.js';
import { range } from '../../../algebra/lists.js';
import {
  buildMatrix,
  determinant,
  identity,
  mapMatrix,
  multiply,
  scaleMatrix,
} from '../../../algebra/linear/matrix.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { changeCurve } from '../../../runtime/elliptic/isomorphism.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { model } from '../../../runtime/models/model.js';
import { transform } from '../../../runtime/models/transformation.js';
import { conicPoint } from '../../../toolkit/theta/conic.js';
import {
  heisenbergGroup,
  modelsOfThetaGroup,
  pencilOfThetaGroup,
  thetaGroup,
} from '../../../entries/theta.js';
import { changePoint } from '../../support/curves.js';
import { expectError } from '../../support/errors.js';
import { randomTransformation } from '../../support/models.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';
import {
  expectKeepsCurve,
  hesseParameter,
  sameCurve,
  scrambledHesse,
  smoothModel,
  weierstrassModel,
} from './support.js';

function expectRoundTrip(phi, theta = thetaGroup(phi)) {
  const models = modelsOfThetaGroup(theta);
  expect(models).toHaveLength(1);
  expect(invariants(models[0])).toEqual(invariants(phi));
  expect(sameCurve(phi, models[0])).toBe(true);
  if (phi.degree < 4) expect(models[0].coefficients).toEqual(phi.coefficients);
}

const group = (field, ...matrices) => ({ field, translations: matrices.map((matrix) => ({ matrix })) });

describe.each(DEGREES)('degree %i', (n) => {
  const random = seededRandom(20 + n);
  const field = primeField(241);

  test('round trip over F_p, whatever torsion is rational', () => {
    for (const p of [5, 7, 7, 11, 13, 31, 101, 2n ** 61n - 1n].filter((p) => p !== n)) {
      expectRoundTrip(smoothModel(random, n, primeField(p)));
    }
    for (const [A, B] of [
      [0, 2],
      [3, 0],
    ])
      expectRoundTrip(weierstrassModel(n, field, A, B));
  });

  test('round trip from two rescaled generators, also on another Weierstrass equation', () => {
    const phi = scrambledHesse(random, n, 241, 1, hesseParameter(n, 241));
    const { curve, translations } = thetaGroup(phi);

    const S = translations.at(-1);
    const T = translations.find((other) => {
      const half = n === 4 ? multiply(field, S.matrix, S.matrix) : S.matrix;
      return `${multiply(field, half, other.matrix)}` !== `${multiply(field, other.matrix, half)}`;
    });
    const change = [1n, 5n, 6n, 7n];
    const generators = [S, T].map(({ point, matrix }) => ({
      point: changePoint(field, point, change),
      matrix: scaleMatrix(field, 17n, matrix),
    }));
    expectRoundTrip(phi, { field, curve: changeCurve(field, curve, change), translations: generators });

    const unlabelled = modelsOfThetaGroup({ ...group(field, S.matrix, T.matrix), curve });
    expect(unlabelled).toHaveLength([6, 12, 24, 60][n - 2]);
    expect(unlabelled.filter((psi) => sameCurve(phi, psi))).toHaveLength(1);
    for (const psi of unlabelled.slice(0, 3)) expectKeepsCurve(psi, T.matrix);

    if (n === 2) return;
    const swapped = [
      { ...S, point: T.point },
      { ...T, point: S.point },
    ];
    expectError(
      () => modelsOfThetaGroup({ field, curve, translations: swapped }),
      'NOT_A_THETA_GROUP',
      /those points/,
    );
  });

  test('round trip over Q: a model of §15', () => {
    expectRoundTrip(
      model(n, readVectors('paper-examples').find((example) => example.n === n).psi[0], rationals),
    );
  });

  test('round trip over Q: j = 0, j = 1728, and algebras that are not fields', () => {
    expectRoundTrip(weierstrassModel(n, rationals, 0, 16));
    expectRoundTrip(weierstrassModel(n, rationals, -1, 0));
    expectRoundTrip(transform(randomTransformation(random, n, 1), hesseModel(n, '1/2', 3, rationals)));
  });

  test('the standard Heisenberg group gives the Hesse family', () => {
    const { sigma, tau } = heisenbergGroup(n, field);
    const pencil = pencilOfThetaGroup(group(field, sigma, tau));
    expect(rank(field, [pencil.model.coefficients, pencil.hessian.coefficients])).toBe(2);
    expect(range(241).filter((b) => sameCurve(hesseModel(n, 1, b, field), pencil.model))).toHaveLength(1);
  });

  test('over Q, one wrong coefficient is refused before the exact work', () => {
    const theta = thetaGroup(
      model(n, readVectors('paper-examples').find((example) => example.n === n).phi[0]),
    );
    const { matrix, modulus } = theta.generic.at(-1);
    const plusOne = ([constant = rationals.zero, ...rest]) => [constant.add(rationals.one), ...rest];
    for (const change of [
      { matrix: matrix.with(0, matrix[0].with(1, plusOne(matrix[0][1]))) },
      { modulus: plusOne(modulus) },
    ]) {
      const generic = theta.generic.with(-1, { matrix, modulus, ...change });
      expectError(() => pencilOfThetaGroup({ ...theta, generic }), 'NOT_A_THETA_GROUP', /do not commute/);
    }
  });

  test('matrices that form no theta group are refused', () => {
    const { sigma } = heisenbergGroup(n, field);
    const refused = (matrices, reason) =>
      expectError(() => pencilOfThetaGroup(matrices), 'NOT_A_THETA_GROUP', reason);
    refused(group(field, sigma), /they give \d elements/);
    refused(
      group(
        field,
        sigma,
        buildMatrix(n, n, () => 1),
      ),
      /not invertible/,
    );
    refused(
      group(
        field,
        sigma,
        buildMatrix(n, n, () => random.bigBelow(241n)),
      ),
      /generate more/,
    );
    if (n > 2)
      refused(
        group(
          field,
          sigma,
          identity(field, n).with(
            0,
            sigma[0].map((c) => c && sigma[1][1] * field.inv(c)),
          ),
        ),
        /trace|independent/,
      );

    const theta = thetaGroup(
      model(n, readVectors('paper-examples').find((example) => example.n === n).phi[0], primeField(10007)),
    );
    const block = theta.generic.at(-1);
    const damaged = (change) => ({ ...theta, generic: theta.generic.with(-1, { ...block, ...change }) });
    refused(
      damaged({ modulus: block.modulus.with(0, block.modulus[0] + 1n) }),
      /no pencil|no genus|no smooth/,
    );
    refused(damaged({ matrix: mapMatrix(block.matrix, (entry) => entry.slice(0, 1)) }), /independent/);
  });
});

test('the group (Z/2)⁴ of 4 × 4 matrices is no theta group for E[4]', () => {
  const [X, Z, I] = [
    [
      [0, 1],
      [1, 0],
    ],
    [
      [1, 0],
      [0, -1],
    ],
    [
      [1, 0],
      [0, 1],
    ],
  ];
  const kronecker = ([a, b]) => buildMatrix(4, 4, (i, j) => a[i >> 1][j >> 1] * b[i & 1][j & 1] + 0);
  const matrices = [
    [X, I],
    [Z, I],
    [I, X],
    [I, Z],
  ].map(kronecker);
  expectError(() => pencilOfThetaGroup(group(rationals, ...matrices)), 'NOT_A_THETA_GROUP', /no pencil/);
});

test('no curve over F_11 has all its 5-torsion rational', () => {
  const field = primeField(11);
  const { sigma, tau } = heisenbergGroup(5, field);
  expectError(
    () => pencilOfThetaGroup(group(field, sigma, tau)),
    'NOT_A_THETA_GROUP',
    /no smooth genus one curve .* F_11/,
  );
});

test('bad input is named', () => {
  const [X, Z] = [
    [
      [0, 1],
      [1, 0],
    ],
    [
      [1, 0],
      [0, -1],
    ],
  ];
  expectError(() => pencilOfThetaGroup([X, Z]), 'INVALID_ARGUMENT', /ring, translations/);
  expectError(() => pencilOfThetaGroup(group(rationals)), 'INVALID_ARGUMENT', /one or more/);
  expectError(() => pencilOfThetaGroup(group(rationals, X, [[1, 0]])), 'INVALID_ARGUMENT', /2 × 2/);
  expectError(() => pencilOfThetaGroup(group(rationals, [[1]])), 'INVALID_DEGREE');
  expectError(() => pencilOfThetaGroup(group(primeField(3), X, Z)), 'BAD_CHARACTERISTIC');
  expectError(() => modelsOfThetaGroup({ ...group(rationals, X, Z), curve: [0, 0] }), 'SINGULAR');
  expectError(
    () => modelsOfThetaGroup({ ...group(rationals, X, Z), curve: [1, 1] }),
    'NOT_A_THETA_GROUP',
    /that Jacobian/,
  );
});

describe('conics over Q', () => {
  const random = seededRandom(7);
  const forms = range(150)
    .map(() => {
      const upper = buildMatrix(3, 3, () => random.signed(30n) * (random.below(3) ? 1n : 12n));
      return buildMatrix(3, 3, (i, j) => upper[Math.min(i, j)][Math.max(i, j)]);
    })
    .filter((G) => determinant(integers, G) !== 0n);
  const solve = (G, options = {}) => conicPoint(rationals, mapMatrix(G, rationals.from), options);

  test('a point lies on its conic', () => {
    const solved = forms.map((G) => [mapMatrix(G, rationals.from), solve(G)]).filter(([, v]) => v);
    expect(solved.length).toBeGreaterThan(20);
    for (const [G, v] of solved) {
      expect(v.some((c) => c.sign !== 0)).toBe(true);
      expect(
        multiply(
          rationals,
          multiply(rationals, [v], G),
          v.map((c) => [c]),
        ),
      ).toEqual([[rationals.zero]]);
    }
  });

  test.skipIf(!hasPari)('there is none just when PARI finds none', () => {
    const soluble = gp(forms.map((G) => `print(type(qfsolve([${G.join(';')}]))!="t_INT")`).join('\n'));
    expect(forms.map((G) => (solve(G) ? '1' : '0'))).toEqual(soluble);
  });

  test('a determinant that is not factored leaves it undecided', () => {
    const [p, q] = [2n ** 89n - 1n, 2n ** 107n - 1n];
    const G = [
      [1n, 0n, 0n],
      [0n, -1n, 0n],
      [0n, 0n, p * q],
    ];
    expectError(() => solve(G, { effort: 0 }), 'UNDECIDED', /primes/);
    expect(solve(G, { primes: [p] })).toHaveLength(3);
  });
});
