import type { Io } from '../io.js';

const ERASE_LINE = '\r\x1b[K';
const REDRAW_MS = 100;

/** A line of progress on standard error, if that is a terminal. */
export class StatusLine {
  readonly #stream: Io['stderr'];
  #drawnAt = -Infinity;
  #visible = false;

  constructor(stream: Io['stderr']) {
    this.#stream = stream;
  }

  readonly show = (message: string, fraction?: number): void => {
    if (!this.#stream.isTTY || performance.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = performance.now();
    this.#visible = true;
    const line = fraction === undefined ? message : `${message}: ${Math.floor(100 * fraction)}%`;
    // A line that wraps could not be erased.
    this.#stream.write(ERASE_LINE + line.slice(0, (this.#stream.columns || 80) - 1));
  };

  /** Call before printing anything else: standard output may be the same terminal. */
  clear(): void {
    if (this.#visible) this.#stream.write(ERASE_LINE);
    this.#visible = false;
  }
}
