import katex from 'katex';
import { element } from './dom.js';

/** Typesetting holds up the page, for about a tenth of a second at this many characters of LaTeX. */
const MAX_LENGTH = 20_000;
const DIGITS_IN_A_PIECE = 10;

/** Lets a line break inside a long number. */
const breakable = (latex: string): string =>
  latex.replace(/\d{25,}/g, (digits) =>
    digits.replace(new RegExp(`\\d{${DIGITS_IN_A_PIECE}}(?=\\d)`, 'g'), '$&\\allowbreak '),
  );

function render(latex: string, className: string): HTMLElement {
  const box = element('div', className);
  katex.render(latex, box, { throwOnError: false, strict: 'ignore', trust: false, maxExpand: Infinity });
  return box;
}

/** One line of mathematics, which wraps where it can and otherwise scrolls. */
export const typesetLine = (latex: string): HTMLElement =>
  latex.length <= MAX_LENGTH
    ? render(`\\displaystyle ${breakable(latex)}`, 'math')
    : element('p', 'note', 'This is too long to show. The copy buttons give it in full.');

/** The rows of an `align*` environment. */
export const typesetRows = (rows: string): HTMLElement =>
  render(`\\begin{aligned}${rows}\\end{aligned}`, 'math');

/** A sentence with polynomials in it, such as 3*x^2 - 1, made easier to read. It is still valid input. */
export const polished = (text: string): string =>
  text
    .replace(/\^(\d+)/g, (_, digits: string) => digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]))
    .replace(/(?<=\S)\*(?=[\p{L}\d(])/gu, '·')
    .replace(/(?<=[ (])-(?=[ \d])/g, '−');
