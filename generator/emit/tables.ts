import { bitLength } from '../../algebra/integers/integer.js';
import { worstCases } from '../circuit/bounds.js';
import type { Stage } from '../circuit/stage.js';
import type { Derivation } from '../derive/derivation.js';
import type { Program } from './program.js';
import { covariantProgram } from './programs.js';
import { formatCode, frame } from './render.js';
import { divisorsIn } from './targets.js';

const namesOf = (stages: readonly Stage[]): string[] => stages.map(({ name }) => name);

const byDegree = (
  derivations: readonly Derivation[],
  describe: (program: Program, derivation: Derivation) => object,
): string =>
  JSON.stringify(Object.fromEntries(derivations.map((d) => [d.degree, describe(covariantProgram(d), d)])));

/** What the runtime needs to pass from one target to another within an evaluation. */
export function emitPlans(derivations: readonly Derivation[]): Promise<string> {
  const worst = worstCases(1n);
  const plans = byDegree(derivations, (program) =>
    Object.fromEntries(
      program.evaluators.map((evaluator) => [
        evaluator.name,
        {
          steps: program
            .stagesOf(evaluator)
            .slice(1)
            .map((stage) => ({ stage: stage.name, reads: namesOf(program.reads(stage)) })),
          outputs: evaluator.outputs.map(({ name, values }) => ({
            stage: name,
            degrees: values.map(({ degree }) => degree),
            constantBits: values.map((value) => bitLength(worst(value))),
          })),
        },
      ]),
    ),
  );
  return formatCode(
    frame('plans.ts', { title: 'The stages of each evaluator, and the growth of its results.', plans }),
  );
}

/** The names and descriptions that the exports of the formulas print. */
export function emitCatalogue(derivations: readonly Derivation[]): Promise<string> {
  const catalogue = byDegree(derivations, (program, { descriptions }) => ({
    descriptions,
    stages: program.stages.map((stage) => ({
      name: stage.name,
      description: stage.description,
      reads: namesOf(program.reads(stage)),
      labels: program.labels(stage).join(' '),
    })),
  }));
  return formatCode(
    frame('catalogue.ts', { title: 'What each stage and each of its values is called.', catalogue }),
  );
}

/** The constants that the modular target needs for each prime. */
export function emitPrime(derivations: readonly Derivation[]): Promise<string> {
  const stages = derivations.flatMap((derivation) => covariantProgram(derivation).stages);
  const divisors = divisorsIn(stages.flatMap(({ values }) => values))
    .map(Number)
    .sort((a, b) => a - b);
  return formatCode(frame('prime.ts', { title: 'A prime, as the modular target takes it.', divisors }));
}
