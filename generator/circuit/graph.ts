/** What a circuit is made of. A stage holds nodes, and a node may stand for a value of an earlier stage. */

/** An integer multiple of a node. */
export type Term = readonly [coefficient: bigint, node: Node];

export type Operation =
  | { readonly op: 'one' }
  /** A value that an earlier stage computed, or a coefficient of the model. */
  | { readonly op: 'entry'; readonly stage: Stage; readonly index: number }
  | { readonly op: 'sum'; readonly terms: readonly Term[] }
  | { readonly op: 'product'; readonly left: Node; readonly right: Node }
  /** An exact division. It is only ever the last step of an output. */
  | { readonly op: 'quotient'; readonly operand: Node; readonly divisor: bigint }
  /** A reduction modulo the prime, in the modular target. */
  | { readonly op: 'reduce'; readonly operand: Node };

/** A vertex of the expression graph. `id` gives a repeatable order; `degree` is in the model's coefficients. */
export type Node = Operation & { readonly id: number; readonly degree: number };
export type Entry = Extract<Node, { op: 'entry' }>;

export interface OperationCount {
  /** Products of two values. */
  readonly products: number;
  /** Additions, subtractions and negations. */
  readonly additions: number;
  /** Multiplications and exact divisions by a constant. */
  readonly scalings: number;
  readonly reductions: number;
}

/** A named vector of values, each a circuit in the entries of earlier stages. It is emitted as one function. */
export interface Stage {
  readonly name: string;
  readonly description: string;
  /** An identifier for each value. */
  readonly labels: readonly string[];
  readonly values: readonly Node[];
  /** The nodes through which later stages read the values. */
  readonly entries: readonly Node[];
  readonly isInput: boolean;
  /**
   * The values come in this many equal blocks, as do those of the stages that they read, and block t is
   * block 0 with every block that it reads moved on by t. So only block 0 needs code.
   */
  readonly turns: number;
  /** Whether every value must keep its place, as outputs and stages in blocks must. */
  readonly fixedLayout: boolean;
  /** The operations in the circuit as the mathematics built it. */
  readonly unoptimised: OperationCount;
}
