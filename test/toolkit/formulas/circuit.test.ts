import { describe, expect, test } from 'vitest';
import { formula } from '../../../toolkit/formulas/index.js';
import { simplify } from '../../../toolkit/formulas/simplify.js';
import { stagedCode } from '../../../toolkit/formulas/trace.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { cli, cliError, cliJson } from '../../support/cli.js';
import { expectError } from '../../support/errors.js';
import { readVectors } from '../../support/vectors.js';
import { evaluateCircuit, expected, exported, samples, TWENTY } from './support.js';

const vectors = readVectors('covariants');

describe.each(TWENTY)('degree %i, %s', (degree, name) => {
  const circuit = () => JSON.parse(exported(degree, name, 'json'));

  test('the JSON circuit gives the values of the library and of the reference vectors', () => {
    const parsed = circuit();
    expect(parsed).toMatchObject({ version: 1, degree, formula: name });
    for (const phi of samples(degree)) {
      expect(evaluateCircuit(parsed, phi.coefficients)).toEqual(expected(name, phi));
    }
    const lines = vectors.filter(
      ({ coefficients }) =>
        coefficients.length === parsed.inputs.length && coefficients.every((c) => /^-?\d+$/.test(c)),
    );
    expect(lines.length).toBeGreaterThan(5);
    for (const line of lines.filter((_, i) => i % 8 === 0)) {
      expect(evaluateCircuit(parsed, line.coefficients.map(BigInt))).toEqual(
        [line[name === 'hessian' ? 'H' : name]].flat().map(BigInt),
      );
    }
  });

  test('it has no step that the formula does not need, and only identifiers as names', () => {
    const { inputs, stages, outputs } = circuit();
    const steps = stages.flatMap((stage) => stage.steps);
    const used = new Set([
      ...outputs,
      ...steps.flatMap(({ terms }) => terms.flatMap(({ factors }) => factors)),
    ]);
    const names = [...inputs, ...steps.map((step) => step.name)];
    expect(steps.filter((step) => !used.has(step.name))).toEqual([]);
    // The scripts have variables of their own called u and R.
    expect(names.filter((word) => !/^[A-Za-z]\w+$/.test(word))).toEqual([]);
  });

  test('it is expanded if it is short, and otherwise in stages', () => {
    const { stages, outputs } = circuit();
    if (degree > 3) return expect(stages.length).toBeGreaterThan(1);
    expect(stages.flatMap(({ steps }) => steps.map((step) => [step.name, step.divisor]))).toEqual(
      outputs.map((output) => [output, undefined]),
    );
    const phi = samples(degree)[2];
    expect(evaluateCircuit(stagedCode(degree, name), phi.coefficients)).toEqual(expected(name, phi));
  });
});

test('simplifying keeps the values of random traces, with constants and divisions anywhere', () => {
  const random = seededRandom(3);
  const below = (n) => Number(random.bigBelow(BigInt(n)));
  for (let trial = 0; trial < 300; trial++) {
    const names = ['x', 'y'];
    const steps = [];
    const add = (terms, divisor) => {
      names.push(below(6) === 0 ? `v${names.length}` : `#${names.length}`);
      steps.push({ name: names.at(-1), terms, divisor });
    };
    const recent = () => names[Math.max(0, names.length - 1 - below(3))];
    const term = () => ({
      coefficient: random.signed(3n),
      factors: Array.from({ length: below(3) }, recent),
    });
    for (let k = 0; k < 10; k++) {
      if (below(4) > 0) add(Array.from({ length: below(3) }, term));
      else {
        add([{ coefficient: 6n, factors: [recent()] }]);
        add([{ coefficient: 1n, factors: [names.at(-1)] }], 3n);
      }
    }
    steps.push({ name: 'result', terms: [term(), term()].slice(below(2)) });
    const code = { inputs: ['x', 'y'], stages: [{ steps }], outputs: ['result'] };
    expect(
      evaluateCircuit(
        simplify(code, (name) => name),
        [5n, -7n],
      ),
    ).toEqual(evaluateCircuit(code, [5n, -7n]));
  }
});

describe.each(['gp', 'sage', 'magma', 'latex', 'json'])('the format %s', (format) => {
  const prose = (degree) => exported(degree, 'c4', format).replace(/\n\S+ /g, ' ');

  test('states the coefficient order, and what to do about cross terms', () => {
    expect(prose(2)).toMatch(/x\^4, x\^3\*z, x\^2\*z\^2, x\*z\^3, z\^4 .*cross terms.* f = g\^2\/4 \+ q/);
    expect(prose(3)).toContain('x^3, y^3, z^3, x^2*y, x^2*z, x*y^2, y^2*z, x*z^2, y*z^2, x*y*z');
    expect(prose(4)).toContain(
      'x1^2, x1*x2, x1*x3, x1*x4, x2^2, x2*x3, x2*x4, x3^2, x3*x4, x4^2 in each of q1, q2',
    );
    expect(prose(5)).toContain('x1, x2, x3, x4, x5 in each of phi12, phi13, phi14, phi15, phi23, phi24');
  });

  test('is what the command prints', async () => {
    expect(await cli(['formula', '4', 'P', '--format', format])).toEqual({
      status: 0,
      stdout: formula(4, 'P', format),
      stderr: '',
    });
  });
});

test('the command prints GP by default, and with --json the circuit or the text asked for', async () => {
  expect((await cli(['formula', '3', 'c6'])).stdout).toBe(formula(3, 'c6', 'gp'));
  expect(await cliJson(['formula', '3', 'c6'])).toEqual(JSON.parse(formula(3, 'c6', 'json')));
  expect(await cliJson(['formula', '3', 'c6', '--format', 'sage'])).toEqual({
    degree: 3,
    formula: 'c6',
    format: 'sage',
    text: formula(3, 'c6', 'sage'),
  });
});

test('a wrong degree, name or format is refused, with the choices', async () => {
  expectError(() => formula(6, 'c4', 'gp'), 'INVALID_DEGREE');
  expectError(() => formula(3, 'constructor', 'gp'), 'INVALID_ARGUMENT', /formula .* c4, c6, hessian, P, Q/);
  expectError(() => formula(3, 'c4'), 'INVALID_ARGUMENT', /format .* gp, sage, magma, latex, json/);
  expect(await cliError(['formula', '6', 'c4'])).toMatchObject({ status: 1, code: 'INVALID_DEGREE' });
  expect(await cliError(['formula', '3', 'H'])).toMatchObject({
    status: 2,
    message: expect.stringMatching(/hessian/),
  });
  expect(await cliError(['formula', '3', 'c4', '--format', 'maple'])).toMatchObject({ status: 2 });
});
