/** The covariants of Remark 11.3, with their scalars and the Hesse polynomials of their two pencils. */
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { model } from '../../../runtime/models/model.js';
import { transform, transformation, type Transformation } from '../../../runtime/models/transformation.js';
import { evaluateAt } from '../../circuit/evaluation.js';
import type { Node, Stage } from '../../circuit/graph.js';
import { quotientNode, scaled } from '../../circuit/node.js';
import { fixedStage } from '../../circuit/stage.js';
import { coefficientLabels, modelStage } from '../construction.js';
import type { HesseForms } from '../hesse-polynomials.js';
import { hesseRing, type Form } from '../klein.js';
import { specialLinear, type SolvedScalar } from '../scalars.js';
import { indirectContractions, type IndirectName } from './contractions.js';
import { indirectHesseForms } from './hesse-polynomials.js';

const DESCRIPTIONS: Readonly<Record<IndirectName, string>> = {
  Psi7: 'A multiple of the contraction of φ with the tensor Y, which is quadratic in w.',
  Psi17: 'A multiple of the image of Ψ7 under A, the part of the operator K on alternating tensors.',
  Xi13: 'A multiple of the contraction of w with A, the part of the operator K on alternating tensors.',
  Xi23: 'A multiple of the image of Ξ13 under the transpose of A.',
};

interface Pencil {
  readonly members: readonly IndirectName[];
  /** The power to which the pencil's congruences raise the Weil pairing. */
  readonly r: number;
  /** What acts on the members when g = [A, B] acts on the model, given g and its inverse transpose. */
  action(g: Transformation, dual: Transformation): Transformation;
}

const PENCILS = {
  psi: { members: ['Psi7', 'Psi17'], r: 2, action: (g, dual) => transformation(5, { A: g.B, B: dual.A }) },
  xi: { members: ['Xi13', 'Xi23'], r: 3, action: (g, dual) => transformation(5, { A: dual.B, B: g.A }) },
} satisfies Record<string, Pencil>;

/** Where F and G stand in a covariant of u₅(a, b): the entry (1, 2) is F·x₃, and the entry (1, 3) is G·x₂. */
const HESSE_PARAMETERS = [2, 6];

export interface IndirectDerivation {
  readonly formulas: Readonly<Record<IndirectName, Stage>>;
  readonly descriptions: Readonly<Record<IndirectName, string>>;
  readonly scalars: readonly SolvedScalar[];
  /** On the Hesse family each covariant is u₅(F, G), in permuted coordinates. These are F and G. */
  readonly onHesseFamily: Readonly<Record<string, Form>>;
  readonly hesse: Readonly<Record<keyof typeof PENCILS, HesseForms>>;
}

/** A check of the constructions at one model and one g in SL₅ × SL₅. The verifier proves it in general. */
function checkEquivariance(name: IndirectName, nodes: readonly Node[], { action }: Pencil): void {
  const random = seededRandom(2010);
  const g = transformation(5, { A: specialLinear(random, 5), B: specialLinear(random, 5) });
  const phi = model(
    5,
    range(nodes.length).map(() => random.signed(9n)),
  );
  const value = model(5, evaluateAt(integers, nodes, phi.coefficients));
  const expected = transform(action(g, g.inverse().transpose()), value).coefficients;
  if (evaluateAt(integers, nodes, transform(g, phi).coefficients).some((c, i) => c !== expected[i]))
    throw new Error(`the construction of ${name} does not commute with the group`);
}

export function deriveIndirect(): IndirectDerivation {
  const terms = indirectContractions(modelStage(5).entries);
  const [a, b] = hesseRing.generators;
  const family = hesseModel(5, a, b, hesseRing).coefficients;
  const formulas = {} as Record<IndirectName, Stage>;
  const onHesseFamily: Record<string, Form> = {};
  const scalars: SolvedScalar[] = [];

  /** The scalar is the one that makes F monic in a, as the model's own F = a is. */
  const normalise = (name: IndirectName, pencil: Pencil): Form[] => {
    const [term, nodes] = terms[name];
    checkEquivariance(name, nodes, pencil);
    const parameters = HESSE_PARAMETERS.map((i) => nodes[i]);
    const [F, G] = evaluateAt(hesseRing, parameters, family);
    const value = rationals.inv(F.coefficient([F.degree(), 0]));
    scalars.push({ formula: name, term, value, solvedFrom: 'the Hesse family' });
    formulas[name] = fixedStage(
      {
        name,
        description: `The coefficients of the covariant ${name.replace('Psi', 'Ψ').replace('Xi', 'Ξ')} (Remark 11.3).`,
        labels: coefficientLabels(5, `${name}_`),
      },
      nodes.map((node) => quotientNode(scaled(value.numerator, node), value.denominator)),
    );
    return Object.entries({ F, G }).map(
      ([letter, form]) => (onHesseFamily[`${letter}_${name}`] = hesseRing.scale(value, form)),
    );
  };
  const hesseOf = (pencil: Pencil): HesseForms => {
    const [first, second] = pencil.members.map((name) => normalise(name, pencil));
    return indirectHesseForms(first, second, pencil.r);
  };
  const hesse = { psi: hesseOf(PENCILS.psi), xi: hesseOf(PENCILS.xi) };
  return { formulas, descriptions: DESCRIPTIONS, scalars, onHesseFamily, hesse };
}
