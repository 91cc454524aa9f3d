/** Bounds on an evaluator's results in the sizes that doubles have met, which are far below the worst case. */
import { bitLength } from '../../algebra/integers/integer.js';
import { majorantsThroughStages } from '../circuit/bounds.js';
import type { Evaluator, Program } from './program.js';

/** Stages of a higher degree than this leave the range of doubles on all but the smallest models. */
const LAST_MEASURED_DEGREE = 10;

export interface Handover {
  readonly after: number;
  readonly outputs: readonly (readonly { bits: number; sizes: string[] }[])[];
}

/** One bound for each place at which the work may pass from doubles to word primes. */
export function handoversOf(program: Program, evaluator: Evaluator): Handover[] {
  const stages = program.stagesOf(evaluator);
  return stages.flatMap(({ entries: [{ degree }] }, after) => {
    if (degree === 1 || degree > LAST_MEASURED_DEGREE) return [];
    const outputs = majorantsThroughStages(evaluator.outputs, stages.slice(0, after + 1)).map((bound) =>
      bound.terms().map(({ coefficient, exponents }) => ({
        bits: bitLength(coefficient - 1n),
        sizes: exponents.flatMap((e, i) => Array<string>(e).fill(stages[i].name)),
      })),
    );
    return [{ after, outputs }];
  });
}
