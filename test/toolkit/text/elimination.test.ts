import { expect, test } from 'vitest';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { parseModel, readModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';

/** Each system, and the plane curve that it is, in which the substitution is written out. */
const SYSTEMS = [
  ['x + y + z = 5, x^3 + y^3 + z^3 = 11', 'x^3 + y^3 + (5-x-y)^3 - 11'],
  ['6 = x + y + z = xyz', 'x*y*(6-x-y) - 6'],
  ['xyz = 6 = x + y + z', 'x*y*(6-x-y) - 6'],
  ['xyz + x = xyz + 2y + z = 3', 'x*y*(x-2*y) + x - 3'],
  ['7 = x + y + z = 1/x + 1/y + 1/z', '7*x*y*(7-x-y) - x*y - (x+y)*(7-x-y)'],
  ['2a + 3b + 5c + 7d = 0, a^3 + b^3 + c^3 = d^3', 'x^3 + y^3 + 1 + (2*x+3*y+5)^3/343'],
  ['a + b = c + 1, c + d = 2, e = a + d, f = 2e, abc = f + 1', 'x*y*(x+y-1) - 2*(3-y) - 1'],
  ['y^2 = z^4 + 3, x = y + z', 'y^2 - x^4 - 3'],
  ['z = xy, x^3 + y^3 + z = 1', 'x^3 + y^3 + x*y - 1'],
  ['x + y + z = 1, 2x + 2y + 2z = 2, xyz = 3', 'x*y*(1-x-y) - 3'],
  ['x + y + z = 1, x/(x + y) + y^3/(1 - z) = x^2', 'x + y^3 - x^2*(x+y)'],
];

test.skipIf(!hasPari)('the Jacobian is the one that PARI finds after the substitution', () => {
  const script = SYSTEMS.map(([, f]) => `print(ellminimalmodel(ellinit(ellfromeqn(${f})))[1..5])`);
  const found = SYSTEMS.map(([text]) => `[${jacobian(parseModel(text)).minimal.join(', ')}]`);
  expect(found).toEqual(gp(script.join('\n')));
});

test('two quadrics are left, or a singular quartic', () => {
  const same = (text, other) =>
    expect(jacobian(parseModel(text)).minimal).toEqual(jacobian(parseModel(other)).minimal);
  same('a + b = e, a^2 + e^2 = c^2, a^2 - b^2 = d^2', 'a^2 + (a + b)^2 = c^2, a^2 - b^2 = d^2');
  same('x + y = z, (x^2 + y^2)^2 - 8z(x - y) = 9', '(x^2 + y^2)^2 - 8(x^2 - y^2) = 9');
});

test('the notes give the substitution, and a new coordinate takes no typed name', () => {
  const { notes, variables, typed } = readModel('a x + b y + c z = 1, xyz = 1', { parameters: 'a,b,c' });
  expect(notes[1]).toBe('Eliminated z = (-x*a - y*b + 1)/(c).');
  expect(typed.variables).toEqual(['x', 'y', 'z']);
  expect(variables).not.toContain('z');
});

test('on request a linear equation is still a degenerate quadric', () =>
  expect(parseModel('x + y + z = 1, x^2 + y^2 = z^2', { degree: 4 }).degree).toBe(4));

test.each([
  ['x + y + z = n, xyz = n', 'AMBIGUOUS', /--parameters n$/],
  ['w = 1, x^3 + y^3 + w z^3 = 0', 'AMBIGUOUS', /too many to leave a curve/],
  ['u = x + y, y^2 = x^4 + z^4', 'AMBIGUOUS', /too many to leave a curve/],
  ['x + y + z = 0, x^3 + y^3 + 2z^3 = 0', 'NOT_A_MODEL', /meet in points/],
  ['x + y = 1, x + y = 2, x^3 + z^3 = y', 'NOT_A_MODEL', /contradict/],
  ['x + y = 0, 1/(x + y) = z^3', 'NOT_A_MODEL', /contradict/],
  ['x + y + z = 1, x^4 + y^4 + z^4 = 2', 'NOT_A_MODEL', /^once z is eliminated: .*genus 3/],
  ['x + y = 1, y + z = 2', 'NOT_A_MODEL', /linear/],
  ['z = x^600 + y, w = z^600 + x, w^2 = y', 'LIMIT_EXCEEDED', /limit/],
])('%s is refused', (text, code, message) => expectError(() => parseModel(text), code, message));
