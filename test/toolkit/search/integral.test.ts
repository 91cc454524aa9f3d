import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { findPoints } from '../../../entries/maps.js';
import { model } from '../../../runtime/models/model.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';
import { sparseModel, tuples } from '../maps/support.js';
import { describeKernels, texts } from './support.js';

const solve = (curve, bound, options) => findPoints(curve, { bound, integral: true, ...options });
const abscissas = (found) =>
  [...new Set(found.points.map(([x]) => Number(x.numerator)))].sort((a, b) => a - b);

describeKernels(() => {
  it('finds the known solutions of classical equations', () => {
    expect(abscissas(solve('y^2 = x^3 + 17', 10 ** 7))).toEqual([-2, -1, 2, 4, 8, 43, 52, 5234]);
    expect(abscissas(solve('y^2 = 2x^4 - 1', 10 ** 7))).toEqual([-13, -1, 1, 13]);
    expect(abscissas(solve('6y^2 = x*(x + 1)*(2x + 1)', 10 ** 7))).toEqual([-1, 0, 1, 24]);
    expect(abscissas(solve('x^3 + y^3 = 1729', 10 ** 7))).toEqual([1, 9, 10, 12]);
  });

  it('finds a solution at the bound, and not past it', () => {
    for (const x of [123_456_789n, -98_765_432n]) {
      const [sign, y] = [x < 0n ? -1n : 1n, 10n ** 13n + 7n];
      const curve = `y^2 = ${sign}*x^3 + 5x + ${y * y - sign * x ** 3n - 5n * x}`;
      expect(texts(solve(curve, sign * x).points)).toContain(`${x},${-y}`);
      expect(texts(solve(curve, sign * x - 1n).points)).not.toContain(`${x},${-y}`);
    }
  });
});

it.skipIf(!hasPari)('agrees with hyperellratpoints at the denominator 1', () => {
  const random = seededRandom(6);
  const models = range(20).map(() => sparseModel(random, 2, 8));
  const lines = gp(
    models
      .map(({ coefficients: c }) => `[Pol([${c.slice(3)}]), Pol([${c.slice(0, 3)}])]`)
      .map((curve) => `print(hyperellratpoints(${curve}, [10^6, 1]))`)
      .join('\n'),
  );
  expect(lines.join('').length).toBeGreaterThan(400);
  models.forEach((phi, i) => {
    const expected = JSON.parse(lines[i]).map(([x, y]) => [x, 1, y]);
    expect(texts(solve(phi, 10 ** 6).points)).toEqual(texts(expected));
  });
});

describe('agrees with trying every tuple', () => {
  it.each([
    ['x^2 = y^3 + 17', 'y', (x, y) => x * x === y ** 3 + 17],
    ['8y^2 = x^4 + 7', 'x', (x, y) => 8 * y * y === x ** 4 + 7],
    ['y^2 = x^3/4 + 1/4 + x/2', 'x', (x, y) => 4 * y * y === x ** 3 + 1 + 2 * x],
    ['y*(y + 1)/2 = x*(x + 1)*(x + 2)/6', 'x', (x, y) => 3 * y * (y + 1) === x * (x + 1) * (x + 2)],
    ['x^3 - 3x*y^2 + y^3 = 1', 'x', (x, y) => x ** 3 - 3 * x * y * y + y ** 3 === 1],
    ['x + 1/x + y + 1/y = 5', 'x', (x, y) => x * y !== 0 && (x + y) * (x * y + 1) === 5 * x * y],
    ['x*y^2 + y = x^2 + 5', 'x', (x, y) => x * y * y + y === x * x + 5],
    ['x^2 + y^2 = 1 + 3x^2*y^2', 'x', (x, y) => x * x + y * y === 1 + 3 * x * x * y * y],
    ['y^2 = (x - 2)^2*(x^4 + 3)', 'x', (x, y) => y * y === (x - 2) ** 2 * (x ** 4 + 3)],
    ['(x^2 + y^2)^2 - 8(x^2 - y^2) = 9', 'x', (x, y) => (x * x + y * y) ** 2 - 8 * (x * x - y * y) === 9],
    ['y^3 = x^2*(x - 1)^2*2', 'x', (x, y) => y ** 3 === 2 * x * x * (x - 1) ** 2],
    ['x + y + z = 7 and x*y*z = 8', 'x', (x, y, z) => x + y + z === 7 && x * y * z === 8],
    [
      'x^3 + y^3 + z^3 = 36, x + y + z = 6',
      'x',
      (x, y, z) => x ** 3 + y ** 3 + z ** 3 === 36 && x + y + z === 6,
    ],
    ['3z = x + y, y^2 = x^3 + 17', 'x', (x, y, z) => 3 * z === x + y && y * y === x ** 3 + 17],
    ['y^2 = 2x^2 - 1, z^2 = 3x^2 - 2', 'x', (x, y, z) => y * y === 2 * x * x - 1 && z * z === 3 * x * x - 2],
    ['x*y = z + 2, y*z + x^2 = 8', 'x', (x, y, z) => x * y === z + 2 && y * z + x * x === 8],
  ])('on %s', (text, bounded, holds) => {
    const box = holds.length === 2 ? 40 : 12;
    const values = range(2 * box + 1).map((x) => x - box);
    const expected = tuples(values, holds.length).filter((point) => holds(...point));
    const found = solve(text, box);
    const points = found.points.map((point) => point.map((x) => Number(`${x}`)));
    expect(expected.length).toBeGreaterThan(0);
    expect(points.every((point) => point.every(Number.isInteger) && holds(...point))).toBe(true);
    expect(texts(points.filter((point) => point.every((x) => Math.abs(x) <= box)))).toEqual(texts(expected));
    expect(found.bounded).toBe(bounded);
  });
});

it('takes five affine quadrics', () => {
  const quadrics = 'x^2 = u, x*y = v, x*v = y*u, y^2 = u*x + 17, v*y = u^2 + 17x';
  const found = solve(quadrics, 10 ** 4, { variables: 'x,y,u,v' });
  expect(texts(found.points.map((point) => point.slice(0, 2)))).toEqual(
    texts(solve('y^2 = x^3 + 17', 10 ** 4).points),
  );
});

it('sets z to 1 in a homogeneous Weierstrass equation or quartic', () => {
  const cubic = solve('a*b^2 = c^3 + 17a^3', 1);
  expect([texts(cubic.points), cubic.bounded, cubic.setToOne]).toEqual([['1,-4,-1', '1,4,-1'], 'c', 'a']);
  const quartic = solve(model(2, [2, 0, 0, 0, -1]), 100);
  expect([abscissas(quartic), quartic.bounded, quartic.setToOne]).toEqual([[-13, -1, 1, 13], 'x', 'z']);
});

it('searches other homogeneous equations by height', () => {
  const phi = model(3, [1, 1, -9, 0, 0, 0, 0, 0, 0, 0]);
  expect(solve(phi, 1000)).toEqual(findPoints(phi, { bound: 1000 }));
});

it('refuses bad input', () => {
  expectError(() => solve('y^2 = x^3 + 17', 10 ** 13 + 1), 'LIMIT_EXCEEDED', /10000000000000/);
  expectError(() => solve('y^2 = x^3 + 17', undefined), 'INVALID_ARGUMENT', /bound/);
  expectError(() => solve('y^2 = x^3 + 17', undefined, { mod: 7 }), 'INVALID_ARGUMENT', /over Q/);
  expectError(() => solve('y^2 = x^3 + 17', 5, { integral: 'yes' }), 'INVALID_ARGUMENT', /integral/);
});
