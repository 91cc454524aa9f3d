/** What a line of a file may hold beside a model. The reader of models takes care of separators and quotes. */
import { GenusOneError, quote } from '../../../algebra/errors.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { unlessRefused } from '../failure.js';

/** An empty row, a Markdown fence, or a comment as in a shell, Magma, GP or LaTeX. GP's `%1 = …` is data. */
const BLANK_OR_COMMENT = /^[\s,;"]*(?:$|#|\/\/|\\\\|%(?!\d)|```\w*\s*$)/;
/** Excel's hint at the separator. */
const SEPARATOR_HINT = /^\s*"?sep=[,;\t]"?\s*$/i;
/** A tab that does not merely lay out an expression. */
const SEPARATING_TAB = /(?<![-+*/^=,;( ]) *\t *(?![*/^=,;) ]|[-+]\s)/;
/** Anything but integers with one tab between each two, which read the same either way. */
const NOT_ONLY_INTEGERS = /[^-\d\t]|(?<!\d)\t/;

/** What a spreadsheet saves for a formula that failed. It would pass for the start of a comment. */
const FAILED_CELL = /(?:^|[,;\t])"?(#(?:N\/A|NAME\?|(?:DIV\/0|VALUE|REF|NUM|NULL)!))"?(?:$|[,;\t])/;

export const isSkipped = (line: string): boolean =>
  (BLANK_OR_COMMENT.test(line) && !FAILED_CELL.test(line)) || SEPARATOR_HINT.test(line);

/** A cell such as (12), which is −12 in a spreadsheet's accounting format. */
const BRACKETED_CELL = /(?:^|[,;]) ?"?\([\d.]+\)"? ?(?:$|[,;])/;

/** @throws SYNTAX or AMBIGUOUS for what saving a file may have done to a model. */
export function refuseMisleading(text: string): void {
  if (text.includes('\ufffd') && !/^[^\ufffd]*[#{]/.test(text)) {
    throw new GenusOneError('SYNTAX', 'this line is in a legacy encoding; save the file as UTF-8');
  }
  const failed = text.includes('#') && FAILED_CELL.exec(text);
  if (failed)
    throw new GenusOneError('INVALID_COEFFICIENT', `a cell holds the spreadsheet error ${failed[1]}`);
  if (text.includes('(') && BRACKETED_CELL.test(text)) {
    throw new GenusOneError(
      'AMBIGUOUS',
      'a number in brackets may be negative, as in a spreadsheet; write it without them',
    );
  }
}

const DATE_ADVICE = 'a spreadsheet may have made this date from a fraction; format the column as text';
const NUMERIC_DATE = /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}$/;
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const THOUSANDS_POINT = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** The label of a row that a spreadsheet computes from the others. */
const SUMMARY =
  /^(?:(?:grand |sub-? ?)?totals?|sum|average|mean|summe|gesamt|somme|suma|totale|totaal) ?:?$/i;

/** The refusal of a row that one of these cells labels as a total. */
export function faultOfLabels(labels: readonly string[]): GenusOneError | undefined {
  const label = labels.find((cell) => SUMMARY.test(cell));
  if (!label) return undefined;
  const advice = 'delete it, or change its label if it is a model';
  return new GenusOneError(
    'AMBIGUOUS',
    `the row ${quote(label)} looks like a summary of the others; ${advice}`,
  );
}

/** @throws AMBIGUOUS for a cell that would read as a number, but may stand for another. */
export function refuseMisleadingCells(row: string, columns?: readonly number[]): void {
  if (!/\d[-/.]\d/.test(row)) return;
  const separator = separatorOf(row);
  const cells = unlessRefused(() => splitCells(row, separator)) ?? [];
  if (cells.length < SHAPES[2].length || (!columns && /[=^]/.test(row))) return;
  for (const i of columns ?? cells.keys()) {
    const cell = cells[i] ?? '';
    // Where a spreadsheet saves with semicolons, its decimal mark is the comma. Tabs do not tell.
    const grouped = /[;\t]/.test(separator) && THOUSANDS_POINT.test(cell);
    if (!grouped && !NUMERIC_DATE.test(cell)) continue;
    const advice = grouped
      ? `the point may group thousands; write ${cell.replace('.', '')}, or ${cell}0 for a decimal`
      : DATE_ADVICE;
    throw new GenusOneError('AMBIGUOUS', `cell ${i + 1} is ${quote(cell)}: ${advice}`);
  }
}

const CELL_FAULTS: readonly (readonly [RegExp, string])[] = [
  [
    /^-?\d{1,3}(?:([,. \u00a0\u202f'])\d{3})(?:\1\d{3})+$|^-?\d{1,3}[, \u00a0\u202f']\d{3}$/,
    'write numbers without separators of thousands, and decimals with a point',
  ],
  [/^-?\d+,\d+$/, 'decimal commas are not read; write a point'],
  [new RegExp(`^(?:\\d+-${MONTH}|${MONTH}-\\d+)(?:-\\d+)?$`), DATE_ADVICE],
  [/^[\d.]+-$/, 'write the sign before the number'],
  [/^(?:-|\?|n\/a|na)$/i, 'a coefficient is missing; write 0 for zero'],
];

/** For a row that was refused: the cause in terms of the file, where it is a common one. */
export function faultOfRow(row: string, columns?: readonly number[]): GenusOneError | undefined {
  if (/^\s*(?:[[\]{}],?\s*$|\[\s*\{\s*")/.test(row)) {
    return new GenusOneError(
      'SYNTAX',
      'a file has one whole model on each line; write a JSON array as JSON Lines',
    );
  }
  const separator = separatorOf(row);
  const cells =
    separator === ' ' || row.includes('=') ? [] : (unlessRefused(() => splitCells(row, separator)) ?? []);
  if (cells.length < SHAPES[2].length) return undefined;
  const summary = faultOfLabels(cells);
  if (summary) return summary;
  for (const i of columns ?? cells.keys()) {
    const fault = CELL_FAULTS.find(([pattern]) => pattern.test(cells[i]));
    if (fault)
      return new GenusOneError('INVALID_COEFFICIENT', `cell ${i + 1} is ${quote(cells[i])}: ${fault[1]}`);
  }
  return undefined;
}

/** The separator of a row of cells: a comma may stand inside a cell of the others. */
export function separatorOf(line: string): string {
  const bare = line.replace(/"[^"]*"/g, '""');
  if (/(?<![,;])\t/.test(bare)) return '\t';
  return [';', ','].find((separator) => bare.includes(separator)) ?? ' ';
}

/** Splits at `separator` outside double quotes and brackets, and takes the quotes off. */
export function splitCells(line: string, separator: string): string[] {
  if (separator !== ' ' && !/["([{]/.test(line)) return line.split(separator).map((cell) => cell.trim());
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

/** Cells as one text, in which each stays one entry. */
export function joinCells(cells: readonly string[]): string {
  if (cells.length === 1) return cells[0];
  const empty = cells.findIndex((cell) => cell.trim() === '');
  if (empty >= 0)
    throw new GenusOneError('INVALID_COEFFICIENT', `cell ${empty + 1} is empty; write 0 for zero`);
  return `"${cells.join('","')}"`;
}

/** In a model a tab is white space, but in a file it ends a cell, which may be empty or hold spaces. */
export function withTabsAsSeparators(line: string): string {
  if (!line.includes('\t') || FAILED_CELL.test(line) || /["[{]/.test(line) || !NOT_ONLY_INTEGERS.test(line))
    return line;
  const cells = line.split('#')[0].trimEnd().split(SEPARATING_TAB);
  return cells.filter(Boolean).length > 1 ? joinCells(cells) : line;
}
