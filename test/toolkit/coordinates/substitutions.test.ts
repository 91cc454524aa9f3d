import { expect, test } from 'vitest';
import { range } from '../../../algebra/lists.js';
import { chartOf } from '../../../toolkit/coordinates/chart.js';
import {
  modelPointOf,
  subjectOf,
  subjectOverAnyField,
  typedPointOf,
} from '../../../toolkit/coordinates/subject.js';
import { findPoints } from '../../../toolkit/search/points.js';
import { readModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';

const p = 7n;
const tuples = (n) =>
  n === 0 ? [[]] : tuples(n - 1).flatMap((tuple) => range(7).map((r) => [...tuple, BigInt(r)]));

/** Each text with its equations in JavaScript, and what they divide by. */
test.each([
  ['x + y + z = xyz = 3', (x, y, z) => [x + y + z - 3n, x * y * z - 3n]],
  [
    'x + y + z = 1/x + 1/y + 1/z = 2',
    (x, y, z) => [x + y + z - 2n, x * y + y * z + z * x - 2n * x * y * z],
    (x, y, z) => x * y * z,
  ],
  [
    'a + 2b + c + d = 0, a^3 + b^3 + c^3 = 2d^3',
    (a, b, c, d) => [a + 2n * b + c + d, a ** 3n + b ** 3n + c ** 3n - 2n * d ** 3n],
  ],
  ['a + b = c, c + 1 = d, abd = 2', (a, b, c, d) => [a + b - c, c + 1n - d, a * b * d - 2n]],
  ['x = y + z, 2y^2 = z^4 + 1', (x, y, z) => [x - y - z, 2n * y * y - z ** 4n - 1n]],
  ['z = xy, x^3 + y^3 + z = 2', (x, y, z) => [z - x * y, x ** 3n + y ** 3n + z - 2n]],
  ['(x^2 + y^2)^2 - x^2 + y^2 = 2', (x, y) => [(x * x + y * y) ** 2n - x * x + y * y - 2n]],
  ['y^3 = x^2(x - 1)^2', (x, y) => [y ** 3n - (x * (x - 1n)) ** 2n]],
  [
    '((x + z)^3 + y^3)z^2 + (x + z)^2 y^2 (x + 3y + 2z)',
    (x, y, z) => [((x + z) ** 3n + y ** 3n) * z * z + ((x + z) * y) ** 2n * (x + 3n * y + 2n * z)],
  ],
  [
    'x + y = z, (x^2 + y^2)^2 = z(x - y) + 2',
    (x, y, z) => [x + y - z, (x * x + y * y) ** 2n - z * (x - y) - 2n],
  ],
])('the solutions of %s mod 7', (text, typedEquations, denominator = () => 1n) => {
  const subject = subjectOf(text, { mod: p }, 'a test');
  const { chart, field, model } = subject;
  const isShown = (point) => chart.affine || point.findLast((x) => x !== 0n) === 1n;
  const solves = (point) =>
    typedEquations(...point).every((f) => f % p === 0n) && denominator(...point) % p !== 0n;
  const all = tuples(chart.variables.length).filter(isShown);
  const solutions = all.filter(solves);
  expect(all.filter((point) => chart.isSolution(point))).toEqual(solutions);
  expect(findPoints(text, { mod: p }).points.map(String).sort()).toEqual(solutions.map(String).sort());

  const singular = chart.singularSolutions(() => true).map(String);
  const { modelCoordinates, typedCoordinates } = chart;
  const above = findPoints(model).points;
  const proportional = (a, b) =>
    expect(a.every((x, i) => a.every((y, j) => (x * b[j] - y * b[i]) % p === 0n))).toBe(true);
  for (const point of above) {
    const { place, coordinates } = typedPointOf(subject, point);
    if (singular.includes(`${coordinates}`)) {
      const branches = above.filter(
        (other) => `${typedPointOf(subject, other).coordinates}` === `${coordinates}`,
      );
      if (branches.length > 1) {
        expectError(() => chart.toModel(coordinates), 'AMBIGUOUS', new RegExp(`\\(${point.join(', ')}\\)`));
        continue;
      }
    }
    expect(modelPointOf(subject, coordinates)).toEqual(point);
    if (place === 'infinity') {
      expect(coordinates).toHaveLength(subject.variables.length);
      continue;
    }
    proportional(
      point.slice(0, model.degree),
      modelCoordinates.map((f) => f.evaluate(coordinates)),
    );
    const values = typedCoordinates.map((f) =>
      field.mul(f.numerator.evaluate(point), field.inv(f.denominator.evaluate(point))),
    );
    if (chart.affine) expect(values).toEqual(coordinates);
    else proportional(values, coordinates);
  }
});

test('a rational singular point with no rational branch is a solution, and no point of the model', () => {
  const text = '(x^2 - x)^2 + y^2 + y^3 + y^4 = 0';
  expect(findPoints(text, { bound: 5 }).points.map(String)).toEqual(expect.arrayContaining(['0,0', '1,0']));
  expectError(() => chartOf(readModel(text)).toModel([0, 0]), 'AMBIGUOUS', /singular.*choose another point/);
});

test('a point at infinity after an elimination is in all the variables, made homogeneous', () => {
  const { atInfinity } = findPoints('x + y + z = xyz = 6', { bound: 1 });
  expect(atInfinity.map(String).sort()).toEqual(['-1,1,0,0', '0,1,-1,0', '1,0,-1,0']);
  const chart = chartOf(readModel('x + y + z = xyz = 6'));
  expectError(() => chart.toModel([1, 0, 1, 0]), 'NOT_ON_CURVE');
  expectError(() => chart.toModel([1, 2, 4]), 'NOT_ON_CURVE', /\(x, y, z\) = \(1, 2, 4\)/);
});

test.each([
  ['ellinit([0,1,1,-2,0])', {}, [1, 0], '0,1,0', '1,0,1'],
  ['EllipticCurve([-1, 1])', {}, [0, 1], '0,1,0', '0,1,1'],
  ['a^2 c = b^3 + c^3', {}, [3, 2], '1,0,0', '3,2,1'],
  ['3y^2 = 4x^3 - 1', {}, [1, 1], '0,1,0', '1,1,1'],
  ['y^2 + y = x^3 - x', { degree: 2 }, [2, 2], '1,0,0', '2,1,2'],
])('%s takes O and affine points', (text, options, point, zero, image) => {
  const subject = subjectOf(text, options, 'a test');
  expect([[], point].map((given) => `${modelPointOf(subject, given)}`)).toEqual([zero, image]);
});

test.each([
  ['y^2 = x^4 + a x + b^2', { parameters: 'a,b' }, ['0', 'b']],
  ['a y^2 = x^4 + a - 1', { parameters: 'a' }, ['1', '-1']],
  ['a x + y + z = 4, xyz = 2/a', { parameters: 'a' }, ['1/a', '1', '2']],
  ['(x^2 + y^2)^2 = a x + a^4 - a^2', { parameters: 'a' }, ['a', '0']],
  ['(x^2 + y^2)^2 = t x + 7', { field: 't^2 - 2' }, ['t', '1']],
])('a point of %s with letters in it goes both ways', (text, options, point) => {
  const subject = subjectOverAnyField(readModel(text, options), 'a test');
  const { coordinates } = typedPointOf(subject, modelPointOf(subject, point));
  expect(coordinates.map((x) => subject.field.format(x))).toEqual(point);
  expectError(() => modelPointOf(subject, point.with(0, '17')), 'NOT_ON_CURVE');
});
