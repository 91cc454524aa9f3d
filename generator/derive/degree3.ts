import { monomials, permutationSign, range, subsets } from '../../algebra/lists.js';
import { determinant } from '../../algebra/linear/matrix.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { dot, product, sum, times } from '../../algebra/rings/ring.js';
import { pairingWeights, SHAPES } from '../../runtime/models/degrees.js';
import type { Node } from '../circuit/graph.js';
import { circuits, scaled } from '../circuit/node.js';
import { intermediateStage } from '../circuit/stage.js';
import {
  c4c6Stage,
  coefficientLabels,
  coefficientsOf,
  constantDerivative,
  digits,
  genericForms,
  hessianStage,
  secondDerivatives,
  type Construct,
  type Omega,
} from './construction.js';

const HORNER_TRIALS = 40;
const CONIC_MONOMIALS = monomials(3, 2);
const PAIRS = subsets(CONIC_MONOMIALS.length, 2);

/** The determinant of three columns of the 3 × 6 matrix of the conics ∂U/∂x, ∂U/∂y and ∂U/∂z. */
function bracketsOfNet(U: Polynomial<Node>): (columns: readonly number[]) => Node {
  const net = range(3).map((i) => CONIC_MONOMIALS.map((exponents) => U.derivative(i).coefficient(exponents)));
  const minors = intermediateStage(
    {
      name: 'minors',
      description:
        'The 2 × 2 minors of the conics ∂U/∂y and ∂U/∂z, without constant factors. The columns 1 … 6 are x², xy, xz, y², yz, z².',
      labels: PAIRS.map((pair) => `m${digits(pair)}`),
    },
    PAIRS.map((pair) =>
      determinant(
        circuits,
        net.slice(1).map((row) => pair.map((j) => row[j])),
      ),
    ),
    true,
  );
  const minor = (i: number, j: number): Node =>
    scaled(Math.sign(j - i), minors[PAIRS.findIndex((pair) => pair.includes(i) && pair.includes(j))]);
  return ([a, b, c]) =>
    new Set([a, b, c]).size < 3
      ? circuits.zero
      : dot(circuits, [net[0][a], net[0][b], net[0][c]], [minor(b, c), minor(c, a), minor(a, b)]);
}

/** The Jacobian of the net of conics, which is a covariant, and its Cayleyan, which is a contravariant. */
function jacobianAndCayleyan(U: Polynomial<Node>): Node[][] {
  const { ring } = U;
  const bracket = bracketsOfNet(U);
  const column = (i: number, j: number): number =>
    CONIC_MONOMIALS.findIndex((e) => (i === j ? e[i] === 2 : e[i] * e[j] === 1));
  const triples = range(27).map((k) => [k % 3, Math.floor(k / 3) % 3, Math.floor(k / 9)]);
  const term = (variables: readonly number[], k: number, value: Node): Polynomial<Node> =>
    times(
      ring,
      k,
      ring.scale(
        value,
        product(
          ring,
          variables.map((j) => ring.generators[j]),
        ),
      ),
    );

  // Row i of the Jacobian matrix holds the derivatives by xᵢ, and that of xᵢ² is 2xᵢ.
  const jacobian = triples.map((js) =>
    term(js, 2 ** js.filter((j, i) => i === j).length, bracket(js.map((j, i) => column(i, j)))),
  );
  // The 6 × 6 determinant of the net and the three conics xᵢ·(Σ ξⱼxⱼ) vanishes if a conic of the net holds the line ξ.
  const cayleyan = triples.map((js) => {
    const taken = js.map((j, i) => column(i, j));
    const rest = range(CONIC_MONOMIALS.length).filter((k) => !taken.includes(k));
    return rest.length > 3 ? ring.zero : term(js, permutationSign([...taken, ...rest]), bracket(rest));
  });
  return [jacobian, cayleyan].map((terms) => coefficientsOf(3, sum(ring, terms)));
}

/** Ternary cubics (§10.2). */
export const degree3: Construct = (u, normaliser) => {
  const [U] = genericForms(3, u);
  // The matrix ⟨xᵢ∂F/∂xⱼ, C⟩ commutes with the Heisenberg group (§7), so it is scalar. Its first entry
  // is a third of its trace, and needs only the six monomials that hold x.
  const weights = pairingWeights(SHAPES[3]).map((w, i) => w * SHAPES[3].monomials[i][0]);
  const withX = <T>(list: readonly T[]): T[] => list.filter((_, i) => weights[i] > 0);
  const cubics = intermediateStage(
    {
      name: 'cubics',
      description:
        'The coefficients that hold x of the Jacobian J and the Cayleyan C of the net of conics, without constant factors.',
      labels: ['J', 'C'].flatMap((letter) => withX(coefficientLabels(3, letter))),
    },
    jacobianAndCayleyan(U).flatMap(withX),
    true,
  );
  const [J, C] = [cubics.slice(0, cubics.length / 2), cubics.slice(cubics.length / 2)];
  const pairedWithC = (F: readonly Node[]): Node =>
    dot(
      circuits,
      F,
      withX(weights).map((w, i) => scaled(w, C[i])),
    );
  const c4 = normaliser.solve('c4', { '⟨x·∂U/∂x, C⟩': [pairedWithC(withX(u))] });
  const c6 = normaliser.solve('c6', { '⟨x·∂J/∂x, C⟩': [pairedWithC(J)] });
  const hessian = normaliser.solve('hessian', {
    'det(∂²U/∂xᵢ∂xⱼ)': coefficientsOf(3, determinant(U.ring, secondDerivatives(U))),
  });

  const omega: Omega = (l, m, r, s) =>
    sum(
      circuits,
      range(3).map((k) => scaled(permutationSign([l, m, k]), constantDerivative(U, [k, r, s]))),
    );
  return {
    descriptions: {
      c4: 'A multiple of the pairing of x·∂U/∂x with C, the Cayleyan of the net of conics that the partial derivatives of the cubic U span.',
      c6: 'A multiple of the pairing of x·∂J/∂x with C, where J is the Jacobian of the same net.',
      hessian: 'A multiple of the determinant of the second derivatives of the cubic U.',
    },
    c4c6: c4c6Stage([...c4, ...c6]),
    hessian: hessianStage(3, hessian, { hornerTrials: HORNER_TRIALS, earlyDegree: 2 }),
    omega,
  };
};
