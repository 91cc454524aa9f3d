/** A header row, and what it says about the rows under it. */
import { range } from '../../../algebra/lists.js';
import { GenusOneError } from '../../../algebra/errors.js';
import { degreeOfLength, SHAPES } from '../../../runtime/models/degrees.js';
import { keyOf } from '../../../toolkit/text/syntax/names.js';
import { readModel } from '../../../toolkit/text/parse.js';
import { unlessRefused } from '../failure.js';
import { faultOfLabels, joinCells, separatorOf, splitCells, withTabsAsSeparators } from './cells.js';

export interface Header {
  /** The row itself, which comes again where files were joined. */
  readonly text: string;
  /** The number of coefficients in each row, if it has a name for each of a model's. */
  readonly length?: number;
  /** Present unless a row is read just as it would be without the header. */
  readonly layout?: Layout;
}

interface Layout {
  readonly separator: string;
  readonly width: number;
  /** The columns that hold the model, in coefficient order. */
  readonly columns: readonly number[];
  /** The coordinates, if the columns are headed by monomials. */
  readonly variables?: readonly string[];
  /** Whether the columns hold the a-invariants of an elliptic curve. */
  readonly weierstrass?: boolean;
  /** The column that names the curve, or −1. */
  readonly label?: number;
}

const MAX_HEADER_LENGTH = 4000;
const MAX_LABEL_LENGTH = 100;
const NAME = /^\p{L}[\p{L}\p{N}_ .[\]{}]*$/u;
const LABEL_COLUMN = /^(?:|id|index|row|no\.?|label|name|notes?|comments?|remarks?|description|source)$/i;
const QUARTIC_LETTERS = 'a,b,c,d,e';
const MODEL_COLUMN = /^(?:model|equations?|polynomial|coefficients)$/i;

const CURVE_COLUMN =
  /^(?:a[-_ ]?inv(?:ariant)?s|weierstrass(?:[_ ]coefficients)?|\[(?:a_?[1-4], ?){1,4}a_?6\])$/i;

/** The columns of a1, a2, a3, a4, a6, or of a4, a6, or of their list. Five such numbers would pass for a quartic. */
function weierstrassColumns(titles: readonly string[]): number[] | undefined {
  const keys = titles.map((title) => keyOf(title.toLowerCase()));
  const numbered = keys.filter((key) => /^a\d+$/.test(key)).sort();
  if (['a1,a2,a3,a4,a6', 'a4,a6'].includes(`${numbered}`)) return numbered.map((key) => keys.indexOf(key));
  const lists = range(titles.length).filter((i) => CURVE_COLUMN.test(titles[i]));
  return lists.length === 1 ? lists : undefined;
}

/**
 * For titles that are the monomials of a model in any order, where each coefficient stands. The model whose
 * coefficient on the k-th title is k has these positions as its coefficients.
 */
function monomialOrder(
  titles: readonly string[],
  variables: string | undefined,
): { positions: number[]; variables: readonly string[] } | undefined {
  const shape = Object.values(SHAPES).find(({ length }) => length === titles.length);
  if (!shape || shape.degree === 5 || titles.some((title) => /[-+=]/.test(title))) return undefined;
  const size = shape.monomials.length;
  const terms = titles.map((title, k) => `${k + 1}*${title}`);
  const forms = range(shape.forms).map((i) => terms.slice(i * size, (i + 1) * size).join(' + '));
  const reading = unlessRefused(() => readModel(forms.join(', '), { variables }));
  const positions = reading?.model.coefficients.map((c) => Number(`${c}`) - 1);
  if (!reading || positions?.length !== titles.length) return undefined;
  return titles.every((_, k) => positions.includes(k))
    ? { positions, variables: reading.variables }
    : undefined;
}

/** x2y as x^2y, unless the titles merely number their columns, as a0, a1, … do. */
const withCarets = (titles: readonly string[]): readonly string[] =>
  titles.every((title) => title[0] === titles[0][0])
    ? titles
    : titles.map((title) => title.replace(/(?<=\p{L})(?=\d)/gu, '^'));

/** The header in a line that is known not to be a model, with a sentence for the user. */
export function readHeader(line: string, variables?: string): { header: Header; note: string } | undefined {
  if (line.length > MAX_HEADER_LENGTH) return undefined;
  const separator = separatorOf(line);
  const titles = unlessRefused(() => splitCells(line, separator));
  if (!titles) return undefined;

  const all = range(titles.length);
  const named = separator === ' ' ? [] : all.filter((i) => MODEL_COLUMN.test(titles[i]));
  const kept = named.length === 1 ? named : all.filter((i) => !LABEL_COLUMN.test(titles[i]));
  const keptTitles = kept.map((i) => titles[i]);
  const base = { separator, width: titles.length };
  const curve = named.length === 0 && !line.includes('=') && weierstrassColumns(titles);
  if (curve) {
    const label = titles.findIndex((title) => /label$/i.test(title));
    const layout = { ...base, columns: curve, weierstrass: true, label };
    return { header: { text: line, layout }, note: 'each row holds the a-invariants of an elliptic curve' };
  }
  const order = monomialOrder(keptTitles, variables) ?? monomialOrder(withCarets(keptTitles), variables);
  if (order) {
    const layout = { ...base, columns: order.positions.map((k) => kept[k]), variables: order.variables };
    return { header: { text: line, layout }, note: 'each column holds the coefficient of its monomial' };
  }
  const distinct = new Set(keptTitles).size === kept.length;
  if (!distinct || !keptTitles.every((title) => NAME.test(title))) return undefined;
  if (`${keptTitles.toSorted()}` === QUARTIC_LETTERS && `${keptTitles}` !== QUARTIC_LETTERS) {
    const columns = QUARTIC_LETTERS.split(',').map((letter) => titles.indexOf(letter));
    return {
      header: { text: line, layout: { ...base, columns } },
      note: 'a is the coefficient of x^4, and e of z^4',
    };
  }
  // Empty titles at the end only pad the row.
  const allKept = titles.every((title, i) => (i < kept.length ? kept[i] === i : title === ''));
  if (allKept || kept.length === 0 || separator === ' ') {
    const length = separator !== ' ' && degreeOfLength(kept.length) ? kept.length : undefined;
    return { header: { text: line, length }, note: 'its names do not change how rows are read' };
  }
  const note = `the model is read from ${kept.length === 1 ? 'column' : 'columns'} ${kept.map((i) => i + 1).join(', ')}`;
  return { header: { text: line, layout: { ...base, columns: kept } }, note };
}

/** The text of the model in a row. */
export function modelTextIn(row: string, header: Header | undefined): string {
  if (!header?.layout) return withTabsAsSeparators(row);
  const { separator, width, columns, weierstrass } = header.layout;
  const cells = splitCells(row, separator);
  if (cells.length <= Math.max(...columns) || cells.slice(width).some((cell) => cell !== '')) {
    throw new GenusOneError(
      'INVALID_LENGTH',
      `the header has ${width} cells, and this row has ${cells.length}`,
    );
  }
  // Only coefficients in cells of their own can be added up.
  const summary = columns.length > 1 && faultOfLabels(cells);
  if (summary) throw summary;
  const text = joinCells(columns.map((i) => cells[i]));
  return weierstrass ? `ellinit(${text})` : text;
}

/** The label of a row in a table of elliptic curves. */
export function labelIn(row: string, { layout }: Header): string | undefined {
  if (layout?.label === undefined || layout.label < 0) return undefined;
  return splitCells(row, layout.separator)[layout.label]?.slice(0, MAX_LABEL_LENGTH) || undefined;
}

/** An error in the text that `modelTextIn` joined from several cells, told in terms of the row. */
export function inTermsOfCells(
  error: GenusOneError,
  text: string,
  header: Header | undefined,
): GenusOneError {
  const columns = header?.layout?.columns ?? [];
  if (columns.length < 2) return error;
  const column = /^column (\d+)/.exec(error.message);
  const message = column
    ? error.message.replace(
        column[0],
        `cell ${columns[text.slice(0, Number(column[1])).split('","').length - 1] + 1}`,
      )
    : `in cells ${columns.map((i) => i + 1).join(', ')}: ${error.message}`;
  return new GenusOneError(error.code, message);
}
