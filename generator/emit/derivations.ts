/** The record of how each formula was found and what it costs, from which the page of formulas is printed. */
import { addCounts } from '../circuit/cost.js';
import type { Node, OperationCount, Stage } from '../circuit/graph.js';
import { entriesRead } from '../circuit/traversal.js';
import type { Program } from './program.js';
import type { Unit } from './units.js';
import { formatCode, frame } from './render.js';
import { cutIntoParts } from './stage-functions.js';
import { certainSize, describeGuard, guardOf } from './targets/guards.js';
import { TARGETS } from './targets/targets.js';

const listed = ({ products, additions, scalings }: OperationCount): number[] => [
  products,
  additions,
  scalings,
];
const isEmpty = (count: OperationCount): boolean => listed(count).every((n) => n === 0);

const mapValues = <V>(record: Readonly<Record<string, V>>, map: (value: V) => unknown): object =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));

/** The stages that hold a value which these entries need, in an order of evaluation. */
function stagesBehind(program: Program, entries: readonly Node[]): string[] {
  const needed = new Set(entriesRead(entries));
  const stages = new Set<Stage>();
  for (const { stage, index } of needed) {
    if (stage.isInput) continue;
    stages.add(stage);
    entriesRead([stage.values[index]]).forEach((entry) => needed.add(entry));
  }
  return program.stages.filter((stage) => stages.has(stage)).map(({ name }) => name);
}

function costsOf(program: Program): object {
  const stages = program.stages.filter(({ isInput }) => !isInput);
  const emitted = new Map(
    stages.map((stage) => [stage, cutIntoParts(program.block(stage), stage.turns).count]),
  );
  const after = (stage: Stage): OperationCount => emitted.get(stage) as OperationCount;

  // A stage that was cut out of another has no count from before. That other is the oldest stage to read it.
  const byAge = stages.toSorted((a, b) => a.entries[0].id - b.entries[0].id);
  const isCutOut = (stage: Stage): boolean => isEmpty(stage.unoptimised) && !isEmpty(after(stage));
  const totals = (list: readonly Stage[]): object => {
    const before = (stage: Stage): OperationCount => {
      const whole = isCutOut(stage) && byAge.find((other) => program.reads(other).includes(stage));
      return whole && !list.includes(whole) ? after(stage) : stage.unoptimised;
    };
    return { before: listed(addCounts(list.map(before))), after: listed(addCounts(list.map(after))) };
  };
  return {
    evaluators: program.evaluators.map((evaluator) => ({
      name: evaluator.name,
      ...totals(program.stagesOf(evaluator).slice(1)),
      certainSize: Number(certainSize(program, evaluator)),
    })),
    stages: Object.fromEntries(
      stages.map((stage) => [
        stage.name,
        {
          before: isCutOut(stage) ? undefined : listed(stage.unoptimised),
          after: listed(after(stage)),
          guard: describeGuard(guardOf(program, stage)),
        },
      ]),
    ),
  };
}

export function emitDerivations(units: readonly Unit[]): Promise<string> {
  const recordOf = ({ program, onHesseFamily, scalars, formulas }: Unit): object => ({
    onHesseFamily: mapValues(onHesseFamily, String),
    scalars: scalars.map((scalar) => ({ ...scalar, value: `${scalar.value}` })),
    stagesBehind: mapValues(formulas, (entries) => stagesBehind(program, entries)),
    ...costsOf(program),
  });
  return formatCode(
    frame('derivations.ts', {
      title: 'How the scalars of each formula were found, and what its stages cost.',
      targets: JSON.stringify(TARGETS.map(({ name }) => name)),
      derivations: JSON.stringify(Object.fromEntries(units.map((unit) => [unit.key, recordOf(unit)]))),
    }),
  );
}
