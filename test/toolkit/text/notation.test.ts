import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseModel, readModel } from '../../../toolkit/text/parse.js';
import { MATRIX, reprint } from './support.js';

const r = String.raw;

/** Each model, as we print it, with ways in which people type it. */
const SPELLINGS = {
  'y^2 = x^4 - 1/2*x*z^3 + 3*z^4': [
    'y^2 = x^4 - x/2 + 3',
    'x^4 - 1/2x + 3',
    'x^4 - .5 x + 3. = y^2',
    'x**4 - 5e-1*x + 0.3e1 == 0',
    '𝑦² = 𝑥⁴ – ½𝑥 + 3',
    'ｙ＾２ = x⁴ − 2⁻¹·x + 3\u200b',
    r`$$y^{2}=x^4-\frac12x+3.$$`,
    r`\[ y^2 = x\left(x^3 - \dfrac{1}{2}\right) + 3 \tag{1} \]`,
    r`\begin{align*} y^2 &= x^4 - \tfrac{x}{2} \\ &+ 3 \end{align*}`,
    'C: y^2 = x^4 - x/2 + 3 # a comment',
    'f(x) = x^4 - x/2 + 3',
    'y^2 = f(x) = x^4 - x/2 + 3',
    'f := x^4 - 1/2*x + 3; // a comment',
    '%12 = x^4 - 1/2*x + 3',
    'Out[3]= 3 - x/2 + x^4',
    'Hyperelliptic Curve over Rational Field defined by y^2 = x^4 - 1/2*x + 3',
    r`E/\mathbb{Q}: y^2 = x^4 - x/2 + 3 \qquad (2)`,
    'y^2 = x^4 - x/2 + 3    (2.1)',
    'y^2 = x^4 - x/2 + 3 ...(2)',
    r`\boxed{\color{red}{y^2} = x^4 - {x \over 2} + 3} \tag2`,
    'y<sup>2</sup> = x.x<sup>3</sup> - x/2 + 3 over Q?',
    r`x^4 - x/2 + 3 = \square`,
    'Eq(y**2, x**4 - x/2 + 3)',
    "Poly(x**4 - 1/2*x + 3, x, domain='QQ')",
    'HyperellipticCurve(x^4 - x/2 + 3)',
    'ellfromeqn(y^2 - (x^4 - x/2 + 3))',
    'y^2 = x^4 -\r\n  x/2\r\n  + 3',
    'y^2 = (x^5 - x^2/2 + 3x)/x',
    '"y^2 = x^4 - x/2 + 3"',
    '1,0,0,-1/2,3,,,',
    '1;0;0;-0.5;+3;',
    '1\t0\t0\t-1/2\t3',
    '"1","0","0","-1/2","3"',
    "['1', '0', '0', '-1/2', '3']",
    '(1 0 0 -1/2 3)',
    '[1, 0, 0, -2^-1, 3]~',
    '{1, 0, 0, -5*^-1, 3}',
    '1\n0\n0\n-1/2\n3\n',
    'GenusOneModel(2, [1, 0, 0, -1/2, 3])',
    '\ufeff{"degree": 2, "coefficients": [1, "0", 0, -0.5, "3"], "transformation": {}}',
    '{"combination": [1, 0], "model": {"coefficients": ["1", "0", "0", "-1/2", "3"]}}',
    '{"input": "x^4 - x/2 + 3", "degree": 2}',
  ],
  'x_1^3 - 4*x_1*x_2*x_10 + x_2^3 + 2*x_10^3': [
    'x_{1}^{3} + x_2^3 + 2x_{10}^3 = 4x_1x_2x_{10}',
    'x^3_1 + x^{3}_{2} + 2x_10^3 - 4x₁x₂x₁₀',
    'Subscript[x, 1]^3 + Subscript[x, 2]^3 + 2 Subscript[x, 10]^3 - 4 x[1] x[[2]] x(10)',
  ],
  'alpha^3 + 2*alpha*beta*gamma + beta^3 + gamma^3': [
    r`\alpha^3 + \beta^3 + 2\alpha\beta + 1`,
    r`\[Alpha]^3 + beta^3 + 2αβ gamma + γ^3`,
  ],
  '2*bar^3 + 3*baz^3 + foo^3': ['foo^3 + 2bar^3 + 3*baz^3'],
  '-x^3 + x*z^2 + y^2*z + y*z^2': [
    'Elliptic Curve defined by y^2 + y = x^3 - x over Rational Field',
    'F(x, y, z) = y^2z + yz^2 - x^3 + xz^2 = 0',
    '0 = y(y + 1) - x[x - 1][x + 1]',
    'E = EllipticCurve([0, 0, 1, -1, 0])',
    'ellinit([0,0,1,-1,0])',
    'P<x,y,z> := ProjectiveSpace(Rationals(), 2); C := Curve(P, y^2*z + y*z^2 - x^3 + x*z^2);',
    '{"weierstrass": ["0", "0", "1", "-1", "0"]}',
  ],
  'x^2 + y^2 - z^2, x^2 - 5*y^2 - w^2': [
    'x^2 + y^2 = z^2 and x^2 - 5y^2 = w^2',
    'x^2 + y^2 = z^2 & x^2 - 5y^2 = w^2',
    r`x^2 + y^2 = z^2 \quad -5y^2 + x^2 = w^2`,
    r`\begin{aligned} x^2 + y^2 &= z^2 & x^2 - 5y^2 &= w^2 \end{aligned}`,
    'x^2 + y^2 = z^2   (3)\nx^2 - 5y^2 = w^2   (4)',
    'x^2 + y^2 = z^2; x^2 - 5y^2 = 1*w^2;',
    'x^2 + y^2 = z^2\n-5y^2 + x^2 = w^2',
    'x^2 + y^2\n  - z^2\n-5y^2 + x^2 - w^2',
    'x^2 + y^2 - z^2 = x^2 - 5y^2 - w^2 = 0',
    'Q1 = x^2 + y^2 - z^2, Q2 = x^2 - 5y^2 - w^2',
    '{x^2 + y^2 == z^2, x^2 - 5 y^2 == w^2}',
    'x^2 + y^2 == z^2 && x^2 - 5 y^2 == w^2',
    'ideal(x^2+y^2-z^2, x^2-5*y^2-w^2)',
    'Ideal (x^2 + y^2 - z^2, x^2 - 5*y^2 - w^2) of Multivariate Polynomial Ring in x, y, z, w over Rational Field',
    'Curve over Rational Field defined by\nx^2 + y^2 - z^2,\nx^2 - 5*y^2 - w^2',
    r`\begin{cases} x^2+y^2=z^2 \\ x^2-5y^2=w^2 \end{cases}`,
    r`\left\{\begin{array}{rl} x^2+y^2&=z^2, \\ x^2-5y^2&=w^2. \end{array}\right.`,
    r`x^2+y^2=z^2 \quad\text{and}\quad x^2-5y^2=w^2`,
  ],
  'n^2 - z^2*n = 1/12*m^4 - 1/2*m^3*z + 11/12*m^2*z^2 - 1/2*m*z^3': [
    'n(n - 1)/2 = m(m - 1)(m - 2)(m - 3)/24',
    r`\binom{n}{2} = \dbinom{m}4`,
    r`{n \choose 2} = {m \choose 4}`,
    'binomial(n, 2) == Binomial[m, 4]',
  ],
  'y^2 = x^4 + 305419896*z^4': [
    r`y^2 = x^4 + 305\,419\,896`,
    'y^2 = x^4 + 305{,}419{,}896',
    'x^4 + 305_419_896',
    'x^4 + 0x12345678',
  ],
  [MATRIX]: [
    'a, b, c, 2e, e, a - d, b, c, d, -e',
    'a b c 2e e a - d b c d -e',
    '[a, b, c, 2e; e, a - d, b; c, d; -e]',
    `m = Mat(${MATRIX})`,
    `Matrix(R, 5, 5, ${MATRIX.replaceAll(';', ',')})`,
    `matrix {${MATRIX.replace('[', '{').replace(']', '}').replaceAll(';', '}, {')}}`,
    MATRIX.replaceAll(',', ' '),
    MATRIX.replaceAll(',', '').replaceAll('; ', ']\n\n['),
    MATRIX.replaceAll(',', '').replaceAll('; ', '] ['),
    MATRIX.slice(1, -1).replaceAll(',', '\t').replaceAll(';', '\n'),
    r`\begin{pmatrix} ${MATRIX.slice(1, -1).replaceAll(',', ' &').replaceAll(';', ' \\\\\n')} \end{pmatrix}`,
    r`\left(\begin{array}{ccccc} 0 & a & b & c & 2e \\ & 0 & e & a-d & b \\ & & 0 & c & d \\ & - & & 0 & -e \\ & & & & 0 \end{array}\right).`,
    [
      'o3 = {1} | 0   a    b  c   2e |',
      '     {1} | -a  0    e  a-d b  |',
      '     {1} | -b  -e   0  c   d  |',
      '     {1} | -c  -a+d -c 0   -e |',
      '     {1} | -2e -b   -d e   0  |',
      '',
      '             5      5',
      'o3 : Matrix R  <-- R',
    ].join('\n'),
  ],
};

describe.each(Object.entries(SPELLINGS))('%s', (printed, texts) => {
  test.each(texts)('%s', (text) => expect(reprint(text)).toBe(printed));
});

test.each([
  ['8*D*y^2 = (x-2)*(x-1)*(x+1)*(x+2)', { parameters: 'D' }, 'Y^2 = 8*D*x^4 - 40*D*x^2*z^2 + 32*D*z^4'],
  ['y^2/a = x^4 + 1/b', { parameters: 'a,b' }, 'Y^2 = a*b^2*x^4 + a*b*z^4'],
  ['x^4 + 1/t', { parameters: 't' }, 'Y^2 = t^2*x^4 + t*z^4'],
  ['[1/t, 0, 1, 1, 0, 0, 0, t]', { parameters: 't' }, 'Y^2 + (x^2 + t*z^2)*Y = t^2*x^4 + t^3*z^4'],
  ['x^3/(t^2 - 1) + y^3/(t - 1) + 1', { parameters: ['t'] }, 'x^3 + (t + 1)*y^3 + (t^2 - 1)*z^3'],
  ['x^2/t + yz, x^2 + w^2', { parameters: 't' }, 'x^2 + t*y*z, x^2 + w^2'],
  ['1 0 a + 1 0 -a', { parameters: 'a' }, 'y^2 = x^4 + (a + 1)*x^2*z^2 - a*z^4'],
  ['[x, 0, 0, 0, 1]', { parameters: 'x' }, 'Y^2 = x*X^4 + Z^4'],
  ['y^2 = x^3 + a_4x + a_{6}', { parameters: 'a4, a6' }, '-x^3 - a4*x*z^2 + y^2*z - a6*z^3'],
  [r`x^3 + y^3 + 1 = \lambda xy`, { parameters: 'λ' }, 'x^3 - λ*x*y*z + y^3 + z^3'],
  ['v^2 = nu^4 + 1', { parameters: 'n' }, 'v^2 = n*u^4 + z^4'],
  ['abx^3 + cdy^3 + efz^3', { parameters: 'a,b,c,d,e,f' }, 'a*b*x^3 + c*d*y^3 + e*f*z^3'],
  ['e^2 = d^4 + 2e+3', {}, 'e^2 - 2*z^2*e = d^4 + 3*z^4'],
  ['foo^3 + 2foo x^2 + y^3', { variables: 'y,x,foo' }, 'y^3 + 2*x^2*foo + foo^3'],
  ['x^4 + 2z^4', { variables: 'z,x,w' }, 'w^2 = 2*z^4 + x^4'],
  ['y^2 = x^4 + 2z^4', { variables: 'x,y,z' }, 'y^2 = x^4 + 2*z^4'],
  ['w^2 = z^4 + 2', {}, 'w^2 = z^4 + 2*z1^4'],
  ['y^2 = x^3 + 2', { degree: 2 }, 'y^2 = x^3*z + 2*z^4'],
  ['y^2 = 5', { degree: '2' }, 'y^2 = 5*z^4 + 0*x^4'],
  ['y^2 = x^2 + 3 + 1/x^2', {}, 'Y^2 = x^4 + 3*x^2*z^2 + z^4'],
  ['y^2 = (x + 1)/(x^3 + 2)', {}, 'Y^2 = x^4 + x^3*z + 2*x*z^3 + 2*z^4'],
  ['y^2 + 2x^3y + x^6 = x^4 + 1', {}, 'Y^2 = 4*x^4 + 4*z^4'],
  ['(x^2 + y^2)z^2 = z^4 + 7x^2y^2', {}, 'Y^2 = 7*x^4 - 8*x^2*z^2 + z^4'],
  ['y^2 = 7x^4 + x^3 + 2^8', { mod: 7 }, 'y^2 = x^3*z + 4*z^4'],
  ['y^2 ≡ x^4 - 1 (mod 7)', {}, 'y^2 = x^4 + 6*z^4'],
  [r`y^2 \equiv x^4 - 1 \pmod{7}`, { mod: 7n }, 'y^2 = x^4 + 6*z^4'],
  ['y^2 = x^4 - 1 over F_7', {}, 'y^2 = x^4 + 6*z^4'],
  [r`y^2 = x^4 - 1 \text{ over } \mathbb{F}_{7}`, {}, 'y^2 = x^4 + 6*z^4'],
  ['y^2 = x^4 - 1 (mod 2^5 - 1)', { mod: '0x1F' }, 'y^2 = x^4 + 30*z^4'],
  ['y^2 = x^4 - 1', { mod: '3*2**5-2^3+1' }, 'y^2 = x^4 + 88*z^4'],
  ['R.<w,v,u> = GF(7)[]\nu^3 + 2*v^3 - w^3', {}, '6*w^3 + 2*v^3 + u^3'],
  ['EllipticCurve(GF(7), [1, 2])', {}, '6*x^3 + 6*x*z^2 + y^2*z + 5*z^3'],
  ['ellinit([a, 1/a])', { parameters: 'a' }, '-a*x^3 - a^2*x*z^2 + a*y^2*z - z^3'],
  ['(2) x^3 + (3) y^3 = z^3', {}, '2*x^3 + 3*y^3 - z^3'],
  ['Mod(1, 7)*x^4 + Mod(-1, 7)', {}, 'y^2 = x^4 + 6*z^4'],
  ['Curve over GF(7) defined by x^3 + y^3 - z^3', {}, 'x^3 + y^3 + 6*z^3'],
  ['x^4 + 123\\\n456', {}, 'y^2 = x^4 + 123456*z^4'],
  ['{"coefficients": [1, 0, 0, 0, 12345678901234567891]}', {}, 'y^2 = x^4 + 12345678901234567891*z^4'],
])('%s with %o', (text, options, printed) => expect(reprint(text, options)).toBe(printed));

test('a printed matrix may have powers of parameters', () => {
  const text = MATRIX.replaceAll('2*e', '(t^2 + 1)*e');
  const rows = text.replaceAll(',', '').replaceAll('; ', ']\n[');
  expect(reprint(rows, { parameters: 't' })).toBe(reprint(text, { parameters: 't' }));
});

test.each([
  ['x^4 + 4/2', {}, 'Z'],
  ['x^4 + 1/2', {}, 'Q'],
  ['1 2 3 4 5', { mod: '2' }, 'F_2'],
  ['x^4 + 1', { parameters: 'b,a' }, 'Q[b,a]'],
  ['x^4 + t', { parameters: 't', mod: 5 }, 'F_5[t]'],
])('the ring of %s with %o is %s', (text, options, name) =>
  expect(parseModel(text, options).ring.name).toBe(name),
);

test('the notes give the degree, the ring, the order of the variables and each change', () => {
  expect(readModel('5s^2 = t^4 + 1/2t + 1/k', { parameters: 'k' }).notes).toEqual([
    'Read as a model of degree 2 over Q[k]: S^2 = a quartic in t, z.',
    'Took 1/2t for (1/2)*t.',
    'Multiplied the equation by 2*k to clear denominators.',
    'Changed the ordinate to S = 10*k*s.',
    'The typed coordinates (t, s) are affine: z = 1.',
  ]);
  expect(readModel('1,2,3,0,0,0,0,0,0,4', { variables: 'c,b,a' }).notes).toEqual([
    'Read 10 coefficients as a model of degree 3 over Z: a ternary cubic in c, b, a.',
  ]);
});

test("the manual's table of models gives the degree of each example", () => {
  const manual = readFileSync(new URL('../../../docs/input.md', import.meta.url), 'utf8');
  const examples = [...manual.matchAll(/^\| (\d) +\|.*\|(.*`.*)\|$/gm)].flatMap(([, degree, cell]) =>
    [...cell.matchAll(/`([^`…]+)`/g)].map(([, text]) => [text, Number(degree)]),
  );
  expect(examples.length).toBeGreaterThan(8);
  expect(examples.map(([text]) => [text, parseModel(text).degree])).toEqual(examples);
});
