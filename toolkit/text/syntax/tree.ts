/** Builds the tree of a text: lists of equations of expressions. */
import { range } from '../../../algebra/lists.js';
import { quote, type ErrorCode } from '../../../algebra/errors.js';
import { LIMITS, pastLimit } from '../limits.js';
import { errorAt } from './source.js';
import type { Token } from './tokens.js';

/** `at` is the index in the text at which a node begins. */
export type Node = { readonly at: number } & (
  | { readonly kind: 'number' | 'name'; readonly text: string }
  | { readonly kind: 'negative' | 'inverse'; readonly operand: Node }
  | { readonly kind: 'power'; readonly base: Node; readonly exponent: Node }
  | { readonly kind: 'sum' | 'product' | 'equation' | 'list'; readonly items: readonly Node[] }
);

/** The largest k in a binomial coefficient (n choose k). */
const MAX_CHOSEN = 9;

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const isSign = (token: Token, signs: string): boolean => token.kind === 'sign' && signs.includes(token.text);
const isWord = (token: Token, ...words: string[]): boolean =>
  token.kind === 'sign' && words.includes(token.text);
const startsOperand = (token: Token): boolean =>
  token.kind === 'number' ||
  token.kind === 'name' ||
  token.kind === 'open' ||
  isWord(token, 'frac', 'binom', 'Eq');

const fraction = (top: Node, bottom: Node, at: number): Node => ({
  kind: 'product',
  items: [top, { kind: 'inverse', operand: bottom, at: bottom.at }],
  at,
});

/** Checks the brackets, and finds those that hold a comma directly. −1 stands for the whole text. */
function bracketsWithCommas(text: string, tokens: readonly Token[]): Set<number> {
  const [open, found] = [[] as number[], new Set<number>()];
  tokens.forEach((token, i) => {
    if (isSign(token, ',')) found.add(open.at(-1) ?? -1);
    if (token.kind === 'open' && open.push(i) > LIMITS.nesting) throw pastLimit('nesting');
    if (token.kind !== 'close' && token.kind !== 'end') return;
    const opener = open.length > 0 ? tokens[open.pop()!] : undefined;
    if (!opener && token.kind === 'close')
      throw errorAt(text, token.at, `the bracket ${token.text} closes nothing`);
    if (opener && token.text !== (CLOSERS[opener.text] ?? opener.text)) {
      const mark = /["'`]/.test(opener.text) ? 'quote' : 'bracket';
      throw errorAt(
        text,
        opener.at,
        `unclosed ${mark} ${opener.text}${token.text && ` (it meets ${token.text})`}`,
      );
    }
  });
  return found;
}

/**
 * With `cells`, a space separates the entries of a list that has no commas, as in a printed matrix:
 * "a - b -c d" is a − b, −c and d. Without it, a space between operands multiplies.
 */
export function parseTokens(text: string, tokens: readonly Token[], cells: boolean): Node {
  const withCommas = bracketsWithCommas(text, tokens);
  const onlyNumbers = tokens.every(({ kind }) => kind !== 'name');
  const binomials = new Set<Node>();
  let [next, depth, spaced] = [0, 0, false];

  const fail = (token: Token, message: string, code?: ErrorCode): never => {
    throw errorAt(text, token.at, message, code);
  };
  const describe = (token: Token): string =>
    token.kind === 'end' ? 'the end of the text' : quote(token.text);
  const take = (signs: string): Token | undefined =>
    isSign(tokens[next], signs) ? tokens[next++] : undefined;
  const join = (kind: 'sum' | 'product' | 'equation' | 'list', items: Node[]): Node =>
    items.length === 1 ? items[0] : { kind, items, at: items[0].at };

  function nested(parse: () => Node): Node {
    if (++depth > LIMITS.nesting + 1) throw pastLimit('nesting');
    const node = parse();
    depth--;
    return node;
  }

  /** Whether the line that starts at token `from` has an equals sign. */
  function lineHasEquals(from: number, step: 1 | -1): boolean {
    for (let i = from; tokens[i] && !isSign(tokens[i], ',;'); i += step) {
      if (isSign(tokens[i], '=')) return true;
      if (tokens[step === 1 ? i + 1 : i]?.gap === '\n') break;
    }
    return false;
  }

  /** Whether the white space before the next token, which follows an operand, ends an entry. */
  function atBreak(): boolean {
    const token = tokens[next];
    if (token.gap === '' || (token.gap === ' ' && !spaced)) return false;
    if (!isSign(token, '+-')) return startsOperand(token);
    if (spaced) return tokens[next + 1].gap === '';
    if (lineHasEquals(next - 1, -1)) return lineHasEquals(next, 1);
    return token.text === '-' && tokens[next + 1].gap === '';
  }

  function atom(): Node {
    const token = tokens[next++];
    const { kind, at } = token;
    if (kind === 'number' || kind === 'name') return { kind, text: token.text, at };
    if (kind === 'open') {
      const inner = nested(() => list(next - 1));
      // Bars enclose a row of a matrix, or a cell of a table.
      if (token.text === '|' && inner.kind !== 'list' && !spaced) fail(token, 'absolute values are not read');
      next++;
      return inner;
    }
    if (isWord(token, 'binom', 'Eq')) {
      const first = nested(atom);
      const pair = first.kind === 'list' ? first.items : [first, nested(atom)];
      if (pair.length !== 2) fail(token, 'expected two arguments');
      return token.text === 'Eq' ? { kind: 'equation', items: pair, at } : binomial(token, pair[0], pair[1]);
    }
    if (token.text !== 'frac')
      return fail(token, `expected a number, a name or a bracket, not ${describe(token)}`);
    return fraction(nested(atom), nested(atom), at);
  }

  /** n(n − 1)…(n − k + 1)/k!. It repeats n, which therefore may not hold another. */
  function binomial(token: Token, n: Node, k: Node): Node {
    const count = k.kind === 'number' ? Number(k.text) : 0;
    if (
      !Number.isInteger(count) ||
      count < 1 ||
      count > MAX_CHOSEN ||
      contains(n, (part) => binomials.has(part))
    )
      fail(
        token,
        `a binomial coefficient needs a plain expression above, and a number from 1 to ${MAX_CHOSEN} below`,
      );
    const { at } = n;
    const number = (value: number): Node => ({ kind: 'number', text: `${value}`, at });
    const items = range(count).map((i) =>
      fraction(
        { kind: 'sum', items: [n, { kind: 'negative', operand: number(i), at }], at },
        number(i + 1),
        at,
      ),
    );
    const node: Node = { kind: 'product', items, at };
    binomials.add(node);
    return node;
  }

  function signed(): Node {
    const { at } = tokens[next];
    let negative = false;
    for (let sign; (sign = take('+-'));) negative = negative !== (sign.text === '-');
    const base = atom();
    const operand: Node = take('^') ? { kind: 'power', base, exponent: nested(signed), at: base.at } : base;
    return negative ? { kind: 'negative', operand, at } : operand;
  }

  function product(): Node {
    const factors = [signed()];
    for (;;) {
      const token = tokens[next];
      if (take('*')) factors.push(signed());
      else if (take('/')) factors.push({ kind: 'inverse', at: tokens[next].at, operand: signed() });
      else if (!startsOperand(token) || atBreak()) return join('product', factors);
      else {
        if (token.kind === 'number')
          fail(token, `expected a sign such as +, * or ^ before ${describe(token)}`);
        const [before, last] = [factors.at(-2), factors.at(-1)!];
        if (last.kind === 'inverse' && !(isNumeral(last.operand) && isNumeral(before!))) {
          fail(
            token,
            'this factor may be above or below the fraction bar; write a/(b*c) or a/b*c',
            'AMBIGUOUS',
          );
        }
        const factor = signed();
        if (token.text === 'frac' && isNumeral(last) && isNumeral(factor)) {
          fail(
            token,
            'this may be a mixed number or a product; write + or * before the fraction',
            'AMBIGUOUS',
          );
        }
        factors.push(factor);
      }
    }
  }

  function sum(): Node {
    const terms = [product()];
    while (isSign(tokens[next], '+-') && !atBreak()) {
      if (spaced && tokens[next].gap && onlyNumbers) {
        fail(
          tokens[next],
          'this sign stands apart from its number; close the gap, or separate by commas',
          'AMBIGUOUS',
        );
      }
      terms.push(product());
    }
    return join('sum', terms);
  }

  function equation(): Node {
    const sides = [sum()];
    // TeX's {a \over b} and {n \choose k} fill their braces.
    if (isWord(tokens[next], 'over', 'choose') && depth > 0) {
      const [token, top, bottom] = [tokens[next++], sides[0], sum()];
      return token.text === 'over' ? fraction(top, bottom, top.at) : binomial(token, top, bottom);
    }
    while (take('=')) sides.push(sum());
    return join('equation', sides);
  }

  /** Entries, in rows if there are semicolons or line breaks as well, up to a closing bracket or the end. */
  function list(opener: number): Node {
    const outer = spaced;
    spaced = cells && !withCommas.has(opener);
    const atEnd = (): boolean => tokens[next].kind === 'close' || tokens[next].kind === 'end';
    const { at } = tokens[Math.max(opener, 0)];
    const rows: Node[][] = [];
    for (let newRow = true; !atEnd();) {
      if (newRow) rows.push([]);
      rows.at(-1)!.push(equation());
      const separator = take(',;');
      newRow = separator ? separator.text === ';' : tokens[next].gap === '\n';
      if (!separator && !atEnd() && !atBreak())
        fail(tokens[next], `did not expect ${describe(tokens[next])}`);
      // A spreadsheet pads a short row with empty cells.
      const extra = tokens[next];
      if (take(',;')) {
        while (take(',;'));
        if (!atEnd()) fail(extra, 'an entry is empty; write 0 for zero');
      }
    }
    spaced = outer;
    return rows.length === 0
      ? { kind: 'list', items: [], at }
      : join(
          'list',
          rows.map((row) => join('list', row)),
        );
  }

  return list(-1);
}

function isNumeral(node: Node): boolean {
  if (node.kind === 'negative' || node.kind === 'inverse') return isNumeral(node.operand);
  if (node.kind === 'power') return isNumeral(node.base);
  return node.kind === 'number' || (node.kind === 'product' && node.items.every(isNumeral));
}

/** The entries of a list and of the lists within it. */
export const entriesOf = (node: Node): Node[] =>
  node.kind === 'list' ? node.items.flatMap(entriesOf) : [node];

/** The lengths of the rows of a list, or nothing if it has no rows. */
export const rowsOf = (node: Node): number[] =>
  node.kind === 'list' && node.items.some(({ kind }) => kind === 'list')
    ? node.items.map((row) => entriesOf(row).length)
    : [];

/** Whether `test` holds for a node or any part of it. */
export function contains(node: Node, test: (part: Node) => boolean): boolean {
  if ('text' in node || test(node)) return test(node);
  const parts =
    'items' in node ? node.items : 'operand' in node ? [node.operand] : [node.base, node.exponent];
  return parts.some((part) => contains(part, test));
}

/** Whether a node has one of these names in it, or any name. */
export const hasName = (node: Node, names?: readonly string[]): boolean =>
  contains(node, (part) => part.kind === 'name' && (names?.includes(part.text) ?? true));

/** Whether a node is this number, as it is written. An empty cell of a LaTeX matrix is the number "". */
export const isLiteral = (node: Node, text: string): boolean => node.kind === 'number' && node.text === text;

/** The value of a node that is an integer with perhaps a sign. A spreadsheet may write 1 as 1.0 or 1E+00. */
export function literalOf(node: Node): bigint | undefined {
  const [sign, size] = node.kind === 'negative' ? [-1n, node.operand] : [1n, node];
  const digits = size.kind === 'number' && /^(\d{1,9})(?:\.0*)?(?:e[+-]?0+)?$/i.exec(size.text)?.[1];
  return digits ? sign * BigInt(digits) : undefined;
}
