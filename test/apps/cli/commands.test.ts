import { describe, expect, test } from 'vitest';
import { cli, cliJson, jsonLines } from '../../support/cli.js';
import { gp, hasPari } from '../../support/pari.js';
import { sha3Table } from '../../support/sha3.js';
import { readVectors } from '../../support/vectors.js';

async function onLines(command, lines) {
  const { status, stdout, stderr } = await cli([command, '--file', '-', '--json'], {
    stdin: lines.join('\n'),
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return jsonLines(stdout);
}

describe('the reference covariants', () => {
  const vectors = readVectors('covariants');
  const lines = vectors.map(({ coefficients }) => coefficients.join(' '));
  /** Quartics that look like the a-invariants in a table come with a warning. */
  const notesOn = (list) =>
    /^[01],(-1|0|1),[01],-?\d+,-?\d+$/.test(list) ? [expect.stringContaining('--curve')] : undefined;

  test('invariants', async () => {
    expect(await onLines('invariants', lines)).toEqual(
      vectors.map(({ degree, c4, c6, discriminant, coefficients }) => {
        return {
          degree,
          c4,
          c6,
          discriminant,
          coefficients,
          notes: notesOn(coefficients),
          j: discriminant === '0' ? null : expect.any(String),
        };
      }),
    );
  });

  test('hessian and contravariants', async () => {
    const known = vectors.filter(({ H }) => H);
    const lines = known.map(({ coefficients }) => coefficients.join(','));
    expect(await onLines('hessian', lines)).toEqual(
      known.map(({ degree, H, coefficients }) => ({ degree, coefficients: H, notes: notesOn(coefficients) })),
    );
    expect(await onLines('contravariants', lines)).toEqual(
      known.map(({ degree, P, Q, coefficients }) => ({
        P: { degree, coefficients: P },
        Q: { degree, coefficients: Q },
        notes: notesOn(coefficients),
      })),
    );
  });
});

describe('typed input', () => {
  const flagsOf = (vector) =>
    ['mod', 'parameters', 'variables'].flatMap((key) => (vector[key] ? [`--${key}`, vector[key]] : []));

  test.each(readVectors('typed-input'))('$input', async (vector) => {
    const args = [vector.input, ...flagsOf(vector)];
    if (vector.error)
      return expect(await cli(['invariants', ...args])).toMatchObject({ status: 1, stdout: '' });
    const answer = await cliJson(['invariants', ...args]);
    expect(answer).toMatchObject({ degree: vector.degree, j: vector.j });
    if (vector.minimal) expect((await cliJson(['jacobian', ...args])).minimal).toEqual(vector.minimal);
    if (vector.input.includes('\n')) return;
    const asLine = await cliJson(['invariants', '--file', '-', ...flagsOf(vector)], { stdin: vector.input });
    expect(asLine).toEqual(answer);
  });
});

describe('output is input', () => {
  test.each([
    [['u^3 + 2v^3 + 3w^3 + 5uvw']],
    [['s^2 = t^4/3 + t + 1']],
    [['a^2 + b^2 - 3cd, ab + c^2 - 2d^2 + ad']],
    [['x^3 + 2y^3 + 3z^3 + 5xyz', '--mod', '101']],
    [['x^3 + y^3 + z^3 + kxyz', '--parameters', 'k']],
  ])('%j', async ([text, ...flags]) => {
    const json = JSON.stringify(await cliJson(['hessian', text, ...flags]));
    const printed = /^Hessian: (.*)/ms.exec((await cli(['hessian', text, ...flags])).stdout)[1];
    const line = (await cli(['hessian', '--file', '-', ...flags], { stdin: text })).stdout;
    const expected = await cliJson(['invariants', json]);
    expect(await cliJson(['invariants', printed, ...flags])).toEqual(expected);
    expect(await cliJson(['invariants', '--file', '-', ...flags], { stdin: line })).toEqual(expected);
    expect(await onLines('invariants', [json])).toEqual([expected]);

    const jacobian = JSON.stringify(await cliJson(['jacobian', text, ...flags]));
    expect((await cliJson(['invariants', jacobian])).j).toBe(
      (await cliJson(['invariants', text, ...flags])).j,
    );
  });
});

test('people are told how the input was read, in their own names', async () => {
  const { stdout } = await cli(['hessian', 'u^3 + v^3 + w^3']);
  expect(stdout).toMatch(/degree 3/i);
  expect(stdout).toMatch(/u, v, w/);
  expect(stdout).toMatch(/^Hessian: -108\*u\*v\*w$/m);
});

test('a minimal model that needs more factoring is not guessed', async () => {
  const [p, q] = [1000000000000000003n, 1000000000000000009n];
  const model = `y^2 = x^3 + ${p ** 6n * q}`;
  const { weierstrass, minimal, untreatedCofactor } = await cliJson(['jacobian', model, '--effort', '0']);
  expect([weierstrass.length, minimal, untreatedCofactor]).toEqual([5, undefined, `${p ** 6n * q}`]);
  expect((await cli(['jacobian', model, '--effort', '0'])).stdout).toMatch(/not factored.*--primes/);
  expect((await cliJson(['jacobian', model, '--primes', `${p}`])).minimal).toEqual([
    '0',
    '0',
    '0',
    '0',
    `${q}`,
  ]);
});

test.skipIf(!hasPari).each([
  ['y^2 - (a*x^4 + b*x^3 + c*x^2 + d*x + e)', 'a,b,c,d,e'],
  ['y^2 - (a + b)*x*(x - a)*(x - b/3)', 'a,b'],
  ['y^2 - x^3 - (a*b + 1)^2*x - a*(a*b + 1)^3', 'a,b'],
  ['y^2 - x^3 - a', 'a'],
  ['y^2 - x^3 - (a + 1)*x', 'a'],
  ['y^2 - x^3 - a^2*x - a^3', 'a'],
  ['y^2 - x^3 - a*x - a', 'a'],
  ['y^2 - x^3 - a*x - a', 'a', 7],
])('j of %s is in lowest terms', async (equation, parameters, p) => {
  const { j } = await cliJson([
    'invariants',
    equation,
    '--parameters',
    parameters,
    ...(p ? ['--mod', `${p}`] : []),
  ]);
  const [, top, bottom = '1'] = /^(\(.*?\)|.*?)(?:\/(\(.*\)))?$/.exec(j);
  const one = p ? `Mod(1, ${p})` : '1';
  const script = `x; y; J = ellinit(ellfromeqn(${equation}) * ${one}).j; [N, D] = [${top}, ${bottom}] * ${one};
    print(J == (${j}) * ${one}); print(N == 0 || variables(simplify(gcd(N, D))) == [])`;
  expect(gp(script)).toEqual(['1', '1']);
});

test.skipIf(!sha3Table)("all of Fisher's cubics give their curve", async () => {
  expect(sha3Table).toHaveLength(2068);
  const lines = sha3Table.map(({ coefficients }) => coefficients.join(' '));
  const expected = sha3Table.map(({ curve: [a1, a2, a3, a4, a6] }) => {
    const [b2, b4, b6] = [a1 * a1 + 4n * a2, a1 * a3 + 2n * a4, a3 * a3 + 4n * a6];
    const [c4, c6] = [b2 * b2 - 24n * b4, 36n * b2 * b4 - b2 ** 3n - 216n * b6];
    return { c4: `${c4}`, c6: `${c6}`, discriminant: `${(c4 ** 3n - c6 ** 2n) / 1728n}` };
  });
  expect(await onLines('invariants', lines)).toMatchObject(expected);
  const jacobians = await onLines('jacobian', lines);
  expect(jacobians.map(({ minimal }) => minimal)).toEqual(sha3Table.map(({ curve }) => curve.map(String)));
});
