import { range } from '../../algebra/lists.js';
import { buildMatrix } from '../../algebra/linear/matrix.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { SHAPES, UPPER_ENTRIES, type Degree } from '../../runtime/models/degrees.js';
import { formsOf } from '../../runtime/models/forms.js';
import { Model } from '../../runtime/models/model.js';
import { countOperations } from '../circuit/cost.js';
import type { KnownDerivatives } from '../circuit/gradient.js';
import type { Node, Stage } from '../circuit/graph.js';
import { circuits } from '../circuit/node.js';
import { optimise } from '../circuit/passes/optimise.js';
import { splitAtDegree } from '../circuit/splitting.js';
import { finishedStage, inputStage } from '../circuit/stage.js';
import type { Normaliser } from './scalars.js';

/** Ω[l,m;r,s]: the second derivative by x_r and x_s of the entry (l, m) of an alternating matrix of quadrics. */
export type Omega = (l: number, m: number, r: number, s: number) => Node;

/** What each degree's file provides. The contravariants follow from c4 and c6. */
export interface Construction {
  /** The mathematics in words, for the emitted files and the docs. */
  readonly descriptions: Readonly<Record<'c4' | 'c6' | 'hessian', string>>;
  readonly c4c6: Stage;
  readonly hessian: Stage;
  readonly omega?: Omega;
  /** The derivatives of a stage through which both c4 and c6 pass. */
  readonly derivatives?: KnownDerivatives;
  /** How hard to look for a Horner scheme for P and Q; only for formulas that are small when expanded. */
  readonly hornerTrials?: number;
}

export type Construct = (u: readonly Node[], normaliser: Normaliser) => Construction;

/** Identifiers for a model's coefficients: the letter, the form where there are several, and the monomial. */
export function coefficientLabels(degree: Degree, letter: string): string[] {
  const { forms, monomials, variables } = SHAPES[degree];
  const formName = (k: number): string =>
    forms === 1 ? '' : forms === 2 ? `${k + 1}` : digits(UPPER_ENTRIES[k]);
  const monomialName = (exponents: readonly number[]): string =>
    exponents.map((e, i) => variables[i].repeat(e)).join('');
  return range(forms).flatMap((k) =>
    monomials.map((exponents) => `${letter}${formName(k)}_${monomialName(exponents)}`),
  );
}

export const modelStage = (degree: Degree): Stage =>
  inputStage({
    name: 'u',
    description: 'The coefficients of the model.',
    labels: coefficientLabels(degree, 'u'),
  });

/** Indices as the paper counts them, from 1. */
export const digits = (indices: readonly number[]): string => indices.map((i) => i + 1).join('');

export const genericForms = (degree: Degree, u: readonly Node[]): Polynomial<Node>[] =>
  formsOf(new Model(degree, [...u], circuits));

export const coefficientsOf = (degree: Degree, form: Polynomial<Node>): Node[] =>
  SHAPES[degree].monomials.map((exponents) => form.coefficient(exponents));

/** The constant that is left after differentiating by these variables. */
export const constantDerivative = (form: Polynomial<Node>, variables: readonly number[]): Node =>
  variables.reduce((f, i) => f.derivative(i), form).coefficient(form.ring.variables.map(() => 0));

export const secondDerivatives = (form: Polynomial<Node>): Polynomial<Node>[][] =>
  buildMatrix(form.ring.variables.length, form.ring.variables.length, (i, j) =>
    form.derivative(i).derivative(j),
  );

interface Tuning {
  readonly hornerTrials?: number;
  /** The terms up to this degree get a stage of their own, to run in doubles. */
  readonly earlyDegree?: number;
  /** Whether that stage also repeats the earlier values that are still needed, which pays if they are few. */
  readonly earlyAlone?: boolean;
}

function outputStage(
  name: string,
  description: string,
  labels: string[],
  values: readonly Node[],
  tuning: Tuning,
): Stage {
  let roots = optimise(values, tuning.hornerTrials);
  if (tuning.earlyDegree) {
    const early = {
      name: `${name}Terms`,
      description: `The parts of the stage \`${name}\` of degree at most ${tuning.earlyDegree}.`,
    };
    roots = splitAtDegree(roots, tuning.earlyDegree, early, 'e', tuning.earlyAlone);
  }
  return finishedStage({ name, description, labels }, roots, countOperations(values));
}

export const c4c6Stage = (values: readonly Node[], tuning: Tuning = {}): Stage =>
  outputStage('c4c6', 'The invariants c4 and c6 (Theorem 2.4).', ['c4', 'c6'], values, tuning);

export const hessianStage = (degree: Degree, values: readonly Node[], tuning: Tuning = {}): Stage =>
  outputStage(
    'H',
    'The coefficients of the Hessian H (Definition 6.6).',
    coefficientLabels(degree, 'H'),
    values,
    tuning,
  );
