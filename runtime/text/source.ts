/** A pasted text, with what other systems print around the mathematics blanked out. Columns stay put. */
import { GenusOneError, type ErrorCode } from '../errors.js';

export interface Source {
  readonly original: string;
  /** As long as the original. */
  readonly text: string;
  /** Each modulus that the text names, as in "(mod 7)", "over GF(7)" or "Mod(3, 7)". */
  readonly moduli: readonly string[];
}

/** An error that points at the character with this index. */
export function errorAt(
  text: string,
  index: number,
  message: string,
  code: ErrorCode = 'SYNTAX',
): GenusOneError {
  let [line, column] = [1, 1];
  for (let i = 0; i < index; i++) {
    const unit = text.charCodeAt(i);
    if (unit === 10) [line, column] = [line + 1, 1];
    else if (unit < 0xdc00 || unit > 0xdfff) column++;
  }
  const place = text.trimEnd().includes('\n') ? `line ${line}, column ${column}` : `column ${column}`;
  return new GenusOneError(code, `${place}: ${message}`);
}

/** Takes up a column and means nothing, not even a space. */
export const FILLER = '\u200b';

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u2010-\u2015−﹣]/g, '-'],
  [/[×·⋅∗∙•]/g, '*'],
  [/[÷⁄∕]/g, '/'],
  [/[ˆ↑]/g, '^'],
  [/[≡]/g, '='],
  [/[“”„]/g, '"'],
  [/[‘’′]/g, "'"],
  [/[⟨]/g, '('],
  [/[⟩]/g, ')'],
  [/[\u200c-\u200f\u2060-\u2062\ufeff\u00ad]/g, FILLER],
  [/[\u2028\u2029\u0085]|\r(?!\n)/g, '\n'],
];

/** Mathematical italics, full-width forms and the variants of Greek letters. */
const STYLED = /[\uff01-\uff5eµϑϕϵℎ]|\ud835[\udc00-\udfff]/g;

const MODULI = [
  /\bover (?:Finite [Ff]ield of size |GF\()(\d+)\)?/g,
  /\\[pb]?mod\b {0,9}\{? ?(\d+) ?\}?(?=[ $.]{0,9}(?:\\\])?\s*$)/g,
  /(?:\( ?)?(?<!\\)\bmod(?:ulo)? +(\d+)(?: ?\))?(?=[$.;]{0,3}\s*$)/g,
];

const SURROUNDINGS = [
  // Comments, and the prompts and output labels of PARI, Macaulay2, Mathematica, Sage and Magma.
  /#.*|(?<=^|; {0,9})\/\/.*/gm,
  /^(?: {1,99}\d[ \d]{0,99}\r?\n)?o\d+ : .*/gm,
  /^ {0,99}(?:[%o]\d+ =|(?:Out|In)\[\d+\](?:\/\/\w+)?:?=|i\d+ :|sage:|gp ?>|[?>] )/gm,
  /\{-?\d+\}(?= {1,9}\|)|\/\/ ?MatrixForm/g,
  // How Sage and Magma describe a curve or an ideal.
  /\b(?:of Multivariate Polynomial Ring in [\w, ]{1,200}?(?= over| {2}|$)|over (?:Rational Field|Integer Ring))/g,
  /^\s{0,99}(?:(?!over)[A-Za-z\d ]){1,200}defined by:?/g,
  // Assignments and labels: "F :=", "C:", "eq1 =".
  /(?<=^|[,;$]|\\\[) {0,99}\\?[A-Za-zΑ-ω][\w{}']{0,30}(?:[([][\w, ]{1,40}[)\]])? {0,9}(?::=?|\\colon)/gm,
  /\b(?:eqn?s?|poly?|curve|model|cubic|quartic|mat)\d* {0,9}=(?!=)/g,
];

/** A call that only wraps its last argument, with any ring and sizes before that. */
const CONSTRUCTOR =
  /(?<![\\{])\b([Mm]atrix|Mat|MatrixForm|[Ii]deal|[Vv]ector|GenusOneModel|Curve)( ?[({[])((?: ?\w{1,20} ?,){1,3}(?= ?[[{]))?/g;

const blank = (text: string): string => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));

export function sourceOf(original: string): Source {
  let text = original;
  if (/[^\n -~]/.test(text)) {
    text = text.replace(STYLED, (letter) => letter.normalize('NFKC').padStart(letter.length, FILLER));
    for (const [pattern, plain] of LOOKALIKES) text = text.replace(pattern, plain);
  }
  const moduli = new Set<string>();
  for (const pattern of MODULI) text = text.replace(pattern, (all, p: string) => (moduli.add(p), blank(all)));
  text = text.replace(/\bMod\((-?\d+)(, ?(\d+))\)/g, (_, residue: string, rest: string, p: string) => {
    moduli.add(p);
    return `${FILLER.repeat(3)}(${residue}${FILLER.repeat(rest.length)})`;
  });
  for (const pattern of SURROUNDINGS) text = text.replace(pattern, blank);
  text = text.replace(CONSTRUCTOR, (all, name: string, open: string, sizes: string = '') =>
    /deal/.test(name) ? blank(name) + open + sizes : blank(name) + open + blank(sizes),
  );
  return { original, text, moduli: [...moduli] };
}
