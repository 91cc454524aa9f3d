/** Reads the formulas off the emitted ring target by running it, so that what is exported is what is verified. */
import type { Operations } from '../../generated/ring/operations.js';
import { integers } from '../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { operationsOf } from '../../runtime/evaluate/operations.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { CIRCUIT_VERSION, expandedCode, isShort } from './circuit.js';
import type { AnyFormulaName, Circuit, Code, Stage, Step, Term } from './circuit.js';
import { conventionsOf } from './conventions.js';
import { anonymousName, simplify } from './simplify.js';
import { listing, sourceOf, type Source } from './sources.js';

/** It takes the arrays that it reads, and then the one that it fills. */
type StageFunction = (ring: Operations<string>, ...arrays: (readonly string[])[]) => void;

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
export function stagedCode(degree: Degree, formula: AnyFormulaName): Code {
  const { catalogue, functions, plan, pick } = sourceOf(degree, formula);

  // Labels are distinct within an emitted function, but two stages may share one.
  const taken = new Set<string>();
  const fresh = (wanted: string): string => {
    let name = wanted;
    for (let k = 2; taken.has(name); k++) name = `${wanted}_${k}`;
    taken.add(name);
    return name;
  };

  const inputs = listing(catalogue, 'u').labels.map(fresh);
  const arrays: Record<string, string[]> = { u: inputs };
  let recorded = 0;
  const stages = plan.steps.map(({ stage, reads }): Stage => {
    const { description, labels } = listing(catalogue, stage);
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
function codeAtGenericModel({ catalogue, evaluate, plan, pick }: Source): Code {
  const ring = polynomialRing(integers, listing(catalogue, 'u').labels);
  return expandedCode(
    pick(plan.outputs.map(({ stage }) => listing(catalogue, stage).labels)),
    pick(evaluate(operationsOf(ring), ring.generators)),
  );
}

/** @throws INVALID_DEGREE if there is no such formula in this degree. */
export function circuitOf(degree: Degree, formula: AnyFormulaName): Circuit {
  const source = sourceOf(degree, formula);
  return {
    version: CIRCUIT_VERSION,
    degree,
    formula,
    description: source.catalogue.descriptions[formula],
    conventions: conventionsOf(degree, formula),
    ...(isShort(degree) ? codeAtGenericModel(source) : stagedCode(degree, formula)),
  };
}
