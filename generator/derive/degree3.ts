import { permutationSign, range } from '../../runtime/algebra/lists.js';
import { buildMatrix, determinant, multiply, transpose, type Matrix } from '../../runtime/algebra/matrix.js';
import { dot, sum } from '../../runtime/algebra/ring.js';
import { circuits, scaled, type Node } from '../circuit/node.js';
import {
  c4c6Stage,
  coefficientsOf,
  constantDerivative,
  genericForms,
  hessianStage,
  secondDerivatives,
  type Construct,
  type Omega,
} from './construction.js';

const HORNER_TRIALS = 300;

const traceOfSquare = (m: Matrix<Node>): Node => dot(circuits, m.flat(), transpose(m).flat());

/** Ternary cubics (§10.2). */
export const degree3: Construct = (u, normaliser) => {
  const [U] = genericForms(3, u);
  const omega: Omega = (l, m, r, s) =>
    sum(
      circuits,
      range(3).map((k) => scaled(permutationSign([l, m, k]), constantDerivative(U, [k, r, s]))),
    );
  // R(X)[l,r] = Σ Ω[l,m;r,s] X[s,m] is an operator on 3 × 3 matrices, so the traces of its powers are invariants.
  const R = buildMatrix(9, 9, (lr, sm) => omega(Math.floor(lr / 3), sm % 3, lr % 3, Math.floor(sm / 3)));
  const square = multiply(circuits, R, R);
  const c4 = normaliser.solve('c4', { 'tr R⁴': [traceOfSquare(square)] });
  const c6 = normaliser.solve('c6', { 'tr R⁶': [traceOfSquare(multiply(circuits, square, R))] });
  const hessian = normaliser.solve('hessian', {
    'det(∂²U/∂xᵢ∂xⱼ)': coefficientsOf(3, determinant(U.ring, secondDerivatives(U))),
  });
  return {
    descriptions: {
      c4: 'A multiple of tr R⁴, where R(X)[l,r] = Σ ε[l,m,k] ∂³U/∂x_k∂x_r∂x_s X[s,m] acts on 3 × 3 matrices X.',
      c6: 'A multiple of tr R⁶, for the same operator R.',
      hessian: 'A multiple of the determinant of the second derivatives of the cubic U.',
    },
    c4c6: c4c6Stage([...c4, ...c6], { hornerTrials: HORNER_TRIALS, earlyDegree: 2 }),
    hessian: hessianStage(3, hessian, { hornerTrials: HORNER_TRIALS, earlyDegree: 2 }),
    omega,
    hornerTrials: HORNER_TRIALS,
  };
};
