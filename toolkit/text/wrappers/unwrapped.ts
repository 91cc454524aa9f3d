/** A text without its wrapper. What was taken off has become spaces, so that columns stay put. */
export interface Unwrapped {
  readonly text: string;
  /**
   * What the wrapper says of a list inside it. A `constructor` holds a-invariants or an equation. A `curve` holds
   * a-invariants if it has two or five numbers, and is otherwise any model. A `quartic` is never a curve.
   */
  readonly holds?: 'constructor' | 'curve' | 'quartic';
  readonly label?: string;
  /** The polynomial of a number field that the text named. */
  readonly field?: string;
}
