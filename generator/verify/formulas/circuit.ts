import { range } from '../../../algebra/lists.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../../algebra/polynomials/polynomial.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { runOn, type Arithmetic, type Run } from '../interpret.js';
import type { Formula } from '../paper.js';
import type { Node } from '../read/graph.js';
import type { Module } from '../read/module.js';
import { hesseFamily, type Form } from './klein.js';

/** The formulas that are proved by expanding them in the model's coefficients. The others are too large for that. */
const EXPANDED: Readonly<Record<Degree, readonly string[]>> = {
  2: ['c4', 'c6', 'H', 'P', 'Q'],
  3: ['c4', 'c6', 'H', 'P', 'Q'],
  4: ['c4', 'c6', 'H', 'P'],
  5: [],
};

/** The name of the array that holds the model. */
export const MODEL = 'u';

/** The degree of zero, which is homogeneous of every degree. NaN marks a sum of unlike degrees. */
const ANY_DEGREE = -Infinity;
const commonDegree = (d: number, e: number): number =>
  d === e || Math.min(d, e) === ANY_DEGREE ? Math.max(d, e) : NaN;

export const degrees: Arithmetic<number> = {
  fromInteger: (k) => (k === 0n ? ANY_DEGREE : 0),
  add: commonDegree,
  sub: commonDegree,
  mul: (d, e) => d + e,
  divideByInteger: (d) => d,
};

/** The evaluators of one file, with the runs that several proofs share. */
export class Circuit {
  /** The entries of the model. */
  readonly model: readonly Node[];
  /** The degree of each value in the model's coefficients, or NaN if the code does not show it homogeneous. */
  readonly degrees: Run<number>;
  /** Z[u], the polynomials in a model's coefficients. */
  readonly ring: PolynomialRing<bigint>;
  readonly expanded: Run<Polynomial<bigint>>;
  readonly onHesseFamily: Run<Form>;

  constructor(
    readonly n: Degree,
    readonly evaluators: Module['evaluators'],
  ) {
    const variables = range(SHAPES[n].length).map((i) => `u${i}`);
    this.model = Object.values(evaluators)[0].inputEntries;
    this.degrees = runOn(
      degrees,
      MODEL,
      this.model.map(() => 1),
    );
    this.ring = polynomialRing(integers, variables);
    this.expanded = runOn(this.ring, MODEL, this.ring.generators);
    const { generic } = hesseFamily(n);
    this.onHesseFamily = runOn(generic[0].ring, MODEL, generic);
  }

  expands({ name }: Formula): boolean {
    return EXPANDED[this.n].includes(name);
  }

  valuesOf<T>({ evaluator, output, from, to }: Formula, run: Run<T>): T[] {
    return run(this.evaluators[evaluator].outputs[output]).slice(from, to);
  }
}
