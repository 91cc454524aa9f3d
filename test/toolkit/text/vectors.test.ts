import { expect, test } from 'vitest';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { power } from '../../../algebra/rings/ring.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { changeRing } from '../../../runtime/models/model.js';
import { parseModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';
import { readVectors } from '../../support/vectors.js';

const lines = readVectors('typed-input');

test.each(lines.filter((line) => !line.error))(
  'reads $input',
  ({ input, mod, parameters, degree, j, minimal }) => {
    const typed = parseModel(input, { mod, parameters });
    const phi = typed.ring === integers ? changeRing(typed, rationals) : typed;
    const { ring } = phi;
    const { c4, discriminant } = invariants(phi);
    const [top, bottom = '1'] = j.split('/');
    const [numerator, denominator] = parseModel(`${top}, ${bottom}, 0, 0, 0`, {
      mod,
      parameters,
    }).coefficients.map((c) => ring.from(c));
    expect(phi.degree).toBe(degree);
    expect(ring.isZero(discriminant)).toBe(false);
    expect(ring.format(ring.mul(power(ring, c4, 3), denominator))).toBe(
      ring.format(ring.mul(discriminant, numerator)),
    );
    if (minimal) expect(jacobian(typed).minimal.map(String)).toEqual(minimal);
  },
);

const REFUSALS = {
  'x^3 + y^3 + k*z^3': ['AMBIGUOUS', /four letters .* a cubic has three .*--parameters k$/],
  'y^2 = x^5 + x + 1': ['NOT_A_MODEL', /degree 5 in x: not a curve of genus one/],
  'x^4 + y^4 + z^4': ['NOT_A_MODEL', /a plane quartic, not a genus one model/],
  'x^2 + y^2 = z^2': ['NOT_A_MODEL', /one quadric is a conic/],
  'x^3 + y^3 + (z^3': ['SYNTAX', /column 13: unclosed bracket/],
  '1 2 3 4 5 6 7': ['INVALID_LENGTH', /7 coefficients; a model has 5, 8, 10, 20 or 50/],
  '[0,x1,x2,x3,x4; x1': ['NOT_A_MODEL', /entries \(1,2\) and \(2,1\) are not opposite/],
  'x1^2, x2^2': ['NOT_A_MODEL', /these five quadrics are not the Pfaffians of a model/],
  'x^3 + y^3 + 2z^3': ['NOT_PRIME', /15 is not prime/],
  'x^3 + y^3 + z^3/7': ['NOT_INVERTIBLE', /7 is not invertible mod 7/],
  '(x+y+z)^1000000': ['LIMIT_EXCEEDED', /the limit on degree/],
  '': ['SYNTAX', /no model given/],
};

test.each(lines.filter((line) => line.error))('refuses $input: $error', ({ input, mod }) => {
  const [code, message] = REFUSALS[Object.keys(REFUSALS).find((start) => input.startsWith(start))];
  expectError(() => parseModel(input, { mod }), code, message);
});
