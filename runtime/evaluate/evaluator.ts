/** Joins the emitted targets of one evaluator by its plan. */
import type { Prime } from '../../generated/modular/prime.js';
import type { EvaluatorName, Plan } from '../../generated/plans/plan.js';
import type { Operations } from '../../generated/ring/operations.js';
import type { Degree } from '../models/degrees.js';
import { MULTI_MODULAR_WINDOWS, NEVER, type Window } from './integers/break-evens.js';

/** A stage takes the arrays that it reads, and then the one that it fills. */
type BigIntStage = (...arrays: bigint[][]) => void;
type ModularStage = (prime: Prime, ...arrays: Float64Array[]) => void;

/** Arrays are numbered as they are filled: 0 is the model, and step i fills array i + 1. */
export interface Step {
  readonly reads: readonly number[];
  /** Bit k is set if result k depends on this step. */
  readonly results: number;
  readonly inBigInt: BigIntStage;
  readonly inResidues: (prime: Prime) => void;
}

/** A bound on each result: a sum of terms, each a factor times the largest absolute values in some arrays. */
export interface SizeBounds {
  readonly measured: readonly number[];
  readonly results: readonly (readonly { readonly factor: number; readonly arrays: readonly number[] }[])[];
}

/** One evaluator of one degree, in each target, with the stages and arrays that the targets share. */
export interface Evaluator {
  readonly degree: Degree;
  readonly name: EvaluatorName | 'indirectCovariants';
  readonly inDoubles: () => number;
  readonly inResidues: (prime: Prime) => void;
  readonly inBigInt: (u: readonly bigint[]) => bigint[][];
  readonly inRing: <T>(ring: Operations<T>, u: readonly T[]) => T[][];
  readonly steps: readonly Step[];
  /** The arrays of the double and of the modular target, by number. */
  readonly doubles: readonly Float64Array[];
  readonly residues: readonly Float64Array[];
  /** For each number of steps done, the arrays filled so far that are still wanted, and what their sizes bound. */
  readonly handedOver: readonly (readonly number[])[];
  readonly sizeBounds: readonly (SizeBounds | undefined)[];
  /** The numbers of the arrays that are results. */
  readonly outputs: readonly number[];
  readonly growth: Plan['outputs'];
  readonly multiModular: Window;
}

type WithArrays = { readonly values: Readonly<Record<string, Float64Array>> };

/** The emitted modules that hold the evaluators with these names, and their plans. */
interface Emitted<Name extends Evaluator['name']> {
  readonly double: Record<Name, Evaluator['inDoubles']> & WithArrays;
  readonly modular: Record<Name, Evaluator['inResidues']> & WithArrays;
  readonly bigint: Record<Name, Evaluator['inBigInt']>;
  readonly ring: Record<Name, Evaluator['inRing']>;
  readonly plans: Record<Name, Plan>;
}

/** A call that spreads a list costs as much as a small stage, so up to three arrays are passed one by one. */
function boundTo(arrays: readonly Float64Array[], stage: ModularStage): Step['inResidues'] {
  const [a, b, c] = arrays;
  return arrays.length <= 3 ? (prime) => stage(prime, a, b, c) : (prime) => stage(prime, ...arrays);
}

export function assemble<Name extends Evaluator['name']>(
  degree: Degree,
  name: Name,
  { double, modular, bigint, ring, plans }: Emitted<NoInfer<Name>>,
): Evaluator {
  const { steps, outputs, handovers } = plans[name];
  const arrays = ['u', ...steps.map(({ stage }) => stage)];
  const numberOf = (array: string): number => arrays.indexOf(array);
  const inOrder = ({ values }: WithArrays): Float64Array[] => arrays.map((array) => values[array]);
  const residues = inOrder(modular);

  const dependants = arrays.map(() => 0);
  outputs.forEach(({ stage }, k) => (dependants[numberOf(stage)] = 1 << k));
  for (let i = steps.length - 1; i >= 0; i--)
    for (const read of steps[i].reads) dependants[numberOf(read)] |= dependants[i + 1];
  const numbered = steps.map(({ stage, reads }, i): Step => {
    const inResidues = (modular as object as Record<string, ModularStage>)[`${stage}Stage`];
    const operands = [...reads, stage].map((array) => residues[numberOf(array)]);
    return {
      reads: reads.map(numberOf),
      results: dependants[i + 1],
      inBigInt: (bigint as object as Record<string, BigIntStage>)[`${stage}Stage`],
      inResidues: boundTo(operands, inResidues),
    };
  });

  const results = outputs.map(({ stage }) => numberOf(stage));
  const wantedAfter = (done: number): number[] =>
    [...new Set([...numbered.slice(done).flatMap(({ reads }) => reads), ...results])].filter(
      (array) => array <= done,
    );
  const bounds = handovers.map(({ outputs: sums }): SizeBounds => ({
    measured: [...new Set(sums.flat().flatMap(({ sizes }) => sizes))].map(numberOf),
    results: sums.map((terms) =>
      terms.map(({ bits, sizes }) => ({ factor: 2 ** bits, arrays: sizes.map(numberOf) })),
    ),
  }));
  return {
    degree,
    name,
    inDoubles: double[name],
    inResidues: modular[name],
    inBigInt: bigint[name],
    inRing: ring[name],
    steps: numbered,
    doubles: inOrder(double),
    residues,
    handedOver: arrays.map((_, done) => wantedAfter(done)),
    sizeBounds: arrays.map((_, done) => bounds.filter((_, i) => handovers[i].after <= done).pop()),
    outputs: results,
    growth: outputs,
    multiModular: MULTI_MODULAR_WINDOWS[name][degree] ?? NEVER,
  };
}

export type DegreeEvaluators = Readonly<Record<EvaluatorName, Evaluator>>;

export const assembleDegree = (degree: Degree, emitted: Emitted<EvaluatorName>): DegreeEvaluators => ({
  invariants: assemble(degree, 'invariants', emitted),
  cInvariants: assemble(degree, 'cInvariants', emitted),
  hessian: assemble(degree, 'hessian', emitted),
  contravariants: assemble(degree, 'contravariants', emitted),
});
