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

/** Ω[l,m;r,s], the second derivative of the entry (l, m) by x_r and x_s, on the generic model. */
type Omega = (l: number, m: number, r: number, s: number) => Value;

const derivativeBy = (f: Form, variables: readonly number[]): Value =>
  variables.reduce((g, i) => g.derivative(i), f).coefficient(f.ring.variables.map(() => 0));

function genericForms({ n, ring: base }: Circuit): Form[] {
  const { variables, monomials, forms: count } = SHAPES[n];
  const ring = polynomialRing(base, variables);
  return range(count).map((k) =>
    ring.fromTerms(
      monomials.map((exponents, i) => ({
        exponents,
        coefficient: base.generators[k * monomials.length + i],
      })),
    ),
  );
}

/** Σ ε[l,m,…]·term(…), over the orders of the other indices. */
const alternate = (circuit: Circuit, used: number[], term: (...rest: number[]) => Value): Value =>
  used.length === circuit.n
    ? times(circuit.ring, permutationSign(used), term(...used.slice(2)))
    : sum(
        circuit.ring,
        range(circuit.n).flatMap((i) => (used.includes(i) ? [] : [alternate(circuit, [...used, i], term)])),
      );

/** The entry (l, m) is Σ ε[l,m,j,…] times ∂U/∂x_j, or times ∂q₁/∂x_j · ∂q₂/∂x_k. */
function fromJacobian(circuit: Circuit): Omega {
  const forms = genericForms(circuit);
  const { ring } = forms[0];
  const jacobianTerm = (indices: number[]): Form =>
    indices.reduce((f, i, k) => ring.mul(f, forms[k].derivative(i)), ring.one);
  return (l, m, r, s) =>
    alternate(circuit, [l, m], (...indices) => derivativeBy(jacobianTerm(indices), [r, s]));
}

/** Σ ε[l,m,i,j,k] · ∂²p_a/∂x_i∂x_r · ∂φ_ac/∂x_j · ∂²p_c/∂x_k∂x_s, for the Pfaffians p. */
function fromPfaffians(circuit: Circuit): Omega {
  const { n, ring: base } = circuit;
  const forms = genericForms(circuit);
  const { ring } = forms[0];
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
    alternate(circuit, [l, m], (i, j, k) => sumOver((a) => base.mul(p[a][i][r], inner(a, j, k, s))));
}

const DEFINITIONS: Partial<Record<Degree, (circuit: Circuit) => Omega>> = {
  3: fromJacobian,
  4: fromJacobian,
  5: fromPfaffians,
};

/** The evaluator of Ω, in the degrees that have one. */
export const omegaSignatures = (n: Degree): Signature[] =>
  n in DEFINITIONS
    ? [
        {
          name: 'omegaTensor',
          inputLength: SHAPES[n].length,
          outputLengths: [subsets(n, 2).length * multisets(n, 2).length],
        },
      ]
    : [];

export const omegaClaim = (circuit: Circuit): Claim => ({
  functionName: 'omegaTensor',
  property: 'Ω is as defined',
  method: 'identity in Z[u]',
  result: PROVED,
  establish(): void {
    const { n, ring, evaluators, expanded } = circuit;
    const { stages, outputs } = evaluators.omegaTensor;
    stages.forEach(expanded);
    const [values, omega] = [expanded(outputs[0]), DEFINITIONS[n]?.(circuit)];
    demand(omega, 'Ω has no definition in this degree');
    const places = subsets(n, 2).flatMap((lm) => multisets(n, 2).map((rs) => [...lm, ...rs]));
    places.forEach(([l, m, r, s], i) =>
      demand(ring.equals(values[i], omega(l, m, r, s)), `Ω[${l + 1},${m + 1};${r + 1},${s + 1}] is wrong`),
    );
  },
});
