/** The covariants of Remark 11.3, up to scalars. Each is one contraction of the tensors of degree 5. */
import { permutationSign, subsets } from '../../../algebra/lists.js';
import type { Node } from '../../circuit/graph.js';
import { circuits, scaled } from '../../circuit/node.js';
import { cyclicTensor, type Tensor } from '../cyclic-tensor.js';
import { asModel, contractions, INDICES, operatorK, others, sumOver, tensorY } from '../degree5.js';

export type IndirectName = 'Psi7' | 'Psi17' | 'Xi13' | 'Xi23';

const PAIRS = subsets(5, 2);
const { mul, sub } = circuits;

/** A stage that holds an alternating matrix of linear forms. */
const matrixOfForms = (name: string, letter: string, description: string, entry: Tensor): Tensor =>
  cyclicTensor({ name, letter, description, indices: ['alternating', 'single'] }, entry);

/** Σ ε[…used, i, j, k]·term(i, j, k), over i < j and k. */
const againstEpsilon = (used: readonly number[], term: Tensor): Node =>
  sumOver(others(used), (k) => {
    const [i, j] = others([...used, k]);
    return scaled(permutationSign([...used, i, j, k]), term(i, j, k));
  });

/** For each covariant, the name of a term that it is a multiple of, and that term's coefficients as a model. */
export function indirectContractions(u: readonly Node[]): Record<IndirectName, readonly [string, Node[]]> {
  const { f, w, omega } = contractions(u);
  const [Y, K] = [tensorY(w), operatorK(omega)];
  const A = cyclicTensor(
    {
      name: 'wholeA',
      letter: 'a',
      indices: ['alternating', 'alternating'],
      description: 'A[ij,rs] = K[i,j;r,s] − K[i,j;s,r], where K[i,j;r,s] = Σ Ω[i,a;b,r]·Ω[j,b;a,s].',
    },
    (i, j, r, s) => sub(K(i, j, r, s), K(i, j, s, r)),
  );
  const YPhi = matrixOfForms(
    'YPhi',
    'yf',
    'yf[l,m;a] = Σ ε[a,b,c,d,e]·Y[b,c;l,m;r]·f[d,e,r], over b < c, d < e and r.',
    (l, m, a) =>
      sumOver(
        PAIRS.filter((pair) => !pair.includes(a)),
        ([b, c]) => {
          const [d, e] = others([a, b, c]);
          const term = sumOver(INDICES, (r) => mul(Y(b, c, l, m, r), f(d, e, r)));
          return scaled(permutationSign([a, b, c, d, e]), term);
        },
      ),
  );
  const AW = matrixOfForms(
    'AW',
    'aw',
    'aw[l,m;a] = Σ ε[l,m,r,s,k]·A[ij,rs]·w[a;i,j;k], over i < j, r < s and k.',
    (l, m, a) =>
      againstEpsilon([l, m], (r, s, k) => sumOver(PAIRS, ([i, j]) => mul(A(i, j, r, s), w(a, i, j, k)))),
  );
  const AYPhi = matrixOfForms('AYPhi', 'ayf', 'ayf[r,s;a] = Σ A[ij,rs]·yf[i,j;a], over i < j.', (r, s, a) =>
    sumOver(PAIRS, ([i, j]) => mul(A(i, j, r, s), YPhi(i, j, a))),
  );
  const AAW = matrixOfForms('AAW', 'aaw', 'aaw[i,j;a] = Σ A[ij,rs]·aw[r,s;a], over r < s.', (i, j, a) =>
    sumOver(PAIRS, ([r, s]) => mul(A(i, j, r, s), AW(r, s, a))),
  );
  return {
    Psi7: ['yf[l,m;a]', asModel(YPhi)],
    Psi17: ['ayf[r,s;a]', asModel(AYPhi)],
    Xi13: ['aw[l,m;a]', asModel(AW)],
    Xi23: ['aaw[i,j;a]', asModel(AAW)],
  };
}
