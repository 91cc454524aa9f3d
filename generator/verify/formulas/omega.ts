// Ω, the alternating matrix of quadrics that the theta groups use. It is expanded and held against its definition.
import { multisets, permutationSign, range, subsets } from '../../../algebra/lists.js';
import { polynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { sum, times } from '../../../algebra/rings/ring.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { alternatingMatrix, signedPfaffians } from '../../../runtime/models/forms.js';
import type { Signature } from '../read/evaluators.js';
import { demand, PROVED, type Claim } from '../report.js';
import type { Circuit } from './circuit.js';

type Value = Polynomial<bigint>;

/** A form in x whose coefficients are in Z[u]. */
type Form = Polynomial<Value>;

export const omegaSignature = (n: Degree): Signature => ({
  name: 'omegaTensor',
  inputLength: SHAPES[n].length,
  outputLengths: [subsets(n, 2).length * multisets(n, 2).length],
});

const derivativeBy = (f: Form, variables: readonly number[]): Value =>
  variables.reduce((g, i) => g.derivative(i), f).coefficient(f.ring.variables.map(() => 0));

/** Ω[l,m;r,s], the second derivative of the entry (l, m) by x_r and x_s, on the generic model. */
function definition({ n, ring: base }: Circuit): (l: number, m: number, r: number, s: number) => Value {
  const { variables, monomials, forms: count } = SHAPES[n];
  const ring = polynomialRing(base, variables);
  const forms = range(count).map((k) =>
    ring.fromTerms(
      monomials.map((exponents, i) => ({
        exponents,
        coefficient: base.generators[k * monomials.length + i],
      })),
    ),
  );
  /** Σ ε[l,m,…]·term(…), over the orders of the other indices. */
  const alternate = (used: number[], term: (...rest: number[]) => Value): Value =>
    used.length === n
      ? times(base, permutationSign(used), term(...used.slice(2)))
      : sum(
          base,
          range(n).flatMap((i) => (used.includes(i) ? [] : [alternate([...used, i], term)])),
        );

  // Degrees 3 and 4: the entry (l, m) is Σ ε[l,m,j,…] times ∂U/∂x_j, or times ∂q₁/∂x_j · ∂q₂/∂x_k.
  if (n < 5) {
    const jacobianTerm = (indices: number[]): Form =>
      indices.reduce((f, i, k) => ring.mul(f, forms[k].derivative(i)), ring.one);
    return (l, m, r, s) => alternate([l, m], (...indices) => derivativeBy(jacobianTerm(indices), [r, s]));
  }

  // Degree 5: Σ ε[l,m,i,j,k] · ∂²p_a/∂x_i∂x_r · ∂φ_ac/∂x_j · ∂²p_c/∂x_k∂x_s, for the Pfaffians p.
  const indices = range(n);
  const phi = alternatingMatrix(ring, forms);
  const f = phi.map((row) => row.map((entry) => indices.map((j) => derivativeBy(entry, [j]))));
  const p = signedPfaffians(ring, phi).map((pfaffian) =>
    indices.map((i) => indices.map((j) => derivativeBy(pfaffian, [i, j]))),
  );
  const sumOver = (term: (index: number) => Value): Value => sum(base, indices.map(term));
  const known = new Map<string, Value>();
  const inner = (a: number, j: number, k: number, s: number): Value => {
    const key = [a, j, k, s].join();
    if (!known.has(key))
      known.set(
        key,
        sumOver((c) => base.mul(f[a][c][j], p[c][k][s])),
      );
    return known.get(key) as Value;
  };
  return (l, m, r, s) =>
    alternate([l, m], (i, j, k) => sumOver((a) => base.mul(p[a][i][r], inner(a, j, k, s))));
}

export const omegaClaim = (circuit: Circuit): Claim => ({
  functionName: 'omegaTensor',
  property: 'Ω is as defined',
  method: 'identity in Z[u]',
  result: PROVED,
  establish(): void {
    const { n, ring, evaluators, expanded } = circuit;
    const { stages, outputs } = evaluators.omegaTensor;
    stages.forEach(expanded);
    const [values, omega] = [expanded(outputs[0]), definition(circuit)];
    const places = subsets(n, 2).flatMap((lm) => multisets(n, 2).map((rs) => [...lm, ...rs]));
    places.forEach(([l, m, r, s], i) =>
      demand(ring.equals(values[i], omega(l, m, r, s)), `Ω[${l + 1},${m + 1};${r + 1},${s + 1}] is wrong`),
    );
  },
});
