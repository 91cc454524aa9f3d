/** Reads the formulas off the emitted ring target by running it, so that what is exported is what is verified. */
import { CATALOGUE } from '../../generated/catalogue.js';
import { PLANS, type EvaluatorName } from '../../generated/plans.js';
import * as ring2 from '../../generated/ring/degree2.js';
import * as ring3 from '../../generated/ring/degree3.js';
import * as ring4 from '../../generated/ring/degree4.js';
import * as ring5 from '../../generated/ring/degree5.js';
import type { Operations } from '../../generated/ring/operations.js';
import { integers } from '../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { operationsOf } from '../../runtime/evaluate/operations.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { CIRCUIT_VERSION, expandedCode, isShort } from './circuit.js';
import type { Circuit, Code, FormulaName, Stage, Step, Term } from './circuit.js';
import { conventionsOf } from './conventions.js';
import { anonymousName, simplify } from './simplify.js';

const MODULES = { 2: ring2, 3: ring3, 4: ring4, 5: ring5 };

/** It takes the arrays that it reads, and then the one that it fills. */
type StageFunction = (ring: Operations<string>, ...arrays: (readonly string[])[]) => void;

/** Where each formula stands among the arrays that an evaluator returns. */
const SOURCES: Readonly<
  Record<FormulaName, { evaluator: EvaluatorName; pick<T>(results: readonly T[][]): T[] }>
> = {
  c4: { evaluator: 'invariants', pick: ([[c4]]) => [c4] },
  c6: { evaluator: 'invariants', pick: ([[, c6]]) => [c6] },
  hessian: { evaluator: 'hessian', pick: ([H]) => H },
  P: { evaluator: 'contravariants', pick: ([P]) => P },
  Q: { evaluator: 'contravariants', pick: ([, Q]) => Q },
};

function listing(degree: Degree, stage: string): { description: string; labels: string[] } {
  const entry = CATALOGUE[degree].stages.find(({ name }) => name === stage);
  if (!entry) throw new Error(`the catalogue of degree ${degree} has no stage ${stage}`);
  return { description: entry.description, labels: entry.labels.split(' ') };
}

const inputOf = (degree: Degree): string => CATALOGUE[degree].stages[0].name;

const term = (coefficient: bigint, ...factors: string[]): Term => ({ coefficient, factors });

/** A ring whose elements are names, and whose operations are only written down. */
const recordingRing = (record: (step: Omit<Step, 'name'>) => string): Operations<string> => ({
  integer: (k) => record({ terms: k === 0n ? [] : [term(k)] }),
  sum: (...names) => record({ terms: names.map((name) => term(1n, name)) }),
  sub: (a, b) => record({ terms: [term(1n, a), term(-1n, b)] }),
  neg: (a) => record({ terms: [term(-1n, a)] }),
  mul: (a, b) => record({ terms: [term(1n, a, b)] }),
  scale: (k, a) => record({ terms: [term(k, a)] }),
  divide: (a, divisor) => record({ terms: [term(1n, a)], divisor }),
});

/** A formula in the stages of the emitted file. */
export function stagedCode(degree: Degree, formula: FormulaName): Code {
  const { evaluator, pick } = SOURCES[formula];
  const plan = PLANS[degree][evaluator];
  const functions: Readonly<Record<string, unknown>> = MODULES[degree];

  // Labels are distinct within an emitted function, but two stages may share one.
  const taken = new Set<string>();
  const fresh = (wanted: string): string => {
    let name = wanted;
    for (let k = 2; taken.has(name); k++) name = `${wanted}_${k}`;
    taken.add(name);
    return name;
  };

  const inputs = listing(degree, inputOf(degree)).labels.map(fresh);
  const arrays = { [inputOf(degree)]: inputs };
  let recorded = 0;
  const stages = plan.steps.map(({ stage, reads }): Stage => {
    const { description, labels } = listing(degree, stage);
    const steps: Step[] = [];
    const ring = recordingRing((step) => {
      steps.push({ name: anonymousName(++recorded), ...step });
      return anonymousName(recorded);
    });
    const values: string[] = [];
    (functions[`${stage}Stage`] as StageFunction)(ring, ...reads.map((read) => arrays[read]), values);
    if (values.length !== labels.length) throw new Error(`the catalogue does not fit the stage ${stage}`);
    arrays[stage] = labels.map(fresh);
    steps.push(...values.map((value, i) => ({ name: arrays[stage][i], terms: [term(1n, value)] })));
    return { name: stage, description, steps };
  });
  return simplify({ inputs, stages, outputs: pick(plan.outputs.map(({ stage }) => arrays[stage])) }, fresh);
}

/** A formula as the value of the emitted evaluator at the generic model. */
function codeAtGenericModel(degree: Degree, formula: FormulaName): Code {
  const { evaluator, pick } = SOURCES[formula];
  const ring = polynomialRing(integers, listing(degree, inputOf(degree)).labels);
  return expandedCode(
    pick(PLANS[degree][evaluator].outputs.map(({ stage }) => listing(degree, stage).labels)),
    pick(MODULES[degree][evaluator](operationsOf(ring), ring.generators)),
  );
}

export const circuitOf = (degree: Degree, formula: FormulaName): Circuit => ({
  version: CIRCUIT_VERSION,
  degree,
  formula,
  description: CATALOGUE[degree].descriptions[formula],
  conventions: conventionsOf(degree, formula),
  ...(isShort(degree) ? codeAtGenericModel : stagedCode)(degree, formula),
});
