import { expect, test } from 'vitest';
import { invariants, jacobian, model, primeField } from '../../../entries/index.js';
import { congruent, congruentCurve, hessePolynomials, pencilMember } from '../../../entries/pencil.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { indirectPencils as indirect } from '../../../toolkit/pencil/indirect.js';
import { evaluateForm } from '../../../toolkit/pencil/polynomials.js';
import { embed } from '../../../toolkit/projection/embed.js';
import { cli, cliError, cliJson } from '../../support/cli.js';
import { readVectors } from '../../support/vectors.js';

const pairs = readVectors('indirect-pairs');
const fibresOf = (list) => list.map(({ fibre }) => fibre);

test.each(pairs)('congruent and family on $labels', async ({ F, E, ...expected }) => {
  const found = await cliJson(['congruent', '5', `[${F}]`, `[${E}]`]);
  expect(found.direct.length === 0).toBe(expected.indirect.length > 0);
  for (const [kind, flags] of [
    ['indirect', []],
    ['indirectReverse', ['--reverse']],
  ]) {
    expect(fibresOf(found[kind])).toEqual(expected[kind]);
    for (const at of expected[kind]) {
      const member = await cliJson(['family', '5', `[${F}]`, '--indirect', ...flags, '--at', `${at}`]);
      expect(member.minimal).toEqual(E);
    }
  }
});

test.each([false, true])('members have the invariants of the Hesse polynomials, dual %s', (dual) => {
  const phi = model(
    5,
    Array.from({ length: 50 }, (_, i) => (((i * i * i + 3 * i * i) % 11) % 3) - 1),
  );
  const { c4, c6, discriminant } = invariants(phi);
  expect(discriminant).not.toBe(0n);
  const forms = hessePolynomials(5, [c4, c6], { indirect, dual });
  const at = (form) => evaluateForm(integers, form, [3n, -2n]);
  expect(invariants(pencilMember(phi, [3, -2], { indirect, dual }))).toEqual({
    c4: at(forms.c4),
    c6: at(forms.c6),
    discriminant: discriminant ** (dual ? 3n : 2n) * at(forms.D) ** 5n,
  });
});

test('hesse --indirect is symbolic without invariants', async () => {
  const { D } = await cliJson(['hesse', '5', '--indirect']);
  expect(D.slice(0, 2)).toEqual(['-125/27*c4^3 - 64/27*c6^2', '60*c4^2*c6']);
});

test('pencil --indirect finds the member with a given Jacobian', async () => {
  const { F, E, generators, indirectReverse } = pairs[3];
  const phi = JSON.stringify(embed(5, F, generators[0]));
  const { fibres } = await cliJson(['pencil', phi, '--indirect', '--dual', '--jacobian', `[${E}]`]);
  expect(fibresOf(fibres)).toEqual(indirectReverse);
  expect(jacobian(model(5, fibres[0].model.coefficients)).minimal).toEqual(E.map(BigInt));
});

test('the text names each kind', async () => {
  const { stdout } = await cli(['congruent', '5', `[${pairs[3].F}]`, `[${pairs[3].E}]`]);
  expect(stdout).toMatch(/^directly 5-congruent: no\n.*\nindirectly 5-congruent: yes, at \(7:1\)\n/);
});

test('other degrees, and an option that is only true, are refused', async () => {
  for (const words of [
    ['hesse', '4'],
    ['family', '3', '[0,1]'],
    ['pencil', 'x^3 + y^3 + z^3', '--at', '1,1'],
  ])
    expect(await cliError([...words, '--indirect'])).toMatchObject({ code: 'INVALID_DEGREE' });
  expect(() => hessePolynomials(5, [1, 1], { indirect: true })).toThrow(/indirectPencils/);
});

/** By counting. */
function pointsOn([a4, a6], p) {
  const squares = new Array(p).fill(0);
  for (let y = 0; y < p; y++) squares[(y * y) % p]++;
  return squares.reduce((count, _, x) => count + squares[(x ** 3 + Number(a4) * x + Number(a6)) % p], 1);
}

test.each([7, 11, 31])(
  'mod %i, congruent lists the fibres of family, which have the same trace mod 5',
  async (p) => {
    const [ring, F] = [primeField(p), [1, 4]];
    const { D } = await cliJson(['family', '5', `[${F}]`, '--indirect', '--mod', `${p}`]);
    const smooth = [0n, 1n, 2n, 3n, 4n].filter((t) => evaluateForm(ring, D.map(BigInt), [t, 1n]) !== 0n);
    expect(smooth.length).toBeGreaterThan(0);
    for (const t of smooth) {
      const E = congruentCurve(5, F, [t, 1], { indirect, ring }).weierstrass.slice(3);
      expect(Math.abs(pointsOn(E, p) - pointsOn(F, p)) % 5).toBe(0);
      expect(fibresOf(congruent(5, F, E, { indirect, ring }).indirect)).toContainEqual([t, 1n]);
    }
  },
);

test('hesse --indirect says why it needs p > 3', async () => {
  expect((await cliError(['hesse', '5', '--indirect', '--mod', '3'])).message).toContain(
    'characteristic 2 or 3',
  );
});
