/** A pasted text, with what other systems print around the mathematics blanked out. Columns stay put. */
import { GenusOneError, type ErrorCode } from '../../../algebra/errors.js';

export interface Source {
  readonly original: string;
  /** As long as the original. */
  readonly text: string;
  /** Each modulus that the text names, as in "(mod 7)", "over GF(7)" or "Mod(3, 7)". */
  readonly moduli: readonly string[];
  /** The generators of a ring that the text declares, as in "R.<u,v,w> = QQ[]". */
  readonly generators?: readonly string[];
  /** The n of Magma's GenusOneModel(n, …). */
  readonly degree?: string;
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

// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\u001b\[[\d;:]{0,99}[mK]/g;

/** The text as a terminal shows it. Output of grep, jq or GP that was saved with its colours has these codes. */
export const withoutColours = (text: string): string =>
  text.includes('\u001b') ? text.replace(COLOUR_CODE, '') : text;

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

/** 101, or 2^255 - 19. */
const MODULUS = String.raw`\d+(?: ?(?:[-+^*]|\*\*) ?(?:\d+|\{\d+\})){0,20}`;
const ENDING = String.raw`(?=[ $.;?]{0,9}(?:\\\])?\s*$)`;
/** What leads up to the name of a field: "over", "\text{ in }", "\quad\in". */
const OVER = String.raw`(?:\b(?:over|in) |\\(?:text|mbox)\{ ?(?:over|in) ?\}|\\in\b|∈)(?:\\?[ ,]){0,3}`;
const field = (letter: string): string => String.raw`\\(?:math(?:bb|bf)|Bbb) ?(?:${letter}|\{${letter}\})`;
const RATIONALS = String.raw`(?:QQ?|ZZ?|[ℚℤ]|${field('[QZ]')}|(?:the )?(?:rationals|integers))`;

/** What may follow the name of a field. Anything else, such as ^2 or (t), would join the equation before it. */
const FIELD_ENDING = String.raw`(?= {0,9}(?:[.,;:?$\r\n]|$|(?:defined|given) by))`;
const FINITE_FIELD = String.raw`(?:G?F|${field('F')}) ?[_(]?\{?(${MODULUS})[)}]?`;

const MODULI = [
  String.raw`(?<=\()GF\((${MODULUS})\),`,
  String.raw`(?<=\[ ?)GF\((${MODULUS})\) ?\|`,
  String.raw`\bover GF\((${MODULUS})\)${FIELD_ENDING}`,
  String.raw`\bover (?:Finite [Ff]ield (?:in \w{1,20} )?of size|Ring of integers modulo) (${MODULUS})${FIELD_ENDING}`,
  String.raw`${OVER}${FINITE_FIELD}${ENDING}`,
  // The labels "E(F_7):", "E/F_7:" and "GF(7):".
  String.raw`^[ $]{0,9}(?:[A-Z]\w{0,9} ?[(/] ?|(?=GF))${FINITE_FIELD}\)? ?:(?!=)`,
  String.raw`\\[pb]?mod\b {0,9}\{? ?(${MODULUS}) ?\}?${ENDING}`,
  String.raw`(?:\( ?)?(?:(?<!\\)\bmod(?:ulo)? |\\(?:text|mathrm)\{ ?mod ?\})(?:\\?[ ,]){0,9}(${MODULUS})(?: ?\))?${ENDING}`,
].map((pattern) => new RegExp(pattern, 'g'));

/** Sage's and Magma's declaration of a polynomial ring or a space, over Q or F_p. */
const DECLARATION =
  /^ {0,9}\w{1,20}\.?<([\w, ]{1,99})> ?:?= ?(?:(?:PolynomialRing|(?:Projective|Affine)Space)\()?(?:QQ|ZZ|(?:Rational(?:s|Field)|Integers)\(\)|(?:GF|FiniteField)\((\d+)\))(?:\[\]|(?:, ?\d)?\)) {0,9}(?:;|$)/m;

const SURROUNDINGS = [
  // Comments, and the prompts and output labels of PARI, Macaulay2, Mathematica, Sage and Magma.
  /#.*|(?<=^|; {0,9})\/\/.*/gm,
  /^(?: {1,99}\d[ \d]{0,99}\r?\n)?o\d+ : .*/gm,
  /^ {0,99}(?:[%o]\d+ =|julia>|(?:Out|In)\[\d+\](?:\/\/\w+)?:?=|i\d+ :|sage:|gp ?>|[?>] )/gm,
  /\{-?\d+\}(?= {1,9}\|)|\/\/ ?MatrixForm/g,
  // How Sage and Magma describe a curve or an ideal.
  /\bof Multivariate Polynomial Ring in [\w, ]{1,200}?(?= over| {2}|$)/g,
  new RegExp(String.raw`\bover (?:Rational Field|Integer Ring)${FIELD_ENDING}`, 'g'),
  /^\s{0,99}(?:(?!over|\bmod(?:ulo)?\b|characteristic)[A-Za-z\d ]){1,200}(?:defined|given) by:?/g,
  new RegExp(`${OVER}${RATIONALS}${ENDING}|\\b[A-Z] ?/ ?${RATIONALS} ?:`, 'g'),
  // How OSCAR does.
  /^\s{0,99}Elliptic curve\s{1,99}(?:over (?:rational field|QQ)\s{1,99})?with equation:?/g,
  // SymPy's Poly(f, x, domain='ZZ').
  /(?:, \w{1,20}){1,5}, domain='(?:ZZ|QQ)'(?=\))/g,
  // The number of an equation, where it stands well apart.
  /(?<=[\w)}²³⁴][.,]?\$?)(?: {2,99}|\t| ?\\q?quad ?| ?(?:\.{3,20}|…) ?)\((?:\d{1,2}(?:\.\d{1,2})?|\*)\)(?<==.{1,999})(?=[ $]{0,9}(?:\\\\|\r?$))/gm,
  // Assignments and labels: "F :=", "C:", "eq1 =".
  /(?<=^|[,;$]|\\\[) {0,99}\\?[A-Za-zΑ-ω][\w{}']{0,30}(?:[([][\w, ]{1,40}[)\]])? {0,9}(?::=?|\\colon)/gm,
  /\b(?:eqn?s?|poly?|curve|model|cubic|quartic|mat)\d* {0,9}=(?!=)/g,
];

/** A call that only wraps its last argument, with any ring and sizes before that. */
const CONSTRUCTOR =
  /(?<![\\{])\b([Mm]atrix|Mat|MatrixForm|[Ii]deal|[Vv]ector|GenusOneModel|(?:Hyperelliptic)?Curve|Jacobian|Poly|ellfromeqn)( ?[({[])((?: ?\w{1,20} ?,){1,3}(?= ?[[{]))?/g;

/** Magma's first argument in Curve(P2, f). */
const AMBIENT_SPACE = /(?<=\b(?:Curve|Scheme)\() ?[A-Z]\w{0,20} ?,|\bScheme(?=\()/g;

/** Julia's 1//8. It binds tighter than /, so a/b//c is left to be refused. */
const EXACT_DIVISION =
  /(?:(?<=[\w)])\/\/(?=[\w(-])|(?<=\d )\/\/(?= \d))(?<!(?<!\/)\/ ?(?:[\w^]{1,99}|\([^()]{1,99}\)) ?\/\/)/g;

export const blank = (text: string): string => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));

export function sourceOf(original: string): Source {
  let text = original;
  if (/[^\n -~]/.test(text)) {
    text = text.replace(STYLED, (letter) => letter.normalize('NFKC').padStart(letter.length, FILLER));
    for (const [pattern, plain] of LOOKALIKES) text = text.replace(pattern, plain);
  }
  text = text.replace(/<sup>(\d+)<\/sup>/g, (all, digits: string) => `^${digits}`.padEnd(all.length));
  const moduli = new Set<string>();
  let generators: string[] | undefined;
  text = text.replace(DECLARATION, (all, names: string, p?: string) => {
    generators = names.split(',').map((name) => name.trim());
    if (p) moduli.add(p);
    return blank(all);
  });
  for (const pattern of MODULI) text = text.replace(pattern, (all, p: string) => (moduli.add(p), blank(all)));
  text = text.replace(/\bMod\((-?\d+)(, ?(\d+))\)/g, (_, residue: string, rest: string, p: string) => {
    moduli.add(p);
    return `${FILLER.repeat(3)}(${residue}${FILLER.repeat(rest.length)})`;
  });
  for (const pattern of [...SURROUNDINGS, AMBIENT_SPACE]) text = text.replace(pattern, blank);
  text = text.replace(EXACT_DIVISION, `/${FILLER}`);
  const degree = /\bGenusOneModel\( ?(\d{1,9}) ?, ?\[/.exec(text)?.[1];
  text = text.replace(CONSTRUCTOR, (all, name: string, open: string, sizes: string = '') =>
    /deal/.test(name) ? blank(name) + open + sizes : blank(name) + open + blank(sizes),
  );
  return { original, text, moduli: [...moduli], generators, degree };
}
