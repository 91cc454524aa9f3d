// The covariants of Remark 11.3. The paper only says that they exist, so their values on the Hesse family are our definition.
import { power } from '../../../algebra/rings/ring.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { runOn } from '../interpret.js';
import { kleinDegrees, type Formula, type Terms } from '../paper.js';
import type { Signature } from '../read/evaluators.js';
import type { Module } from '../read/module.js';
import { demand, PROVED, type Claim } from '../report.js';
import { NAMES } from './hesse-polynomials.js';
import { binaryForm, combination, formAt, formOf, forms, kleinForms } from './klein.js';

export const INDIRECT_DEGREE: Degree = 5;

/** The values are Hesse models in x₃, x₂, x₁, x₅, x₄. That is an even permutation, so it keeps c4 and c6. */
const VARIABLES = [2, 1, 0, 4, 3];

// prettier-ignore
const COVARIANTS: readonly (readonly [name: string, kind: Formula['kind'], F: Terms, G: Terms])[] = [
  ['Ψ7', 'equivariant into ∧²W ⊗ V*',
    [[1, 7, 0], [7, 2, 5]],
    [[-7, 5, 2], [1, 0, 7]]],
  ['Ψ17', 'equivariant into ∧²W ⊗ V*',
    [[1, 17, 0], [-119, 12, 5], [187, 7, 10], [-17, 2, 15]],
    [[17, 15, 2], [187, 10, 7], [119, 5, 12], [1, 0, 17]]],
  ['Ξ13', 'equivariant into ∧²W* ⊗ V',
    [[1, 13, 0], [39, 8, 5], [-26, 3, 10]],
    [[-26, 10, 3], [-39, 5, 8], [1, 0, 13]]],
  ['Ξ23', 'equivariant into ∧²W* ⊗ V',
    [[1, 23, 0], [-207, 18, 5], [-391, 13, 10], [-1173, 8, 15], [46, 3, 20]],
    [[46, 20, 3], [1173, 15, 8], [-391, 10, 13], [207, 5, 18], [1, 0, 23]]],
];

export const INDIRECT_FORMULAS = COVARIANTS.map(([name, kind, F, G], output) => ({
  name,
  kind,
  degree: formOf(F).degree(),
  definition: { point: [F, G], variables: VARIABLES },
  evaluator: 'indirectCovariants',
  output,
  from: 0,
  to: SHAPES[INDIRECT_DEGREE].length,
})) satisfies Formula[];

/** Each pencil's evaluator, its two covariants, and the power of D that divides D at its members. */
const PENCILS = [
  { name: 'psiHesse', span: INDIRECT_FORMULAS.slice(0, 2), exponent: 2 },
  { name: 'xiHesse', span: INDIRECT_FORMULAS.slice(2), exponent: 3 },
];

export const INDIRECT_HESSE_SIGNATURES: readonly Signature[] = PENCILS.map(({ name }) => ({
  name,
  inputLength: 3,
  outputLengths: NAMES.map((form) => kleinDegrees(INDIRECT_DEGREE)[form] + 1),
}));

/**
 * The polynomials take c4, c6 and Δ, and give the member's c4, c6 and Δ/(Δ^exponent) as a fifth power. Once the
 * covariants are proved, both sides are invariants, and the Hesse family decides.
 */
export const indirectHesseClaims = ({ evaluators }: Module): Claim[] =>
  PENCILS.map(({ name, span, exponent }) => ({
    functionName: name,
    property: `invariants of λ${span[0].name} + μ${span[1].name}`,
    method: 'identities in Z[a,b,λ,μ]',
    result: PROVED,
    establish(): void {
      const { input, stages, outputs } = evaluators[name];
      // Every division must be exact whatever the three inputs are.
      stages.forEach(runOn(forms, input, forms.generators));
      const klein = kleinForms(INDIRECT_DEGREE);
      const run = runOn(forms, input, [klein.c4, klein.c6, power(forms, klein.D, INDIRECT_DEGREE)]);
      const [, , x, y] = forms.generators;
      const [first, second] = span.map(({ definition }) => definition.point.map(formOf));
      const member = combination(x, first, y, second);
      NAMES.forEach((form, k) => {
        const factor = power(forms, klein.D, form === 'D' ? exponent : 0);
        const emitted = forms.mul(factor, binaryForm(run(outputs[k]), [x, y]));
        demand(forms.equals(emitted, formAt(klein[form], member)), `${form}(λ, μ) is wrong`);
      });
    },
  }));
