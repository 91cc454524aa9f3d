import type { Rational } from '../../../algebra/integers/rational.js';
import { accumulate, scaled, sparse, term, type Sparse, type Variable } from './sparse.js';

/** A space of polynomials, in reduced echelon form. Its rows are sparse, and come one at a time. */
export class Span {
  /** By pivot: a monomial that has the coefficient 1 in its own row, and 0 in every other. */
  readonly rows = new Map<string, Map<string, Rational>>();

  /** f, less the member of the space that has the same coefficients at the pivots. */
  remainder(f: Sparse): Sparse {
    const remainder = new Map(f);
    for (const [monomial, k] of f) {
      const row = this.rows.get(monomial);
      if (row) accumulate(remainder, k.neg(), '', row);
    }
    return remainder;
  }

  /** Enlarges the space by a remainder, with one of its monomials as the pivot. */
  insert(remainder: Sparse, pivot: string): void {
    const added = new Map(scaled((remainder.get(pivot) as Rational).pow(-1), remainder));
    for (const row of this.rows.values()) {
      const k = row.get(pivot);
      if (k) accumulate(row, k.neg(), '', added);
    }
    this.rows.set(pivot, added);
  }

  /** Enlarges the space to hold f, and says whether it had to. */
  include(f: Sparse): boolean {
    const remainder = this.remainder(f);
    const [pivot] = remainder.keys();
    if (pivot !== undefined) this.insert(remainder, pivot);
    return pivot !== undefined;
  }
}

/** The least space that holds the seeds and that each of these linear maps takes into itself. */
export function closure(seeds: readonly Sparse[], maps: readonly ((f: Sparse) => Sparse)[] = []): Span {
  const span = new Span();
  // What was included spans the space, and the loop goes on to the images of all of that.
  const included = seeds.filter((f) => span.include(f));
  for (const f of included) included.push(...maps.map((map) => map(f)).filter((g) => span.include(g)));
  return span;
}

/** Gives a new variable to each polynomial that is not a linear combination of those before it. */
export class Names {
  readonly polynomials = new Map<Variable, Sparse>();
  /** Spanned by each polynomial less its variable. So every member stands for zero. */
  readonly #zeros = new Span();

  constructor(readonly fresh: () => Variable) {}

  /** f as a linear form in the new variables. */
  formOf(f: Sparse): Sparse {
    const remainder = this.#zeros.remainder(f);
    const pivot = [...remainder.keys()].find((monomial) => !this.polynomials.has(monomial));
    if (pivot === undefined) return remainder;
    const x = this.fresh();
    this.polynomials.set(x, f);
    this.#zeros.insert(sparse.sub(remainder, term(x)), pivot);
    return term(x);
  }
}
