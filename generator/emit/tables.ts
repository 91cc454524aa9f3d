import { bitLength } from '../../algebra/integers/integer.js';
import { worstCases } from '../circuit/bounds.js';
import type { Stage } from '../circuit/graph.js';
import { handoversOf } from './handovers.js';
import type { Unit } from './units.js';
import { formatCode, frame } from './render.js';
import { divisorsIn } from './targets/targets.js';

const namesOf = (stages: readonly Stage[]): string[] => stages.map(({ name }) => name);

function plansOf({ program, measuresSizes }: Unit): Record<string, object> {
  const worst = worstCases(1n);
  return Object.fromEntries(
    program.evaluators.map((evaluator) => [
      evaluator.name,
      {
        steps: program
          .stagesOf(evaluator)
          .slice(1)
          .map((stage) => ({ stage: stage.name, reads: namesOf(program.reads(stage)) })),
        outputs: evaluator.outputs.map(({ name, values, entries }) => ({
          stage: name,
          degrees: values.map(({ degree }) => degree),
          constantBits: entries.map((entry) => bitLength(worst(entry))),
        })),
        handovers: measuresSizes ? handoversOf(program, evaluator) : [],
      },
    ]),
  );
}

/** What the runtime needs to pass from one target to another within an evaluation. */
export function emitPlans(unit: Unit): Promise<string> {
  const plans = plansOf(unit);
  return formatCode(
    frame('plans.ts', {
      title: `${unit.program.title} The stages of each evaluator, and the growth of its results.`,
      names: Object.keys(plans),
      plans: JSON.stringify(plans),
    }),
  );
}

/** The names and descriptions that the exports of the formulas print. */
export function emitCatalogue(units: readonly Unit[]): Promise<string> {
  const entryOf = ({ program, descriptions }: Unit): object => ({
    descriptions,
    stages: program.stages.map((stage) => ({
      name: stage.name,
      description: stage.description,
      reads: namesOf(program.reads(stage)),
      labels: program.labels(stage).join(' '),
    })),
  });
  const catalogue = JSON.stringify(Object.fromEntries(units.map((unit) => [unit.key, entryOf(unit)])));
  return formatCode(
    frame('catalogue.ts', { title: 'What each stage and each of its values is called.', catalogue }),
  );
}

/** The constants that the modular target needs for each prime. */
export function emitPrime(units: readonly Unit[]): Promise<string> {
  const stages = units.flatMap(({ program }) => program.stages);
  const divisors = divisorsIn(stages.flatMap(({ values }) => values))
    .map(Number)
    .sort((a, b) => a - b);
  return formatCode(frame('prime.ts', { title: 'A prime, as the modular target takes it.', divisors }));
}
