/** A model as lines of LaTeX, and as a value in PARI/GP. */
import { formatModel, type Degree, type Model } from '../../../entries/index.js';
import type { Notation } from './notation.js';

/** The longest row, in characters, of a matrix that is still shown as one. */
const MATRIX_WIDTH = 80;

/** The comma inside a name such as x_{1, 2} separates nothing. */
const entriesOf = (list: string): string[] => list.split(/, (?![^{]*\})/);

function matrixLines(text: string, symbol: string, notation: Notation): string[] {
  const rows = text.slice(1, -1).split('; ');
  const entries = rows.map((row) => entriesOf(row).map((entry) => notation.latex(entry)));
  if (rows.every((row) => row.length <= MATRIX_WIDTH))
    return [
      `${symbol} = \\begin{pmatrix} ${entries.map((row) => row.join(' & ')).join(' \\\\ ')} \\end{pmatrix}`,
    ];
  return entries.flatMap((row, i) =>
    row.flatMap((entry, j) => (j > i ? [`${symbol}_{${i + 1}${j + 1}} = ${entry}`] : [])),
  );
}

interface Style {
  /** `symbol` names the model. Without one, it is shown as the equations of a curve. */
  latex(text: string, symbol: string | undefined, notation: Notation): string[];
  gp(text: string): string;
}

const forms: Style['latex'] = (text, symbol, notation) =>
  entriesOf(text).map((form, i, all) =>
    symbol
      ? `${symbol}${all.length > 1 ? `_{${i + 1}}` : ''} = ${notation.latex(form)}`
      : `${notation.latex(form)} = 0`,
  );

const STYLES: Readonly<Record<Degree, Style>> = {
  2: {
    latex: (text, symbol, notation) =>
      symbol ? forms(text.split(' = ')[1], symbol, notation) : [notation.latex(text)],
    gp: (text) => text.replace(/ = (.*)/, ' - ($1)'),
  },
  3: { latex: forms, gp: (text) => text },
  4: { latex: forms, gp: (text) => `[${text}]` },
  5: { latex: (text, symbol, notation) => matrixLines(text, symbol ?? 'U', notation), gp: (text) => text },
};

export function modelText(
  phi: Model<unknown>,
  variables: readonly string[],
  notation: Notation,
  symbol?: string,
): { lines: string[]; gp: string } {
  const [text, style] = [formatModel(phi, variables), STYLES[phi.degree]];
  return { lines: style.latex(text, symbol, notation), gp: notation.gp(style.gp(text)) };
}
