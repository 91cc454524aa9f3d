import { describe, expect, it } from 'vitest';
import { abs, height } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { solve } from '../../../entries/solve.js';
import { findPoints } from '../../../toolkit/search/points.js';

const written = (points) => points.map((point) => point.join());
const sizeOf = (point) => height(point.flatMap((x) => [x.numerator, x.denominator]));
const digitsOf = (point) => `${sizeOf(point)}`.length;

describe('the order of the solutions', () => {
  // Each bound is well past that of the search with which solving begins.
  it.each([
    ['x^3 + y^3 = 19z^3', 20_000],
    ['(x+y+z)(1/x+1/y+1/z) = 11', 20_000],
    ['x^3 + 2y^3 + 3z^3 = x y z + 5x^2 y', 20_000],
    ['x^2 + 34y^2 = z^2, x^2 - 34y^2 = w^2', 300_000],
    [
      '[0,0,0,0,-1,0,0,-1,1,-1,0,0,0,0,0,0,0,-1,0,0,0,0,1,0,0,0,0,-1,0,0,0,1,0,0,-2,0,-1,0,-1,-1,0,1,0,-1,0,1,0,0,0,0]',
      3_000_000,
    ],
  ])('skips none that a complete search finds on %s', (text, bound) => {
    const expected = findPoints(text, { bound }).points;
    const { points } = solve(text, { count: expected.length + 1 });
    expect(written(points.slice(0, -1)).sort()).toEqual(written(expected).sort());
    expect(sizeOf(points.at(-1))).toBeGreaterThan(bound);
    expect(points.filter((point, i) => i > 0 && sizeOf(point) < sizeOf(points[i - 1]))).toEqual([]);
  });

  it('is in all the typed variables after a linear equation is eliminated', () => {
    const { variables, points } = solve('x + y + z = 6, x y z = 6', { count: 12 });
    expect([variables, written(points)[0], points.length]).toEqual([['x', 'y', 'z'], '3,2,1', 12]);
    for (const [x, y, z] of points) expect(`${[x.add(y).add(z), x.mul(y).mul(z)]}`).toBe('6,6');
  });

  it('goes past the solutions of finite order', () => {
    const { points } = solve('x^2 + 5y^2 = z^2, x^2 - 5y^2 = w^2');
    expect(
      points
        .at(-1)
        .map((x) => abs(x.numerator))
        .sort(),
    ).toEqual([12n, 31n, 41n, 49n]);
  });

  it('stops at the limit on digits, and names the work that goes on', () => {
    const { points, missing } = solve('x^3 + y^3 = 9', { count: 100, work: 0.002 });
    expect(points.length).toBeLessThan(100);
    expect(missing).toEqual([
      expect.stringMatching(/stops before the next solution.*work must be at least 1\./),
    ]);
  });
});

describe('positive solutions', () => {
  const puzzle = (n, options) => solve(`a/(b+c) + b/(a+c) + c/(a+b) = ${n}`, { positive: true, ...options });

  it.each([
    [4, 81],
    [6, 134],
    [10, 190],
    [12, 2707],
    [14, 1876],
  ])('of the puzzle for %i have %i digits', (n, digits) => {
    const { points, hasPositive } = puzzle(n);
    const [[a, b, c]] = points;
    expect([hasPositive, digitsOf(points[0]), a.sign, b.sign, c.sign]).toEqual([true, digits, 1, 1, 1]);
    expect(
      `${a
        .div(b.add(c))
        .add(b.div(a.add(c)))
        .add(c.div(a.add(b)))}`,
    ).toBe(`${n}`);
  });

  it('are ruled out where the rational points miss the component that has them', () => {
    const { verdict, hasPositive, points, summary } = puzzle(19);
    expect([verdict, hasPositive, points]).toEqual(['infinite', false, []]);
    expect(summary).toContain('none is positive');
  });

  it('are proved to exist where they are too large to write', () => {
    const { hasPositive, points, missing } = puzzle(28, { work: 0.1 });
    expect([hasPositive, points]).toEqual([true, []]);
    expect(missing.join()).toContain('about 82,000 digits');
  });

  it.each([
    ['x^3 + y^3 = -9', false],
    ['x^3 + y^3 = 1', false],
    ['x^3 + y^3 = 2', true],
    ['x^3 + 2y^3 + 4z^3 = 0', false],
    ['x + y + z = -6, x y z = -6', false],
    ['w = 0, x^3 + y^3 = 9z^3', false],
  ])('of %s: %s', (text, hasPositive) =>
    expect(solve(text, { positive: true }).hasPositive).toBe(hasPositive),
  );

  it("include Dudeney's, after the obvious ones", () => {
    const { points } = solve('x^3 + y^3 = 9', { positive: true, count: 3 });
    expect(written(points)[2]).toBe('676702467503/348671682660,415280564497/348671682660');
  });

  it('are the positive ones of the full list', () => {
    const texts = range(3).flatMap((k) => [
      `y^2 = x^3 - ${k + 3}x + 1`,
      `x^3 + ${k + 2}y^3 + x y z = ${k + 4}z^3`,
      `y^2 = -x^4 + ${k + 1}x^3 - x + 1`,
    ]);
    const compared = texts.filter((text) => {
      const expected = solve(text, { count: 16 }).points.filter((point) => point.every((x) => x.sign > 0));
      const found = solve(text, { positive: true, count: Math.max(expected.length, 1) });
      expect(written(found.points.slice(0, expected.length)), text).toEqual(written(expected));
      return expected.length > 2;
    });
    expect(compared.length).toBeGreaterThan(4);
  });
});
