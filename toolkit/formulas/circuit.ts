import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { Degree } from '../../runtime/models/degrees.js';

export const FORMULA_NAMES = ['c4', 'c6', 'hessian', 'P', 'Q'] as const;
/** The name of a formula that exists in every degree. */
export type FormulaName = (typeof FORMULA_NAMES)[number];

/** The covariants of Remark 11.3, which exist in degree 5 only. */
export const INDIRECT_FORMULA_NAMES = ['Psi7', 'Psi17', 'Xi13', 'Xi23'] as const;
/** The name of a formula that exists in degree 5 only. */
export type IndirectFormulaName = (typeof INDIRECT_FORMULA_NAMES)[number];

export const ALL_FORMULA_NAMES = [...FORMULA_NAMES, ...INDIRECT_FORMULA_NAMES];
export type AnyFormulaName = FormulaName | IndirectFormulaName;

/** Goes up only when a reader of the old form would misread the new one. */
export const CIRCUIT_VERSION = 1;

/** An integer times a product of inputs and earlier steps. A name is repeated for a power. */
export interface Term {
  readonly coefficient: bigint;
  readonly factors: readonly string[];
}

/** A named value: the sum of the terms, over the divisor if there is one. The division is exact. */
export interface Step {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly divisor?: bigint;
}

export interface Stage {
  readonly name: string;
  readonly description: string;
  readonly steps: readonly Step[];
}

/** Straight-line code, in which no name is given twice. */
export interface Code {
  readonly inputs: readonly string[];
  readonly stages: readonly Stage[];
  readonly outputs: readonly string[];
}

/** One formula. This is the JSON export, and every other export is printed from it. */
export interface Circuit extends Code {
  readonly version: typeof CIRCUIT_VERSION;
  readonly degree: Degree;
  readonly formula: AnyFormulaName;
  readonly description: string;
  /** Sentences on the order of the coefficients. */
  readonly conventions: readonly string[];
}

export const isInvariant = (formula: AnyFormulaName): boolean => formula === 'c4' || formula === 'c6';

/** Short formulas are given expanded. From degree 4 on, each would have thousands of terms or more. */
export const isShort = (degree: Degree): boolean => degree <= 3;

export const termsOf = (f: Polynomial<bigint>): Term[] =>
  f.terms().map(({ coefficient, exponents }) => ({
    coefficient,
    factors: exponents.flatMap((e, i) => Array<string>(e).fill(f.ring.variables[i])),
  }));

/** The code of polynomials in the inputs, each written out in one step. */
export const expandedCode = (outputs: readonly string[], values: readonly Polynomial<bigint>[]): Code => ({
  inputs: values[0].ring.variables,
  stages: [
    {
      name: 'expanded',
      description: 'The formula as polynomials over Z in the coefficients of the model.',
      steps: outputs.map((name, i) => ({ name, terms: termsOf(values[i]) })),
    },
  ],
  outputs,
});
