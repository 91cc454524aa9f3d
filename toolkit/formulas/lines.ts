/** Laying out sums and comments, for every format. */
import { abs } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import type { Term } from './circuit.js';

const WIDTH = 100;

/** Joins pieces by spaces, into lines that each `measure` at most `width` unless one piece is wider. */
export function fill(
  pieces: readonly string[],
  width = WIDTH,
  measure = (text: string) => text.length,
): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const longer = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && measure(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines;
}

/** The items in runs of `size`; the last may be shorter. */
export const runsOf = <T>(size: number, items: readonly T[]): T[][] =>
  range(Math.ceil(items.length / size)).map((k) => items.slice(k * size, (k + 1) * size));

/** How a format writes a product. */
export interface Spelling {
  readonly times: string;
  power(name: string, exponent: number): string;
}

export const plainSpelling = (raise = '^'): Spelling => ({
  times: '*',
  power: (name, exponent) => (exponent === 1 ? name : `${name}${raise}${exponent}`),
});

/** Each term with its sign, as "-2*a", "+ b^2", "- c". */
export function signedTerms(terms: readonly Term[], { times, power }: Spelling): string[] {
  if (terms.length === 0) return ['0'];
  return terms.map(({ coefficient, factors }, i) => {
    const powers = [...new Set(factors)].map((name) => power(name, factors.filter((f) => f === name).length));
    const scalar = abs(coefficient) === 1n && powers.length > 0 ? [] : [abs(coefficient)];
    const sign = coefficient < 0n ? (i === 0 ? '-' : '- ') : i === 0 ? '' : '+ ';
    return sign + [...scalar, ...powers].join(times);
  });
}

const SPELT: Readonly<Record<string, string>> = {
  '§': 'Section ',
  '×': 'x',
  '·': '*',
  '−': '-',
  '⁄': '/',
  '…': '...',
  '≤': '<=',
  '≥': '>=',
  '∂': 'd',
  Δ: 'Delta',
  Ξ: 'Xi',
  Σ: 'Sum',
  Ψ: 'Psi',
  Ω: 'Omega',
  ε: 'epsilon',
  κ: 'kappa',
  φ: 'phi',
};

/** Other systems differ on the encoding of a file, so exports keep to ASCII. */
const inAscii = (text: string): string =>
  text
    .replace(/[⁰¹²³⁴-⁹ᵀ]+/g, '^$&')
    .replace(/[ᵢⱼ]/g, '_$&')
    .normalize('NFKD')
    .replace(/(?<=\w)∂/g, ' ∂')
    .replace(/[^ -~]/gu, (symbol) => SPELT[symbol] ?? `<U+${symbol.codePointAt(0)?.toString(16)}>`);

/** Comment lines, on which each paragraph starts afresh. */
export const comment = (marker: string, paragraphs: readonly string[]): string[] =>
  paragraphs.flatMap((text) => fill(inAscii(text).split(' '))).map((line) => `${marker} ${line}`);
