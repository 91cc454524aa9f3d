/** Spaces in an equation that would multiply, but may mean something else. */
import { errorAt } from './source.js';
import type { Token } from './tokens.js';

const endsOperand = ({ kind }: Token): boolean => kind === 'number' || kind === 'name' || kind === 'close';
const startsOperand = ({ kind, text }: Token): boolean =>
  kind === 'name' || kind === 'open' || text === 'frac';

function linesOf(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    const separates = token.text === ',' || token.text === ';' || token.kind === 'end';
    if (separates || token.gap === '\n') lines.push([]);
    if (!separates) lines.at(-1)!.push(token);
  }
  return lines;
}

/** A space is suspect only where the rest of its line is not written in the same style. */
function faultIn(source: string, line: readonly Token[]): [Token, string] | undefined {
  const where = (test: (token: Token, i: number) => boolean): number[] =>
    line.flatMap((token, i) => (test(token, i) ? [i] : []));
  const equals = where(({ text }) => text === '=');
  const spaces = where(
    (token, i) => i > 0 && token.gap === ' ' && endsOperand(line[i - 1]) && startsOperand(token),
  );
  const wide = where(
    ({ at, text }, i) =>
      i > 0 && endsOperand(line[i - 1]) && text !== '=' && /\t| {2}$/.test(source.slice(at - 2, at)),
  );
  const [joint] =
    [spaces, wide].find((gaps) => gaps.length === 1 && gaps[0] > equals[0] && gaps[0] < equals.at(-1)!) ?? [];
  if (joint !== undefined)
    return [line[joint], 'a second equation may begin here; put a comma before it, or * if it is a factor'];

  // "(2) y^2 = …", "2. y^2 = …" and "… + x (2)". At the end it may also be a modulus or a citation: "… + x [101]".
  const isCounter = (text = ''): boolean => /^\d{1,2}(?:\.\d{1,2})?$/.test(text);
  const beginsEquation = (token?: Token): boolean =>
    token?.gap === ' ' && (startsOperand(token) || token.text === '-');
  const bracketed = where(
    ({ text }, i) => /^[([]$/.test(text) && line[i + 1]?.kind === 'number' && line[i + 2]?.kind === 'close',
  );
  const dotted = where(({ kind, text }) => kind === 'number' && text.includes('.'));
  const [at] = bracketed.length === 1 ? bracketed : [];
  const first =
    (at === 0 && isCounter(line[1].text) && beginsEquation(line[3])) ||
    (`${dotted}` === '0' && /^\d{1,2}\.$/.test(line[0].text) && beginsEquation(line[1]));
  if (!first && !(at === line.length - 3 && spaces.includes(at))) return undefined;
  if (!first && !isCounter(line[at + 1].text))
    return [line[at], 'this may be a modulus; give it with --mod, or write * if it is a factor'];
  return [
    line[first ? 0 : at],
    'this may be the number of the equation; delete it, or write * if it is a factor',
  ];
}

/** @throws AMBIGUOUS */
export function refuseFalseProducts(text: string, tokens: readonly Token[]): void {
  for (const line of linesOf(tokens)) {
    const fault = faultIn(text, line);
    if (fault) throw errorAt(text, fault[0].at, fault[1], 'AMBIGUOUS');
  }
}
