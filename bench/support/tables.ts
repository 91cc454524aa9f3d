/** Three significant digits, without an exponent. */
export const figure = (x: number): string =>
  Number(x.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

/** A ratio below 1 reads better as 1/x. */
export const ratio = (x: number): string =>
  x >= 1 ? x.toFixed(1) : `1/${1 / x < 10 ? (1 / x).toFixed(1) : Math.round(1 / x)}`;

export const printRow = (cells: readonly (string | number)[]): void =>
  console.log(`| ${cells.join(' | ')} |`);

export function printHeader(titles: readonly string[]): void {
  printRow(titles);
  console.log(`|${titles.map(() => '---|').join('')}`);
}
