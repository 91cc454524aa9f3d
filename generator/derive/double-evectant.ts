import { rationals } from '../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { evaluateAt } from '../circuit/evaluation.js';
import type { Stage } from '../circuit/graph.js';
import { coefficientLabels } from './construction.js';
import { divideExactly, doubleEvectantScalars, invariantRing, type HesseForms } from './hesse-polynomials.js';
import type { Form } from './klein.js';

export type Formulas = Readonly<Record<'c4c6' | 'H' | 'P' | 'Q', Stage>>;

/**
 * Derives the Hessian a second time, from the contravariants alone (§6): the composite of two
 * contravariants is fφ + gH. P(P(φ)) serves unless its g is zero, as in degree 2, and then Q(P(φ)) does.
 * @throws if it differs from the Hessian that was constructed directly.
 */
export function checkDoubleEvectant(degree: Degree, formulas: Formulas, dual: HesseForms): void {
  const ring = polynomialRing(rationals, coefficientLabels(degree, 'u'));
  const expand = (stage: Stage, input: readonly Form[] = ring.generators): Form[] =>
    evaluateAt(ring, stage.values, input);
  const useP = !invariantRing.isZero(doubleEvectantScalars(dual.c4)[1]);
  const invariants = expand(formulas.c4c6);
  const [f, g] = doubleEvectantScalars(useP ? dual.c4 : dual.c6).map((scalar) =>
    scalar.evaluateIn(ring, invariants, (c) => ring.constant(c)),
  );
  const factor = rationals.fromInteger(BigInt(SHAPES[degree].tau) ** (useP ? 2n : 3n));
  const hessian = expand(useP ? formulas.P : formulas.Q, expand(formulas.P)).map((composite, i) =>
    divideExactly(ring.sub(ring.scale(factor, composite), ring.mul(f, ring.generators[i])), g),
  );
  if (!expand(formulas.H).every((direct, i) => ring.equals(direct, hessian[i]))) {
    throw new Error(
      `in degree ${degree} the double evectant and the direct construction give different Hessians`,
    );
  }
}
