import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { evaluateCircuit, expected, exported, samples, TWENTY } from './support.js';

const SYMBOL = /(?:\\mathit\{\w+\}|\\(?:phi|Psi|Xi)|[A-Za-z])(?:_(?:\w|\{[^}]*\}))?/.source;

/** Reads the equations back, as a person would: `[left, terms, divisor]` for each. */
function equationsIn(text) {
  const rows = text.split('\n').filter((line) => line.includes('&') && !/^%|\\textbf/.test(line));
  const joined = rows
    .map((row) => row.replace(/ \\\\$/, ''))
    .join('\n')
    .replaceAll('\n&\\kern1em', '');
  return joined.split('\n').map((equation) => {
    const [, name, divisor, sum] = /^(\S+) &= (?:\\tfrac\{1\}\{(\d+)\} \()?([^()]*)\)?$/.exec(equation);
    const terms = sum.split(/ (?=[+-] )/).map((term) => {
      const [, sign, digits, rest] = /^([+-]?) ?(\d*) ?(.*)$/.exec(term);
      const factors = rest
        .split(' ')
        .filter(Boolean)
        .flatMap((word) => {
          const [, symbol, exponent = '1'] = new RegExp(`^(${SYMBOL})(?:\\^\\{?(\\d+)\\}?)?$`).exec(word);
          return Array(Number(exponent)).fill(symbol);
        });
      return { coefficient: `${sign}${digits || 1}`, factors };
    });
    return { name, terms, divisor };
  });
}

describe.each([...TWENTY, [5, 'Xi13']])('the LaTeX of degree %i, %s', (degree, name) => {
  test('passes strict KaTeX', () => {
    const text = exported(degree, name, 'latex');
    const html = katex.renderToString(text, {
      displayMode: true,
      strict: true,
      throwOnError: true,
      output: 'mathml',
    });
    expect(html.match(/<mtable/g)).toHaveLength(text.match(/\\begin\{/g).length);
  });

  test('read back, gives the value of the library', () => {
    const equations = equationsIn(exported(degree, name, 'latex'));
    const forms = equations.splice(0, { 4: 2, 5: 10 }[degree] ?? 1);
    const inputs = forms.flatMap(({ terms }) => terms.map(({ factors }) => factors[0]));
    const phi = samples(degree)[2];
    const values = expected(name, phi);
    const outputs = equations
      .map((step) => step.name)
      .filter((symbol) => !symbol.startsWith('t_'))
      .slice(-values.length);
    expect(evaluateCircuit({ inputs, stages: [{ steps: equations }], outputs }, phi.coefficients)).toEqual(
      values,
    );
  });
});

test('the model is written with the letters of §10.1, and the Hessian as it is there', () => {
  const text = exported(2, 'hessian', 'latex');
  expect(text).toContain('f &= a x^4 + b x^3 z + c x^2 z^2 + d x z^3 + e z^4');
  expect(text).toContain('H_{xxzz} &= 48 a e + 6 b d - 4 c^2');
});
