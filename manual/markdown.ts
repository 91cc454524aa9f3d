/** Pieces of Markdown, as GitHub renders it. */
import { environment } from '../toolkit/formulas/latex.js';
import { fill, runsOf } from '../toolkit/formulas/lines.js';

/**
 * GitHub gives up on a long expression, and on a page with too much mathematics in all. So past this
 * many terms a formula is folded away as text, and a block has few rows.
 */
export const MOST_TYPESET_TERMS = 120;
const ROWS_PER_BLOCK = 30;

/** Text that may hold code spans, but is otherwise to be shown as it is. */
export const literal = (text: string): string =>
  text.replace(/`[^`]*`|[*|$]|(?<=\])\(/g, (found) => (found.length > 1 ? found : `\\${found}`));

const fenced = (language: string, lines: readonly string[]): string =>
  [`\`\`\`${language}`, ...lines, '```'].join('\n');

export const typeset = (rows: readonly string[]): string =>
  runsOf(ROWS_PER_BLOCK, rows)
    .map((run) => fenced('math', environment('aligned', run)))
    .join('\n\n');

/** Plain text, in which the lines that continue a statement are indented. */
export const plain = (statements: readonly string[]): string =>
  fenced(
    'text',
    statements.flatMap((text) =>
      fill(text.split(/ (?=[+-] )|(?<=,) /)).map((line, i) => (i === 0 ? line : `    ${line}`)),
    ),
  );

export const folded = (summary: string, statements: readonly string[]): string =>
  `<details>\n<summary>${summary}</summary>\n\n${plain(statements)}\n\n</details>`;
