/** Formulas as rows of aligned equations. They need amsmath alone, and use no macro that KaTeX would count. */
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import type { Circuit, Code, Step } from './circuit.js';
import { headingOf, NOTATION } from './conventions.js';
import { comment, fill, runsOf, signedTerms, type Spelling } from './lines.js';

const GREEK = new Set(['alpha', 'beta', 'gamma', 'eta', 'lambda', 'mu', 'xi', 'phi', 'Delta', 'Xi', 'Psi']);

/** Symbols in a row, so that it fits the text width of an article. */
const ROW_WIDTH = 62;
/** TeX holds a whole environment in memory, and by default breaks no page inside one. */
const ROWS_PER_BLOCK = 30;

const braced = (text: string): string => (text.length === 1 ? text : `{${text}}`);
const printedWidth = (text: string): number =>
  text.replace(/\\mathit|[\s_^{}]/g, '').replace(/\\[a-z]+|[+-]/g, 'xx').length;

/** The letters of a name are the symbol, and the rest is its subscript: m12_st is m_{12,st}. */
export function symbolOf(name: string): string {
  const stem = name.replace(/[^A-Za-z].*/, '');
  const indices = name.slice(stem.length).split('_').filter(Boolean).join(',').replace(/x(\d)/g, 'x_$1');
  const symbol = GREEK.has(stem) ? `\\${stem}` : stem.length === 1 ? stem : `\\mathit{${stem}}`;
  return indices ? `${symbol}_${braced(indices)}` : symbol;
}

/** Writes each name as its symbol, or as that of its entry in `aliases`. */
export const latexSpelling = (aliases: ReadonlyMap<string, string> = new Map()): Spelling => ({
  times: ' ',
  power: (name, exponent) =>
    symbolOf(aliases.get(name) ?? name) + (exponent === 1 ? '' : `^${braced(`${exponent}`)}`),
});

/** The rows of "left = terms", where the terms come with their signs. */
export const equationRows = (left: string, terms: readonly string[]): string[] =>
  fill(terms, ROW_WIDTH, printedWidth).map((row, i) => (i === 0 ? `${left} &= ${row}` : `&\\kern1em ${row}`));

export const environment = (name: string, rows: readonly string[]): string[] => [
  `\\begin{${name}}`,
  ...rows.map((row, i) => (i < rows.length - 1 ? `${row} \\\\` : row)),
  `\\end{${name}}`,
];

const spellingFor = (degree: Degree, inputs: Code['inputs']): Spelling =>
  latexSpelling(new Map(NOTATION[degree].letters?.map((letter, i) => [inputs[i], letter])));

/** The generic model, which shows the coefficient order. */
export function modelRows(degree: Degree, inputs: Code['inputs']): string[] {
  const { monomials, variables } = SHAPES[degree];
  return NOTATION[degree].forms.flatMap((form, k) => {
    const terms = monomials.map((exponents, i) => ({
      coefficient: 1n,
      factors: [
        inputs[k * monomials.length + i],
        ...exponents.flatMap((e, j) => Array<string>(e).fill(variables[j])),
      ],
    }));
    return equationRows(symbolOf(form), signedTerms(terms, spellingFor(degree, inputs)));
  });
}

/** The rows of each stage. */
export function stageRows(degree: Degree, code: Code): string[][] {
  const spelling = spellingFor(degree, code.inputs);
  const rowsOf = ({ name, terms, divisor }: Step): string[] => {
    const pieces = signedTerms(terms, spelling);
    if (divisor) {
      pieces[0] = `\\tfrac{1}{${divisor}} (${pieces[0]}`;
      pieces[pieces.length - 1] += ')';
    }
    return equationRows(symbolOf(name), pieces);
  };
  return code.stages.map(({ steps }) => steps.flatMap(rowsOf));
}

const blocks = (rows: readonly string[]): string[] =>
  runsOf(ROWS_PER_BLOCK, rows).flatMap((run) => environment('align*', run));

export function printLatex(circuit: Circuit): string[] {
  const { degree, stages } = circuit;
  return [
    ...comment('%', headingOf(circuit)),
    ...blocks(modelRows(degree, circuit.inputs)),
    ...stageRows(degree, circuit).flatMap((rows, k) => {
      if (stages.length === 1) return blocks(rows);
      const { name, description } = stages[k];
      return [...comment('%', [description]), ...blocks([`&\\textbf{Stage ${name}}`, ...rows])];
    }),
  ];
}
