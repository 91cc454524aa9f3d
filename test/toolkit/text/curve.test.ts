import { expect, test } from 'vitest';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { parseCurve, parsePoint } from '../../../toolkit/text/curve.js';
import { formatCurve } from '../../../toolkit/text/format.js';
import { expectError } from '../../support/errors.js';

test.each([
  '[1,-2,3,-4,1/2]',
  '1 -2 3 -4 0.5',
  'EllipticCurve([1, -2, 3, -4, 1/2])',
  'E: y^2 + xy + 3y = x^3 - 2x^2 - 4x + 1/2',
  '2t^3 - 4t^2 - 8t + 1 = 2s(s + t + 3)',
  'Y^2Z + XYZ + 3YZ^2 = X^3 - 2X^2Z - 4XZ^2 + Z^3/2',
  '{"weierstrass": ["1", "-2", "3", "-4", "1/2"]}',
])('the curve %s', (text) => expect(parseCurve(text).join()).toBe('1,-2,3,-4,1/2'));

test('a short curve', () => expect(parseCurve('[-1, 0]').join()).toBe('0,0,0,-1,0'));

test.each([
  ['[1,2,3]', 'INVALID_LENGTH'],
  ['[0,0]', 'SINGULAR'],
  ['2y^2 = x^3 + 1', 'INVALID_ARGUMENT'],
  ['y^2 = x^4 + x^3 + 1', 'INVALID_ARGUMENT'],
  ['y^2 = x^3 + ax', 'INVALID_ARGUMENT'],
  ['37a1', 'INVALID_ARGUMENT'],
  ['11e1', 'INVALID_ARGUMENT'],
  ['y^2 = x^3 + 1 mod 7', 'UNSUPPORTED_RING'],
])('%s is not a curve', (text, code) => expectError(() => parseCurve(text), code));

test('a printed curve reads back', () => {
  for (const text of ['y^2 = x^3 - x', 'y^2 - x*y + y = x^3 - x^2 + 1/2', 'y^2 - 3*y = x^3 + 2*x']) {
    expect(formatCurve(rationals, parseCurve(text))).toBe(text);
  }
});

test('a curve avoids the names of its parameters', () => {
  const ring = polynomialRing(integers, ['x']);
  const { zero, generators } = ring;
  expect(formatCurve(ring, [zero, zero, zero, generators[0], zero])).toBe('y^2 = X^3 + x*X');
});

test.each([
  ['-1,1/2', '-1,1/2'],
  ['P = (−1, 0.5)', '-1,1/2'],
  ['(1 : -1 : 0)', '1,-1,0'],
  ['[1 -2^3]~', '1,-8'],
  ['\\left(\\frac{1}{4}, -\\frac{5}{8}\\right)', '1/4,-5/8'],
  ['[]', ''],
  ['[0]', ''],
  ['O', ''],
])('the point %s', (text, coordinates) => expect(parsePoint(text).join()).toBe(coordinates));

test.each([
  ['', 'SYNTAX'],
  ['1,x', 'INVALID_COEFFICIENT'],
  ['1/0,1', 'NOT_INVERTIBLE'],
  ['(1,2),(3,4)', 'INVALID_ARGUMENT'],
  ['1,5;2,5', 'INVALID_ARGUMENT'],
])('%s is not a point', (text, code) => expectError(() => parsePoint(text), code));
