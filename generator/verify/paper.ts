// The constants of Fisher's "The Hessian of a genus one curve", stated apart from the generator's copies.
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';

/** A polynomial in two variables, as [coefficient, power of the first, power of the second]. */
export type Terms = readonly (readonly [number, number, number])[];

export type HesseName = 'D' | 'c4' | 'c6';

interface Constants {
  /** Klein's D(a, b) of §3. */
  readonly D: Terms;
  /** u₂(a, b) has the coefficient b/4. So that all is over Z, our b is the paper's b over this number. */
  readonly unitOfB: bigint;
  /** κ of Definition 6.6, as a fraction, and τ of Theorem 9.2. */
  readonly kappa: readonly [bigint, bigint];
  readonly tau: bigint;
  /** §6: τ²·outer(P) = f·U + g·H, with f and g in c4 and c6. In degree 2, P(P) = U, so it takes Q to reach H. */
  readonly outer: 'P' | 'Q';
  readonly f: Terms;
  readonly g: Terms;
  /** §9: each Hesse polynomial is sign · (c4³ − c6²)^power · a dual one. */
  readonly duals: Readonly<Record<HesseName, readonly [sign: number, power: number, dual: HesseName]>>;
}

// prettier-ignore
export const PAPER: Readonly<Record<Degree, Constants>> = {
  2: {
    D: [[64, 3, 0], [-1, 1, 2]],
    unitOfB: 4n,
    kappa: [1n, 4n],
    tau: 1n,
    outer: 'Q',
    f: [],
    g: [[1, 0, 0]],
    duals: { D: [-1, 1, 'c6'], c4: [1, 1, 'c4'], c6: [1, 2, 'D'] },
  },
  3: {
    D: [[-27, 4, 0], [-1, 1, 3]],
    unitOfB: 1n,
    kappa: [1n, 1n],
    tau: 2n,
    outer: 'P',
    f: [[3, 2, 0]],
    g: [[1, 0, 1]],
    duals: { D: [-1, 1, 'c4'], c4: [-1, 2, 'D'], c6: [-1, 2, 'c6'] },
  },
  4: {
    D: [[16, 5, 1], [-1, 1, 5]],
    unitOfB: 1n,
    kappa: [2n, 1n],
    tau: 12n,
    outer: 'P',
    f: [[81, 6, 0], [40, 3, 2], [-1, 0, 4]],
    g: [[6 * 5, 4, 1], [-6, 1, 3]],
    duals: { D: [1, 2, 'D'], c4: [1, 2, 'c4'], c6: [1, 3, 'c6'] },
  },
  5: {
    D: [[1, 11, 1], [-11, 6, 6], [-1, 1, 11]],
    unitOfB: 1n,
    kappa: [5n, 1n],
    tau: 12n ** 4n,
    outer: 'P',
    f: [
      [184528125, 18, 0], [230364000, 15, 2], [-25697763, 12, 4], [4909960, 9, 6],
      [44583, 6, 8], [984, 3, 10], [-1, 0, 12],
    ],
    g: [
      [18 * 2399625, 16, 1], [18 * -658917, 13, 3], [18 * 245498, 10, 5],
      [18 * 4246, 7, 7], [18 * 205, 4, 9], [-18, 1, 11],
    ],
    duals: { D: [1, 3, 'D'], c4: [1, 4, 'c4'], c6: [1, 6, 'c6'] },
  },
};

/** The degrees of Klein's forms (§5). */
export const kleinDegrees = (n: Degree): Record<HesseName, number> => ({
  D: 12 / (6 - n),
  c4: (4 * n) / (6 - n),
  c6: (6 * n) / (6 - n),
});

export type FormulaName = 'c4' | 'c6' | 'H' | 'P' | 'Q';

const [A, B] = (['A', 'B'] as const).map((source) => ({ source, dual: false }));
const inverseTranspose = (matrix: typeof A): typeof A => ({ ...matrix, dual: true });

/** When a model is moved by [A, B], the transformation that moves a formula's value (Definition 2.5, Remark 11.3). */
export const MOVED_BY = {
  invariant: [],
  covariant: [A, B],
  contravariant: [inverseTranspose(A), inverseTranspose(B)],
  'equivariant into ∧²W ⊗ V*': [B, inverseTranspose(A)],
  'equivariant into ∧²W* ⊗ V': [inverseTranspose(B), A],
} satisfies Record<string, (typeof A)[]>;

/** A formula, and where its evaluator leaves it. */
export interface Formula {
  readonly name: string;
  readonly kind: keyof typeof MOVED_BY;
  /** The invariant of which it is the evectant (§6). */
  readonly evectantOf?: Formula;
  /** Where the paper has no definition: the value at u(a, b) is u(point), with xᵢ renamed x at variables[i]. */
  readonly definition?: { readonly point: readonly Terms[]; readonly variables: readonly number[] };
  /** By Lemmas 2.3 and 2.6. */
  readonly degree: number;
  readonly evaluator: string;
  readonly output: number;
  readonly from: number;
  readonly to: number;
}

export function formulasOf(n: Degree): Record<FormulaName, Formula> {
  const { D, c4, c6 } = kleinDegrees(n);
  const invariant = { kind: 'invariant', evaluator: 'invariants', output: 0 } as const;
  const model = { from: 0, to: SHAPES[n].length };
  const contravariant = { kind: 'contravariant', evaluator: 'contravariants', ...model } as const;
  const first: Formula = { name: 'c4', degree: c4, ...invariant, from: 0, to: 1 };
  const second: Formula = { name: 'c6', degree: c6, ...invariant, from: 1, to: 2 };
  return {
    c4: first,
    c6: second,
    H: { name: 'H', degree: D - 1, kind: 'covariant', evaluator: 'hessian', output: 0, ...model },
    P: { name: 'P', degree: c4 - 1, ...contravariant, evectantOf: first, output: 0 },
    Q: { name: 'Q', degree: c6 - 1, ...contravariant, evectantOf: second, output: 1 },
  };
}
