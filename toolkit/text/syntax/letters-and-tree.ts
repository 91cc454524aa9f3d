/** From a text to its tree and its letters: the choices that need a view of all the tokens. */
import { GenusOneError, quote } from '../../../algebra/errors.js';
import { isExtensionField } from '../../../algebra/fields/kinds.js';
import { refuseFalseProducts } from './false-products.js';
import { greekLetter, listNames, sortNames } from './names.js';
import { constantsOf, type Settings } from '../plain-settings.js';
import { combine } from '../settings.js';
import { errorAt, sourceOf } from './source.js';
import { entriesOf, parseTokens, type Node } from './tree.js';
import { tokenise, type Token } from './tokens.js';
import { Workspace } from '../expansion/expander.js';

/** What people call a polynomial or a matrix, and seldom a coordinate. */
const LABEL = /^(?:[fghpqACEFGHMPQU]|phi|Phi|[φΦ])(?![A-Za-z])/;

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

/** Whether the tokens are one pair of brackets with commas inside. */
function isOneList(tokens: readonly Token[]): boolean {
  let depth = 0;
  const end = tokens.findIndex(
    ({ kind }) => (depth += Number(kind === 'open') - Number(kind === 'close')) === 0,
  );
  return (
    tokens.slice(0, end).some(({ text }) => text === ',') &&
    tokens.slice(end + 1).every(({ text }) => /^;?$/.test(text))
  );
}

/** Drops "f =" and "F(x, y, z) =" where the name is used for nothing else. */
function dropLabels(tokens: readonly Token[], declared: readonly string[], labels: string[]): Token[] {
  const uses = new Map<string, number>();
  for (const { text } of tokens) uses.set(text, (uses.get(text) ?? 0) + 1);
  const kept: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const { kind, text, gap } = tokens[i];
    const opens = i === 0 || gap === '\n' || /^[,;=([{"]$/.test(tokens[i - 1].text);
    const beforeList = i === 0 && uses.get('=') === 1 && isOneList(tokens.slice(2));
    if (
      kind === 'name' &&
      opens &&
      uses.get(text) === 1 &&
      (beforeList || LABEL.test(text)) &&
      !declared.includes(text)
    ) {
      let end = i + 1;
      if (tokens[end].text === '(') {
        while (tokens[end + 1].kind === 'name' && tokens[(end += 2)].text === ',');
        end = tokens[end].text === ')' ? end + 1 : i;
      }
      const continues = gap === '\n' && /^[-+*/^]$/.test(tokens[i - 1]?.text);
      if (tokens[end].text === '=' && !continues && !/^(?:0|)$/.test(tokens[end + 1].text)) {
        labels.push(text);
        kept.push({ ...tokens[(i = end + 1)], gap });
        continue;
      }
    }
    kept.push(tokens[i]);
  }
  return kept;
}

/** Whether the tokens are rows in brackets or between bars, one after another, as a matrix is printed. */
function hasPrintedRows(tokens: readonly Token[]): boolean {
  const joints = tokens.filter(
    (token, i) => token.kind === 'open' && tokens[i - 1]?.kind === 'close' && /[[|]/.test(token.text),
  );
  return joints.some(({ gap, text }) => gap === '\n' || text === '|') || joints.length >= 4;
}

/** Marks the cells of a LaTeX matrix that are empty or hold a lone − or ∗, as below the diagonal in the paper. */
function markBlankCells(tokens: readonly Token[]): Token[] {
  const startsCell = (i: number): boolean => /^[,;{]$/.test(tokens[i - 1]?.text);
  return tokens.flatMap((token, i) => {
    const blank: Token = { ...token, kind: 'number', text: '' };
    if (token.text === ',' && startsCell(i)) return [blank, token];
    return [/^[-*]$/.test(token.text) && startsCell(i) && tokens[i + 1].text === ',' ? blank : token];
  });
}

/** Decides whether spaces multiply or separate entries. */
function parseLayout(text: string, tokens: Token[], letters: number, settings: Settings): Node {
  const withProducts = (): Node => {
    const tree = parseTokens(text, tokens, false);
    refuseFalseProducts(text, tokens);
    return tree;
  };
  if (tokens.some((token) => token.text === '=')) return withProducts();
  if (letters === 0) {
    const hole = text.trim().includes('\n') ? null : /(?<=\S\t)\t+(?=\S)/.exec(text);
    if (hole) throw errorAt(text, hole.index, 'an entry is empty; write 0 for zero');
    return parseTokens(text, tokens, true);
  }
  if (hasPrintedRows(tokens)) {
    const apart = tokens.map((token, i): Token =>
      token.kind === 'open' && tokens[i - 1]?.kind === 'close' && token.text !== '('
        ? { ...token, gap: '\n' }
        : token,
    );
    return parseTokens(text, apart, true);
  }
  const cellsIf = (counts: readonly number[]): Node | undefined => {
    try {
      const tree = parseTokens(text, tokens, true);
      return counts.includes(entriesOf(tree).length) ? tree : undefined;
    } catch (error) {
      if (error instanceof GenusOneError) return undefined;
      throw error;
    }
  };
  const linear = !tokens.some(
    (token, i) =>
      token.kind === 'name' && tokens[i + 1].text === '^' && !constantsOf(settings).includes(token.text),
  );
  const matrix = linear && (letters >= 5 || settings.degree === 5) && cellsIf([10, 25]);
  try {
    return matrix || withProducts();
  } catch (error) {
    // "1 0 a 0 1" is a list whose letter needs explaining.
    const list = linear && cellsIf([5, 8, 10, 20, 50]);
    if (!list) throw error;
    return list;
  }
}

/** A title or a footer such as "Sum" would pass for a product of letters. Only xyz and its like are one. */
function refuseWords(text: string): void {
  if (text.length > 1000 || !/^[A-Za-z ]+$/.test(text.replace(/^[\s",;]+|[\s",;:.]+$/g, ''))) return;
  const isProduct = (word: string): boolean => ALPHABET.includes(word.slice(-3).toLowerCase());
  const word = text.match(/[A-Za-z]{3,}/g)?.find((run) => !isProduct(run) && !greekLetter(run));
  if (word)
    throw new GenusOneError('NOT_A_MODEL', `${quote(word)} is a word, not a model; for a product write *`);
}

/** Without its modulus, a congruence would be read over Z. */
function refuseCongruence(text: string, tokens: readonly Token[]): void {
  const sign = tokens.find(({ text: sign, at }) => sign === '=' && /[≡\\]/.test(text[at]));
  if (sign)
    throw errorAt(text, sign.at, 'a congruence needs its prime; add --mod p, or write =', 'AMBIGUOUS');
}

/** PARI and Sage print a field's polynomial in x, and an equation in x and y would then lose a coordinate. */
function refuseRootAsCoordinate(text: string, tokens: readonly Token[], { field }: Settings): void {
  const root = isExtensionField(field) ? field.variable : '';
  if (root !== 'x' && root !== 'y') return;
  const [x, y] = ['x', 'y'].map((name) =>
    tokens.find((token) => token.kind === 'name' && token.text === name),
  );
  if (!x || !y) return;
  const message = `${root} is the letter of the field; write the field's polynomial in another letter, such as t, or name the coordinates with --variables`;
  throw errorAt(text, (root === 'x' ? x : y).at, message, 'AMBIGUOUS');
}

export interface Layout {
  readonly tree: Node;
  readonly workspace: Workspace;
}

/** Parses a text. Its coordinates are the listed variables, or else its letters other than parameters. */
export function layoutOf(text: string, given: Settings): Layout {
  const source = sourceOf(text);
  const stated = source.degree ? combine(given, { degree: Number(source.degree) }) : given;
  const settings = source.moduli.reduce((earlier, mod) => combine(earlier, { mod }), stated);
  const { variables, parameters } = settings;
  const constants = constantsOf(settings);
  if (!variables) refuseWords(source.text);
  const declared = [...(variables ?? []), ...constants];
  const labels: string[] = [];
  let tokens = dropLabels(tokenise(source, declared, variables !== undefined), declared, labels);
  if (settings.field.characteristic === 0n) refuseCongruence(text, tokens);
  if (!variables) refuseRootAsCoordinate(text, tokens, settings);
  if (text.includes('\\begin')) tokens = markBlankCells(tokens);
  const letters = tokens.filter(({ kind, text: name }) => kind === 'name' && !constants.includes(name));
  const sorted = sortNames([...new Set(letters.map((token) => token.text))]);
  const generators = [...new Set(source.generators)].filter((name) => sorted.includes(name));
  const names = generators.length === sorted.length ? generators : sorted;
  const tree = parseLayout(text, tokens, names.length, settings);
  const strangers = variables ? names.filter((name) => !variables.includes(name)) : [];
  if (variables && strangers.length > 0) {
    const { at, text: name } = letters.find((token) => strangers.includes(token.text))!;
    const advice = `if it is a coefficient, add --parameters ${[...parameters, ...strangers].join(',')}`;
    throw errorAt(
      text,
      at,
      `${name} is not among the variables ${listNames(variables)}; ${advice}`,
      'AMBIGUOUS',
    );
  }
  const workspace = new Workspace(text, settings, variables ?? names);
  if (labels.length > 0) {
    workspace.notes.push(
      `Took ${listNames(labels)} for ${labels.length > 1 ? 'labels' : 'a label'}; a name in --variables is never one.`,
    );
  }
  const slash = tokens.findIndex(
    (token, i) =>
      token.text === '/' &&
      tokens[i + 1].kind === 'number' &&
      tokens[i + 2].kind === 'name' &&
      tokens[i + 2].gap === '',
  );
  if (slash > 0) {
    const [top, , bottom, name] = tokens.slice(slash - 1, slash + 3).map((token) => token.text.slice(0, 20));
    workspace.notes.push(`Took ${top}/${bottom}${name} for (${top}/${bottom})*${name}.`);
  }
  return { tree, workspace };
}
