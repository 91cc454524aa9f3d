/** Buchberger's algorithm, for the small systems that a model gives: at most five variables, low degree. */
import type { Matrix } from '../../../algebra/linear/matrix.js';
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import type { Field } from '../../../algebra/rings/ring.js';
import { GenusOneError } from '../../../algebra/errors.js';

// A monomial is the number degree·2³⁰ − Σ eᵢ·64ⁱ. Products are sums, and < is the graded reverse
// lexicographic order. The top bit of each exponent's six stays clear, to show a borrow.
const BITS = 6;
const ONE_DEGREE = 2 ** 30;
const BORROWS = 0b100000_100000_100000_100000_100000;
const MAX_DEGREE = 31;

const variable = (i: number): number => ONE_DEGREE - 2 ** (BITS * i);
const exponent = (monomial: number, i: number): number => (-monomial >> (BITS * i)) & MAX_DEGREE;
const divides = (a: number, b: number): boolean => ((a - b) & BORROWS) === 0;

function leastCommonMultiple(a: number, b: number): number {
  let multiple = 0;
  for (let i = 0; i < 5; i++) multiple += Math.max(exponent(a, i), exponent(b, i)) * variable(i);
  if (multiple > MAX_DEGREE * ONE_DEGREE) {
    throw new GenusOneError('UNDECIDED', `a Gröbner basis went past degree ${MAX_DEGREE}`);
  }
  return multiple;
}

/** Terms by falling monomial. */
type Terms<T> = readonly (readonly [monomial: number, coefficient: T])[];

const shifted = <T>(f: Terms<T>, monomial: number): Terms<T> => f.map(([m, c]) => [m + monomial, c]);

/** f without its term at `index`, which a multiple of the monic g cancels. */
function cancelTerm<T>(field: Field<T>, f: Terms<T>, index: number, g: Terms<T>): Terms<T> {
  const shift = f[index][0] - g[0][0];
  const factor = field.neg(f[index][1]);
  const result = f.slice(0, index);
  let i = index + 1;
  for (let j = 1; j < g.length; j++) {
    const monomial = g[j][0] + shift;
    while (i < f.length && f[i][0] > monomial) result.push(f[i++]);
    let value = field.mul(factor, g[j][1]);
    if (i < f.length && f[i][0] === monomial) value = field.add(value, f[i++][1]);
    if (!field.isZero(value)) result.push([monomial, value]);
  }
  while (i < f.length) result.push(f[i++]);
  return result;
}

function normalForm<T>(field: Field<T>, terms: Terms<T>, basis: readonly Terms<T>[]): Terms<T> {
  let f = terms;
  for (let i = 0; i < f.length;) {
    const monomial = f[i][0];
    const divisor = basis.find((g) => divides(g[0][0], monomial));
    if (divisor) f = cancelTerm(field, f, i, divisor);
    else i++;
  }
  return f;
}

function groebnerBasis<T>(field: Field<T>, generators: readonly Terms<T>[]): Terms<T>[] {
  let basis: Terms<T>[] = [];
  let pairs: { f: Terms<T>; g: Terms<T>; multiple: number }[] = [];
  const pending = generators.filter((f) => f.length > 0).sort((f, g) => g[0][0] - f[0][0]);
  for (;;) {
    let next = pending.pop();
    if (!next) {
      const pair = pairs.sort((a, b) => b.multiple - a.multiple).pop();
      if (!pair) return basis;
      next = cancelTerm(field, shifted(pair.f, pair.multiple - pair.f[0][0]), 0, pair.g);
    }
    const remainder = normalForm(field, next, basis);
    if (remainder.length === 0) continue;
    const [leading, coefficient] = remainder[0];
    const scale = field.inv(coefficient);
    const f: Terms<T> = remainder.map(([m, c]) => [m, field.mul(scale, c)]);
    if (leading === 0) return [f];

    const outdated = (g: Terms<T>): boolean => divides(leading, g[0][0]);
    pending.push(...basis.filter(outdated));
    basis = basis.filter((g) => !outdated(g));
    pairs = pairs.filter((pair) => !outdated(pair.f) && !outdated(pair.g));
    for (const g of basis) {
      const multiple = leastCommonMultiple(leading, g[0][0]);
      if (multiple !== leading + g[0][0]) pairs.push({ f, g, multiple });
    }
    basis.push(f);
  }
}

/** The coordinate ring of finitely many points, on a basis b₀ = 1, b₁, … of monomials. */
export interface FiniteAlgebra<T> {
  readonly field: Field<T>;
  /** Zero if there is no point. */
  readonly dimension: number;
  /** For each variable x, the matrix whose row k is x·b_k. */
  readonly multiplications: readonly Matrix<T>[];
}

/** The quotient by the equations, unless they have infinitely many solutions over the algebraic closure. */
export function finiteQuotient<T>(
  field: Field<T>,
  equations: readonly Polynomial<T>[],
): FiniteAlgebra<T> | undefined {
  const variables = equations[0].ring.variables.map((_, i) => variable(i));
  const toTerms = (f: Polynomial<T>): Terms<T> =>
    f
      .terms()
      .map((term) => [term.exponents.reduce((m, e, i) => m + e * variables[i], 0), term.coefficient] as const)
      .sort(([a], [b]) => b - a);
  const basis = groebnerBasis(field, equations.map(toTerms));
  const leading = basis.map((f) => f[0][0]);
  if (!variables.every((x, i) => leading.some((m) => m === exponent(m, i) * x))) return undefined;

  const standard = new Set(leading.includes(0) ? [] : [0]);
  for (const monomial of standard) {
    for (const x of variables) if (!leading.some((m) => divides(m, monomial + x))) standard.add(monomial + x);
  }
  const coordinates = (monomial: number): T[] => {
    const terms = new Map(normalForm(field, [[monomial, field.one]], basis));
    return [...standard].map((m) => terms.get(m) ?? field.zero);
  };
  return {
    field,
    dimension: standard.size,
    multiplications: variables.map((x) => [...standard].map((m) => coordinates(m + x))),
  };
}
