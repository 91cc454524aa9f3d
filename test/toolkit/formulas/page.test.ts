import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { literal } from '../../../manual/markdown.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { hessePolynomials, rubinSilverbergPolynomials } from '../../../entries/pencil.js';
import { pages, ROOT } from '../../docs/pages.js';
import { gp, hasPari } from '../../support/pari.js';
import { exported, NAMES } from './support.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const page = read('docs/formulas.md');
const { blocks } = pages.find(({ path }) => path === 'docs/formulas.md');
const mathematics = blocks.filter(({ language }) => language === 'math').map(({ code }) => code);
const section = (heading) => page.split(/^(?=#)/m).find((text) => text.split('\n')[0].endsWith(heading));

test('the mathematics on the page passes strict KaTeX, and is modest enough for GitHub', () => {
  expect(mathematics.length).toBeGreaterThan(20);
  for (const code of mathematics) {
    katex.renderToString(code, { displayMode: true, strict: true, throwOnError: true, output: 'mathml' });
    expect(code.length).toBeLessThan(4000);
  }
  expect(mathematics.join('').match(/\{/g).length).toBeLessThan(1000);
  expect(Buffer.byteLength(page)).toBeLessThan(250_000);
});

test('descriptions cannot start emphasis, mathematics, a link or a table cell', () => {
  expect(literal('`a*b` x*y |u| $ f[i](x)')).toBe('`a*b` x\\*y \\|u\\| \\$ f[i]\\(x)');
});

test.each([2, 3].flatMap((degree) => NAMES.map((name) => [degree, name])))(
  'the page shows the formula that is exported, in degree %i for %s',
  (degree, name) => {
    const shown = section(` ${name === 'hessian' ? 'H' : name} in degree ${degree}`);
    const squeezed = (text) => text.replace(/\\(begin|end)\S+|```\w*|\\\\|[\s;]/g, '');
    const wanted = shown.includes('```math')
      ? exported(degree, name, 'latex').replace(/^[^]*?\\end\S+/, '')
      : exported(degree, name, 'gp')
          .match(/^ +\w+ = [^;]*/gm)
          .join('');
    expect(squeezed(shown.slice(shown.indexOf('```'), shown.lastIndexOf('```')))).toBe(squeezed(wanted));
  },
);

describe.each(DEGREES)('in degree %i', (degree) => {
  test('the counts after optimisation and the bounds are those that the emitted files state', () => {
    const emitted = read(`generated/double/degree${degree}.ts`).replaceAll('\n * ', ' ');
    const commentOn = (name) =>
      emitted.split('/**').find((text) => text.includes(`*/\nexport function ${name}(`));
    const rows = [
      ...section(`bounds in degree ${degree}`).matchAll(
        /^\| `(\w+)` \|.* (\d+) \/ \d+ \/ \d+ \|(?: (\d+) \|)?$/gm,
      ),
    ];
    expect(rows.length).toBeGreaterThan(7);
    for (const [, name, products, bound] of rows) {
      const comment = commentOn(bound ? name : `${name}Stage`);
      expect(/Operations: (\d+) product/.exec(comment)?.[1] ?? '0', name).toBe(products);
      if (bound) expect(comment).toContain(`max |u| <= ${bound},`);
    }
  });

  test.skipIf(!hasPari)('the polynomials of the pencils, read back, are those of the library', () => {
    const equations = (text) =>
      [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)].flatMap(([, language, code]) =>
        language === 'text'
          ? code.replaceAll('\n ', '').trim().split('\n')
          : code
              .replace(/\\(begin|end)\S+| \\\\|\n&\\kern1em|\\mathbf|\\mathfrak|[&_{}\\]/g, '')
              .replace(/(?<=\w) (?=\w)/g, '*')
              .trim()
              .split(/\n+/),
      );
    const families = [
      hessePolynomials(degree, [5n, 7n]),
      hessePolynomials(degree, [5n, 7n], { dual: true }),
      rubinSilverbergPolynomials(degree, 3n),
    ];
    const parts = section(`Polynomials of degree ${degree}`)
      .split(/^[^`<\n]+:$/m)
      .slice(1);
    const checks = parts.flatMap((part, k) =>
      equations(part).map((equation) => {
        const [, name, right] = /^(\w+)\(.*?\) = (.*)/.exec(equation);
        return `print(${right.replace(/lambda|xi/g, '1').replace(/mu|eta/g, 't')} == Polrev([${families[k][name]}], t))`;
      }),
    );
    expect(gp(['c4 = 5; c6 = 7; J = 3;', ...checks].join('\n'))).toEqual(Array(9).fill('1'));
  });
});
