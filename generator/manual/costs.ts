/** The operation counts and the bounds of one degree, taken from what emits the code. */
import type { OperationCount, Stage } from '../circuit/graph.js';
import { addCounts } from '../circuit/cost.js';
import type { Derivation } from '../derive/derivation.js';
import { certainSize, describeGuard, guardOf } from '../emit/targets/guards.js';
import { degreeUnit } from '../emit/programs.js';
import { emitStage } from '../emit/stage-functions.js';
import { ringTarget } from '../emit/targets/targets.js';
import { folded, literal } from './markdown.js';

const isEmpty = ({ products, additions, scalings }: OperationCount): boolean =>
  products + additions + scalings === 0;

const cell = (count: OperationCount): string => `${count.products} / ${count.additions} / ${count.scalings}`;

export const codeList = (stages: readonly Stage[]): string =>
  stages.map(({ name }) => `\`${name}\``).join(', ');

export function costsOf(derivation: Derivation): object {
  const { program } = degreeUnit(derivation);
  const stages = program.stages.filter(({ isInput }) => !isInput);
  const emitted = new Map(stages.map((stage) => [stage, emitStage(program, stage, ringTarget).count]));
  const after = (stage: Stage): OperationCount => emitted.get(stage) as OperationCount;

  // A stage that was cut out of another has no count from before. That other is the oldest stage to read it.
  const byAge = stages.toSorted((a, b) => a.entries[0].id - b.entries[0].id);
  const isCutOut = (stage: Stage): boolean => isEmpty(stage.unoptimised) && !isEmpty(after(stage));
  const totals = (list: readonly Stage[]): object => {
    const before = (stage: Stage): OperationCount => {
      const whole = isCutOut(stage) && byAge.find((other) => program.reads(other).includes(stage));
      return whole && !list.includes(whole) ? after(stage) : stage.unoptimised;
    };
    return { before: cell(addCounts(list.map(before))), after: cell(addCounts(list.map(after))) };
  };

  return {
    evaluators: program.evaluators.map((evaluator) => ({
      name: `\`${evaluator.name}\``,
      ...totals(program.stagesOf(evaluator).slice(1)),
      certainSize: certainSize(program, evaluator),
    })),
    stages: stages.map((stage) => ({
      name: stage.name,
      description: literal(stage.description),
      size: program.labels(stage).length,
      reads: codeList(program.reads(stage)),
      before: isCutOut(stage) ? '–' : cell(stage.unoptimised),
      after: cell(after(stage)),
    })),
    guards: folded(
      'When each stage is exact in doubles',
      stages.map((stage) => `${stage.name}: ${describeGuard(guardOf(program, stage))}`),
    ),
  };
}
