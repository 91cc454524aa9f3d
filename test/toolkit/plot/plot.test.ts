/** The pictures are read back from their SVG, and compared with the equations. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { solubilityAt } from '../../../entries/arithmetic.js';
import { invariants, model } from '../../../entries/index.js';
import { plot } from '../../../entries/plot.js';
import { DEGREES, SHAPES } from '../../../runtime/models/degrees.js';
import { cli } from '../../support/cli.js';
import { expectError } from '../../support/errors.js';
import { readVectors } from '../../support/vectors.js';

/** The groups of a class, each as its lines, in the coordinates of the window. Enlargements come after the first. */
function groupsIn({ svg, window }, kind) {
  const [left, top, width, height] = /<rect x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/
    .exec(svg)
    .slice(1)
    .map(Number);
  const [xmin, xmax, ymin, ymax] = window.map(Number);
  const located = ([x, y]) => [
    xmin + ((x - left) / width) * (xmax - xmin),
    ymax - ((y - top) / height) * (ymax - ymin),
  ];
  return [...svg.matchAll(new RegExp(`<g class="${kind}".*?(?:</g>|"/>\\s*(?=<g))`, 'gs'))].map(([group]) =>
    [...group.matchAll(/ d="M(.*?)"/g)].map(([, d]) =>
      d.split('L').map((pair) => located(pair.split(' ').map(Number))),
    ),
  );
}

const linesOf = (picture) => groupsIn(picture, 'curve')[0];
const isClosed = (line) => `${line[0]}` === `${line.at(-1)}`;

/** Whether f changes sign within a pixel or so of the point. */
function isNear(f, [x, y], window) {
  const [xmin, xmax, ymin, ymax] = window.map(Number);
  const [dx, dy] = [(xmax - xmin) / 600, (ymax - ymin) / 450];
  const values = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => f(x + i * dx, y + j * dy)));
  return Math.min(...values) <= 0 && Math.max(...values) >= 0;
}

test.each([
  ['y^2 + y = x^3 - x', (x, y) => y * y + y - x ** 3 + x, 2, 1],
  ['x^3 + y^3 = 9', (x, y) => x ** 3 + y ** 3 - 9, 1, 0],
  ['y^2 = -(x^2 - 1)(x^2 - 9)', (x, y) => y * y + (x * x - 1) * (x * x - 9), 2, 2],
  ['5v^2 + (u^2 + 1)v = u^4 + 3', (u, v) => 5 * v * v + (u * u + 1) * v - u ** 4 - 3, 2, 0],
  ['x^2 + y^2 = 1 - 7x^2y^2', (x, y) => x * x + y * y - 1 + 7 * x * x * y * y, 1, 1],
])('the lines of %s lie on it, in the typed variables', (equation, f, pieces, ovals) => {
  const picture = plot(equation);
  const lines = linesOf(picture);
  expect([lines.length, lines.filter(isClosed).length]).toEqual([pieces, ovals]);
  expect(lines.flat().filter((point) => !isNear(f, point, picture.window))).toEqual([]);
});

test('a curve in space is drawn in the projection that the picture states', () => {
  const picture = plot('x^2 + y^2 + z^2 = 9, z^2 = x y + 1', { variables: 'x,y,z' });
  expect(picture.notes.join(' ')).toMatch(/projection to the plane of x.* and y/);
  expect(linesOf(picture).flat().length).toBeGreaterThan(20);
});

test.each(DEGREES)('in degree %i a model has a picture just when it has a real point', (n) => {
  const random = seededRandom(n);
  for (let i = 0; i < 8; i++) {
    const phi = model(
      n,
      range(SHAPES[n].length).map(() => random.signed(4n)),
    );
    if (invariants(phi).discriminant === 0n) continue;
    const picture = plot(phi, { bound: 5 });
    const isReal = solubilityAt(phi, 'real').soluble;
    expect(linesOf(picture).length > 0, `${phi.coefficients}`).toBe(isReal);
    expect(picture.svg.includes('No real points')).toBe(!isReal);
    expect(picture.notes.join(' '), `${phi.coefficients}`).not.toMatch(/Outside the window/);
    expect(picture.svg).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test('an oval that is too small to see is enlarged, and one outside a given window is counted', () => {
  const curve = 'y^2 = x (x - 1) (x - 1000000)';
  const picture = plot(curve);
  expect(picture.notes.join(' ')).toMatch(/2 real components.*too small for this scale/);
  expect(groupsIn(picture, 'curve')[1].filter(isClosed)).toHaveLength(1);
  expect(plot('y^2 = x^3 - x', { window: ['1/2', 3, -3, 3] }).notes.join(' ')).toMatch(
    /Outside the window: 1 oval/,
  );
});

test('small rational points are marked, and the axes named', () => {
  const { svg } = plot('u^3 + v^3 = 9');
  expect(svg).toContain('<title>(2, 1)</title>');
  expect([...svg.matchAll(/font-size="14"[^>]*>(\w+)</g)].map(([, name]) => name)).toEqual(['u', 'v']);
});

describe('the pencil', () => {
  test('of the Fermat cubic has the triangle xyz = 0 among its singular fibres', () => {
    const picture = plot('x^3 + y^3 + 1', { pencil: true });
    const onAxes = groupsIn(picture, 'polygon').filter(
      (lines) =>
        lines.length > 0 && lines.flat().every((point) => isNear((x, y) => x * y, point, picture.window)),
    );
    expect(onAxes).toHaveLength(1);
    expect(picture.notes.join(' ')).toContain('2 of the 4 singular fibres');
  });

  test.each(readVectors('paper-examples'))('of the first model for $labels is drawn', ({ n, phi }) => {
    const picture = plot(model(n, phi[0]), { pencil: true });
    expect(groupsIn(picture, 'member')[0].length).toBeGreaterThan(2);
    const positions = picture.singularPositions();
    expect(groupsIn(picture, 'polygon')).toHaveLength(positions.length);
    expect(picture.member(positions[0]).singular).toBe(true);
  });

  test('gives the member that is asked for', () => {
    // H = −108xyz.
    const picture = plot('x^3 + y^3 + 1', { window: [-3, 3, -3, 3] });
    const [lines] = groupsIn({ ...picture, svg: picture.member([9, 1]).svg }, 'chosen');
    const f = (x, y) => 9 * (x ** 3 + y ** 3 + 1) - 108 * x * y;
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.flat().filter((point) => !isNear(f, point, picture.window))).toEqual([]);
  });
});

test('typed text stays text', () => {
  const { svg } = plot('R<x,y> := PolynomialRing(Rationals(), 2); y^2 - x^3 - 1');
  expect(svg).not.toContain('<x,y>');
  expect(svg).toContain('&lt;x,y');
});

test('bad input gets its cause', () => {
  expectError(() => plot('y^2 = x^3 + 1', { mod: 7 }), 'UNSUPPORTED_RING');
  expectError(() => plot('y^2 = x^3', { pencil: true }), 'SINGULAR');
  expectError(() => plot('y^2 = x^3 + 1', { window: [1, 0, 0, 1] }), 'INVALID_ARGUMENT');
  expectError(() => plot('y^2 = x^3 + 10^1500'), 'LIMIT_EXCEEDED', /1000 digits/);
  expectError(() => plot('y^2 = x^3 + 1').member(2), 'INVALID_ARGUMENT');
  expectError(() => plot('y^2 = x^3 + 1').member([0, 0]), 'INVALID_ARGUMENT', /both be 0/);
});

test('the command prints the SVG and nothing else', async () => {
  const curve = 'y^2 + y = x^3 - x';
  expect(await cli(['plot', curve])).toEqual({ status: 0, stdout: `${plot(curve).svg}\n`, stderr: '' });
});

test("the manual's picture is what its command prints", async () => {
  const image = readFileSync(new URL('../../../docs/images/pencil.svg', import.meta.url), 'utf8');
  expect(image).toBe((await cli(['plot', 'x^3 + y^3 = 9', '--pencil'])).stdout);
});
