import { permutationSign, range, subsets } from '../../algebra/lists.js';
import { adjugate, buildMatrix, determinant, multiply, type Matrix } from '../../algebra/linear/matrix.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { sum } from '../../algebra/rings/ring.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { differentiateStage, type KnownDerivatives } from '../circuit/gradient.js';
import type { Node } from '../circuit/graph.js';
import { asTerm, circuits, scaled, ZERO } from '../circuit/node.js';
import { intermediateStage, stagesRead } from '../circuit/stage.js';
import {
  c4c6Stage,
  constantDerivative,
  digits,
  genericForms,
  hessianStage,
  type Construct,
  type Omega,
} from './construction.js';
import { quarticInvariants } from './degree2.js';

const pencilRing = polynomialRing(circuits, ['s', 't']);
const PAIRS = subsets(4, 2);
const complement = (pair: readonly number[]): number[] => range(4).filter((i) => !pair.includes(i));

/** A linear function of a minor's coefficients of s², st and t². */
type Part = (minor: readonly Node[]) => Node;

/** Laplace's expansion along the first two rows, with a part of each minor times a part of its complement. */
function laplaceExpansion(pencil: Matrix<Polynomial<Node>>): (left: Part, right: Part) => Node {
  const positions = [PAIRS[0], complement(PAIRS[0])].flatMap((rows) =>
    PAIRS.map((columns) => ({ rows, columns })),
  );
  const powers = [
    [2, 0],
    [1, 1],
    [0, 2],
  ];
  const entries = intermediateStage(
    {
      name: 'minors',
      description:
        'The 2 × 2 minors of sA + tB, without constant factors: m12_34_st is the coefficient of st in the minor on rows 1, 2 and columns 3, 4.',
      labels: positions.flatMap(({ rows, columns }) =>
        ['ss', 'st', 'tt'].map((power) => `m${digits(rows)}_${digits(columns)}_${power}`),
      ),
    },
    positions.flatMap(({ rows, columns }) => {
      const minor = determinant(
        pencilRing,
        rows.map((i) => columns.map((j) => pencil[i][j])),
      );
      return powers.map((exponents) => minor.coefficient(exponents));
    }),
    true,
  );
  const minors = positions.map((_, k) => entries.slice(3 * k, 3 * k + 3));
  return (left, right) =>
    sum(
      circuits,
      PAIRS.map((columns, k) =>
        scaled(
          permutationSign([...columns, ...complement(columns)]),
          circuits.mul(left(minors[k]), right(minors[minors.length - 1 - k])),
        ),
      ),
    );
}

/** The coefficients of det(sA + tB), and their derivatives. */
function determinantQuartic(pencil: Matrix<Polynomial<Node>>): [Node[], KnownDerivatives] {
  const expand = laplaceExpansion(pencil);
  const pair = (i: number, j: number): Node =>
    expand(
      (minor) => minor[i],
      (minor) => minor[j],
    );
  const like = range(3).map((i) => pair(i, i));
  /** `unlike(i, j)` is pair(i, j) + pair(j, i). */
  const stageWith = (unlike: (i: number, j: number) => Node): Node[] =>
    intermediateStage(
      {
        name: 'quartic',
        description:
          'The coefficients of s⁴, s³t, s²t², st³ and t⁴ in det(sA + tB), without constant factors.',
        labels: ['d0', 'd1', 'd2', 'd3', 'd4'],
      },
      [like[0], unlike(0, 1), circuits.add(like[1], unlike(0, 2)), unlike(1, 2), like[2]],
      true,
    );
  // Karatsuba's method takes six products for two minors, in place of nine.
  const quartic = stageWith((i, j) => {
    const difference = (minor: readonly Node[]): Node => circuits.sub(minor[i], minor[j]);
    return circuits.sub(circuits.add(like[i], like[j]), expand(difference, difference));
  });
  // With all nine, the derivatives by A and by B are seen to be the same, which halves their cost.
  const plain = stageWith((i, j) => circuits.add(pair(i, j), pair(j, i)));
  const { byInput } = differentiateStage(stagesRead(plain)[0]);
  // The two stages may leave out different constants.
  const rescaled = (derivative: Node, k: number): Node => {
    const [[left], [wanted]] = [asTerm(plain[k]), asTerm(quartic[k])];
    if (left % wanted !== 0n) throw new Error(`the derivatives of d${k} would need a division`);
    return scaled(left / wanted, derivative);
  };
  return [quartic, { stage: stagesRead(quartic)[0], byInput: byInput.map((row) => row.map(rescaled)) }];
}

/** The coefficients of xᵀMx, for a symmetric matrix M. */
const quadric = (M: Matrix<Node>): Node[] =>
  SHAPES[4].monomials.map((exponents) => {
    const [i, j] = exponents.flatMap((e, k) => range(e).map(() => k));
    return scaled(i === j ? 1 : 2, M[i][j]);
  });

/** Pairs of quadrics ½xᵀAx and ½xᵀBx (§10.3). */
export const degree4: Construct = (u, normaliser) => {
  const [A, B] = genericForms(4, u).map((q) => buildMatrix(4, 4, (i, j) => constantDerivative(q, [i, j])));
  const pencil = buildMatrix(4, 4, (i, j) =>
    pencilRing.fromTerms([
      { exponents: [1, 0], coefficient: A[i][j] },
      { exponents: [0, 1], coefficient: B[i][j] },
    ]),
  );
  const [quartic, derivatives] = determinantQuartic(pencil);
  const c4c6 = c4c6Stage(quarticInvariants(quartic, 'det(sA + tB)', normaliser), {
    hornerTrials: 60,
    earlyDegree: 8,
  });

  // With X = A·S₂, the covariants of §10.3 are T₁ = XB and T₂ = d₂A − XA. Each quadric of H is a combination
  // of the three covariants of its degrees in A and B. The Hesse family has d₁ = d₃ = 0, and so is blind to two.
  const adjugateOfPencil = adjugate(pencilRing, pencil);
  const S2 = buildMatrix(4, 4, (i, j) =>
    adjugateOfPencil[Math.min(i, j)][Math.max(i, j)].coefficient([1, 2]),
  );
  const X = multiply(circuits, A, S2);
  const multiple = (k: number, M: Matrix<Node>): Node[] => quadric(M).map((c) => circuits.mul(quartic[k], c));
  const first = (q: Node[]): Node[] => [...q, ...q.map(() => ZERO)];
  const second = (q: Node[]): Node[] => [...q.map(() => ZERO), ...q];
  const hessian = normaliser.solve('hessian', {
    'xᵀ(A·S₂·A)x, first quadric': first(quadric(multiply(circuits, X, A))),
    'd₂·xᵀAx, first quadric': first(multiple(2, A)),
    'd₁·xᵀBx, first quadric': first(multiple(1, B)),
    'xᵀ(A·S₂·B)x, second quadric': second(quadric(multiply(circuits, X, B))),
    'd₂·xᵀBx, second quadric': second(multiple(2, B)),
    'd₃·xᵀAx, second quadric': second(multiple(3, A)),
  });

  // The entry (l, m) is Σ ε[l,m,j,k] ∂q₁/∂x_j ∂q₂/∂x_k.
  const omega: Omega = (l, m, r, s) =>
    sum(
      circuits,
      [complement([l, m]), complement([l, m]).reverse()].flatMap(([j, k]) =>
        [circuits.mul(A[j][r], B[k][s]), circuits.mul(A[j][s], B[k][r])].map((term) =>
          scaled(permutationSign([l, m, j, k]), term),
        ),
      ),
    );
  return {
    descriptions: {
      c4: 'A multiple of the fourth transvectant with itself of det(sA + tB) = d₀s⁴ + d₁s³t + d₂s²t² + d₃st³ + d₄t⁴, where A and B hold the second derivatives of the quadrics.',
      c6: 'A multiple of the catalecticant of det(sA + tB).',
      hessian:
        'With S₂ the coefficient of st² in adj(sA + tB), the first quadric combines A·S₂·A, d₂A and d₁B, and the second A·S₂·B, d₂B and d₃A.',
    },
    c4c6,
    hessian: hessianStage(4, hessian),
    omega,
    derivatives,
  };
};
