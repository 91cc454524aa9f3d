import type * as Main from '../covariants.js';
import type { DegreeEvaluators } from '../evaluator.js';
import { cInvariantsBy, contravariantsBy, hessianBy, invariantsBy } from '../results.js';

/** The functions of the main entry, on the evaluators of a single degree. */
export function inOneDegree(evaluators: DegreeEvaluators): Pick<typeof Main, keyof DegreeEvaluators> {
  const table = { [evaluators.invariants.degree]: evaluators };
  return {
    invariants: (phi, last?, list?) => invariantsBy(table, phi, last, list),
    cInvariants: (phi, last?, list?) => cInvariantsBy(table, phi, last, list),
    hessian: (phi, last?, list?) => hessianBy(table, phi, last, list),
    contravariants: (phi, last?, list?) => contravariantsBy(table, phi, last, list),
  };
}
