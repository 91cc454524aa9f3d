import * as bigint2 from '../../generated/bigint/degree2.js';
import * as bigint3 from '../../generated/bigint/degree3.js';
import * as bigint4 from '../../generated/bigint/degree4.js';
import * as bigint5 from '../../generated/bigint/degree5.js';
import * as double2 from '../../generated/double/degree2.js';
import * as double3 from '../../generated/double/degree3.js';
import * as double4 from '../../generated/double/degree4.js';
import * as double5 from '../../generated/double/degree5.js';
import * as modular2 from '../../generated/modular/degree2.js';
import * as modular3 from '../../generated/modular/degree3.js';
import * as modular4 from '../../generated/modular/degree4.js';
import * as modular5 from '../../generated/modular/degree5.js';
import type { Prime } from '../../generated/modular/prime.js';
import { PLANS, type EvaluatorName, type Plan } from '../../generated/plans.js';
import type { Operations } from '../../generated/ring/operations.js';
import * as ring2 from '../../generated/ring/degree2.js';
import * as ring3 from '../../generated/ring/degree3.js';
import * as ring4 from '../../generated/ring/degree4.js';
import * as ring5 from '../../generated/ring/degree5.js';
import type { Degree } from '../models/degrees.js';
import { MULTI_MODULAR_WINDOWS, type Window } from './integers/break-evens.js';

export type { EvaluatorName };

const MODULES = {
  2: { double: double2, modular: modular2, bigint: bigint2, ring: ring2 },
  3: { double: double3, modular: modular3, bigint: bigint3, ring: ring3 },
  4: { double: double4, modular: modular4, bigint: bigint4, ring: ring4 },
  5: { double: double5, modular: modular5, bigint: bigint5, ring: ring5 },
};

/** A stage takes the arrays that it reads, and then the one that it fills. */
type BigIntStage = (...arrays: bigint[][]) => void;
type ModularStage = (prime: Prime, ...arrays: Float64Array[]) => void;

/** Arrays are numbered as they are filled: 0 is the model, and step i fills array i + 1. */
export interface Step {
  readonly reads: readonly number[];
  /** The index of the last result that depends on this step. */
  readonly lastResult: number;
  readonly inBigInt: BigIntStage;
  readonly inResidues: (prime: Prime) => void;
}

/** One evaluator of one degree, in each target, with the stages and arrays that the targets share. */
export interface Evaluator {
  readonly degree: Degree;
  readonly name: EvaluatorName;
  readonly inDoubles: () => number;
  readonly inResidues: (prime: Prime) => void;
  readonly inBigInt: (u: readonly bigint[]) => bigint[][];
  readonly inRing: <T>(ring: Operations<T>, u: readonly T[]) => T[][];
  readonly steps: readonly Step[];
  /** The arrays of the double and of the modular target, by number. */
  readonly doubles: readonly Float64Array[];
  readonly residues: readonly Float64Array[];
  /** For each number of steps done, the arrays filled so far that are still wanted. */
  readonly handedOver: readonly (readonly number[])[];
  /** The numbers of the arrays that are results. */
  readonly outputs: readonly number[];
  readonly growth: Plan['outputs'];
  readonly multiModular: Window;
}

function assemble(degree: Degree, name: EvaluatorName): Evaluator {
  const { double, modular, bigint, ring } = MODULES[degree];
  const { steps, outputs } = PLANS[degree][name];
  const arrays = ['u', ...steps.map(({ stage }) => stage)];
  const numberOf = (array: string): number => arrays.indexOf(array);
  const inOrder = (values: Record<string, Float64Array>): Float64Array[] =>
    arrays.map((array) => values[array]);
  const residues = inOrder(modular.values);
  const lastResultOf = new Map<string, number>();
  const markNeeded = (array: string, result: number): void => {
    if (lastResultOf.get(array) === result) return;
    lastResultOf.set(array, result);
    steps[numberOf(array) - 1]?.reads.forEach((read) => markNeeded(read, result));
  };
  outputs.forEach(({ stage }, result) => markNeeded(stage, result));
  const step = ({ stage, reads }: Plan['steps'][number]): Step => {
    const inResidues = (modular as object as Record<string, ModularStage>)[`${stage}Stage`];
    const operands = [...reads, stage].map((array) => residues[numberOf(array)]);
    return {
      reads: reads.map(numberOf),
      lastResult: lastResultOf.get(stage) as number,
      inBigInt: (bigint as object as Record<string, BigIntStage>)[`${stage}Stage`],
      inResidues: (prime) => inResidues(prime, ...operands),
    };
  };
  const numbered = steps.map(step);
  const results = outputs.map(({ stage }) => numberOf(stage));
  const wantedAfter = (done: number): number[] =>
    [...new Set([...numbered.slice(done).flatMap(({ reads }) => reads), ...results])].filter(
      (array) => array <= done,
    );
  return {
    degree,
    name,
    inDoubles: double[name],
    inResidues: modular[name],
    inBigInt: bigint[name],
    inRing: ring[name],
    steps: numbered,
    doubles: inOrder(double.values),
    residues,
    handedOver: arrays.map((_, done) => wantedAfter(done)),
    outputs: results,
    growth: outputs,
    multiModular: MULTI_MODULAR_WINDOWS[name][degree],
  };
}

const inEachDegree = (name: EvaluatorName): Readonly<Record<Degree, Evaluator>> => ({
  2: assemble(2, name),
  3: assemble(3, name),
  4: assemble(4, name),
  5: assemble(5, name),
});

export const EVALUATORS = {
  invariants: inEachDegree('invariants'),
  hessian: inEachDegree('hessian'),
  contravariants: inEachDegree('contravariants'),
};
