import { describe, expect, it } from 'vitest';
import { cli, cliError, cliJson, jsonLines } from '../../support/cli.js';

const CUBES = 'x^3 + y^3 = 9';

describe('embed', () => {
  it.each(['2', '3', '4', '5'])('prints a model of degree %s that reads back', async (n) => {
    const args = ['embed', n, 'y^2 + y = x^3 - x', '1/4,-5/8'];
    const model = await cliJson(args);
    expect(model).toEqual({ degree: Number(n), coefficients: expect.any(Array) });
    expect(model.coefficients.join('')).not.toContain('/');
    for (const input of [JSON.stringify(model), (await cli(args)).stdout]) {
      expect(await cliJson(['invariants', input])).toMatchObject({ c4: '48', c6: '-216' });
    }
  });

  it('refuses a point off the curve', async () => {
    expect(await cliError(['embed', '3', '[-1,0]', '2,2'])).toMatchObject({
      status: 1,
      code: 'NOT_ON_CURVE',
    });
  });
});

describe('points', () => {
  it('goes on after a singular line of a file', async () => {
    const { stdout } = await cli(['points', '--file', '-', '--bound', '5', '--json'], {
      stdin: `x*y*z\n${CUBES}\n`,
    });
    expect(jsonLines(stdout)).toMatchObject([{ error: { code: 'SINGULAR' } }, { points: { length: 2 } }]);
  });
});

describe('weierstrass', () => {
  it('maps points both ways, and combines them', async () => {
    const args = [
      '--point',
      '1,-1,0',
      '--map',
      '1,2',
      '--map',
      '-1,1,0',
      '--back',
      '1,0',
      '--combine',
      '3,5,1',
    ];
    expect(await cliJson(['weierstrass', CUBES, ...args])).toEqual({
      weierstrass: ['0', '0', '1', '0', '-1'],
      minimal: ['0', '0', '1', '0', '-1'],
      basePoint: ['-1', '1', '0'],
      variables: ['x', 'y'],
      weierstrassVariables: ['X', 'Y'],
      forward: ['3/(x + y)', '(x - 2*y)/(x + y)'],
      inverse: ['(Y + 2)/X', '(-Y + 1)/X'],
      images: [['1', '-1'], []],
      preimages: [['2', '1']],
      places: ['solution'],
      combination: { image: ['7', '18'], point: ['20/7', '-17/7'], place: 'solution' },
    });
  });

  it('answers with the obstruction, or says that there is none', async () => {
    expect(await cliJson(['weierstrass', 'x^3 + 2y^3 + 4z^3'])).toMatchObject({
      weierstrass: null,
      soluble: false,
      obstructions: ['2', '3'],
    });
    expect(await cliJson(['weierstrass', '3x^3 + 4y^3 + 5z^3', '--bound', '400'])).toMatchObject({
      weierstrass: null,
      soluble: true,
      obstructions: [],
    });
  });

  it('falls back on a point to map, or on solve, when the search fails', async () => {
    const curve = 'y^2 = 2x^4 + 17';
    const { basePoint } = await cliJson(['weierstrass', curve, '--bound', '1', '--engine', 'builtin']);
    expect((await cliJson(['weierstrass', curve, '--point', `${basePoint}`])).basePoint).toEqual(basePoint);
    expect(await cliJson(['weierstrass', curve, '--bound', '1', '--map', '2,7'])).toMatchObject({
      basePoint: ['2', '7'],
      images: [[]],
    });
  });

  it('refuses bad points and a wrong number of multiples', async () => {
    expect(await cliError(['weierstrass', CUBES, '--back', '2,2'])).toMatchObject({
      status: 1,
      code: 'NOT_ON_CURVE',
    });
    expect(await cliError(['weierstrass', CUBES, '--map', '2,2'])).toMatchObject({
      status: 1,
      code: 'NOT_ON_CURVE',
    });
    expect(await cliError(['weierstrass', CUBES, '--map', '1,2', '--combine', '1,2'])).toMatchObject({
      status: 2,
    });
  });
});

it('cover gives a point on the curve of jacobian', async () => {
  const { weierstrass } = await cliJson(['jacobian', CUBES]);
  const answer = await cliJson(['cover', CUBES, '--point', '1,2']);
  expect(answer.weierstrass).toEqual(weierstrass);
  const [x, y] = answer.image.map(BigInt);
  expect(y * y).toBe(x ** 3n + BigInt(weierstrass[4]));
  expect((await cliJson(['cover', CUBES, '--point', '1,-1,0'])).image).toEqual([]);
});
