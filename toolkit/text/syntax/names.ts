/** The names of variables and parameters: their spellings, their order, and new ones. */

const GREEK_WORDS = (
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma ' +
  'sigma tau upsilon phi chi psi omega'
).split(' ');

/** The Greek letter that a word such as "lambda" or "Delta" spells. */
export function greekLetter(word: string): string | undefined {
  const index = GREEK_WORDS.indexOf(word[0].toLowerCase() + word.slice(1));
  return index < 0 ? undefined : String.fromCharCode((word[0] < 'a' ? 0x391 : 0x3b1) + index);
}

/** Latin, Greek and Cyrillic letters. A Unicode property class would take milliseconds to compile. */
export const LETTER = '[A-Za-zÀ-ÖØ-öø-ɏΑ-ωА-я]';

/** What may follow a letter in its name: x1, x_1, x_{12}, x_a, x₁, x[1], x[[1]], x(1), R.1. */
export const SUBSCRIPT = String.raw`\d+|_\d+|_[A-Za-z]|_\{ *\w+(?:, *\w+)? *\}|[₀-₉]+|\[\d+\]|\[\[\d+\]\]|\(\d+\)|\.\d+`;

const NAME = new RegExp(String.raw`^(?:\$\.\d+|\\?${LETTER}(?:${LETTER}|\w)*(?:${SUBSCRIPT})?'*)$`);

export const isName = (text: string): boolean => text.length <= 100 && NAME.test(text);

/** A name as we print it: without the marks that only LaTeX needs. */
export const plainName = (name: string): string =>
  name
    .replace(/^\\(?:var)?/, '')
    .replace(/^pi(?![a-z])/, 'π')
    .replace(/_\{ *(\d+|\w) *\}/, '_$1');

/** Equal for all the spellings of one name: x1, x_1, x₁ and x[1]; α and alpha. */
export const keyOf = (name: string): string =>
  plainName(name)
    .replace(/^[A-Za-z]{2,}/, (word) => greekLetter(word) ?? word)
    .replace(/[₀-₉]/g, (digit) => `${digit.charCodeAt(0) - 0x2080}`)
    .replace(/[_[(.]+(\d+)[\])]*/, '$1');

/** Alphabetical order, with x2 before x10 and x before X; but x, y, z, w as is the custom. */
export function sortNames(names: readonly string[]): string[] {
  const rank = (name: string): string => {
    const key = keyOf(name).replace(/\d+/g, (digits) => digits.padStart(20, '0'));
    return `${key.toLowerCase()} ${key === key.toLowerCase() ? 0 : 1}${key}`;
  };
  const sorted = names
    .map((name) => [rank(name), name])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, name]) => name);
  return /^(wxyz|WXYZ)$/.test(sorted.join('')) ? [...sorted.slice(1), sorted[0]] : sorted;
}

/** The first of the wishes that is not taken, or else the first wish with a number. */
export function freshName(wishes: readonly string[], taken: readonly string[]): string {
  const keys = new Set(taken.map(keyOf));
  for (let i = 0; ; i++) {
    const name = wishes[i] ?? `${wishes[0]}${i - wishes.length + 1}`;
    if (!keys.has(keyOf(name))) return name;
  }
}

/** The name after this one in its series: x4 after x3, γ after β, w after v. */
function successorOf(name: string): string {
  if (/\d/.test(name)) return name.replace(/\d+(?=\D*$)/, (digits) => `${BigInt(digits) + 1n}`);
  if (/[₀-₈]$/.test(name) || name.length === 1)
    return name.slice(0, -1) + String.fromCharCode(name.charCodeAt(name.length - 1) + 1);
  return GREEK_WORDS[GREEK_WORDS.indexOf(name) + 1 || -1] ?? '';
}

/** A new name that sorts after `names`, so that a homogenised model reads back in the same order. */
export function nextName(names: readonly string[], taken: readonly string[]): string {
  const sorted = sortNames(names);
  const last = sorted.at(-1) ?? 'x';
  const successor = successorOf(last);
  const inSeries = /\d/.test(keyOf(last)) || (sorted.length > 1 && successorOf(sorted.at(-2)!) === last);
  const long = names.every((name) => /^[A-Za-z]{2}/.test(keyOf(name)));
  const customary = long ? ['zz'] : /^[A-Z]/.test(last) ? ['Z', 'W'] : ['z', 'w'];
  const wishes = [...(inSeries ? [successor] : []), ...customary, successor, `${keyOf(last)[0]}1`].filter(
    (name) => isName(name) && !/^[eilo]$/i.test(name) && sortNames([...names, name]).at(-1) === name,
  );
  return freshName(wishes.length > 0 ? wishes : ['z'], [...taken, ...names]);
}

export const listNames = (names: readonly string[]): string =>
  names.length > 12 ? `${names.slice(0, 12).join(', ')}, …` : names.join(', ');
