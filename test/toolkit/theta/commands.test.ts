import { expect, test } from 'vitest';
import { mapMatrix } from '../../../algebra/linear/matrix.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { model } from '../../../runtime/models/model.js';
import { parseModel } from '../../../toolkit/text/parse.js';
import { cliError, cliJson } from '../../support/cli.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';
import { expectKeepsCurve, sameCurve } from './support.js';

const examples = [2, 3, 4, 5].map((n) => ({
  n,
  psi: readVectors('paper-examples').find((example) => example.n === n).psi[0],
}));

test('mod p, each torsion point over F_p has a matrix that acts on columns', async () => {
  const text = 'x^3 + 2y^3 + 5z^3 + x^2 y + 3 x y z';
  let count = 0;
  for (const p of [101, 103, 107, 109, 113, 127]) {
    const { translations, mod } = await cliJson(['theta', text, '--mod', `${p}`]);
    expect(mod).toBe(`${p}`);
    for (const { matrix, ...rest } of translations) {
      expect(Object.keys(rest)).toEqual(['point']);
      expectKeepsCurve(
        parseModel(text, { mod: p }),
        matrix.map((row) => row.map(BigInt)),
      );
      count++;
    }
  }
  expect(count).toBeGreaterThan(0);
});

test.each(examples)('from-theta undoes theta in degree $n, over Q and F_p', async ({ n, psi }) => {
  for (const [field, flags] of [
    [rationals, []],
    [primeField(10007), ['--mod', '10007', '--all']],
  ]) {
    const theta = await cliJson(['theta', `[${psi}]`, ...flags]);
    const { models } = await cliJson(['from-theta', '-'], { stdin: JSON.stringify(theta) });
    expect(models).toHaveLength(1);
    expect(sameCurve(model(n, psi, field), model(n, models[0].coefficients, field))).toBe(true);
  }
});

test.skipIf(!hasPari).each(examples)(
  'in PARI, the generic point of degree $n has order n, and its matrix too',
  async ({ n, psi }) => {
    const { weierstrass, translations } = await cliJson(['theta', `[${psi}]`]);
    const { point, matrix, modulus } = translations.at(-1);
    const lines =
      gp(`o=Mod(1,${modulus});E=ellinit([${weierstrass}]*o);P=[${point}]*o;M=[${matrix.join(';')}]*o;
    print(ellisoncurve(E,P));print(elldivpol(E,${n})!=0&&subst(elldivpol(E,${n}),x,P[1])==0);
    N=M^${n};print(N==N[1,1]*matid(${n})&&N!=0&&trace(M)==0)`);
    expect(lines).toEqual(['1', '1', '1']);
  },
);

test('--polygons gives the rational triangles', async () => {
  const { polygons } = await cliJson(['theta', '3x^3 + 4y^3 + 5z^3', '--polygons']);
  expect(
    polygons.rational.map(({ xi, model }) => [xi, model.coefficients.findIndex((c) => c !== '0')]),
  ).toEqual([['0', 9]]);
});

test.each([2, 3, 4, 5])('heisenberg %i mod p keeps a Hesse model', async (n) => {
  const { sigma, tau } = await cliJson(['heisenberg', `${n}`, '--mod', '241']);
  for (const matrix of [sigma, tau])
    expectKeepsCurve(hesseModel(n, 2, 7, primeField(241)), mapMatrix(matrix, BigInt));
});

test.skipIf(!hasPari).each([2, 3, 4, 5])(
  'in PARI, heisenberg %i is in SL_n, with commutator ζ',
  async (n) => {
    const { sigma, tau, zeta, modulus } = await cliJson(['heisenberg', `${n}`]);
    const lines = gp(`o=Mod(1,${modulus});S=[${sigma.join(';')}]*o;T=[${tau.join(';')}]*o;z=(${zeta})*o;
    print(matdet(S)==1&&matdet(T)==1);print(S*T==z*T*S);print(minpoly(z)==polcyclo(${n}))`);
    expect(lines).toEqual(['1', '1', '1']);
  },
);

test.each([
  [['heisenberg', '3', '--mod', '5'], 'UNSUPPORTED_RING'],
  [['heisenberg', '5', '--mod', '5'], 'BAD_CHARACTERISTIC'],
  [['theta', 'x^3 + y^3 + z^3 - 3xyz'], 'SINGULAR'],
  [['theta', 'x^3 + y^3 + z^3 + xyz', '--mod', '2'], 'BAD_CHARACTERISTIC'],
  [['theta', 'x^3 + y^3 + z^3 + a xyz', '--parameters', 'a'], 'UNSUPPORTED_RING'],
  [['from-theta', 'x^3 + y^3 + z^3'], 'INVALID_ARGUMENT'],
  [['from-theta', '{"translations": [{"matrix": [1, 2]}]}'], 'INVALID_ARGUMENT'],
  [['from-theta', '{"translations": [{"matrix": [["t", 1], [1, 0]]}]}'], 'INVALID_COEFFICIENT'],
  [
    ['from-theta', '{"translations": [{"matrix": [["1/t", 1], [1, 0]], "modulus": "t^3 - 2"}]}'],
    'INVALID_COEFFICIENT',
  ],
  [['from-theta', '{"translations": [{"matrix": [[1, 1], [0, 1]]}]}'], 'NOT_A_THETA_GROUP'],
])('%j is refused', async (args, code) => {
  expect(await cliError(args)).toMatchObject({ status: 1, code });
});
