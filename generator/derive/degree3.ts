import { monomials, permutationSign, range } from '../../algebra/lists.js';
import { determinant } from '../../algebra/linear/matrix.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { sum, times } from '../../algebra/rings/ring.js';
import type { Node } from '../circuit/graph.js';
import { circuits, scaled, sumNode } from '../circuit/node.js';
import { optimise } from '../circuit/passes/optimise.js';
import { intermediateStage } from '../circuit/stage.js';
import {
  c4c6Stage,
  coefficientsOf,
  constantDerivative,
  genericForms,
  hessianStage,
  secondDerivatives,
  type Construct,
  type Omega,
} from './construction.js';
import type { Ansatz } from './scalars.js';

const HORNER_TRIALS = 40;

/** A form in y and z. */
type Binary = Polynomial<Node>;
const binary = polynomialRing(circuits, ['y', 'z']);

/** The transvectant (F, G)ₖ, which commutes with SL₂. */
const transvectant = (F: Binary, G: Binary, k: number): Binary =>
  k === 0
    ? binary.mul(F, G)
    : binary.sub(
        transvectant(F.derivative(0), G.derivative(1), k - 1),
        transvectant(F.derivative(1), G.derivative(0), k - 1),
      );

const binaryForm = (order: number, coefficient: (exponents: readonly number[]) => Node): Binary =>
  binary.fromTerms(
    monomials(2, order).map((exponents) => ({ exponents, coefficient: coefficient(exponents) })),
  );

/** Writes U = ax³ + bx² + cx + d, and makes a stage of some covariants of degree 2 of those four binary forms. */
function quadraticCovariants(U: Polynomial<Node>): Binary[] {
  const [a, b, c, d] = range(4).map((order) =>
    binaryForm(order, (exponents) => U.coefficient([3 - order, ...exponents])),
  );
  const ac = binary.mul(a, c);
  // The discriminant of ax² + bx + c. With U's cube completed, k is the factor of x, and g that of b in the rest.
  const f = binary.sub(binary.mul(b, b), times(binary, 4, ac));
  const k = binary.add(f, ac);
  const forms: [name: string, order: number, form: Binary][] = [
    ['aa', 0, binary.mul(a, a)],
    ['delta', 0, transvectant(c, c, 2)],
    ['e', 1, transvectant(b, c, 1)],
    ['m', 1, transvectant(c, d, 2)],
    ['h', 2, transvectant(d, d, 2)],
    ['n', 2, transvectant(b, d, 1)],
    ['f', 2, f],
    ['k', 2, k],
    ['g', 2, binary.sub(times(binary, 3, f), k)],
  ];
  const places = forms.flatMap(([name, order, form]) =>
    monomials(2, order).map(([i, j]) => ({
      label: order === 0 ? name : `${name}_${'y'.repeat(i)}${'z'.repeat(j)}`,
      value: form.coefficient([i, j]),
    })),
  );
  const entries = intermediateStage(
    {
      name: 'binaryForms',
      description:
        'With U = ax³ + bx² + cx + d, the forms in y and z a², δ = (c, c)₂, e = (b, c)₁, m = (c, d)₂, h = (d, d)₂, n = (b, d)₁, f = b² − 4ac, k = b² − 3ac and g = 2b² − 9ac, without constant factors. (F, G)ₖ is the transvectant.',
      labels: places.map(({ label }) => label),
    },
    places.map(({ value }) => value),
    true,
  );
  let next = 0;
  return forms.map(([, order]) => binaryForm(order, () => entries[next++]));
}

/** x times a sum of products yz, with each as y(zx). Then y can be taken out of these terms and others together. */
function timesInside(x: Node, value: Node): Node {
  if (value.op === 'sum') return sumNode(value.terms.map(([k, term]) => [k, timesInside(x, term)]));
  if (value.op === 'product') return circuits.mul(value.left, circuits.mul(value.right, x));
  return circuits.mul(value, x);
}

/** Ternary cubics (§10.2). An invariant of U is one of its binary forms too, and so a sum of transvectants. */
export const degree3: Construct = (u, normaliser) => {
  const [U] = genericForms(3, u);
  const [aa, delta, e, m, h, n, f, k, g] = quadraticCovariants(U);
  const valueOf = (constant: Binary): Node => constant.coefficient([0, 0]);
  const pair = (F: Binary, G: Binary): Node => valueOf(transvectant(F, G, F.degree()));
  const { mul } = circuits;
  const pairs = {
    'δ²': pair(delta, delta),
    '(e, m)₁': pair(e, m),
    '(h, k)₂': pair(h, k),
  };
  const pairsTimes = (prefix: string, factor: Node): Ansatz =>
    Object.fromEntries(Object.entries(pairs).map(([name, value]) => [prefix + name, [mul(factor, value)]]));
  const c4 = normaliser.solve('c4', pairsTimes('', circuits.one));
  // The products of degree 6 cost most. Arranged so, there are six: one by δ, three by h, and two in (f, m²)₂.
  const c6 = normaliser.solve('c6', {
    ...pairsTimes('δ·', valueOf(delta)),
    '(f, m²)₂': optimise([pair(f, binary.mul(m, m))], HORNER_TRIALS),
    '(h, δg)₂': [pair(h, binary.mul(delta, g))],
    '(h, e²)₂': [pair(h, binary.mul(e, e))],
    '(h, (n, g)₁)₂': [pair(h, transvectant(n, g, 1))],
    'a²·(h, h)₂': [timesInside(valueOf(aa), optimise([pair(h, h)])[0])],
  });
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
      c4: 'With the cubic U = ax³ + bx² + cx + d, a sum of transvectants of pairs of covariants of the binary forms a, b, c and d.',
      c6: 'A sum of transvectants of triples of the same covariants.',
      hessian: 'A multiple of the determinant of the second derivatives of the cubic U.',
    },
    c4c6: c4c6Stage([...c4, ...c6], { earlyDegree: 4, earlyAlone: true }),
    hessian: hessianStage(3, hessian, { hornerTrials: HORNER_TRIALS, earlyDegree: 2 }),
    omega,
  };
};
