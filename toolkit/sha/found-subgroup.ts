/**
 * The part of Ш(E)[n] that a search has found. Ш(E)[n] is the Selmer group modulo the trivial classes, and the symbols
 * are a homomorphism on the Selmer group. So models whose symbols differ modulo those of all the trivial classes are
 * different elements, wherever they came from, and the quotient of the two groups of symbols is no larger than Ш(E)[n].
 */
import type { TestedModel } from '../visibility/local-tests.js';
import type { Subgroup, Vector } from '../visibility/subgroup.js';
import type { TrivialClasses } from '../visibility/trivial-classes.js';
import type { Origin, ShaElement } from './element.js';

type Listed = Omit<ShaElement, 'nontrivial'> & { readonly symbols: Vector };

export class FoundSubgroup {
  /** Under the names of their classes, up to sign and modulo `#modulo`. */
  #listed = new Map<string, Listed>();
  #modulo: Subgroup;
  #span: Subgroup;

  /** `target` is an order at which to stop. */
  constructor(
    readonly trivial: TrivialClasses,
    private target: number,
  ) {
    this.#span = this.#modulo = trivial.known;
  }

  /** Lists a model if it is everywhere locally soluble, and differs from zero and from ± each one listed. */
  offer({ model, soluble }: TestedModel, origin: () => Origin): void {
    const { trivial } = this;
    const symbols = soluble ? trivial.symbolsOf(model) : undefined;
    if (!symbols) return;
    const isNew = !this.#listed.has(this.#modulo.nameUpToSign(symbols)) && trivial.seemsNew(model, symbols);
    if (trivial.known !== this.#modulo) {
      // A new point of E can show that some of the list are trivial, or alike.
      const before = [...this.#listed.values()];
      [this.#listed, this.#modulo, this.#span] = [new Map(), trivial.known, trivial.known];
      for (const listed of before) this.#list(listed);
    }
    if (isNew) this.#list({ model, origin: origin(), symbols });
  }

  #list(listed: Listed): void {
    const name = this.#modulo.nameUpToSign(listed.symbols);
    if (this.#modulo.has(listed.symbols) || this.#listed.has(name)) return;
    this.#listed.set(name, listed);
    this.#span = this.#span.with(listed.symbols);
  }

  get elements(): ShaElement[] {
    const nontrivial = this.trivial.isComplete || undefined;
    return [...this.#listed.values()].map(({ model, origin }) => ({ model, nontrivial, origin }));
  }

  /** The order of the group that the elements generate, modulo the known points of E. */
  get order(): number {
    return this.#span.indexOf(this.#modulo);
  }

  /** A proved lower bound for the order of Ш(E)[n]. */
  get atLeast(): number {
    return Math.max(1, this.order / this.trivial.indexAtMost);
  }

  /** The order of twice that group. */
  get orderOfDoubles(): number {
    const known = this.#modulo;
    const doubles = [...this.#listed.values()].map(({ symbols }) => known.combine(2, symbols));
    return known.with(...doubles).indexOf(known);
  }

  /** How many pairs ±ξ of that group have no model in the list: sums of elements from different sources. */
  get unlisted(): number {
    return (this.order + this.order / this.orderOfDoubles) / 2 - 1 - this.#listed.size;
  }

  /** Whether it has a predicted order to reach. */
  get hasTarget(): boolean {
    return this.target < Infinity;
  }

  /** Ends the search, when no other route can add anything. */
  close(): void {
    this.target = 1;
  }

  get isFinished(): boolean {
    return this.order >= this.target && this.unlisted === 0;
  }
}
