// The action of the Lie algebra on each stage, found without expanding anything in the model's coefficients.
// docs/verification.md gives the argument, in the same three steps.
import { Rational } from '../../../algebra/integers/rational.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { hesseFamily } from '../formulas/klein.js';
import { actionOf, generators, type LinearMap, type Unit } from '../formulas/lie-algebra.js';
import { interpret } from '../interpret.js';
import type { Node } from '../read/graph.js';
import { demand } from '../report.js';
import { closure, Names } from './span.js';
import {
  areEqual,
  cofactorOf,
  derived,
  plusMultiple,
  scaled,
  sparse,
  substituted,
  term,
  transpose,
  variableSupply,
  ZERO,
  type Sparse,
  type Variable,
} from './sparse.js';

/** A variable stands for a polynomial in the model's coefficients, of which only this is known. */
interface Known {
  /** Its derivative along each generator of the Lie algebra, as a linear form in variables. */
  readonly derivatives: readonly Sparse[];
  /** Its value on the Hesse family, in two variables that stand for a and b. */
  readonly onFamily: Sparse;
}

/** The sizes of a set of entries as polynomials in the model: of their span, and of the representation that they generate. */
export interface Dimensions {
  readonly spanned: number;
  readonly generated: number;
}

const imageAt = (map: LinearMap, place: number, forms: readonly Sparse[]): Sparse =>
  map
    .filter(({ to }) => to === place)
    .reduce((total, { from, factor }) => plusMultiple(total, Rational.of(factor), forms[from]), ZERO);

export class Tensors {
  readonly #units: readonly Unit[];
  readonly #fresh = variableSupply();
  readonly #known = new Map<Variable, Known>();
  /** Each entry that has been taken in, as a linear form in variables. */
  readonly #forms = new Map<Node, Sparse>();
  /** Each invariant that has been found, in the variables before it and in its own. */
  readonly #invariants: (readonly [Sparse, Sparse])[] = [];

  constructor(n: Degree, model: readonly Node[]) {
    this.#units = generators(n);
    const actions = this.#units.map((unit) => actionOf(n, unit));
    const [a, b] = [this.#fresh(), this.#fresh()];
    const [first, second] = hesseFamily(n).basis;
    const variables = model.map(this.#fresh);
    const forms = variables.map((x) => term(x));
    variables.forEach((x, i) => {
      this.#forms.set(model[i], forms[i]);
      this.#known.set(x, {
        derivatives: actions.map((action) => imageAt(action, i, forms)),
        onFamily: sparse.add(term(a, Rational.of(first[i])), term(b, Rational.of(second[i]))),
      });
    });
  }

  /** Takes in entries whose values read only what was taken in before. It gives up past `most` dimensions. */
  add(entries: readonly Node[], values: readonly Node[], most: number): Dimensions {
    const valueOf = interpret(sparse, (_, __, entry) => this.#formOf(entry));
    const polynomials = values.map((node) => this.#withInvariants(valueOf(node)));
    const free = this.#freeVariables(polynomials, most);
    const relations = this.#relations(free.known);
    const reduced = (f: Sparse): Sparse => substituted(f, (x) => relations.forms.get(x) ?? ZERO);
    for (const [x, { derivatives, onFamily }] of free.known) {
      if (relations.kept.has(x)) this.#known.set(x, { derivatives: derivatives.map(reduced), onFamily });
    }

    const forms = free.forms.map(reduced);
    entries.forEach((entry, i) => this.#forms.set(entry, forms[i]));
    if (forms.length === 1 && relations.kept.size === 1) this.#invariants.push([polynomials[0], forms[0]]);
    return { spanned: closure(forms).rows.size, generated: relations.kept.size };
  }

  /** Whether DF(u)[Xu] = X·F(u) for each generator X, where F is a list of entries that were taken in. */
  isEquivariant(entries: readonly Node[], actionOnValues: (unit: Unit) => LinearMap): boolean {
    const forms = entries.map((entry) => this.#formOf(entry));
    return this.#units.every((unit, k) => {
      const action = actionOnValues(unit);
      return forms.every((f, i) => areEqual(this.#derivative(f, k), imageAt(action, i, forms)));
    });
  }

  #formOf(entry: Node): Sparse {
    const form = this.#forms.get(entry);
    demand(form, 'reads a stage on which the action is not known');
    return form;
  }

  #derivative(f: Sparse, k: number): Sparse {
    return derived(f, (x) => (this.#known.get(x) as Known).derivatives[k]);
  }

  /**
   * Writes q·I + r as q·z + r, where z is the variable of an invariant I. Any q keeps the value. The right one
   * shows that the A²[12,12] within c6 does not move, without which c6 would generate thousands of dimensions.
   */
  #withInvariants(f: Sparse): Sparse {
    return this.#invariants.reduce((g, [polynomial, form]) => {
      const [[monomial, k]] = polynomial;
      const q = scaled(k.pow(-1), cofactorOf(monomial, g));
      return sparse.add(g, sparse.mul(q, sparse.sub(form, polynomial)));
    }, f);
  }

  /** Steps 1 and 2: a new variable for each member of a basis of the representation that the polynomials generate. */
  #freeVariables(
    polynomials: readonly Sparse[],
    most: number,
  ): { known: Map<Variable, Known>; forms: Sparse[] } {
    const names = new Names(this.#fresh);
    const forms = polynomials.map((f) => names.formOf(f));
    const known = new Map<Variable, Known>();
    // The loop goes on to the variables that the derivatives need.
    for (const [x, f] of names.polynomials) {
      demand(
        names.polynomials.size <= most,
        `is not a tensor: the Lie algebra moves it in over ${most} dimensions`,
      );
      known.set(x, {
        derivatives: this.#units.map((_, k) => names.formOf(this.#derivative(f, k))),
        onFamily: substituted(f, (y) => (this.#known.get(y) as Known).onFamily),
      });
    }
    return { known, forms };
  }

  /**
   * Step 3. The variables' values at a model make a vector, written as a linear form. The least stable space that
   * holds the vectors of the Hesse family holds those of its orbit, which is dense, and so those of all models.
   * In that space each coordinate is a fixed combination of those at the pivots, so only they need be kept.
   */
  #relations(known: ReadonlyMap<Variable, Known>): { kept: Set<Variable>; forms: Map<Variable, Sparse> } {
    const columns = (row: (facts: Known) => Sparse): Map<string, Sparse> =>
      transpose([...known].map(([x, facts]) => [x, row(facts)]));
    const motions = this.#units.map((_, k) => {
      const matrix = columns(({ derivatives }) => derivatives[k]);
      return (vector: Sparse): Sparse => derived(vector, (x) => matrix.get(x) ?? ZERO);
    });
    const { rows } = closure([...columns(({ onFamily }) => onFamily).values()], motions);
    return { kept: new Set(rows.keys()), forms: transpose(rows) };
  }
}
