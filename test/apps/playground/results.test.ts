/** What the worker gives the page to show and to copy. */
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { QUESTION_KEYS } from '../../../apps/playground/messages.js';
import { EXAMPLES } from '../../../apps/playground/page/curve/examples.js';
import { drawing } from '../../../apps/playground/worker/drawing.js';
import { latexName } from '../../../apps/playground/worker/notation.js';
import * as results from '../../../apps/playground/worker/results.js';
import { verdictOn } from '../../../apps/playground/worker/verdict.js';
import { jacobian, parseModel } from '../../../entries/index.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';

const { readingResult, invariantsResult, hessianResult, jacobianResult } = results;
const ask = (equation, fields = {}) => ({
  ...Object.fromEntries(QUESTION_KEYS.map((key) => [key, ''])),
  equation,
  ...fields,
});
const allResults = (question) =>
  [readingResult, invariantsResult, hessianResult, jacobianResult].map((result) => result(question));
const draw = (equation, member) => drawing({ question: ask(equation), member, pencil: false }, () => {});
const [, elements, pencils] = Object.values(EXAMPLES);
const paper = readVectors('paper-examples');

describe('the examples', () => {
  test('are the first ψ of each example in §15', () => {
    expect(elements.map(({ equation }) => parseModel(equation).coefficients.map(Number))).toEqual(
      paper.map(({ psi }) => psi[0]),
    );
    elements.forEach(({ title }, i) => expect(title).toContain(`Ш[${paper[i].n}] of ${paper[i].labels[1]}`));
  });

  test.each(paper.filter(({ kind }) => kind === 'direct').map((vector, i) => [vector, pencils[i]]))(
    'lead from φ to a member whose Jacobian is E: %#',
    ({ phi, E, labels }, { title, equation, member }) => {
      expect(title).toContain(`from ${labels[0]} to ${labels[1]}`);
      expect(parseModel(equation).coefficients.map(Number)).toEqual(phi[0]);
      const { question } = draw(equation, member).member;
      const { variables } = question;
      expect(jacobian(parseModel(question.equation, { variables })).minimal.map(Number)).toEqual(E);
    },
  );
});

describe('LaTeX', () => {
  test("of Selmer's cubic", () => {
    expect(allResults(ask('3x^3 + 4y^3 + 5z^3')).flatMap(({ lines }) => lines)).toEqual([
      '3 x^{3} + 4 y^{3} + 5 z^{3} = 0',
      'c_4 = 0',
      'c_6 = 20995200',
      '\\Delta = -255091680000',
      'j = 0',
      'H = -6480 x y z',
      'Y^{2} = X^{3} - 1133740800',
      'Y^{2} = X^{3} - 24300',
    ]);
  });

  test.each([
    ['x1', 'x_{1}'],
    ['x[12]', 'x_{12}'],
    ['x₂', 'x_{2}'],
    ["y'", "y'"],
    ['lambda', '\\lambda'],
    ['Ω', '\\Omega'],
    ['href', '\\textit{href}'],
  ])('of the name %s', (name, latex) => expect(latexName(name)).toBe(latex));

  test('of typed input passes strict KaTeX, and that of the model reads back', () => {
    const vectors = readVectors('typed-input').filter(({ minimal }) => minimal);
    expect(vectors.length).toBeGreaterThan(10);
    for (const { input, variables, minimal } of vectors) {
      const found = allResults(ask(input, { variables: `${variables ?? ''}` }));
      for (const line of found.flatMap(({ lines }) => lines)) katex.renderToString(line, { strict: true });
      expect(found[3].copies.json.minimal, input).toEqual(minimal);
      const { lines, copies } = found[0];
      expect(parseModel(JSON.stringify(copies.json)).toJSON().coefficients).toEqual(copies.json.coefficients);
      // Magma's nameless variables, such as $.1, have no spelling in LaTeX that reads back.
      if (input.includes('$.')) continue;
      const text = lines.join(', ').replace(/^U = /, '');
      expect(jacobian(parseModel(text)).minimal.map(String), text).toEqual(minimal);
    }
  });
});

describe.skipIf(!hasPari)('the GP script gives PARI the same curve', () => {
  test.each([
    ['y^2 + x*y = x^4 - 3x + 1/2', {}, 'subst(model, z, 1)'],
    ['α^3 + 2I^3 + 3c4^3 + α I c4', { variables: 'α,I,c4' }, 'subst(model, v3, 1)'],
    ['x^3 + 2y^3 + 3z^3 + x y z', { mod: '101' }, 'subst(model, z, 1)'],
    ['x^3 + y^3 + z^3 + k x y z', { parameters: 'k' }, 'subst(model, z, 1)'],
    ['x^3 + y^3 + t z^3 + x y z', { field: 't^2 - 2' }, 'subst(model, z, 1)'],
    ['x^3 + y^3 + t z^3 + x y z', { field: 't^2 - 2', mod: '101' }, 'subst(model, z, 1)'],
  ])('%s %j', (equation, fields, affine) => {
    const script = allResults(ask(equation, fields)).flatMap(({ copies }) => copies.gp.split('\n'));
    const check = `E = ellinit(ellfromeqn(${affine})); print([E.j == c4^3/discriminant, ellinit(weierstrass).j == E.j, E.j != 0])`;
    expect(gp([...new Set(script), check].join('\n'))).toEqual(['[1, 1, 1]']);
  });
});

test('solutions are listed in the typed variables, apart from the points at infinity', () => {
  const { verdict, lists, copies } = verdictOn(ask('u^3 + v^3 = 1'), () => {});
  expect(verdict).toBe('finite');
  expect(lists.map(({ title, points }) => [title, points.length])).toEqual([
    ['All the solutions, as (u, v)', 2],
    ['Points at infinity, as (u : v : w)', 1],
  ]);
  expect(copies.json.points.toSorted()).toEqual([
    ['0', '1'],
    ['1', '0'],
  ]);
});

test.each(['y^2 = x^3 + x^2', `y^2 = x^3 + ${10n ** 210n}`])(
  'a curve is drawn without its pencil: %#',
  (equation) => {
    const found = drawing({ question: ask(equation), member: '1:1', pencil: true }, () => {});
    expect(found).toMatchObject({
      svg: expect.stringContaining('<path'),
      refusal: expect.stringMatching(/singular|limit/),
    });
    expect(found.singularPositions).toBeUndefined();
  },
);

describe('a member of the pencil', () => {
  test.each(['1:2:3', 'x:1', '0:0', '1/0:1'])('%s is refused, and the curve is still drawn', (member) => {
    const found = draw('x^3 + y^3 = 9', member);
    expect(found).toMatchObject({ svg: draw('x^3 + y^3 = 9', '').svg, refusal: expect.any(String) });
    expect(found.member).toBeUndefined();
  });

  test('that is singular is never offered as a curve', () => {
    const { equation } = Object.values(EXAMPLES)[0][0];
    const { singularPositions } = draw(equation, '');
    expect(singularPositions).toHaveLength(2);
    for (const position of singularPositions)
      expect(draw(equation, `${position}`).member.question).toBeUndefined();
    expect(draw('x^3 + y^3 + z^3', '0:1').member.result.notes).toEqual(['This member is singular.']);
  });
});
