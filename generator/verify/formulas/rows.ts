// What is claimed of the formulas of one circuit, and what each claim rests on.
import type { Formula } from '../paper.js';
import type { Program } from '../programs.js';
import type { Stage } from '../read/evaluators.js';
import type { Row, Settle } from '../report.js';
import { StageProofs } from '../stages/claims.js';
import type { Circuit } from './circuit.js';
import { divisionClaim } from './divisions.js';
import { equivarianceClaim } from './equivariance.js';
import { discriminantClaim, hesseClaim, sameInvariantsClaim } from './hesse-family.js';
import { doubleEvectantClaim, pairingClaim } from './identities.js';

/** Settles the equivariance of each formula that it is given. An invariant must come before its evectant. */
function equivarianceOn(circuit: Circuit, settle: Settle): (formula: Formula) => Row {
  const proofs = new StageProofs(circuit);
  const settled = new Map<Stage | string, Row>();
  const byStages = (formula: Formula): Row => {
    const premises = formula.evectantOf ? [settled.get(formula.evectantOf.name) as Row] : [];
    for (const stage of proofs.stagesOf(formula)) {
      const row = settled.get(stage) ?? settle(proofs.stageClaim(formula, stage), premises);
      settled.set(stage, row);
      premises.push(row);
    }
    return settle(proofs.formulaClaim(formula), premises);
  };
  return (formula) => {
    const row = circuit.expands(formula) ? settle(equivarianceClaim(circuit, formula)) : byStages(formula);
    settled.set(formula.name, row);
    return row;
  };
}

export function settleFormulas({ formulas, evaluators }: Program, circuit: Circuit, settle: Settle): void {
  const equivariance = equivarianceOn(circuit, settle);
  const equivariant = [...new Set(formulas.map(({ evaluator }) => evaluator))].flatMap((name) => {
    const own = formulas.filter(({ evaluator }) => evaluator === name);
    const rows = own.map((formula) => {
      settle(hesseClaim(circuit, formula));
      return equivariance(formula);
    });
    if (name === 'invariants') rows.push(settle(discriminantClaim(circuit.evaluators[name])));
    settle(divisionClaim(circuit, own), rows);
    return rows;
  });
  if (!('invariants' in evaluators)) return;
  settle(sameInvariantsClaim(circuit));
  for (const claim of [pairingClaim(circuit), doubleEvectantClaim(circuit)]) settle(claim, equivariant);
}
