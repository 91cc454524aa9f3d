/** Texts that have an easy reading which is not what their writer meant. */
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { parseCurve } from '../../../toolkit/text/curve.js';
import { parseModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';

test.each([
  ['y^2 = x^3 + 7 over Finite Field of size 11^2', 'NOT_PRIME', /121 is not prime/],
  ['y^2 = x^3 + 7 over Finite Field in a of size 2^3', 'NOT_PRIME', /--field/],
  ['EllipticCurve(GF(7^2), [1,2])', 'NOT_PRIME', /49/],
  ['y^2 = x^3 + 2 over GF(7)(x)', 'SYNTAX', /--mod/],
  ['y^2 = x^3 + 2 over Rational Field (x)', 'SYNTAX', /"over"/],
  ['Curve mod 7 defined by y^2 = x^3 + 2', 'SYNTAX', /is a word/],
  ['y^2 ≡ x^3 + 2', 'AMBIGUOUS', /^column 5: a congruence/],
  ['y^2 \\equiv x^3 + 2', 'AMBIGUOUS', /^column 5: a congruence/],
  ['y^2 = x^3 + 2x [7]', 'AMBIGUOUS', /number of the equation/],
  ['y^2 = x^3 + 2x (101)', 'AMBIGUOUS', /modulus/],
  ['y^2 = x^3 + |-2|', 'SYNTAX', /^column 13: absolute/],
  ['y^2 = x^3 + 0.(3)', 'AMBIGUOUS', /repeating/],
  ['y^2 = x^3 + 0.1(6)', 'AMBIGUOUS', /repeating/],
  ['y^2 = x^3 + 2.3.x', 'AMBIGUOUS', /may multiply/],
  ['y² = x³ + x²⁺¹', 'SYNTAX', /exponent/],
  ['y^2 ~ x^3 + 1', 'SYNTAX', /write =/],
  ['1 2 3 4 1.23457e+15', 'INVALID_COEFFICIENT', /rounded/],
  ['1 2 3 4 1E+15', 'INVALID_COEFFICIENT', /rounded/],
  ['{"coefficients": [1,2,3,4,1.2345678901234568e+21]}', 'INVALID_COEFFICIENT', /rounded/],
  ['{"coefficients": [1,2,3,4,5], "modulus": 7}', 'AMBIGUOUS', /"mod"/],
  ['GenusOneModel(3, [1,2,3,4,5])', 'INVALID_LENGTH', /degree 3 has 10/],
  ['HyperellipticCurve([1,2,3,4,5])', 'NOT_A_MODEL', /as an equation/],
  ['EllipticCurve([1,2], [3,4,5])', 'NOT_A_MODEL', /one list/],
  ['ellinit([a,b])', 'AMBIGUOUS', /--parameters a,b$/],
  ['Sum', 'NOT_A_MODEL', /is a word/],
])('%s is refused', (text, code, message) => expectError(() => parseModel(text), code, message));

test.each([
  ['E(F_7): y^2 = x^3 + x + 2', 'y^2 = x^3 + x + 2', { mod: 7 }],
  ['E/\\mathbb{F}_{7}: y^2 = x^3 + x + 2', 'y^2 = x^3 + x + 2', { mod: 7 }],
  ['y^2 = x^3 + x + 2 over Ring of integers modulo 7', 'y^2 = x^3 + x + 2', { mod: 7 }],
  ['ellinit([1,2], 7)', 'y^2 = x^3 + x + 2', { mod: 7 }],
  ['GenusOneModel(1, [0,0,0,1,2])', 'y^2 = x^3 + x + 2', {}],
  ['\u001b[32my^2\u001b[0m = x^3 + x + 2', 'y^2 = x^3 + x + 2', {}],
  ['1 2 3 4 1.234000000000000000e+03', '1 2 3 4 1234', {}],
  ['xyz', 'x*y*z', {}],
])('%j is %s', (text, plain, options) =>
  expect(parseModel(text).toJSON()).toEqual(parseModel(plain, options).toJSON()),
);

test('a misspelt option is not ignored', () =>
  expectError(() => parseModel('1 0 0 0 1', { modulus: 7 } as object), 'INVALID_ARGUMENT', /"modulus"/));

test('a curve is one list', () =>
  expectError(() => parseCurve('[1,2,3,4], 7'), 'INVALID_ARGUMENT', /several/));

test('a model prints its ring by name', () =>
  expect(inspect(parseModel('1 0 0 0 1'))).toBe(
    "{ degree: 2, ring: 'Z', coefficients: [ 1n, 0n, 0n, 0n, 1n ] }",
  ));
