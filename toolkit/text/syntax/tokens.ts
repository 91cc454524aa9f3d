/** Cuts a text into numbers, names and signs. Unicode and LaTeX come out as their plain equivalents. */
import { quote, type ErrorCode } from '../../../algebra/errors.js';
import { LIMITS, pastLimit } from '../limits.js';
import { freshName, greekLetter, keyOf, LETTER, plainName, SUBSCRIPT } from './names.js';
import { errorAt, FILLER, type Source } from './source.js';

export interface Token {
  /** A sign is one of + - * / ^ = , ; or "frac", "over", "binom", "choose" or "Eq". Brackets, quotes and bars open and close. */
  readonly kind: 'number' | 'name' | 'sign' | 'open' | 'close' | 'end';
  readonly text: string;
  readonly at: number;
  /** The white space before it. */
  readonly gap: '' | ' ' | '\n';
}

const sticky = (pattern: string): RegExp => new RegExp(pattern, 'y');
const RUN = sticky(`${LETTER}{1,100}`);
const WORD = new RegExp(`\\\\?${LETTER}{1,100}`, 'g');
const SUFFIX = sticky(`(?:${SUBSCRIPT})`);
const LATE_SUBSCRIPT = sticky(String.raw`\^(?:(\d)|\{(\d+)\})(_\d+|_\{\d+\})`);
const LONG_NAME = /\$\.\d+|Subscript\[(\w+), ?(\d+)\]|\\\[([A-Z][a-z]+)\]/y;
const NUMBER = /\d+(?:\.\d+|\.(?=[ *]))?|\.\d+/y;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const NOT_POLYNOMIAL =
  /^(?:cbrt|root|sin|cos|tan|exp|log|ln|abs|nan|inf|infinity|null|undefined|true|false)$/i;
const PROSE = /^(?:where|with|when|for|find|solve|let|the|over|mod|modulo|such|that|curve|equation)$/i;
const PROSE_ADVICE: Readonly<Record<string, string>> = {
  mod: ', and the prime with --mod',
  modulo: ', and the prime with --mod',
  over: '. They are read over Q, or over F_p with --mod p, or over an extension with --field; other letters go in --parameters',
};
const ROOT_ADVICE =
  'roots are not read; square both sides, as in y^2 = …, or name a number by its polynomial, as in --field "t^2 - 2"';
const LATEX_SIGNS: Readonly<Record<string, string>> = {
  ...{ cdot: '*', times: '*', ast: '*', div: '/', equiv: '=', land: ',', wedge: ',', cr: ';' },
  ...{ frac: 'frac', dfrac: 'frac', tfrac: 'frac', cfrac: 'frac', over: 'over' },
  ...{ binom: 'binom', dbinom: 'binom', tbinom: 'binom', choose: 'choose' },
};
const LATEX_LAYOUT = sticky(
  String.raw`\\(?:(?:left|right|[bB]igg?[lr]?)(?![a-z])\.?|(?:q?quad|displaystyle|textstyle|nonumber|notag|boxed|math(?:rm|it|bf))(?![a-z])` +
    String.raw`|(?:tag|label|color|[hv]space|phantom)\*?\{[^{}]{0,99}\}|tag ?[\d*]|[,;:! ()[\]])|\$|~`,
);

const LETTER_E = /(?<![\d.])e|e(?![+-]?\d)|e\d{1,9}\^/i;

/** Whether a number is as programs print one, 1.23457E+15, and may have lost digits before the point. */
function looksRounded({ length }: string, exponent: string): boolean {
  if (exponent[1] !== '+') return false;
  // A double has 15 digits, and a spreadsheet shows 11 before it rounds.
  const kept = length > 0 ? Math.min(length, 15) : exponent[0] === 'E' ? 10 : Infinity;
  return Number(exponent.slice(1)) > kept;
}

/** `declared` are the names that the caller listed; with `complete` there may be no others. */
export function tokenise({ original, text }: Source, declared: readonly string[], complete = false): Token[] {
  const tokens: Token[] = [];
  const spellings = new Map(declared.map((name) => [keyOf(name), name]));
  const longestFirst = [...declared].sort((a, b) => b.length - a.length);
  const stems = new Set(declared.map((name) => /^[A-Za-z]*/.exec(name)![0]));
  const words = new Set<string>();
  for (const [word] of text.matchAll(WORD)) {
    if (word[0] !== '\\') words.add(word);
  }
  const unknown = [...words].filter((word) => !declared.includes(word));
  const standsAlone = (word: string): boolean =>
    (word.length > 2 || word[0] === word[1]) && !declared.some((n) => word.startsWith(n) || word.endsWith(n));
  // "foo^3 + bar^3" has no reading as products, but "kz^3", and "xyz" next to "x", do.
  const wholeWords =
    !complete && unknown.length > 1 && unknown.every(standsAlone) && !text.includes('\\begin');
  // 2e-3 is a number, unless e is a letter elsewhere.
  const scientific =
    !declared.some((n) => /^e[_\d]*$/i.test(n)) && !LETTER_E.test(text.replace(/\\[a-z]+/g, ''));
  const environment = text.includes('\\begin');
  const lastEquals = text.lastIndexOf('=');
  const toggles = new Set<string>();
  let [at, inMatrix] = [0, false];
  let gap: Token['gap'] = '';

  const fail = (message: string, code?: ErrorCode): never => {
    throw errorAt(original, at, message, code);
  };
  const match = (pattern: RegExp, from = at): RegExpExecArray | null => (
    (pattern.lastIndex = from),
    pattern.exec(text)
  );
  const push = (kind: Token['kind'], value: string, length = value.length): void => {
    if (tokens.push({ kind, text: value, at, gap }) > LIMITS.symbols) throw pastLimit('symbols');
    [at, gap] = [at + length, ''];
  };
  const skip = (length: number, space: Token['gap'] = ' '): void => {
    at += length;
    if (gap !== '\n') gap = space;
  };

  function pushName(name: string, length: number): void {
    const key = name.length === 1 ? name : keyOf(name);
    if (!spellings.has(key)) spellings.set(key, plainName(name));
    if (spellings.size > LIMITS.letters) throw pastLimit('letters');
    push('name', spellings.get(key)!, length);
  }

  /** A name that begins with `stem`, which takes up `length` characters. */
  function name(stem: string, length = stem.length): void {
    const late = match(LATE_SUBSCRIPT, at + length);
    if (late) {
      pushName(stem + late[3], length);
      push('sign', '^');
      return push('number', late[1] ?? late[2], late[0].length - 1);
    }
    let suffix = match(SUFFIX, at + length)?.[0] ?? '';
    if (suffix.length > 40) fail('this name is too long');
    while (text[at + length + suffix.length] === "'" && !toggles.has("'") && suffix.length < 50)
      suffix += "'";
    pushName(stem + suffix, length + suffix.length);
  }

  /** Whether a word is a Greek letter spelt out, and not a product such as m·u. */
  function isGreek(word: string): boolean {
    if (!greekLetter(word)) return false;
    if (spellings.has(keyOf(word))) return true;
    if (word.length === 2 && [...word].some((letter) => declared.includes(letter))) return false;
    return (
      !/^pi$/i.test(word) && ![...word].every((letter) => words.has(letter) || declared.includes(letter))
    );
  }

  function letters(run: string): void {
    const starts = at === 0 || !match(RUN, at - 1);
    const known = longestFirst.find((n) => text.startsWith(n, at) && !match(/[\d_₀-₉']/y, at + n.length));
    if (
      known &&
      known.length >= run.length &&
      !match(SUFFIX, at + known.length) &&
      !match(LATE_SUBSCRIPT, at + known.length)
    )
      return pushName(known, known.length);
    if (starts && run === 'and') return tokens.at(-1)?.text === ',' ? skip(3) : push('sign', ',', 3);
    if (starts && match(/(?:[Bb]inomial|binom|Eq)[([]/y))
      return push('sign', run === 'Eq' ? run : 'binom', run.length);
    if (starts && /^sqrt$/i.test(run)) fail(`${quote(run)}: ${ROOT_ADVICE}`);
    if (starts && PROSE.test(run))
      fail(`${quote(run)} is a word; give only the equations${PROSE_ADVICE[run.toLowerCase()] ?? ''}`);
    if (
      starts &&
      ((match(/[A-Z][a-z]{3}[A-Za-z]{0,99}[([]/y) && !greekLetter(run) && !known) || NOT_POLYNOMIAL.test(run))
    )
      fail(`${quote(run)} has no place here: only sums, products, quotients and integer powers are read`);
    if (starts && (isGreek(run) || wholeWords)) return name(run);
    if (known && known.length > 1 && known.length < run.length) return pushName(known, known.length);
    if (!complete && !known && /([A-Za-z])\1/.test(run)) {
      fail(
        `${quote(run)} may be one name or a product; list the names with --variables and --parameters`,
        'AMBIGUOUS',
      );
    }
    name(stems.has(run) ? run : run[0]);
  }

  function number(first: string): void {
    let [digits, end] = [first, at + first.length];
    // Magma breaks a long number with a backslash.
    for (
      let more;
      digits.length <= LIMITS.digits && (more = match(/\\\r?\n *(\d+)/y, end));
      end += more[0].length
    )
      digits += more[1];
    // Thousands, where the mark between them cannot be one between entries.
    if (/^[1-9]\d{0,2}$/.test(digits) && tokens.at(-1)?.text !== '^') {
      const groups =
        lastEquals < 0 ? /(?:_|\{,\})(\d{3})(?!\d)/y : /(?:_|\{,\}|\\,|[\u2009\u202f])(\d{3})(?!\d)/y;
      for (let more; digits.length <= LIMITS.digits && (more = match(groups, end)); end += more[0].length)
        digits += more[1];
    }
    if (digits.length > LIMITS.digits) throw pastLimit('digits');
    const decimals = digits.split('.')[1];
    if (match(decimals === undefined ? /\.(?:\(\d+\)|\\overline)/y : /\(\d+\)|\\overline|\.\.\.|…/y, end))
      fail('repeating decimals are not read; write a fraction', 'AMBIGUOUS');
    if (decimals !== undefined && match(/\.[\w(]/y, end))
      fail('these points may be decimal or may multiply; write * for a product', 'AMBIGUOUS');
    const exponent = match(scientific ? /(?:[eE]|\*\^)([+-]?\d+)/y : /\*\^([+-]?\d+)/y, end);
    if (exponent) {
      if (looksRounded(decimals ?? '', exponent[0])) {
        fail(
          `${quote(digits + exponent[0])} looks rounded by a spreadsheet or a program; write out all its digits`,
          'INVALID_COEFFICIENT',
        );
      }
      if (Math.abs(Number(exponent[1])) > LIMITS.digits) throw pastLimit('digits');
      [digits, end] = [`${digits}e${exponent[1]}`, end + exponent[0].length];
    }
    push('number', digits, end - at);
  }

  function hexadecimal(digits: string): void {
    if (digits.length > LIMITS.digits / Math.log10(16)) throw pastLimit('digits');
    push('number', `${BigInt(digits)}`, digits.length);
  }

  /** "= □" asks for a square, of a new variable. */
  function square(length: number): void {
    if (tokens.at(-1)?.text !== '=') fail('a square stands alone on the right, as in x^4 + 1 = □');
    const wishes = ['y', 'w', 'v', 'u'].filter((name) => ![...words].some((word) => word.includes(name)));
    const spare = complete ? declared.filter((name) => !text.includes(name)) : [];
    pushName(
      freshName(
        [...spare, ...wishes, 'Y'],
        tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text),
      ),
      0,
    );
    push('sign', '^', 0);
    push('number', '2', length);
    if (!match(/[\s$]{0,99}(?:$|[,;.\\\n]|and\b)/y))
      fail('a square stands alone on the right, as in x^4 + 1 = □');
  }

  /** "&" aligns in LaTeX, but between two equations it means "and". */
  function ampersand(): void {
    const { kind } = tokens.at(-1) ?? {};
    const follows = gap !== '\n' && (kind === 'number' || kind === 'name' || kind === 'close');
    const joins =
      follows && !text.includes('{alignat') && match(environment ? /& {0,99}[\w(]/y : /& {0,99}[^= ]/y);
    if (inMatrix || joins) push('sign', ',');
    else skip(1);
  }

  function latex(): void {
    let found;
    if ((found = match(/\\(?:text|mbox|textrm)\{ *and *\}/y))) return push('sign', ',', found[0].length);
    if ((found = match(/\\\\(?:\[\d\w*\])?/y)))
      return inMatrix ? push('sign', ';', found[0].length) : skip(found[0].length, '\n');
    if (
      (found = match(/\\(begin|end)\{(\w+)\*?\}(?:(?<=begin\{(?:array|alignat|alignedat)\*?\})\{[^{}]*\})?/y))
    ) {
      if (found[1] === 'begin') {
        inMatrix = /matrix|array/.test(found[2]) && at > lastEquals;
        return inMatrix ? push('open', '{', found[0].length) : skip(found[0].length);
      }
      if (!inMatrix) return skip(found[0].length);
      inMatrix = false;
      return push('close', '}', found[0].length);
    }
    // The brace before a system of equations has no partner.
    if ((found = match(/\\left ?\\\{(?=\s{0,99}\\begin)/y))) return skip(found[0].length);
    if (match(/\\[{}]/y)) return void at++;
    if (match(/\\\r?\n/y)) return skip(text[at + 1] === '\r' ? 3 : 2);
    const [command, word = ''] = match(/\\([A-Za-z]{1,30})?/y)!;
    if (word && greekLetter(word.replace(/^var(?=.)/, ''))) return name(command);
    if (word === 'square' || word === 'Box') return square(command.length);
    if (word === 'sqrt') fail(`"\\sqrt": ${ROOT_ADVICE}`);
    if (!Object.hasOwn(LATEX_SIGNS, word))
      fail(`${quote(command).replace('\\\\', '\\')} is not understood here`);
    push('sign', LATEX_SIGNS[word], command.length);
    // \frac12 takes single digits.
    for (let i = 0; i < 2 && /frac|binom/.test(word) && (found = match(/ ?(\d)/y)); i++)
      push('number', found[1], found[0].length);
  }

  function symbol(c: string): void {
    let found;
    if ((found = match(/\*\*|===?|&&/y)))
      return push('sign', { '*': '^', '=': '=', '&': ',' }[c]!, found[0].length);
    if ('+-*/^=,;'.includes(c)) return push('sign', c);
    if ('([{'.includes(c)) return push('open', c);
    if (')]}'.includes(c)) return push('close', c);
    if ('"\'`|'.includes(c)) return toggles.delete(c) ? push('close', c) : (toggles.add(c), push('open', c));
    if (c === '&') return ampersand();
    if ('□◻☐'.includes(c)) return square(1);
    if (match(/±? ?√/y)) fail(`"√": ${ROOT_ADVICE}`);
    if ((found = match(/([⁺⁻]?)([⁰¹²³⁴-⁹]{1,99})/y))) {
      if (SUPERSCRIPTS.includes(text[at - 1])) fail('a raised exponent is one integer');
      push('sign', '^', 0);
      if (found[1] === '⁻') push('sign', '-', 0);
      return push(
        'number',
        [...found[2]].map((digit) => SUPERSCRIPTS.indexOf(digit)).join(''),
        found[0].length,
      );
    }
    if (/[¼-¾⅐-⅞]/.test(c)) {
      const [top, bottom] = c.normalize('NFKC').split('⁄');
      push('sign', 'frac', 0);
      push('number', top, 0);
      return push('number', bottom, 1);
    }
    // The end of a sentence.
    if (match(/[.?](?=\s{0,99}(?:\$|\\(?:[\])]|end|right|tag))|\s*$)/y)) return skip(1);
    if (gap === '' && match(/(?<=[\w)])\.[A-Za-z(]/y)) return push('sign', '*');
    fail(`${quote(String.fromCodePoint(original.codePointAt(at)!))} is not understood here`);
  }

  while (at < text.length) {
    const c = text[at];
    let found;
    if (c === FILLER) at++;
    else if (c === '\n') skip(1, environment ? ' ' : '\n');
    else if ((found = match(/[^\S\n]+/y))) skip(found[0].length);
    // A shorter one may be a product, as 0x1 is.
    else if (c === '0' && (found = match(/0x[\da-fA-F]{8,}/y))) hexadecimal(found[0]);
    else if ((found = match(NUMBER))) number(found[0]);
    else if ((found = match(LONG_NAME))) {
      const [all, stem, index, greek] = found;
      if (all.length > 100) fail('this name is too long');
      pushName(greek?.toLowerCase() ?? (stem ? `${stem}_${index}` : all), all.length);
    } else if ((found = match(RUN))) letters(found[0]);
    else if (c === '\\' && match(/\\\\|\\left ?\\\{(?=\s{0,99}\\begin)/y)) latex();
    // A wide space may stand between two equations, as a line break does.
    else if (c === '\\' && !inMatrix && (found = match(/\\q?quad(?![a-z])/y))) skip(found[0].length, '\n');
    // In LaTeX this is a space, but in Julia and R an equals sign.
    else if (c === '~' && lastEquals < 0 && match(/(?<=[\w)] )~ [-\w(]/y)) fail('write = in place of ~');
    else if ((found = match(LATEX_LAYOUT)))
      skip(found[0].length, /^\\(?:left|right|[bB]ig|math|!)/.test(found[0]) ? gap : ' ');
    else if (c === '\\') latex();
    else symbol(c);
  }
  tokens.push({ kind: 'end', text: '', at: original.trimEnd().length, gap });
  return tokens;
}
