/** Where each formula stands in the emitted ring target. */
import { CATALOGUE, type CatalogueEntry } from '../../generated/catalogue.js';
import { PLANS as plans2 } from '../../generated/plans/degree2.js';
import { PLANS as plans3 } from '../../generated/plans/degree3.js';
import { PLANS as plans4 } from '../../generated/plans/degree4.js';
import { PLANS as plans5 } from '../../generated/plans/degree5.js';
import { PLANS as indirectPlans } from '../../generated/plans/indirect.js';
import type { EvaluatorName, Plan } from '../../generated/plans/plan.js';
import * as ring2 from '../../generated/ring/degree2.js';
import * as ring3 from '../../generated/ring/degree3.js';
import * as ring4 from '../../generated/ring/degree4.js';
import * as ring5 from '../../generated/ring/degree5.js';
import * as indirectRing from '../../generated/ring/indirect.js';
import type { Operations } from '../../generated/ring/operations.js';
import { assertIndirectDegree } from '../../runtime/evaluate/indirect/degree.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { INDIRECT_FORMULA_NAMES, type AnyFormulaName, type FormulaName } from './circuit.js';

export interface Source {
  readonly catalogue: CatalogueEntry;
  /** The emitted module, which has a function for each stage. */
  readonly functions: Readonly<Record<string, unknown>>;
  /** The evaluator that computes the formula, and its plan. */
  evaluate<T>(ring: Operations<T>, u: readonly T[]): T[][];
  readonly plan: Plan;
  /** The formula's values, among the arrays that the evaluator returns. */
  pick<T>(results: readonly T[][]): T[];
}

const MODULES = { 2: ring2, 3: ring3, 4: ring4, 5: ring5 };
const PLANS = { 2: plans2, 3: plans3, 4: plans4, 5: plans5 };

const PLACES: Readonly<Record<FormulaName, { evaluator: EvaluatorName; pick: Source['pick'] }>> = {
  c4: { evaluator: 'cInvariants', pick: ([[c4]]) => [c4] },
  c6: { evaluator: 'cInvariants', pick: ([[, c6]]) => [c6] },
  hessian: { evaluator: 'hessian', pick: ([H]) => H },
  P: { evaluator: 'contravariants', pick: ([P]) => P },
  Q: { evaluator: 'contravariants', pick: ([, Q]) => Q },
};

const isInEveryDegree = (formula: AnyFormulaName): formula is FormulaName => formula in PLACES;

/** @throws INVALID_DEGREE if there is no such formula in this degree. */
export function sourceOf(degree: Degree, formula: AnyFormulaName): Source {
  if (isInEveryDegree(formula)) {
    const [{ evaluator, pick }, functions] = [PLACES[formula], MODULES[degree]];
    const plan = PLANS[degree][evaluator];
    return { catalogue: CATALOGUE[degree], functions, evaluate: functions[evaluator], plan, pick };
  }
  assertIndirectDegree(degree);
  return {
    catalogue: CATALOGUE.indirect,
    functions: indirectRing,
    evaluate: indirectRing.indirectCovariants,
    plan: indirectPlans.indirectCovariants,
    pick: (results) => results[INDIRECT_FORMULA_NAMES.indexOf(formula)],
  };
}

export function listing(
  { stages }: CatalogueEntry,
  stage: string,
): { description: string; labels: string[] } {
  const entry = stages.find(({ name }) => name === stage);
  if (!entry) throw new Error(`the catalogue has no stage ${stage}`);
  return { description: entry.description, labels: entry.labels.split(' ') };
}
