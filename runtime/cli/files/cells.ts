/** A line of a file as cells, in the ways that people and spreadsheets write them. */
import { GenusOneError, quote } from '../../errors.js';

const BLANK = /^[\s,;"]*$/;
/** As in a shell, Magma, GP and LaTeX. GP's `%1 = …` is data. */
const COMMENT = /^[\s"]*(?:#|\/\/|\\\\|%(?!\d))/;
/** Excel's hint at the separator. */
const SEPARATOR_HINT = /^\s*"?sep=[,;\t]"?\s*$/i;

export const isSkipped = (line: string): boolean =>
  BLANK.test(line) || COMMENT.test(line) || SEPARATOR_HINT.test(line);

const NUMBER = /^[-+−–]?(?:\d+(?:\.\d*|\/\d+)?|\.\d+)$/;
const ONLY_NUMBERS = /^[-+−–\d\s.,;/]+$/;
const ROUNDED = /(?<!\d)\d(?:[.,]\d+)?E\+\d\d+/;
/** 1,5 or 1,234 or 1 234 or 1'234, but not a list of five or more, which may be one form of a model. */
const PUNCTUATED_NUMBER = /^[-+−–]?\d[\d.]*(?:[,\s'’]\d[\d.]*){1,3}$/;
/** A tab that does not merely lay out an expression. */
const SEPARATING_TAB = /(?<![-+*/^=,;([\t ])[ ]*\t[ ]*(?![*/^=,;)\] ]|[-+] )/;

/** The line without a `# comment` or separators at its end. */
export function withoutTail(line: string): string {
  const comment = line.includes('"') ? -1 : line.indexOf('#');
  let end = comment < 0 ? line.length : comment;
  while (end > 0 && /[\s,;]/.test(line[end - 1])) end--;
  return line.slice(0, end);
}

/** Splits at `separator` outside double quotes and brackets, and takes the quotes off. */
export function splitCells(line: string, separator: string): string[] {
  const cells = [''];
  let [quoted, depth] = [false, 0];
  for (const character of separator === ' ' ? line.trim().replace(/\s+/g, ' ') : line) {
    if (character === '"') quoted = !quoted;
    else if (character === separator && !quoted && depth <= 0) cells.push('');
    else cells[cells.length - 1] += character;
    if (!quoted) depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
  }
  if (quoted) throw new GenusOneError('SYNTAX', 'a quote is not closed; a cell cannot span lines');
  return cells.map((cell) => cell.trim());
}

/** The separator of a row of cells: a comma may stand inside a cell of the others. */
export function separatorOf(line: string): string {
  const bare = line.replace(/"[^"]*"/g, '""');
  if (/(?<![,;])\t/.test(bare)) return '\t';
  return [';', ','].find((separator) => bare.includes(separator)) ?? ' ';
}

/** @throws AMBIGUOUS or INVALID_COEFFICIENT for a cell that could be misread. */
export function joinCells(cells: readonly string[]): string {
  if (cells.length === 1) return cells[0];
  for (const [i, cell] of cells.entries()) {
    if (cell === '')
      throw new GenusOneError('INVALID_COEFFICIENT', `cell ${i + 1} is empty; write 0 for zero`);
    if (!PUNCTUATED_NUMBER.test(cell)) continue;
    throw new GenusOneError(
      'AMBIGUOUS',
      `cell ${i + 1}, ${quote(cell)}, may be one number or several; use one separator, a decimal point and no digit grouping`,
    );
  }
  return cells.join(', ');
}

/** @throws INVALID_COEFFICIENT for what a spreadsheet makes of a long integer. */
function refuseRounded(text: string): void {
  const rounded = /[^\P{L}E]/u.test(text) ? undefined : ROUNDED.exec(text)?.[0];
  if (rounded === undefined) return;
  throw new GenusOneError(
    'INVALID_COEFFICIENT',
    `${quote(rounded)} looks rounded by a spreadsheet; give all its digits, in a cell formatted as text`,
  );
}

/** The text of the model in a line that has no header to go by. */
export function modelTextOf(whole: string): string {
  const line = withoutTail(whole);
  if (/^\s*[[{]/.test(line)) return line;
  refuseRounded(line);
  if (ONLY_NUMBERS.test(line)) {
    const words = line.trim().split(/\s+/);
    return joinCells(words.every((word) => NUMBER.test(word)) ? words : splitCells(line, separatorOf(line)));
  }
  if (!line.includes('"')) return line.includes('[') ? line : joinCells(line.split(SEPARATING_TAB));
  const cells = splitCells(line, separatorOf(line));
  while (cells.at(-1) === '') cells.pop();
  return cells.length === 1 && ONLY_NUMBERS.test(cells[0]) ? modelTextOf(cells[0]) : joinCells(cells);
}
