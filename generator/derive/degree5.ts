import { multisets, permutationSign, range, subsets } from '../../algebra/lists.js';
import { buildMatrix } from '../../algebra/linear/matrix.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { dot, sum } from '../../algebra/rings/ring.js';
import { SHAPES, UPPER_ENTRIES } from '../../runtime/models/degrees.js';
import { alternatingMatrix, signedPfaffians } from '../../runtime/models/forms.js';
import type { Node } from '../circuit/graph.js';
import { circuits, scaled } from '../circuit/node.js';
import { intermediateStage } from '../circuit/stage.js';
import {
  c4c6Stage,
  constantDerivative,
  digits,
  genericForms,
  hessianStage,
  type Construct,
} from './construction.js';
import { cyclicTensor, type Tensor } from './cyclic-tensor.js';

export const INDICES = range(5);
const { add, sub, mul } = circuits;
export const sumOver = <I>(indices: readonly I[], term: (index: I) => Node): Node =>
  sum(
    circuits,
    indices.map((index) => term(index)),
  );
export const others = (used: readonly number[]): number[] => INDICES.filter((i) => !used.includes(i));

/** The tensors f, w and Ω, from the model's coefficients. */
export function contractions(u: readonly Node[]): { f: Tensor; w: Tensor; omega: Tensor } {
  const forms = genericForms(5, u);
  const phi = alternatingMatrix(forms[0].ring, forms);
  const f = cyclicTensor(
    {
      name: 'phi',
      letter: 'f',
      indices: ['alternating', 'single'],
      fromModel: true,
      description: 'f[a,b,j], the coefficient of x_j in φ_ab, in cyclic order.',
    },
    (a, b, j) => constantDerivative(phi[a][b], [j]),
  );

  const ring = polynomialRing(circuits, SHAPES[5].variables);
  const pfaffians = signedPfaffians(
    ring,
    buildMatrix(5, 5, (a, b) =>
      dot(
        ring,
        ring.generators,
        INDICES.map((j) => ring.constant(f(a, b, j))),
      ),
    ),
  );
  const p = cyclicTensor(
    {
      name: 'pfaffians',
      letter: 'p',
      indices: ['single', 'symmetric'],
      description: 'p[a,i,j] = ∂²p_a/∂x_i∂x_j, for the 4 × 4 Pfaffians p_a (§11).',
    },
    (a, i, j) => constantDerivative(pfaffians[a], [i, j]),
  );

  // Since φ·p = 0, g[a;j;k,s] sums to zero over the rotations of (j, k, s). That spares the one with the largest j.
  const g: Tensor = (a, j, k, s) => {
    if (j !== k && k === s) return scaled(-2, g(a, k, j, k));
    if (j > k && j > s) return scaled(-1, add(g(a, k, s, j), g(a, s, j, k)));
    return sumOver(INDICES, (c) => mul(f(a, c, j), p(c, k, s)));
  };
  const w = cyclicTensor(
    {
      name: 'w',
      letter: 'w',
      indices: ['single', 'alternating', 'single'],
      description: 'w[a;j,k;s] = Σ f[a,c,j]·p[c,k,s] − f[a,c,k]·p[c,j,s].',
    },
    (a, j, k, s) => sub(g(a, j, k, s), g(a, k, j, s)),
  );

  const omega = cyclicTensor(
    {
      name: 'omega',
      letter: 'o',
      indices: ['alternating', 'symmetric'],
      description: 'Ω[l,m;r,s] = ½ Σ ε[l,m,i,j,k]·p[a,i,r]·w[a;j,k;s].',
    },
    (l, m, r, s) =>
      sumOver(others([l, m]), (i) => {
        const [j, k] = others([l, m, i]);
        return scaled(
          permutationSign([l, m, i, j, k]),
          sumOver(INDICES, (a) => mul(p(a, i, r), w(a, j, k, s))),
        );
      }),
  );
  return { f, w, omega };
}

/** The operator K on tensors with two indices. Its entries are built where they are used. */
export const operatorK =
  (omega: Tensor): Tensor =>
  (i, j, r, s) =>
    sumOver(INDICES, (a) => sumOver(INDICES, (b) => mul(omega(i, a, b, r), omega(j, b, a, s))));

/** One entry each of A², M and M³, where A and M are the parts of K on alternating and on symmetric tensors. */
function cornerEntries(omega: Tensor): { ASquared: Node; M: Node; MCubed: Node } {
  const K = operatorK(omega);
  const pairs = subsets(5, 2);
  const rowAndColumn = [...pairs.map((rs) => [0, 1, ...rs]), ...pairs.map((ij) => [...ij, 0, 1])];
  const A = intermediateStage(
    {
      name: 'A',
      description:
        'The first row and column of A[ij,rs] = K[i,j;r,s] − K[i,j;s,r], where K[i,j;r,s] = Σ Ω[i,a;b,r]·Ω[j,b;a,s].',
      labels: rowAndColumn.map((indices) => `a${digits(indices)}`),
    },
    rowAndColumn.map(([i, j, r, s]) => sub(K(i, j, r, s), K(i, j, s, r))),
  );

  const M = cyclicTensor(
    {
      name: 'M',
      letter: 'm',
      indices: ['symmetric', 'symmetric'],
      description:
        'M[ij,rs] = K[i,j;r,s] + K[i,j;s,r], or K[i,j;r,r] if r = s, where K[i,j;r,s] = Σ Ω[i,a;b,r]·Ω[j,b;a,s].',
    },
    (i, j, r, s) => (r === s ? K(i, j, r, r) : add(K(i, j, r, s), K(i, j, s, r))),
  );
  const symmetric = multisets(5, 2);
  const columnOfSquare = intermediateStage(
    {
      name: 'MSquared',
      description: 'The first column of M².',
      labels: symmetric.map((ij) => `n${digits(ij)}`),
    },
    symmetric.map((ij) => sumOver(symmetric, (rs) => mul(M(...ij, ...rs), M(...rs, 0, 0)))),
  );
  return {
    ASquared: dot(circuits, A.slice(0, pairs.length), A.slice(pairs.length)),
    M: M(0, 0, 0, 0),
    MCubed: dot(
      circuits,
      symmetric.map((rs) => M(0, 0, ...rs)),
      columnOfSquare,
    ),
  };
}

/** The tensor Y, which is quadratic in w. */
export function tensorY(w: Tensor): Tensor {
  const wedge: Tensor = (a, b, l, m, r) =>
    sumOver(
      subsets(5, 2).filter((pair) => !pair.includes(r)),
      ([i, j]) => {
        const [k, n] = others([r, i, j]);
        return scaled(permutationSign([r, i, j, k, n]), mul(w(a, i, j, l), w(b, k, n, m)));
      },
    );
  return cyclicTensor(
    {
      name: 'Y',
      letter: 'y',
      indices: ['alternating', 'alternating', 'single'],
      description: 'Y[a,b;l,m;r] = ¼ Σ ε[r,i,j,k,n]·(w[a;i,j;l]·w[b;k,n;m] − w[a;i,j;m]·w[b;k,n;l]).',
    },
    (a, b, l, m, r) => sub(wedge(a, b, l, m, r), wedge(a, b, m, l, r)),
  );
}

/** An alternating matrix of linear forms, from its tensor, in the order of a model's coefficients. */
export const asModel = (tensor: Tensor): Node[] =>
  UPPER_ENTRIES.flatMap(([a, b]) => INDICES.map((s) => tensor(a, b, s)));

/** The contraction of Y with Ω. */
function hessianContraction(w: Tensor, omega: Tensor): Node[] {
  const Y = tensorY(w);
  const h = cyclicTensor(
    {
      name: 'YOmega',
      letter: 'h',
      indices: ['alternating', 'single'],
      description: 'h[a,b,s] = Σ Y[a,b;l,m;r]·Ω[l,m;r,s], over l < m and r.',
    },
    (a, b, s) =>
      sumOver(subsets(5, 2), ([l, m]) => sumOver(INDICES, (r) => mul(Y(a, b, l, m, r), omega(l, m, r, s)))),
  );
  return asModel(h);
}

/** Alternating matrices of linear forms. The polynomials that §11 finds too large to expand are small as contractions. */
export const degree5: Construct = (u, normaliser) => {
  const { w, omega } = contractions(u);
  const { ASquared, M, MCubed } = cornerEntries(omega);
  const c4 = normaliser.solve('c4', { 'A²[12,12]': [ASquared] });
  const c6 = normaliser.solve('c6', { 'M³[11,11]': [MCubed], 'A²[12,12]·M[11,11]': [mul(ASquared, M)] });
  return {
    descriptions: {
      c4: 'The Pfaffians contract with φ to an alternating matrix Ω of quadrics, and two copies of Ω to an operator K. Its part A on alternating tensors has A² a multiple of c4·I, so one entry of A² gives c4.',
      c6: 'The part M of K on symmetric tensors satisfies a cubic whose coefficients are multiples of c4 and c6, so one entry of M³ gives c6.',
      hessian: 'A multiple of the contraction of Ω with the tensor Y, which is quadratic in w.',
    },
    c4c6: c4c6Stage([...c4, ...c6]),
    hessian: hessianStage(5, normaliser.solve('hessian', { 'h[a,b,s]': hessianContraction(w, omega) })),
    omega,
  };
};
