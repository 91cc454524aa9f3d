/** The covariants P₂, Q₆, R₁₀ and S₁₀ of §11, and what it makes of them. The field must have 1/30. */
import { solve } from '../../algebra/linear/elimination.js';
import { monomials, multisets, range } from '../../algebra/lists.js';
import { buildMatrix, determinant } from '../../algebra/linear/matrix.js';
import { kernelOver } from '../../algebra/linear/modular-kernel.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { dot, power, sum, times, type Field } from '../../algebra/rings/ring.js';
import { alternatingMatrix, equationsOf, formOn, formsOf } from '../models/forms.js';
import type { Model } from '../models/model.js';

/** The basis of V. Its dual basis goes by the same names. */
const V = ['v1', 'v2', 'v3', 'v4', 'v5'];

export interface Covariants<T> {
  /** The Pfaffians, in x₁ … x₅. */
  readonly P2: Polynomial<T>[];
  /** The auxiliary quadrics, in v₁ … v₅. */
  readonly Q6: Polynomial<T>[];
  readonly R10: Polynomial<T>;
  readonly c4: T;
  readonly c6: T;
  readonly discriminant: T;
}

/** Nothing if the Pfaffians do not determine Q₆, which happens only for a singular model. */
export function covariantsOf<T>(field: Field<T>, phi: Model<T>): Covariants<T> | undefined {
  const P2 = equationsOf(phi);
  const Q6 = solveForAuxiliaryQuadrics(field, P2);
  if (!Q6) return undefined;
  const { ring } = Q6[0];
  const secondDerivatives = (i: number, j: number): T[] =>
    P2.map((p) => p.derivative(i).derivative(j).coefficient([0, 0, 0, 0, 0]));
  const R10 = determinant(
    ring,
    buildMatrix(5, 5, (i, j) => formOn(ring, monomials(5, 1), secondDerivatives(i, j))),
  );

  const series = contractWithPencil(phi, Q6, R10);
  const c4 = field.divideByInteger(series[1], 40n);
  const c6 = field.divideByInteger(field.neg(series[3]), 320n);
  const discriminant = field.divideByInteger(field.sub(power(field, c4, 3), power(field, c6, 2)), 1728n);
  return { P2, Q6, R10, c4, c6, discriminant };
}

/**
 * Solves ∂S₁₀/∂xᵢ = qᵢ(p₁, …, p₅). The quadrics through a smooth curve define a birational map of P⁴, so
 * their 15 products are independent.
 */
function solveForAuxiliaryQuadrics<T>(
  field: Field<T>,
  p: readonly Polynomial<T>[],
): Polynomial<T>[] | undefined {
  const { ring } = p[0];
  const S10 = determinant(
    ring,
    buildMatrix(5, 5, (i, j) => p[i].derivative(j)),
  );
  const products = multisets(5, 2).map(([a, b]) => ring.mul(p[a], p[b]));
  const quartics = [...products, ...range(5).map((i) => ring.neg(S10.derivative(i)))];
  const relations = kernelOver(
    field,
    monomials(5, 4).map((exponents) => quartics.map((f) => f.coefficient(exponents))),
  );
  if (relations.length !== 5) return undefined;
  const rows = solve(
    field,
    relations.map((relation) => relation.slice(products.length)),
    relations.map((relation) => relation.slice(0, products.length)),
  );
  const quadrics = polynomialRing(field, V);
  return rows?.map((row) => formOn(quadrics, monomials(5, 2), row));
}

/** ⟨f, g⟩ = f(∂/∂v₁*, …, ∂/∂v₅*)·g. */
function contract<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  const { ring } = g;
  const terms = g.terms();
  const fallingPower = (n: number, k: number): number => (k === 0 ? 1 : n * fallingPower(n - 1, k - 1));
  return ring.fromTerms(
    f.terms().flatMap((operator) =>
      terms
        .filter(({ exponents }) => exponents.every((e, i) => e >= operator.exponents[i]))
        .map(({ exponents, coefficient }) => ({
          exponents: exponents.map((e, i) => e - operator.exponents[i]),
          coefficient: times(
            ring.base,
            exponents.reduce((k, e, i) => k * fallingPower(e, operator.exponents[i]), 1),
            ring.base.mul(operator.coefficient, coefficient),
          ),
        })),
    ),
  );
}

/**
 * ⟨N, R₁₀⟩ = 40c4·λ − 320c6·λ³ + 128c4²·λ⁵, from λ⁰ up, where N = det(λ·∂q_k/∂vᵢ + Σⱼ ∂φᵢⱼ/∂x_k·vⱼ).
 * §11 cites this from section 8 of Fisher's "The invariants of a genus one curve".
 */
function contractWithPencil<T>(phi: Model<T>, q: readonly Polynomial<T>[], R10: Polynomial<T>): T[] {
  const { ring } = R10;
  const forms = formsOf(phi);
  const matrix = alternatingMatrix(forms[0].ring, forms);
  const linear = monomials(5, 1);
  const pencil = polynomialRing(ring, ['lambda']);
  const entry = (i: number, k: number): Polynomial<Polynomial<T>> =>
    formOn(
      pencil,
      [[1], [0]],
      [
        q[k].derivative(i),
        formOn(
          ring,
          linear,
          matrix[i].map((form) => form.coefficient(linear[k])),
        ),
      ],
    );
  const N = determinant(pencil, buildMatrix(5, 5, entry));
  return range(6).map((k) => contract(N.coefficient([k]), R10).coefficient([0, 0, 0, 0, 0]));
}

/** The first identity of Theorem 11.2: P₂∘H = 4c4·P₂ − (3/16)·⟨Q₆, ⟨Q₆, R₁₀⟩⟩. */
export function pfaffiansOfHessian<T>({ P2, Q6, R10, c4 }: Covariants<T>): Polynomial<T>[] {
  const { ring } = P2[0];
  const x = ring.generators;
  const twice = Q6.map((q) => contract(q, R10)).map((cubic) => Q6.map((q) => contract(q, cubic)));
  return monomials(5, 1).map((vk, k) => {
    const rows = twice.map((row) =>
      formOn(
        ring,
        monomials(5, 1),
        row.map((form) => form.coefficient(vk)),
      ),
    );
    return sum(ring, [
      ring.scale(times(ring.base, 4, c4), P2[k]),
      ring.divideByInteger(times(ring, -3, dot(ring, x, rows)), 16n),
    ]);
  });
}
