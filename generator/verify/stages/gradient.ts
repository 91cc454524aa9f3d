// The chain rule, applied by the verifier to the stages of an invariant, for the emitted gradient to be held against.
import type { Rational } from '../../../algebra/integers/rational.js';
import { interpret } from '../interpret.js';
import type { Stage } from '../read/evaluators.js';
import type { Node } from '../read/graph.js';
import {
  accumulate,
  forEachFactor,
  scaled,
  sparse,
  term,
  variableSupply,
  ZERO,
  type Sparse,
  type Variable,
} from './sparse.js';

/** The array in which the code keeps the derivatives of an invariant by a stage. */
export const derivativesArray = (invariant: string, { array }: Stage): string =>
  `d${invariant}By${array[0].toUpperCase()}${array.slice(1)}`;

/** A non-zero f as a multiple of a polynomial whose least monomial has the coefficient 1, and a text that only that one has. */
function normalised(f: Sparse): [multiple: Rational, text: string] {
  const terms = [...f].sort(([a], [b]) => (a < b ? -1 : 1));
  const [[, multiple]] = terms;
  return [multiple, JSON.stringify(terms.map(([monomial, k]) => [monomial, k.div(multiple).toString()]))];
}

/**
 * Both sides are polynomials in variables, each of which stands for one thing: an entry of the model, an entry of
 * a stage of the invariant, or a polynomial in earlier variables. So two that are equal as written are equal.
 */
export class Gradient {
  readonly #fresh = variableSupply();
  readonly #ofEntry = new Map<Node, Variable>();
  readonly #ofPolynomial = new Map<string, Variable>();
  readonly #derivatives = new Map<Variable, Map<string, Rational>>();

  /** A value of the emitted code. An entry of any other array than those named so far is written out. */
  readonly valueOf: (node: Node) => Sparse;

  /** `kept` holds those of the invariant's stages by which the code keeps derivatives, by the array for them. */
  constructor(
    invariant: Node,
    model: readonly Node[],
    stages: readonly Stage[],
    readonly kept: ReadonlyMap<string, Stage>,
  ) {
    for (const entry of [...model, ...stages.flatMap(({ entries }) => entries)])
      this.#ofEntry.set(entry, this.#fresh());
    this.valueOf = interpret(sparse, (array, _, entry) => {
      const x = this.#ofEntry.get(entry);
      if (x !== undefined) return term(x);
      return kept.has(array) && entry.value ? this.#named(this.valueOf(entry.value)) : undefined;
    });

    // The stages are in an order of evaluation, so going backwards each has all its terms when it is reached.
    this.#pullBack(term(''), invariant);
    for (const stage of stages.toReversed()) {
      const isKept = [...kept.values()].includes(stage);
      stage.entries.forEach((entry, i) => {
        const derivative = this.by(entry);
        this.#pullBack(isKept ? this.#named(derivative) : derivative, stage.values[i]);
      });
    }
  }

  /** The derivative of the invariant by an entry of the model or of one of its stages. */
  by(entry: Node): Sparse {
    return this.#derivatives.get(this.#ofEntry.get(entry) as Variable) ?? ZERO;
  }

  /** Whether each value of an array of derivatives is a constant multiple of one that the chain rule gives. */
  accountsFor({ array, values }: Stage): boolean {
    const texts = (polynomials: readonly Sparse[]): string[] =>
      polynomials.filter(({ size }) => size > 0).map((f) => normalised(f)[1]);
    const expected = new Set(texts(this.kept.get(array)?.entries.map((entry) => this.by(entry)) ?? []));
    return texts(values.map((node) => this.valueOf(node))).every((text) => expected.has(text));
  }

  /** Adds weight · ∂value/∂x to the derivative by each entry x that the value reads. */
  #pullBack(weight: Sparse, value: Node): void {
    forEachFactor(this.valueOf(value), (x, k, rest) => {
      const total = this.#derivatives.get(x) ?? new Map<string, Rational>();
      this.#derivatives.set(x, total);
      accumulate(total, k, rest, weight);
    });
  }

  /** f as a multiple of one variable, which is the same for all multiples of f. */
  #named(f: Sparse): Sparse {
    if (f.size <= 1 && [...f.keys()].every(({ length }) => length === 1)) return f;
    const [multiple, text] = normalised(f);
    const x = this.#ofPolynomial.get(text) ?? this.#fresh();
    this.#ofPolynomial.set(text, x);
    return scaled(multiple, term(x));
  }
}
