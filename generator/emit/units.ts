import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import type { Derivation } from '../derive/derivation.js';
import type { IndirectDerivation } from '../derive/indirect/derivation.js';
import { kleinForms, type Form } from '../derive/klein.js';
import type { SolvedScalar } from '../derive/scalars.js';
import { Program, type Evaluator } from './program.js';
import type { Node } from '../circuit/graph.js';

/** Evaluators that are loaded together. They have a file in every target, and one of plans. */
export interface Unit {
  /** Its key in the tables of all units, and the name of its files. */
  readonly key: Degree | 'indirect';
  readonly file: string;
  readonly program: Program;
  /** The program with the evaluators that are wanted over fields only. */
  readonly forRingTarget?: Program;
  /** The construction of each formula, in words. */
  readonly descriptions: Readonly<Record<string, string>>;
  /** The entries that hold each formula. */
  readonly formulas: Readonly<Record<string, readonly Node[]>>;
  readonly scalars: readonly SolvedScalar[];
  readonly onHesseFamily: Readonly<Record<string, Form>>;
  /** Whether its plans bound the results by the sizes met in doubles. */
  readonly measuresSizes: boolean;
}

/** Below this degree, a run modulo a prime costs too little for the measuring of sizes to pay. */
const FIRST_MEASURED_DEGREE = 5;

export function degreeUnit({
  degree,
  formulas,
  discriminant,
  omega,
  descriptions,
  scalars,
}: Derivation): Unit {
  const { D, c4, c6 } = kleinForms(degree);
  const evaluators: Evaluator[] = [
    {
      name: 'invariants',
      description: `The invariants c4, c6 and Δ.\nc4: ${descriptions.c4}\nc6: ${descriptions.c6}`,
      outputs: [formulas.c4c6, discriminant],
    },
    { name: 'cInvariants', description: 'The invariants c4 and c6, without Δ.', outputs: [formulas.c4c6] },
    { name: 'hessian', description: `The Hessian H.\n${descriptions.hessian}`, outputs: [formulas.H] },
    {
      name: 'contravariants',
      description: 'The contravariants P and Q, which are the evectants of c4 and c6 (§6).',
      outputs: [formulas.P, formulas.Q],
    },
  ];
  const title = `Degree ${degree}: ${SHAPES[degree].description}.`;
  const omegaTensor = { name: 'omegaTensor', description: 'The alternating matrix Ω of quadrics.' };
  return {
    key: degree,
    file: `degree${degree}`,
    program: new Program(title, evaluators),
    forRingTarget: omega && new Program(title, [...evaluators, { ...omegaTensor, outputs: [omega] }]),
    descriptions,
    formulas: {
      c4: formulas.c4c6.entries.slice(0, 1),
      c6: formulas.c4c6.entries.slice(1),
      hessian: formulas.H.entries,
      P: formulas.P.entries,
      Q: formulas.Q.entries,
    },
    scalars,
    onHesseFamily: { D, c4, c6 },
    measuresSizes: degree >= FIRST_MEASURED_DEGREE,
  };
}

export const indirectUnit = ({
  formulas,
  descriptions,
  scalars,
  onHesseFamily,
}: IndirectDerivation): Unit => ({
  key: 'indirect',
  file: 'indirect',
  program: new Program('Degree 5: the covariants of Remark 11.3.', [
    {
      name: 'indirectCovariants',
      description: [
        'The covariants Ψ7, Ψ17, Ξ13 and Ξ23.',
        ...Object.entries(descriptions).map(([name, text]) => `${name}: ${text}`),
      ].join('\n'),
      outputs: Object.values(formulas),
    },
  ]),
  descriptions,
  formulas: Object.fromEntries(Object.values(formulas).map(({ name, entries }) => [name, entries])),
  scalars,
  onHesseFamily,
  measuresSizes: true,
});
