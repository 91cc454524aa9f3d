import { multisets, subsets } from '../../algebra/lists.js';
import { integers } from '../../algebra/rings/number-rings.js';
import { power } from '../../algebra/rings/ring.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Node, Stage } from '../circuit/graph.js';
import { circuits, quotientNode } from '../circuit/node.js';
import { fixedStage } from '../circuit/stage.js';
import { digits, modelStage, type Construct, type Omega } from './construction.js';
import { degree2 } from './degree2.js';
import { degree3 } from './degree3.js';
import { degree4 } from './degree4.js';
import { degree5 } from './degree5.js';
import { checkDoubleEvectant, type Formulas } from './double-evectant.js';
import { describeEvectant, evectant } from './evectants.js';
import {
  divideExactly,
  dualHesseForms,
  hesseForms,
  rubinSilverbergForms,
  type HesseForms,
} from './hesse-polynomials.js';
import { hesseRing, kleinForms, type Form } from './klein.js';
import { Normaliser, type SolvedScalar } from './scalars.js';

const CONSTRUCTIONS: Readonly<Record<Degree, Construct>> = { 2: degree2, 3: degree3, 4: degree4, 5: degree5 };

/** Above this, P(P(φ)) is too large to expand, and the double evectant is left to the verifier. */
const LAST_EXPANDED_DEGREE = 3;

/** Everything that is known about one degree, ready to be emitted. */
export interface Derivation {
  readonly degree: Degree;
  readonly input: Stage;
  readonly formulas: Formulas;
  readonly discriminant: Stage;
  readonly omega?: Stage;
  readonly descriptions: Readonly<Record<'c4' | 'c6' | 'hessian' | 'P' | 'Q', string>>;
  readonly scalars: readonly SolvedScalar[];
  readonly hesse: HesseForms;
  readonly dualHesse: HesseForms;
  readonly rubinSilverberg: Readonly<Record<'alpha' | 'beta' | 'gamma', readonly Form[]>>;
}

/** Δ is the multiple of c4³ − c6² that restricts to Dⁿ (Lemma 4.4). */
function discriminantStage(degree: Degree, [c4, c6]: readonly Node[]): Stage {
  const klein = kleinForms(degree);
  const difference = hesseRing.sub(power(hesseRing, klein.c4, 3), power(hesseRing, klein.c6, 2));
  const divisor = integers.from(`${divideExactly(difference, power(hesseRing, klein.D, degree))}`);
  return fixedStage(
    {
      name: 'discriminant',
      description: `Δ = (c4³ − c6²)/${divisor} (Theorem 2.4).`,
      labels: ['discriminant'],
    },
    [quotientNode(circuits.sub(power(circuits, c4, 3), power(circuits, c6, 2)), divisor)],
  );
}

function omegaStage(degree: Degree, omega: Omega): Stage {
  const indices = subsets(degree, 2).flatMap((lm) => multisets(degree, 2).map((rs) => [...lm, ...rs]));
  return fixedStage(
    {
      name: 'omegaTable',
      description: 'Ω[l,m;r,s] for l < m and r ≤ s, in lexicographic order.',
      labels: indices.map((tuple) => `Omega${digits(tuple)}`),
    },
    indices.map(([l, m, r, s]) => omega(l, m, r, s)),
  );
}

export function derive(degree: Degree): Derivation {
  const input = modelStage(degree);
  const normaliser = new Normaliser(degree);
  const construction = CONSTRUCTIONS[degree](input.entries, normaliser);
  const { c4c6, hessian, omega, descriptions } = construction;
  const formulas = {
    c4c6,
    H: hessian,
    P: evectant(degree, 'P', c4c6.values[0], construction),
    Q: evectant(degree, 'Q', c4c6.values[1], construction),
  };
  const hesse = hesseForms(degree);
  const dualHesse = dualHesseForms(degree, hesse);
  if (degree <= LAST_EXPANDED_DEGREE) checkDoubleEvectant(degree, formulas, dualHesse);
  return {
    degree,
    input,
    formulas,
    discriminant: discriminantStage(degree, c4c6.entries),
    omega: omega && omegaStage(degree, omega),
    descriptions: { ...descriptions, P: describeEvectant('P'), Q: describeEvectant('Q') },
    scalars: normaliser.solved,
    hesse,
    dualHesse,
    rubinSilverberg: rubinSilverbergForms(hesse),
  };
}
