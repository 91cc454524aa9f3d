import { expect, test } from 'vitest';
import { range } from '../../../algebra/lists.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { chartOf } from '../../../toolkit/coordinates/chart.js';
import { readModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';

const p = 11n;
const residues = range(Number(p)).map(BigInt);
const tuples = (n) => (n === 0 ? [[]] : tuples(n - 1).flatMap((tuple) => residues.map((r) => [...tuple, r])));

/** Each text with its equations in JavaScript, in the order of the typed variables, and what they divide by. */
test.each([
  ['y^2 = x^4 + 3', (x, y) => [y * y - x ** 4n - 3n]],
  ['x^2 = y^4 + 3', (x, y) => [x * x - y ** 4n - 3n]],
  ['5s^2 + ts = t^4 + 3', (t, s) => [5n * s * s + t * s - t ** 4n - 3n]],
  ['3y^2 = x^4 + 2z^4', (x, z, y) => [3n * y * y - x ** 4n - 2n * z ** 4n]],
  ['x^2 + y^2 = 1 + 4x^2y^2', (x, y) => [x * x + y * y - 1n - 4n * x * x * y * y]],
  ['x^2y^2 + xy + y + x^2 = 3', (x, y) => [x * x * y * y + x * y + y + x * x - 3n]],
  ['y^2 + 2x^3y + x^6 = x^4 + 1', (x, y) => [(y + x ** 3n) ** 2n - x ** 4n - 1n]],
  ['y^2 = x^2 + 3 + 1/x^2', (x, y) => [x * x * y * y - x ** 4n - 3n * x * x - 1n], (x) => x],
  ['y^2 = (x - 2)^2(x^4 + 4)', (x, y) => [y * y - (x - 2n) ** 2n * (x ** 4n + 4n)]],
  ['(x^2 + y^2)z^2 = z^4 + 4x^2y^2', (x, y, z) => [(x * x + y * y) * z * z - z ** 4n - 4n * x * x * y * y]],
  ['u^3 + v^3 = 2', (u, v) => [u ** 3n + v ** 3n - 2n]],
  [
    'a/b + b/c + c/a = 6',
    (a, b, c) => [a * a * c + b * b * a + c * c * b - 6n * a * b * c],
    (a, b, c) => a * b * c,
  ],
  ['u^2 = x^2 + 7, v^2 = x^2 - 3', (u, v, x) => [u * u - x * x - 7n, v * v - x * x + 3n]],
])('every point of %s mod 11 goes both ways', (text, typedEquations, denominator = () => 1n) => {
  const reading = readModel(text, { mod: p });
  const chart = chartOf(reading);
  const { degree } = reading.model;
  const equations = equationsOf(reading.model);
  const solves = (point) => typedEquations(...point).every((value) => value % p === 0n);
  const scale = (point, t) => point.map((x, i) => (x * t ** (degree === 2 && i === 2 ? 2n : 1n)) % p);
  const expectSame = (a, b) => expect(residues.map((t) => scale(a, t))).toContainEqual(b);
  const isNormal = (point) => point.slice(0, degree).find((x) => x !== 0n) === 1n;
  const points = tuples(reading.variables.length).filter(
    (point) => isNormal(point) && equations.every((f) => f.evaluate(point) === 0n),
  );
  let returned = 0;
  for (const point of points) {
    const { place, coordinates } = chart.fromModel(point);
    if (place === 'infinity') {
      expect(chart.toModel(coordinates)).toEqual(point);
      continue;
    }
    expect(solves(coordinates)).toBe(true);
    expect(place).toBe(denominator(...coordinates) % p === 0n ? 'pole' : 'shown');
    const formulas = chart.modelCoordinates.map((f) => f.evaluate(coordinates));
    if (formulas.every((x) => x === 0n)) continue;
    expectSame(point, formulas);
    expectSame(point, chart.toModel(coordinates));
    const values = chart.typedCoordinates.map((f) => [
      f.numerator.evaluate(point),
      f.denominator.evaluate(point),
    ]);
    if (chart.affine) values.forEach(([top, bottom], i) => expect((coordinates[i] * bottom) % p).toBe(top));
    else
      expect(residues.map((t) => coordinates.map((x) => (x * t) % p))).toContainEqual(
        values.map(([top]) => top),
      );
    returned++;
  }
  expect(returned).toBeGreaterThan(1);
  // No solution is lost, and nothing else gets in.
  for (const point of tuples(chart.variables.length).filter((tuple) => chart.affine || tuple.some(Boolean))) {
    if (!solves(point)) expectError(() => chart.toModel(point), 'NOT_ON_CURVE');
    else if (chart.affine && chart.modelCoordinates[1].evaluate(point) !== 0n) {
      expect(chart.fromModel(chart.toModel(point)).coordinates).toEqual(point);
    }
  }
});

test('points over Q, a pole and a point at infinity', () => {
  const fruit = chartOf(readModel('a/(b+c) + b/(c+a) + c/(a+b) = 4'));
  expect(fruit.fromModel(fruit.toModel([1, -1, 0])).place).toBe('pole');
  expect(fruit.fromModel(fruit.toModel([-1, 4, 11])).place).toBe('shown');
  const twist = chartOf(readModel('2y^2 = 2x^4 + 16'));
  expect(twist.toModel([1, -3]).join()).toBe('1,1,-6');
  expect(twist.fromModel(twist.toModel([2, 2, 24])).coordinates.join()).toBe('1,3');
  expect(twist.fromModel(twist.toModel([1, 0, 2])).place).toBe('infinity');
});

test('what a chart refuses', () => {
  const node = chartOf(readModel('y^2 = x^2(x^4 + 1)'));
  expectError(() => node.toModel([0, 0]), 'AMBIGUOUS', /singular.*x,z,Y/);
  expectError(() => node.toModel([0]), 'INVALID_ARGUMENT', /coordinates x,y/);
  expectError(() => node.toModel([0, 0, 0]), 'INVALID_ARGUMENT', /all be zero/);
  expectError(() => node.toModel([]), 'INVALID_ARGUMENT', /Weierstrass/);
});
