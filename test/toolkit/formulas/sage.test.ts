import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import {
  hesseModel,
  integers,
  model,
  polynomialRing,
  primeField,
  rationals,
} from '../../../entries/index.js';
import { expected, exported, samples, temporaryFiles, TWENTY } from './support.js';

const save = temporaryFiles();

/** Python, not preparsed. `check` prints True if the function gives these values, in this ring. */
const PRELUDE = `
from sage.all import *
from sage.repl.load import load as load_into
Zab = PolynomialRing(ZZ, 'a,b')
def define(path, name):
    scope = {} if path.endswith('.py') else dict(globals())
    load_into(path, scope)
    return scope[name]
def check(f, R, u, values):
    result = f(u)
    result = result if isinstance(result, list) else [result]
    print(result == [R(value) for value in values] and all(value.parent() is R for value in result))
def attempt(message, action):
    try:
        action()
    except ValueError as error:
        print(message in str(error))
`;

const strings = (list) => JSON.stringify(list.map(String));

// Sage is too large to install in CI.
test.runIf(process.env.TEST_SAGE).each(['sage', 'py'])(
  'all twenty Sage exports run from a .%s file',
  (extension) => {
    const ring = polynomialRing(integers, ['a', 'b']);
    const [a, b] = ring.generators;
    const lines = TWENTY.flatMap(([degree, name]) => {
      const path = save(`${name}${degree}.${extension}`, exported(degree, name, 'sage'));
      const [, small, large] = samples(degree);
      const check = (R, phi, u = `[${R}(c) for c in ${strings(phi.coefficients)}]`) =>
        `check(f, ${R}, ${u}, ${strings(expected(name, phi))})`;
      const over = (p) => model(degree, small.coefficients, primeField(p));
      return [
        `f = define(${JSON.stringify(path)}, '${name}')`,
        ...samples(degree).map((phi) => check('ZZ', phi)),
        check('ZZ', large, `[${large.coefficients}]`),
        check('ZZ', small, `vector(ZZ, [${small.coefficients}])`),
        check(
          'QQ',
          model(
            degree,
            small.coefficients.map((c, i) => `${c}/${1 + (i % 7)}`),
            rationals,
          ),
        ),
        check('GF(101)', over(101)),
        check('Zab', hesseModel(degree, a, ring.scale(4n, b), ring)),
        ...[2, 3, 5, 7].map((p) => `attempt('lift', lambda: ${check(`GF(${p})`, over(p))})`),
        `attempt('takes a list of', lambda: f([1, 2, 3]))`,
      ];
    });
    const run = spawnSync('sage', ['--python', save('run.py', [PRELUDE, ...lines].join('\n'))], {
      encoding: 'utf8',
    });
    expect(run.status, run.stderr).toBe(0);
    expect(run.stdout.trim().split('\n')).toEqual(
      lines.filter((line) => !line.startsWith('f =')).map(() => 'True'),
    );
  },
);
