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

/** What a search of degree 2 found, as elements of degree 4. */
interface OrderTwo {
  readonly elements: readonly (ShaElement & Listed)[];
  readonly order: number;
  readonly atLeast: number;
  readonly isComplete: boolean;
}

export class FoundSubgroup {
  /** Under the names of their classes, up to sign and modulo `#modulo`. */
  #listed = new Map<string, Listed>();
  #modulo: Subgroup;
  #span: Subgroup;
  #orderTwo: OrderTwo = { elements: [], order: 1, atLeast: 1, isComplete: true };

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

  /**
   * Takes in the results of degree 2, with `embed` to give each its model of degree 4. Ш[2] lies in Ш[4], so they stay
   * distinct and not zero even where the symbols of degree 4 cannot show it.
   */
  adopt(half: FoundSubgroup, embed: (element: ShaElement) => [TestedModel, Origin]): void {
    const elements = half.elements.flatMap((element) => {
      const [tested, origin] = embed(element);
      this.offer(tested, () => origin);
      const symbols = this.trivial.symbolsOf(tested.model);
      return symbols ? [{ model: tested.model, nontrivial: element.nontrivial, origin, symbols }] : [];
    });
    const { order, atLeast, trivial } = half;
    if (elements.length === half.elements.length)
      this.#orderTwo = { elements, order, atLeast, isComplete: trivial.isComplete };
  }

  get elements(): ShaElement[] {
    const nontrivial = this.trivial.isComplete || undefined;
    const adopted = this.#orderTwo.elements;
    const names = new Set(adopted.map(({ symbols }) => this.#modulo.nameUpToSign(symbols)));
    const own = [...this.#listed]
      .filter(([name]) => !names.has(name))
      .map(([, listed]) => ({ ...listed, nontrivial }));
    return [...own, ...adopted].map(({ model, nontrivial, origin }) => ({ model, nontrivial, origin }));
  }

  /** The order of the group of adopted elements whose symbols are those of a known point. */
  get #unseen(): number {
    const { elements, order } = this.#orderTwo;
    const seen = this.#modulo.with(...elements.map(({ symbols }) => symbols)).indexOf(this.#modulo);
    return Math.max(1, order / seen);
  }

  /** The order of the group that the elements generate, modulo the known points of E. */
  get order(): number {
    return this.#span.indexOf(this.#modulo) * this.#unseen;
  }

  /** A proved lower bound for the order of Ш(E)[n]. */
  get atLeast(): number {
    const { atLeast, isComplete } = this.#orderTwo;
    const order = isComplete ? this.order : this.order / this.#unseen;
    return Math.max(atLeast, order / this.trivial.indexAtMost);
  }

  /** The order of twice that group. */
  get orderOfDoubles(): number {
    const known = this.#modulo;
    const doubles = [...this.#listed.values()].map(({ symbols }) => known.combine(2, symbols));
    return known.with(...doubles).indexOf(known);
  }

  /** How many pairs ±ξ of that group have no model in the list: sums of elements from different sources. */
  get unlisted(): number {
    const killedByTwo = this.#unseen > 1 ? this.#orderTwo.order : this.order / this.orderOfDoubles;
    return Math.max(0, (this.order + killedByTwo) / 2 - 1 - this.elements.length);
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
