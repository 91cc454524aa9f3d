import { unlessRefused } from '../failure.js';
import type { RowReader } from './batch.js';
import { isSkipped } from './cells.js';
import { readHeader, type Header } from './header.js';
import type { Line } from './lines.js';

/** A title and the like may stand above the header. */
const MAX_LINES_BEFORE_DATA = 5;

/** Looks for a header among the lines above the first model. A line that reads as a model is never one. */
export class Opening {
  header?: Header;
  readonly #read: RowReader;
  readonly #variables?: string;
  #linesLeft = MAX_LINES_BEFORE_DATA;

  constructor(read: RowReader, variables: string | undefined) {
    this.#read = read;
    this.#variables = variables;
  }

  get isOver(): boolean {
    return this.#linesLeft === 0;
  }

  /** If the line is a header, takes it and returns what to tell the user. */
  inspect(line: Line): string | undefined {
    if (line === null || isSkipped(line)) return undefined;
    this.#linesLeft--;
    if (unlessRefused(() => this.#read(line, this.header))) {
      this.#linesLeft = 0;
      return undefined;
    }
    const found = this.header?.layout ? undefined : readHeader(line, this.#variables);
    if (found) this.header = found.header;
    return found && `skipped as a header; ${found.note}`;
  }
}
