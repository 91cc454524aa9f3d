import { range } from '../../../algebra/lists.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../../algebra/polynomials/polynomial.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { runOn, type Run } from '../interpret.js';
import type { Formula } from '../paper.js';
import type { Module } from '../read/module.js';
import { hesseFamily, type Form } from './klein.js';

/** Beyond this degree the formulas are too large to expand (§11). */
const LARGEST_EXPANDED_DEGREE = 4;

/** The name of the array that holds the model. */
export const MODEL = 'u';

/** The evaluators of one degree, with the runs that several proofs share. */
export class Circuit {
  readonly expandable: boolean;
  /** Z[u], the polynomials in a model's coefficients. */
  readonly ring: PolynomialRing<bigint>;
  readonly expanded: Run<Polynomial<bigint>>;
  readonly onHesseFamily: Run<Form>;

  constructor(
    readonly n: Degree,
    readonly evaluators: Module['evaluators'],
  ) {
    const variables = range(SHAPES[n].length).map((i) => `u${i}`);
    this.expandable = n <= LARGEST_EXPANDED_DEGREE;
    this.ring = polynomialRing(integers, variables);
    this.expanded = runOn(this.ring, MODEL, this.ring.generators);
    const { generic } = hesseFamily(n);
    this.onHesseFamily = runOn(generic[0].ring, MODEL, generic);
  }

  valuesOf<T>({ evaluator, output, from, to }: Formula, run: Run<T>): T[] {
    return run(this.evaluators[evaluator].outputs[output]).slice(from, to);
  }
}
