// The files of generated/, and what the runtime takes each evaluator in them to be.
import { DEGREES, SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { INDIRECT_DEGREE, INDIRECT_FORMULAS } from './formulas/indirect.js';
import { omegaSignatures } from './formulas/omega.js';
import { formulasOf, type Formula } from './paper.js';
import type { Signature } from './read/evaluators.js';
import type { Plans } from './read/tables.js';
import type { Target } from './read/targets.js';

/** Evaluators that have a file in each target, and a file of plans. */
export interface Program {
  readonly name: string;
  readonly n: Degree;
  /** The lengths of each evaluator's results. */
  readonly evaluators: Readonly<Record<string, readonly number[]>>;
  readonly formulas: readonly Formula[];
  /** What the ring target has besides. */
  readonly ringOnly: readonly Signature[];
}

function ofDegree(n: Degree): Program {
  const { length } = SHAPES[n];
  return {
    name: `degree${n}`,
    n,
    evaluators: { invariants: [2, 1], cInvariants: [2], hessian: [length], contravariants: [length, length] },
    formulas: Object.values(formulasOf(n)),
    ringOnly: omegaSignatures(n),
  };
}

export const INDIRECT: Program = {
  name: 'indirect',
  n: INDIRECT_DEGREE,
  evaluators: { indirectCovariants: INDIRECT_FORMULAS.map(({ to }) => to) },
  formulas: INDIRECT_FORMULAS,
  ringOnly: [],
};

export const PROGRAMS: readonly Program[] = [...DEGREES.map(ofDegree), INDIRECT];

export const pathOf = (folder: string, { name }: Program): string => `${folder}/${name}.ts`;

export function signaturesOf(
  { n, evaluators, ringOnly }: Program,
  target: Target,
  plans: Plans,
): Signature[] {
  const signatures = Object.entries(evaluators).map(([name, outputLengths]) => ({
    name,
    inputLength: SHAPES[n].length,
    outputLengths,
    outputArrays: plans[name].outputs.map(({ stage }) => stage),
  }));
  return target.name === 'ring' ? [...signatures, ...ringOnly] : signatures;
}
