// The first half of each proof: the formula is the right one on the Hesse family.
import { rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { power, sum, times } from '../../../algebra/rings/ring.js';
import { pairingWeights, SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { runOn } from '../interpret.js';
import { kleinDegrees, PAPER, type Formula } from '../paper.js';
import type { Evaluator } from '../read/evaluators.js';
import { demand, PROVED, type Claim } from '../report.js';
import type { Circuit } from './circuit.js';
import { combination, formOf, forms, hesseFamily, kleinForms, type Form, type Pair } from './klein.js';

export const allEqual = (left: readonly Form[], right: readonly Form[]): boolean =>
  left.length === right.length && left.every((f, i) => forms.equals(f, right[i]));

function modelAt(n: Degree, [a, b]: Pair): Form[] {
  const [first, second] = hesseFamily(n).basis.map((model) => model.map((k) => forms.constant(k)));
  return combination(a, first, b, second);
}

/** ⟨φ, ψ⟩ of Lemma 6.2, for two points of the family. */
export function pairing(n: Degree, phi: Pair, psi: Pair): Form {
  const [u, v] = [modelAt(n, phi), modelAt(n, psi)];
  const terms = pairingWeights(SHAPES[n]).map((w, i) => times(forms, w, forms.mul(u[i], v[i])));
  return sum(forms, terms);
}

/** What the emitted code gives on the Hesse family: one form for an invariant, and otherwise a point. */
export function restriction(circuit: Circuit, formula: Formula): Form[] {
  const values = circuit.valuesOf(formula, circuit.onHesseFamily);
  if (formula.kind === 'invariant') return values;
  const point = hesseFamily(circuit.n).basis.map((model) => {
    const place = model.findIndex((k) => k === 1n || k === -1n);
    return forms.scale(model[place], values[place]);
  });
  const stays = allEqual(values, modelAt(circuit.n, point));
  demand(stays, `${formula.name} of a Hesse model is not a Hesse model`);
  return point;
}

/** Lemma 4.4 and Definition 6.6. The pairing with each basis model says what εₙ does. */
function isAsDefined(n: Degree, { name }: Formula, values: Form[]): boolean {
  const klein = kleinForms(n);
  if (name === 'c4' || name === 'c6') return allEqual(values, [klein[name]]);
  if (name === 'H') return allEqual(values, klein.partialD);
  const invariant = name === 'P' ? 'c4' : 'c6';
  const [numerator, denominator] = PAPER[n].kappa;
  const factor = denominator * BigInt(kleinDegrees(n)[invariant]);
  const basis = [
    [forms.one, forms.zero],
    [forms.zero, forms.one],
  ];
  return allEqual(
    basis.map((point) => forms.scale(factor, pairing(n, point, values))),
    basis.map((_, i) => forms.scale(numerator, klein[invariant].derivative(i))),
  );
}

function isRightOnFamily(circuit: Circuit, formula: Formula): boolean {
  if (!formula.definition) return isAsDefined(circuit.n, formula, restriction(circuit, formula));
  const { point, variables } = formula.definition;
  const values = circuit.valuesOf(formula, circuit.onHesseFamily);
  const width = variables.length;
  const renamed = values.map((_, i) => values[i - (i % width) + variables[i % width]]);
  return allEqual(renamed, modelAt(circuit.n, point.map(formOf)));
}

export const hesseClaim = (circuit: Circuit, formula: Formula): Claim => ({
  functionName: formula.evaluator,
  property: `${formula.name} on the Hesse family`,
  method: 'identity in Z[a,b]',
  result: PROVED,
  establish: () => demand(isRightOnFamily(circuit, formula), `${formula.name} is wrong on the Hesse family`),
});

/** Then all that is proved of c4 and c6, and of the divisions on the way to them, holds for both evaluators. */
export const sameInvariantsClaim = ({ evaluators: { cInvariants, invariants } }: Circuit): Claim => ({
  functionName: cInvariants.name,
  property: 'c4 and c6 are those of invariants',
  method: 'identical circuits',
  result: PROVED,
  establish(): void {
    const shared = cInvariants.stages.every((stage) => invariants.stages.includes(stage));
    demand(
      shared && cInvariants.outputs[0] === invariants.outputs[0],
      'does not run the stages of invariants',
    );
  },
});

export const discriminantClaim = ({ name, outputs: [c4c6, discriminant] }: Evaluator): Claim => ({
  functionName: name,
  property: '1728Δ = c4³ − c6²',
  method: 'identity in Q[c4,c6]',
  result: PROVED,
  establish(): void {
    const { functionName, reads } = discriminant;
    demand(reads.join() === c4c6.array, `reads more than ${c4c6.array}`, functionName);
    const ring = polynomialRing(rationals, ['c4', 'c6']);
    const [c4, c6] = ring.generators;
    const [value] = runOn(ring, c4c6.array, ring.generators)(discriminant);
    const holds = ring.equals(times(ring, 1728, value), ring.sub(power(ring, c4, 3), power(ring, c6, 2)));
    demand(holds, 'Δ is not (c4³ − c6²)/1728', functionName);
  },
});
