import { range } from '../../../algebra/lists.js';
import {
  adjugate,
  buildMatrix,
  determinant,
  mapMatrix,
  multiply,
  type Matrix,
} from '../../../algebra/linear/matrix.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { product, sum, times, type Ring } from '../../../algebra/rings/ring.js';
import { SHAPES } from '../../../runtime/models/degrees.js';

/** Values are names in BigInt code, and `definitions` says what each stands for. */
function codeRing(definitions: Map<string, string>): Ring<string> {
  const named = (expression: string): string => {
    if (!definitions.has(expression)) definitions.set(expression, `t${definitions.size}`);
    return definitions.get(expression) as string;
  };
  return {
    ...(integers as Ring<unknown> as Ring<string>),
    zero: '0n',
    one: '1n',
    fromInteger: (k) => `(${k}n)`,
    add: (a, b) => named(`${a} + ${b}`),
    sub: (a, b) => named(`${a} - ${b}`),
    mul: (a, b) => named(`${a} * ${b}`),
    neg: (a) => named(`-${a}`),
    divideByInteger: (a, k) => named(`${a} / ${k}n`),
    isZero: (a) => a === '0n',
  };
}

/** A stage that stores these values, with just the definitions that they need. */
function stageCode(name: string, values: string[], definitions: Map<string, string>): string {
  const needed = new Set(values);
  const lines: string[] = [];
  for (const [expression, value] of [...definitions].reverse()) {
    if (!needed.has(value)) continue;
    lines.unshift(`const ${value} = ${expression};`);
    for (const operand of expression.match(/t\d+/g) ?? []) needed.add(operand);
  }
  const stores = values.map((value, i) => `out[${i}] = ${value};`);
  return `export function ${name}Stage(u, out) {\n${[...lines, ...stores].join('\n')}\n}\n`;
}

/**
 * H, P and Q of §10.3, as a file of the BigInt target, where det(sA + tB) = as⁴ + k·bs³t + cs²t² + k·dst³ + et⁴.
 * The paper prints k = 1, and k = 2 is right.
 */
export function section10(k: number): string {
  const definitions = new Map<string, string>();
  const ring = codeRing(definitions);
  const places = SHAPES[4].monomials.map((exponents) => exponents.flatMap((e, i) => range(e).map(() => i)));
  const [A, B] = [0, 10].map((start) =>
    buildMatrix(4, 4, (i, j) => {
      const place = places.findIndex(([r, s]) => r === Math.min(i, j) && s === Math.max(i, j));
      return times(ring, i === j ? 2 : 1, `u[${start + place}]`);
    }),
  );
  const inT = polynomialRing(ring, ['t']);
  const pencil = buildMatrix(4, 4, (i, j) => inT.add(inT.constant(A[i][j]), inT.monomial([1], B[i][j])));
  const quartic = determinant(inT, pencil);
  const [a, b, c, d, e] = range(5).map((i) =>
    ring.divideByInteger(quartic.coefficient([i]), BigInt(i % 2 ? k : 1)),
  );
  const adjugated = adjugate(inT, pencil);
  const [S0, S1, S2, S3] = range(4).map((i) => mapMatrix(adjugated, (entry) => entry.coefficient([i])));
  const [T1, T2] = [S2, S1].map((S) => multiply(ring, multiply(ring, B, S), A));

  const term = (factor: number, ...scalars: string[]): string => times(ring, factor, product(ring, scalars));
  const plus = (...terms: string[]): string => sum(ring, terms);
  /** The coefficients of ½xᵀ(Σ scalar·matrix)x. */
  const quadric = (...parts: [string, Matrix<string>][]): string[] =>
    places.map(([i, j]) =>
      ring.divideByInteger(plus(...parts.map(([scalar, M]) => ring.mul(scalar, M[i][j]))), i === j ? 2n : 1n),
    );
  const H = [
    ...quadric([term(6), T2], [term(-1, c), A], [term(-6, b), B]),
    ...quadric([term(6), T1], [term(-1, c), B], [term(-6, d), A]),
  ];
  const contravariant = (scalars: string[]): string[] =>
    [0, 1].flatMap((row) =>
      quadric(...[S0, S1, S2, S3].map((S, i): [string, Matrix<string>] => [scalars[row + i], S])),
    );
  const P = contravariant([term(6, e), term(-3, d), c, term(-3, b), term(6, a)]);
  const Q = contravariant([
    plus(term(12, c, e), term(-18, d, d)),
    plus(term(-18, b, e), term(3, c, d)),
    plus(term(12, a, e), term(6, b, d), term(-1, c, c)),
    plus(term(-18, a, d), term(3, b, c)),
    plus(term(12, a, c), term(-18, b, b)),
  ]);

  const evaluator = (name: string, arrays: string[]): string => {
    const calls = arrays.map((array) => `const ${array} = new Array(20); ${array}Stage(u, ${array});`);
    return `export function ${name}(u) { ${calls.join(' ')} return [${arrays}]; }\n`;
  };
  const stages = Object.entries({ H, P, Q }).map(([name, values]) => stageCode(name, values, definitions));
  return [evaluator('hessian', ['H']), evaluator('contravariants', ['P', 'Q']), ...stages].join('');
}
