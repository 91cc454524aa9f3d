// The polynomials of §8, §9 and §13, and the theorems that tie them to the five formulas.
import { power, sum } from '../../../algebra/rings/ring.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { runOn } from '../interpret.js';
import { kleinDegrees, PAPER, type HesseName } from '../paper.js';
import type { Evaluator, Signature } from '../read/evaluators.js';
import type { Module } from '../read/module.js';
import { demand, PROVED, type Claim } from '../report.js';
import type { Circuit } from './circuit.js';
import { allEqual } from './hesse-family.js';
import { multipleAt, restrictions } from './identities.js';
import {
  binaryForm,
  combination,
  formAt,
  forms,
  inKleinForms,
  kleinForms,
  type Form,
  type Pair,
} from './klein.js';

/** The order of the results of the Hesse polynomials, and what α, β and γ come from. */
export const NAMES: readonly HesseName[] = ['D', 'c4', 'c6'];
const RUBIN_SILVERBERG: readonly HesseName[] = ['c4', 'c6', 'D'];

const [c4, c6, x, y] = forms.generators;
const c4Squared = forms.mul(c4, c4);
const c4Cubed = power(forms, c4, 3);
const delta = forms.sub(c4Cubed, forms.mul(c6, c6));

export function hesseSignatures(n: Degree): Signature[] {
  const lengths = (names: readonly HesseName[]): number[] => names.map((name) => kleinDegrees(n)[name] + 1);
  return [
    { name: `hesse${n}`, inputLength: 2, outputLengths: lengths(NAMES) },
    { name: `dualHesse${n}`, inputLength: 2, outputLengths: lengths(NAMES) },
    { name: `rubinSilverberg${n}`, inputLength: 1, outputLengths: lengths(RUBIN_SILVERBERG) },
  ];
}

/** The results as polynomials over Z in the input, which also shows that every division is exact. */
function coefficientsOf({ input, stages, outputs }: Evaluator): Form[][] {
  const run = runOn(forms, input, forms.generators);
  stages.forEach(run);
  return outputs.map(run);
}

/** The three (dual) Hesse polynomials at a point, over Z[c4,c6]. */
function polynomialsAt(evaluator: Evaluator, point: Pair = [x, y]): Record<HesseName, Form> {
  const [D, c4, c6] = coefficientsOf(evaluator).map((coefficients) => binaryForm(coefficients, point));
  return { D, c4, c6 };
}

/** Klein's c4 and c6 are algebraically independent, so Lemma 8.4 determines the Hesse polynomials. */
export const lemmaClaim = (n: Degree, { evaluators }: Module): Claim => ({
  functionName: `hesse${n}`,
  property: 'Lemma 8.4',
  method: 'identities in Z[a,b,λ,μ]',
  result: PROVED,
  establish(): void {
    const klein = kleinForms(n);
    const inAB = inKleinForms(klein);
    const hesse = polynomialsAt(evaluators[`hesse${n}`]);
    const point = combination(x, forms.generators.slice(0, 2), y, klein.partialD);
    for (const name of NAMES) {
      const emitted = forms.mul(inAB(hesse[name]), name === 'D' ? klein.D : forms.one);
      demand(forms.equals(emitted, formAt(klein[name], point)), `${name}(λ, μ) is wrong`);
    }
  },
});

export const dualClaim = (n: Degree, { evaluators }: Module): Claim => ({
  functionName: `dualHesse${n}`,
  property: 'the definition in §9',
  method: 'identities in Z[c4,c6,ξ,η]',
  result: PROVED,
  establish(): void {
    const point = combination(x, [c6, forms.neg(c4)], y, [c4Squared, forms.neg(c6)]);
    const hesse = polynomialsAt(evaluators[`hesse${n}`], point);
    const duals = polynomialsAt(evaluators[`dualHesse${n}`]);
    for (const name of NAMES) {
      const [sign, exponent, dual] = PAPER[n].duals[name];
      const factor = forms.scale(BigInt(sign), power(forms, delta, exponent));
      demand(forms.equals(hesse[name], forms.mul(factor, duals[dual])), `the dual ${dual}(ξ, η) is wrong`);
    }
  },
});

/** With δ = c4³ − c6², putting t = δx and J = c4³/δ clears the denominators of the definition. */
export const rubinSilverbergClaim = (n: Degree, { evaluators }: Module): Claim => ({
  functionName: `rubinSilverberg${n}`,
  property: 'the definitions in §13',
  method: 'identities in Z[c4,c6,t]',
  result: PROVED,
  establish(): void {
    const point = combination(forms.one, [forms.one, forms.zero], forms.mul(x, c6), [forms.neg(c6), c4]);
    const hesse = polynomialsAt(evaluators[`hesse${n}`], point);
    coefficientsOf(evaluators[`rubinSilverberg${n}`]).forEach((coefficients, k) => {
      const message = `${'αβγ'[k]}(J, t) is wrong`;
      const terms = coefficients.flatMap((polynomial, j) =>
        polynomial.terms().map(({ exponents: [i], coefficient }) => {
          demand(i <= j, message);
          return forms.mul(forms.monomial([3 * i, 0, j, 0], coefficient), power(forms, delta, j - i));
        }),
      );
      const emitted = forms.mul(sum(forms, terms), [c4, c6, forms.one][k]);
      demand(forms.equals(emitted, hesse[RUBIN_SILVERBERG[k]]), message);
    });
  },
});

/** The pencil xU + yH of §8, or the pencil xP + yQ of §9, on the Hesse family. */
function pencilIdentities(
  circuit: Circuit,
  module: Module,
  dual: boolean,
): Record<'covariants' | 'contravariants', () => void> {
  const { n } = circuit;
  const on = restrictions(circuit);
  const inAB = inKleinForms(on);
  const polynomials = polynomialsAt(module.evaluators[`${dual ? 'dualHesse' : 'hesse'}${n}`]);
  const [own, other] = dual
    ? [
        [on.P, on.Q],
        [on.U, on.H],
      ]
    : [
        [on.U, on.H],
        [on.P, on.Q],
      ];
  const point = combination(x, own[0], y, own[1]);
  const tau = dual ? PAPER[n].tau : 1n;
  const degree = (name: HesseName): bigint => BigInt(kleinDegrees(n)[name]);
  const gradient = (name: HesseName): Form[] => [2, 3].map((i) => polynomials[name].derivative(i));
  const check = (name: string, left: Form[], right: Form[]): void =>
    demand(allEqual(left, right), `the identity for ${name} fails`);
  const invariants = [
    ['c4', 'P', tau ** 2n],
    ['c6', 'Q', tau ** 3n],
  ] as const;
  return {
    covariants(): void {
      for (const [name, , factor] of invariants) {
        check(name, multipleAt(factor, [on[name]], point), [inAB(polynomials[name])]);
      }
      const [byX, byY] = gradient('D').map(inAB);
      check(
        'H',
        multipleAt(tau * degree('D'), on.H, point),
        combination(forms.neg(byY), own[0], byX, own[1]),
      );
    },
    // The paper's inverse matrix is the adjugate over δ, so both sides are multiplied by δ.
    contravariants(): void {
      for (const [invariant, name, factor] of invariants) {
        const [byX, byY] = gradient(invariant);
        const [f, g] = combination(byX, [c4Squared, forms.neg(c6)], byY, [forms.neg(c6), c4]).map(inAB);
        const left = multipleAt(factor * degree(invariant), on[name], point);
        check(
          name,
          left.map((form) => forms.mul(inAB(delta), form)),
          combination(f, other[0], g, other[1]),
        );
      }
    },
  };
}

const THEOREMS = [
  ['Theorem 8.5', false, ['covariants']],
  ['Theorem 9.1', false, ['contravariants']],
  ['Theorem 9.2', true, ['covariants', 'contravariants']],
] as const;

/** These rest on the equivariance of the circuit's formulas. */
export const theoremClaims = (circuit: Circuit, module: Module): Claim[] =>
  THEOREMS.map(([property, dual, parts]) => ({
    functionName: `${dual ? 'dualHesse' : 'hesse'}${circuit.n}`,
    property,
    method: `identities in Z[a,b,${dual ? 'ξ,η' : 'λ,μ'}]`,
    result: PROVED,
    establish(): void {
      const identities = pencilIdentities(circuit, module, dual);
      for (const part of parts) identities[part]();
    },
  }));
