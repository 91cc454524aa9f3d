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

export type { EvaluatorName };

const MODULES = {
  2: { double: double2, modular: modular2, bigint: bigint2, ring: ring2 },
  3: { double: double3, modular: modular3, bigint: bigint3, ring: ring3 },
  4: { double: double4, modular: modular4, bigint: bigint4, ring: ring4 },
  5: { double: double5, modular: modular5, bigint: bigint5, ring: ring5 },
};

/** A stage in BigInt: it takes the arrays that it reads, and then the one that it fills. */
type StageFunction = (...arrays: bigint[][]) => void;

/** Arrays are numbered as they are filled: 0 is the model, and step i fills array i + 1. */
export interface Step {
  readonly run: StageFunction;
  readonly reads: readonly number[];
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
  /** The numbers of the arrays that are results. */
  readonly outputs: readonly number[];
  readonly growth: Plan['outputs'];
}

function assemble(degree: Degree, name: EvaluatorName): Evaluator {
  const { double, modular, bigint, ring } = MODULES[degree];
  const { steps, outputs } = PLANS[degree][name];
  const arrays = ['u', ...steps.map(({ stage }) => stage)];
  const stageFunctions = bigint as object as Record<string, StageFunction>;
  const inOrder = (values: Record<string, Float64Array>): Float64Array[] =>
    arrays.map((array) => values[array]);
  return {
    degree,
    name,
    inDoubles: double[name],
    inResidues: modular[name],
    inBigInt: bigint[name],
    inRing: ring[name],
    steps: steps.map(({ stage, reads }) => ({
      run: stageFunctions[`${stage}Stage`],
      reads: reads.map((read) => arrays.indexOf(read)),
    })),
    doubles: inOrder(double.values),
    residues: inOrder(modular.values),
    outputs: outputs.map(({ stage }) => arrays.indexOf(stage)),
    growth: outputs,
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
