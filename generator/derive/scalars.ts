import { buildMatrix, multiply, transpose } from '../../algebra/linear/matrix.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';
import { seededRandom, type Random } from '../../algebra/integers/random.js';
import { clearDenominators, type Rational } from '../../algebra/integers/rational.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { hesseModel } from '../../runtime/models/hesse-family.js';
import { model } from '../../runtime/models/model.js';
import { transform, transformation, type Transformation } from '../../runtime/models/transformation.js';
import { evaluateAt } from '../circuit/evaluation.js';
import type { Node } from '../circuit/graph.js';
import { quotientNode, sumNode } from '../circuit/node.js';
import { determinedUnknowns, identityEquations, uniqueSolution } from './identification.js';
import { hesseRing, kleinForms, type Form } from './klein.js';

export type Normalised = 'c4' | 'c6' | 'hessian';

/** Named terms, each with one node for c4 or c6, or one a coefficient for the Hessian. */
export type Ansatz = Readonly<Record<string, readonly Node[]>>;

export interface SolvedScalar {
  readonly formula: string;
  readonly term: string;
  readonly value: Rational;
  readonly solvedFrom: 'the Hesse family' | 'equivariance';
}

/** A product of a lower and an upper unitriangular matrix, so dense and of determinant 1. */
export function specialLinear(random: Random, size: number): bigint[][] {
  const triangular = (): bigint[][] =>
    buildMatrix(size, size, (i, j) => (i === j ? 1n : i > j ? 1n + random.bigBelow(3n) : 0n));
  return multiply(integers, triangular(), transpose(triangular()));
}

/** Solves for the scalars of one degree's constructions, and keeps a record of them. */
export class Normaliser {
  readonly solved: SolvedScalar[] = [];
  readonly #random = seededRandom(2010);

  constructor(private readonly degree: Degree) {}

  /**
   * The combination of the terms that is Klein's c4 or c6 on the Hesse family (Lemma 4.4), or u_n∘∂D
   * there (Definition 6.6). It must also commute with the group, which fixes any scalar that the family
   * cannot see, and is a check on the others.
   */
  solve(formula: Normalised, ansatz: Ansatz): Node[] {
    const terms = Object.values(ansatz);
    const klein = kleinForms(this.degree);
    const [a, b] = hesseRing.generators;
    const family = hesseModel(this.degree, a, b, hesseRing).coefficients;
    const target =
      formula === 'hessian'
        ? hesseModel(this.degree, ...klein.partialD, hesseRing).coefficients
        : [klein[formula]];

    const values = terms.map((nodes) => evaluateAt(hesseRing, nodes, family));
    const onFamily = target.flatMap((form, i) =>
      identityEquations(
        values.map((value) => value[i]),
        form,
      ),
    );
    const offFamily = terms.flatMap((_, k) => this.#equivariance(terms, family, target, [k + 2, 4 * k + 12]));
    const scalars = uniqueSolution(
      [...onFamily, ...offFamily],
      terms.length,
      `${formula} in degree ${this.degree}`,
    );

    const seen = determinedUnknowns(onFamily, terms.length);
    Object.keys(ansatz).forEach((term, k) =>
      this.solved.push({
        formula,
        term,
        value: scalars[k],
        solvedFrom: seen[k] ? 'the Hesse family' : 'equivariance',
      }),
    );
    const { numerators, denominator } = clearDenominators(scalars);
    return target.map((_, i) =>
      quotientNode(sumNode(terms.map((nodes, k) => [numerators[k], nodes[i]])), denominator),
    );
  }

  /** The equations F(gφ) = gF(φ), or F(gφ) = F(φ) for an invariant, at one Hesse model φ and one g in G_n. */
  #equivariance(
    terms: readonly (readonly Node[])[],
    family: readonly Form[],
    target: readonly Form[],
    point: readonly number[],
  ): Rational[][] {
    const g = this.#groupElement();
    const at = (forms: readonly Form[]): Rational[] =>
      forms.map((form) => form.evaluate(point.map(rationals.from)));
    const moved = (forms: readonly Form[]): readonly Rational[] =>
      transform(g, model(this.degree, at(forms), rationals)).coefficients;
    const values = terms.map((nodes) => evaluateAt(rationals, nodes, moved(family)));
    return (target.length === 1 ? at(target) : moved(target)).map((value, i) => [
      ...values.map((v) => v[i]),
      value,
    ]);
  }

  #groupElement(): Transformation {
    const { sizeOfA } = SHAPES[this.degree];
    const B = specialLinear(this.#random, this.degree);
    return transformation(
      this.degree,
      sizeOfA === 1 ? { B } : { A: specialLinear(this.#random, sizeOfA), B },
    );
  }
}
