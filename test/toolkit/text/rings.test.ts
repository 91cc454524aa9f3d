import { expect, test } from 'vitest';
import { extensionField } from '../../../algebra/fields/extension-field.js';
import { fieldOf } from '../../../algebra/fields/field-of.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { elementIn, parseCurveIn, parsePointIn } from '../../../toolkit/text/curve.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { parseModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';

const root2 = extensionField(rationals, [-2, 0, 1]);
const withParameter = fieldOf(polynomialRing(root2, ['a']), 'a test');

test.each([
  [rationals, 'x^4 + 3', '1,0,0,0,3'],
  [primeField(7), 'x^4 + 1/2', '1,0,0,0,4'],
  [polynomialRing(integers, ['a']), 'x^4 + 2a', '1,0,0,0,2*a'],
  [polynomialRing(polynomialRing(rationals, ['a']), ['b']), 'a x^4 + a b', 'a,0,0,0,a*b'],
  [root2, 'x^4 + t^3 x + 1/t', '1,0,0,2*t,1/2*t'],
  [withParameter, 'x^4 + a t^2', '1,0,0,0,2*a'],
])('the model is over the given ring (%#)', (ring, text, coefficients) => {
  const phi = parseModel(text, { ring });
  expect(phi.ring).toBe(ring);
  expect(`${phi.coefficients.map((c) => ring.format(c))}`).toBe(coefficients);
});

test.each([
  ['x^4 + t^113', { mod: 2, field: 't^113 + t^9 + 1' }, 't^9 + 1'],
  ['x^4 + zeta^4', { field: 'zeta^2 + zeta + 1' }, 'zeta'],
  ['x^4 + i^3', { field: 'i^2 = -1' }, '-i'],
  ['x^4 + α^2 mod 5', { field: '\\alpha^2 - 7' }, '2'],
  ['[1, 0, 0, 0, t^2]', { field: '2t^2 - 1' }, '1/2'],
  ['{"coefficients": [1,0,0,0,"t^2"], "field": "t^2 + 1"}', { mod: 7 }, '6'],
  ['{"coefficients": [1,0,0,0,7], "field": "GF(2^3)"}', {}, '7'],
])('%s with %o ends in %s', (text, options, last) =>
  expect(parseModel(text, options).toJSON().coefficients[4]).toBe(last),
);

test('the generator keeps its name, and the coordinates give way', () => {
  expect(formatModel(parseModel('1 0 0 0 z', { field: 'z^2 + 1' }))).toBe('Y^2 = X^4 + z*Z^4');
  expect(formatModel(parseModel('y^2 = x^4 + z', { field: 'z^2 + 1' }))).not.toContain('z^4');
});

test.each([
  ['x^4 + 1/2', { ring: integers }, 'INVALID_COEFFICIENT', /not an integer/],
  ['x^4 + 1', { ring: rationals, mod: 7 }, 'INVALID_ARGUMENT', /either ring/],
  ['x^4 + 1 mod 7', { ring: rationals }, 'INVALID_ARGUMENT', /another ring/],
  ['x^4 + 1', { ring: 7 }, 'INVALID_ARGUMENT', /not a ring/],
  ['x^4 + 1', { field: 't^2 + 1', mod: 5 }, 'INVALID_ARGUMENT', /^--field: .*reducible/],
  ['x^4 + 1 mod 5', { field: 't^2 + 1' }, 'INVALID_ARGUMENT', /reducible/],
  ['x^4 + 1', { field: '7' }, 'INVALID_ARGUMENT', /a prime goes in --mod/],
  ['x^4 + 1', { field: 's^2 + t' }, 'INVALID_ARGUMENT', /one letter/],
  ['x^4 + 1', { field: 't^2 +' }, 'SYNTAX', /^--field: column 6/],
  ['x^4 + 1', { field: 't^2 + 1', parameters: 't' }, 'INVALID_ARGUMENT', /listed twice/],
  ['x^4 + 1/(t^2 + 1)', { field: 't^2 + 1' }, 'NOT_INVERTIBLE', /division by zero/],
  [
    '{"coefficients": [1,0,0,0,1], "field": "t^2 + 1"}',
    { field: 't^2 + 2' },
    'INVALID_ARGUMENT',
    /conflicts/,
  ],
  ['x^4 + (t + 3)^999999', { field: 't^3 - 2' }, 'LIMIT_EXCEEDED', /limit/],
  ['(x + t y + z + t^9 + 1)^900', { field: 't^113 + t^9 + 1', mod: 2 }, 'LIMIT_EXCEEDED', /expansion/],
])('%s with %o is refused', (text, options, code, message) =>
  expectError(() => parseModel(text, options), code, message),
);

test('points and curves hold the parameters and the generator', () => {
  const written = (values) => values.map((value) => withParameter.format(value));
  expect(written(parsePointIn('(t^2 : a t : 1/(a + 1))', withParameter))).toEqual(['2', 't*a', '1/(a + 1)']);
  expect(written([elementIn('a^2/a', withParameter), elementIn(3, withParameter)])).toEqual(['a', '3']);
  for (const text of [
    '[t, 1/a]',
    'ellinit([0,0,0,t,1/a])',
    'a y^2 = a x^3 + a t x + 1',
    '{"weierstrass": ["t", "1/a"]}',
  ])
    expect(written(parseCurveIn(text, withParameter))).toEqual(['0', '0', '0', 't', '1/a']);
  expectError(
    () => parsePointIn('1, b', withParameter),
    'INVALID_COEFFICIENT',
    /an expression in a, t, not b/,
  );
  expectError(() => parseCurveIn('[1, 1] mod 5', root2), 'UNSUPPORTED_RING');
});
