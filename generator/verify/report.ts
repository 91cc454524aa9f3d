export const PROVED = 'proved';
export const READ = 'read';
const NOT_SHOWN = 'not shown';
const FAILED = 'FAILED';

/** What a proof throws. It may name a function and a file more precisely than its claim does. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly functionName?: string,
    readonly file?: string,
  ) {
    super(message);
  }
}

export function demand(condition: unknown, message: string, functionName?: string): asserts condition {
  if (!condition) throw new Fault(message, functionName);
}

/** A property of a function, which `establish` shows or else throws. */
export interface Claim {
  readonly functionName: string;
  readonly property: string;
  readonly method: string;
  readonly result: string;
  establish(): void;
}

export interface Row extends Omit<Claim, 'establish'> {
  readonly files: readonly string[];
  /** Names the file, the function and the cause. */
  readonly failure?: string;
}

/** Tries a claim about given files, and records its row. */
export type Settle = (claim: Claim, premises?: readonly Row[]) => Row;

/** Tries a claim. It is not tried if one of the rows that it rests on failed. */
export function settle(files: readonly string[], given: Claim, premises: readonly Row[] = []): Row {
  const { establish, ...claim } = given;
  if (premises.some(({ result }) => result === FAILED || result === NOT_SHOWN)) {
    return { files, ...claim, result: NOT_SHOWN };
  }
  try {
    establish();
    return { files, ...claim };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const { file, functionName = claim.functionName, message } = error;
    const paths = (file ? [file] : files).map((path) => `generated/${path}`).join(', ');
    return { files, ...claim, result: FAILED, failure: `${paths}: ${functionName}: ${message}` };
  }
}

export const failuresIn = (rows: readonly Row[]): string[] => [
  ...new Set(rows.flatMap(({ failure }) => failure ?? [])),
];

/** The table, with a heading wherever the files change, and then the verdict. */
export function formatReport(rows: readonly Row[]): string {
  const header = ['function', 'property', 'method', 'result'];
  const cells = rows.map(({ functionName, property, method, result }) => [
    functionName,
    property,
    method,
    result,
  ]);
  const widths = header.map((_, i) => Math.max(...[header, ...cells].map((line) => line[i].length)));
  const align = (line: readonly string[]): string =>
    `  ${line.map((cell, i) => cell.padEnd(widths[i])).join('  ')}`.trimEnd();
  const headings = rows.map(
    ({ files }) => files.join(', ') + (files.length > 1 ? ', which hold the same circuit' : ''),
  );
  const table = cells.flatMap((line, i) => [
    ...(headings[i] === headings[i - 1] ? [] : ['', headings[i]]),
    align(line),
  ]);
  const results = rows.map(({ result }) => result);
  const counts = [...new Set(results)].map((kind) => `${kind}: ${results.filter((r) => r === kind).length}`);
  const failures = failuresIn(rows).map((failure) => `${FAILED} ${failure}`);
  return [align(header), ...table, '', ...failures, `${rows.length} rows; ${counts.join('; ')}.`].join('\n');
}
