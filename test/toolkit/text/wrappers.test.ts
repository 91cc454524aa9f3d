import { expect, test } from 'vitest';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { parseCurve, parsePoint } from '../../../toolkit/text/curve.js';
import { modelReader, parseModel, readModel } from '../../../toolkit/text/parse.js';
import { weierstrassShapeOf } from '../../../toolkit/text/weierstrass-shape.js';
import { cli, cliError, cliJson } from '../../support/cli.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';
import { reprint } from './support.js';

test.each([
  ['E = [0,0,1,-7,6]'],
  ['E1 := [0, 0, 1, -7, 6];'],
  ['E: (0, 0, 1, -7, 6)'],
  ['$E_2 = [0,0,1,-7,6]$'],
  ['E/Q: [0,0,1,-7,6]'],
  ['sage: E.ainvs()\n(0, 0, 1, -7, 6)'],
  ['ainvs: 0 0 1 -7 6'],
  ['a-invariants = [0,0,1,-7,6]'],
  ['[a1,a2,a3,a4,a6] = [0,0,1,-7,6]'],
  ['{"ainvs": [0,0,1,-7,6], "lmfdb_label": "5077.a1"}', '5077.a1'],
  ['{"ainvs": "[0,0,1,-7,6]"}'],
  ['elliptic_curve(QQ, [0, 0, 1, -7, 12//2])'],
  ['5077 a 1 [0,0,1,-7,6] 3 1', '5077a1'],
  ['5077\ta\t1\t[0,0,1,-7,6]\t3\t[]\t[1:0:1]\t[2:0:1]\t[0:2:1]\r', '5077a1'],
  ['5077 a 1 [0,0,1,-7,6] 3 1 1 4.151687983 1.7318499 0.41714355 1.0000', '5077a1'],
  ['5077 a 1 [0,0,1,−7,6] 3 [] [−2:3:1]', '5077a1'],
  ['5077a1,0,0,1,-7,6', '5077a1'],
  ['5077a1\t0\t0\t1\t-7\t6', '5077a1'],
  ['["5077a1", [0, 0, 1, -7, 6], [[1, 0], [2, 0], [0, 2]]]', '5077a1'],
  ['5077a1: y^2 + y = x^3 - 7x + 6', '5077a1'],
  ['Elliptic curve with equation y^2 + y = x^3 - 7*x + 12//2'],
  ['Elliptic curve\n  over rational field\nwith equation\n  y^2 + y = x^3 - 7*x + 6'],
  ['5077a1: [0,0,1,-7,6]', '5077a1'],
  ['Curve [0,0,1,-7,6] :\tRank = 3'],
  [
    '%1 = [0, 0, 1, -7, 6, 0, -14, 25, -49, 336, -5400, 5077, 37933056/5077, Vecsmall([1]), [Vecsmall([128, 1])], [0, 0]]',
  ],
])('%s is a curve in x and y', (text, label) => {
  const reading = readModel(text);
  expect(`${weierstrassShapeOf(reading).curve}`).toBe('0,0,1,-7,6');
  expect(reading.typed.variables).toEqual(['x', 'y']);
  expect([reading.label, reading.warnings]).toEqual([label, undefined]);
  expect(`${parseCurve(text)}`).toBe('0,0,1,-7,6');
});

test.each([
  ['[0,0,1,-7,6]', {}, 'y^2 + y = x^3 - 7x + 6'],
  ['-7 6', {}, 'y^2 = x^3 - 7x + 6'],
  ['[1/2, 3]', { mod: 7 }, 'y^2 = x^3 + x/2 + 3'],
  ['1,2,3,4,5', { mod: 3, degree: 2 }, 'y^2 + xy + 3y = x^3 + 2x^2 + 4x + 5'],
  ['[a, b]', { parameters: 'a,b', variables: 'u,v' }, 'v^2 = u^3 + a u + b'],
  ['1 2 3 4 5 6 7 8 9 10', {}, '1 2 3 4 5 6 7 8 9 10'],
  ['x^2 + y^2 - z^2, x^2 - y^2 - w^2', {}, 'x^2 + y^2 - z^2, x^2 - y^2 - w^2'],
])('with the option curve, %s and %o are %s', (text, options, same) =>
  expect(reprint(text, { ...options, curve: true })).toBe(reprint(same, options)),
);

test('a list that may be a curve is a quartic, with a warning on every path', () => {
  const read = modelReader({ mod: 2 });
  for (const text of [
    '[0,-1,1,-10,-20]',
    '0 -1 1 -10 -20',
    '%1 = [0, -1, 1, -10, -2*10]',
    '(1,1,0,1/3,5)',
    '1.0,1E+00,0.00,3,5',
  ]) {
    expect(read(text).model.degree).toBe(2);
    expect(read(text).warnings).toEqual([expect.stringContaining('--curve')]);
  }
  const plain = [
    '[2,-1,1,-10,-20]',
    '0 2 1 1 1',
    '{"coefficients":[0,0,1,-1,0]}',
    '(1,0,0,4,1) --trivial',
    'x^4 + 1',
  ];
  for (const text of plain) expect(read(text).warnings, text).toBeUndefined();
  expect(readModel('[0,-1,1,-10,-20]', { degree: 2 }).warnings).toBeUndefined();
  expect(() => readModel('[0,0,0,a,b]')).toThrow(
    expect.objectContaining({ warnings: [expect.stringContaining('--curve')] }),
  );
  expectError(() => readModel('[1,2]'), 'INVALID_LENGTH', /--curve/);
});

test.each([
  ['(1,0,-6,4,1)\t--nontrivial...(x:y:z) = (1 : 1 : 0)', 'x^4 - 6x^2 + 4x + 1'],
  ['(-4,-60,-232,-52,-3)\t(ipivot = -1) --nontrivial...locally soluble', '-4 -60 -232 -52 -3'],
  ['[x^3 - 2*x, x^2 + 1]', '1 0 1 0 1 0 -2 0'],
  ['%3 = [x + 1, x^2]', '1 0 0 0 0 0 1 1'],
  ['[x^4 + 1, 0]', 'x^4 + 1'],
  ['[x^4 - 4*x^3 + 16, [1/y^2*x^4 - 6/y^2, 1/(2*y^3)*x^6 + ((-y^3 + 202)/(2*y^3))]]', 'x^4 - 4x^3 + 16'],
  ['y^2 = x^4 + 1//8*x - 3//4', 'x^4 + x/8 - 3/4'],
  ['HyperellipticCurve(x^4 + 1, x)', '0 1 0 1 0 0 0 1'],
  ['elliptic_curve(x^3 + 1//2, x)', '0 1 0 0 1 0 0 1/2'],
  ['E := EllipticCurve([Rationals() | 0,-1,1,-10,-20]);', 'ellinit([0,-1,1,-10,-20])'],
  ['EllipticCurve([GF(7) | 8, 2])', 'ellinit([1,2], 7)'],
  ['E(F_7): [8, 2]', 'y^2 = x^3 + x + 2 mod 7'],
  ['x^4 + 3 = square', 'x^4 + 3'],
  ['x^4 + 3 = a perfect square.', 'x^4 + 3'],
  ['x^2 + 5 is a square and x^2 - 5 = \\text{square}', 'x^2 + 5 = □, x^2 - 5 = □'],
  ['E = [1,2,3,4,5,6,7,8,9,10]', '1 2 3 4 5 6 7 8 9 10'],
])('%s is %s', (text, same) => {
  expect(reprint(text)).toBe(reprint(same));
  expect(parseModel(text, { curve: true }).coefficients).toEqual(parseModel(same).coefficients);
});

test.each([
  'ellinit([Mod(a, a^2 - 2), Mod(3*a + 1, a^2 - 2)])',
  'Elliptic Curve defined by y^2 = x^3 + a*x + (3*a+1) over Number Field in a with defining polynomial x^2 - 2',
  'y^2 = x^3 + a*x + (3*a+1) over Number Field in a with defining polynomial x^2 - 2 with a = 1.414213562373095?',
])('%s names its field', (text) => {
  const same = parseModel('y^2 = x^3 + a x + 3a + 1', { field: 'a^2 - 2' }).toJSON();
  for (const options of [{}, { field: 'a^2 - 2' }]) expect(parseModel(text, options).toJSON()).toEqual(same);
  expectError(() => parseModel(text, { field: 'a^2 - 3' }), 'INVALID_ARGUMENT', /conflicts/);
  expectError(() => parseCurve(text), 'UNSUPPORTED_RING');
});

test("a field's letter does not take the place of a coordinate", () => {
  const field = 'x^2 - 2';
  expectError(
    () => parseModel('y^2 + x y = x^3 + a^3 x + 1', { field }),
    'AMBIGUOUS',
    /x is the letter of the field/,
  );
  expect(parseModel('v^2 = u^3 + x u + 1', { field }).degree).toBe(3);
  expect(parseModel('y^2 = u^3 + x u + 1', { field, variables: 'u,y' }).degree).toBe(3);
});

test.each(['x^4 - 2y^4 = 0', '0 = x^3 - 2'])('%s is not passed off as a curve', async (text) => {
  expect(readModel(text).warnings).toEqual([expect.stringMatching(/read as [yw]\^2 = f/)]);
  expect(readModel(text, { degree: 2 }).warnings).toBeUndefined();
  for (const command of ['solve', 'plot']) expect((await cliError([command, text])).code).toBe('NOT_A_MODEL');
  expect((await cliJson(['points', text, '--bound', '5'])).notes).toHaveLength(1);
});

test('rank warns of five numbers that may be a quartic, and names the curve that its points are on', async () => {
  const builtin = ['--engine', 'builtin'];
  expect((await cliJson(['rank', '(1,0,-6,4,1)', ...builtin])).notes.join()).toContain('--degree 2');
  for (const words of [['[0,0,1,-1,0]'], ['[1,0,-6,4,1]', '--curve']])
    expect(await cliJson(['rank', ...words, ...builtin])).not.toHaveProperty('notes');
  const { stdout, stderr } = await cli(['rank', '--file', '-', ...builtin], {
    stdin: 'x^3 + y^3 = 9\n1 0 -6 4 1\n',
  });
  expect(stdout).toContain('points (1, 0) on the Jacobian [0,0,1,0,-1]');
  expect(stderr).toMatch(/line 2.*--degree 2/);
});

test.skipIf(!hasPari)('what GP prints for a curve over F_p is that curve', () => {
  const [printed] = gp('print(ellinit([1, 3], 7))');
  expect(parseModel(printed).toJSON()).toEqual(parseModel('y^2 = x^3 + x + 3 mod 7').toJSON());
});

test('what only looks like a wrapper', () => {
  expect(reprint('x^3 + 1 = square^3', { variables: 'x,square' })).toContain('square^3');
  expect(parseModel('[x1^2, 2*x1^2]').degree).toBe(4);
  expectError(() => parseModel('[n^3, 1]', { curve: true }), 'NOT_A_MODEL');
  expectError(() => parseModel('E = [0,0,0,a,1]'), 'AMBIGUOUS', /--parameters a$/);
  expectError(
    () => parseModel('[[x^4+1, [x/y, y]], [x^4+2, [x/y, y]]]'),
    'AMBIGUOUS',
    /2 entries of ell2cover/,
  );
  expectError(() => parseCurve('(1,0,0,4,1) --trivial'), 'INVALID_ARGUMENT', /quartic/);
});

test("PARI's pair as a curve, and OSCAR's point", () => {
  expect(`${parseCurve('[x^3 - x, 1]')}`).toBe('0,0,1,-1,0');
  expect(`${parsePoint('(1//4 : -5//8 : 1)')}`).toBe('1/4,-5/8,1');
});

test.skipIf(!hasPari)('each entry that ell2cover prints has the Jacobian that it came from', () => {
  for (const curve of ['0,0,1,-7,6', '1,0,1,4,-6', '0,-1,1,-929,-10595']) {
    const entries = gp(`foreach(ell2cover(ellinit([${curve}])), c, print(c))`);
    expect(entries.length).toBeGreaterThan(0);
    for (const entry of entries) expect(`${jacobian(parseModel(entry)).minimal}`).toBe(curve);
  }
});

test.each([
  ['2y^2 = 2x^3 + 4x + 1', {}, '0,0,0,2,1/2'],
  ['a^2 + ab = b^3 + 1', { degree: 2 }, '1,0,0,0,1'],
  ['y^2 z = x^3 + 5z^3', { ring: primeField(3) }, '0,0,0,0,2'],
  ['y^2 = 4x^3 + 1', { ring: rationals }, 'undefined'],
])('the a-invariants of %s', (text, options, curve) =>
  expect(`${weierstrassShapeOf(readModel(text, options)).curve}`).toBe(curve),
);

const hasTables = hasPari && gp('print(iferr(#ellsearch(11), e, 0))')[0] === '3';

test.skipIf(!hasTables)('a Cremona label is a MODEL and a CURVE, bare or in a call', async () => {
  for (const word of ['37a1', "EllipticCurve('37a1')"])
    expect(await cliJson(['jacobian', word])).toMatchObject({
      label: '37a1',
      minimal: ['0', '0', '1', '-1', '0'],
    });
  expect(await cliJson(['embed', '3', '37a1', '0,0'])).toEqual(
    await cliJson(['embed', '3', '[0,0,1,-1,0]', '0,0']),
  );
});
