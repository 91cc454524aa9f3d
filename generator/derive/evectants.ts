import { Rational } from '../../algebra/integers/rational.js';
import { pairingWeights, SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { gradient } from '../circuit/gradient.js';
import type { Node, Stage } from '../circuit/graph.js';
import { quotientNode, scaled } from '../circuit/node.js';
import { fixedStage } from '../circuit/stage.js';
import { coefficientLabels, type Construction } from './construction.js';

const INVARIANT_OF = { P: 'c4', Q: 'c6' } as const;

export const describeEvectant = (name: 'P' | 'Q'): string =>
  `The evectant of ${INVARIANT_OF[name]}: coefficient i is κ/(wᵢ·deg ${INVARIANT_OF[name]}) · ∂${INVARIANT_OF[name]}/∂uᵢ, where wᵢ are the weights of the pairing (§6).`;

/** P from the circuit of c4, or Q from that of c6. */
export function evectant(
  degree: Degree,
  name: 'P' | 'Q',
  invariant: Node,
  { hornerTrials, derivatives: known }: Construction,
): Stage {
  const shape = SHAPES[degree];
  const [dividend, divisor] =
    invariant.op === 'quotient' ? [invariant.operand, invariant.divisor] : [invariant, 1n];
  const derivatives = gradient(dividend, INVARIANT_OF[name], name.toLowerCase(), known);
  const values = pairingWeights(shape).map((weight, i) => {
    const factor = Rational.from(shape.kappa).div(Rational.of(BigInt(weight * invariant.degree) * divisor));
    return quotientNode(scaled(factor.numerator, derivatives[i]), factor.denominator);
  });
  return fixedStage(
    { name, description: describeEvectant(name), labels: coefficientLabels(degree, name) },
    values,
    hornerTrials,
  );
}
