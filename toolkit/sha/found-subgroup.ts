/**
 * The part of Ш(E)[n] that a search has found. Ш(E)[n] is the Selmer group modulo the trivial classes, and the symbols
 * are a homomorphism on the Selmer group. So models whose symbols differ modulo those of all the trivial classes are
 * different elements, wherever they came from, and the quotient of the two groups of symbols is no larger than Ш(E)[n].
 */
import type { Subgroup, Vector } from '../visibility/subgroup.js';
import type { TestedModel } from '../visibility/carry.js';
import type { TrivialClasses } from '../visibility/trivial-classes.js';
import type { Origin, ShaElement } from './element.js';

export class FoundSubgroup {
  readonly elements: ShaElement[] = [];
  readonly #symbols: Vector[] = [];
  readonly #names = new Set<string>();
  #span: Subgroup;

  /** `target` is an order at which to stop. */
  constructor(
    readonly trivial: TrivialClasses,
    private target: number,
  ) {
    this.#span = trivial.known;
  }

  /** Lists a model if it is everywhere locally soluble, and differs from zero and from ± each one listed. */
  offer({ model, soluble }: TestedModel, origin: () => Origin): void {
    const { known, isComplete, symbolsOf } = this.trivial;
    const symbols = soluble ? symbolsOf(model) : undefined;
    if (!symbols || known.has(symbols) || this.#names.has(known.nameUpToSign(symbols))) return;
    this.#names.add(known.nameUpToSign(symbols));
    this.#symbols.push(symbols);
    this.#span = this.#span.with(symbols);
    this.elements.push({ model, nontrivial: isComplete || undefined, origin: origin() });
  }

  /** The order of the group that the elements generate, modulo the known points of E. */
  get order(): number {
    return this.#span.indexOf(this.trivial.known);
  }

  /** A proved lower bound for the order of Ш(E)[n]. */
  get atLeast(): number {
    return Math.max(1, this.order / this.trivial.indexAtMost);
  }

  /** How many pairs ±ξ of that group have no model in the list: sums of elements from different sources. */
  get unlisted(): number {
    const { known } = this.trivial;
    const doubles = known.with(...this.#symbols.map((v) => known.combine(2, v))).indexOf(known);
    return (this.order + this.order / doubles) / 2 - 1 - this.elements.length;
  }

  /** Ends the search, when no other route can add anything. */
  close(): void {
    this.target = 1;
  }

  get isFinished(): boolean {
    return this.order >= this.target && this.unlisted === 0;
  }
}
