import { range } from '../../algebra/lists.js';
import { buildMatrix, determinant } from '../../algebra/linear/matrix.js';
import { sum } from '../../algebra/rings/ring.js';
import type { Node } from '../circuit/graph.js';
import { circuits, scaled } from '../circuit/node.js';
import {
  c4c6Stage,
  coefficientsOf,
  constantDerivative,
  genericForms,
  hessianStage,
  secondDerivatives,
  type Construct,
} from './construction.js';
import type { Normaliser } from './scalars.js';

const HORNER_TRIALS = 60;

/** c4 and c6 as multiples of the two classical invariants of a binary quartic, called `name`. */
export function quarticInvariants(quartic: readonly Node[], name: string, normaliser: Normaliser): Node[] {
  const [f] = genericForms(2, quartic);
  // The fourth derivative that is taken k times by z.
  const fourth = (k: number): Node =>
    constantDerivative(
      f,
      range(4).map((i) => Number(i < k)),
    );
  const transvectant = sum(
    circuits,
    range(16).map((choice) => {
      const k = range(4).filter((bit) => choice & (1 << bit)).length;
      return scaled((-1) ** k, circuits.mul(fourth(k), fourth(4 - k)));
    }),
  );
  const catalecticant = determinant(
    circuits,
    buildMatrix(3, 3, (i, j) => fourth(i + j)),
  );
  return [
    ...normaliser.solve('c4', { [`the fourth transvectant of ${name} with itself`]: [transvectant] }),
    ...normaliser.solve('c6', { [`the catalecticant of ${name}`]: [catalecticant] }),
  ];
}

/** Binary quartics (§10.1). */
export const degree2: Construct = (u, normaliser) => {
  const [f] = genericForms(2, u);
  const hessian = coefficientsOf(2, determinant(f.ring, secondDerivatives(f)));
  return {
    descriptions: {
      c4: 'A multiple of the fourth transvectant of the quartic f with itself.',
      c6: 'A multiple of the catalecticant, the determinant of the 3 × 3 matrix of fourth derivatives of f.',
      hessian: 'A multiple of the determinant of the second derivatives of f.',
    },
    c4c6: c4c6Stage(quarticInvariants(u, 'f', normaliser), { hornerTrials: HORNER_TRIALS, earlyDegree: 2 }),
    hessian: hessianStage(2, normaliser.solve('hessian', { 'det(∂²f/∂xᵢ∂xⱼ)': hessian })),
    hornerTrials: HORNER_TRIALS,
  };
};
