// The runtime follows the plans to begin an evaluation in one target and finish it in another.
import { worstCases } from './bounds/triangle.js';
import type { Circuit } from './formulas/circuit.js';
import type { Evaluator, Stage } from './read/evaluators.js';
import type { Module } from './read/module.js';
import type { Plan } from './read/tables.js';
import { demand, Fault, PROVED, type Claim } from './report.js';

const sameValues = (a: Stage, b: Stage | undefined): boolean =>
  a.values.length === b?.values.length && a.values.every((node, i) => node === b.values[i]);

const describeCall = (name: string, arrays: readonly string[]): string => `${name}(${arrays.join(', ')})`;

/** Every module runs the plan's steps, and fills each array with the same expressions as the first module. */
export const stepsClaim = (name: string, plan: Plan, modules: readonly Module[]): Claim => ({
  functionName: `PLANS.${name}`,
  property: 'all targets share its stages',
  method: 'identical circuits',
  result: PROVED,
  establish(): void {
    const [reference] = modules;
    const { stages, outputs } = reference.evaluators[name];
    for (const { path, evaluators } of modules) {
      const evaluator = evaluators[name];
      const calls = evaluator.stages.map(({ functionName, reads, array }) =>
        describeCall(functionName, [...reads, array]),
      );
      const planned = plan.steps.map(({ stage, reads }) => describeCall(`${stage}Stage`, [...reads, stage]));
      demand(calls.join() === planned.join(), `its steps are not the calls in generated/${path}: ${name}`);
      const results = evaluator.outputs.map(({ array }) => array).join();
      demand(
        results === plan.outputs.map(({ stage }) => stage).join(),
        `its outputs are not those of generated/${path}: ${name}`,
      );
      const odd = evaluator.stages.find((stage, i) => !sameValues(stage, stages[i]));
      if (odd)
        throw new Fault(`its values are not those in generated/${reference.path}`, odd.functionName, path);
    }
    // After recombining c4 and c6 from their residues, the runtime runs the last step alone.
    demand(name !== 'invariants' || stages.at(-1) === outputs[1], 'Δ is not its last step');
  },
});

/** A homogeneous value of degree d that is at most C where max |u| ≤ 1 is at most C·sᵈ where max |u| ≤ s. */
export const growthClaim = (
  { n, degrees: degreesOf }: Circuit,
  plan: Plan,
  { name, outputs }: Evaluator,
): Claim => ({
  functionName: `PLANS.${name}`,
  property: 'degrees and growth of the results',
  method: 'triangle inequality',
  result: PROVED,
  establish(): void {
    const worst = worstCases(n, 1n);
    outputs.forEach((stage, k) => {
      const { degrees, constantBits } = plan.outputs[k];
      demand(degreesOf(stage).join() === degrees.join(), `the degrees of ${stage.array} are wrong`);
      demand(constantBits.length === degrees.length, `${stage.array} needs one bound for each value`);
      worst(stage).forEach((bound, i) =>
        demand(bound >> BigInt(constantBits[i]) === 0n, `${stage.array}[${i}] may pass its stated growth`),
      );
    });
  },
});
