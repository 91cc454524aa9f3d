import type { Polynomial, Term } from './polynomial.js';
import { divide, isField, type Field } from './ring.js';

/** f / g for polynomials over a field, if g divides f. */
export function exactQuotient<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> | undefined {
  const { ring } = f;
  const { base } = ring;
  const [leading] = g.terms();
  if (!leading || !isField(base)) return undefined;
  const quotient: Term<T>[] = [];
  for (let rest = f; !ring.isZero(rest);) {
    const [top] = rest.terms();
    const exponents = top.exponents.map((e, i) => e - leading.exponents[i]);
    if (exponents.some((e) => e < 0)) return undefined;
    const coefficient = divide(base, top.coefficient, leading.coefficient);
    quotient.push({ exponents, coefficient });
    rest = ring.sub(rest, ring.mul(ring.monomial(exponents, coefficient), g));
  }
  return ring.fromTerms(quotient);
}

/** The coefficients of the powers of one variable, from the constant up. They do not involve it. */
export function coefficientsIn<T>(f: Polynomial<T>, variable: number): Polynomial<T>[] {
  const lists = Array.from({ length: f.degree(variable) + 1 }, (): Term<T>[] => []);
  for (const { exponents, coefficient } of f.terms()) {
    lists[exponents[variable]].push({ exponents: exponents.with(variable, 0), coefficient });
  }
  return lists.map((terms) => f.ring.fromTerms(terms));
}

const monic = <T>(f: Polynomial<T>): Polynomial<T> =>
  f.ring.isZero(f) ? f : f.ring.scale((f.ring.base as Field<T>).inv(f.terms()[0].coefficient), f);

/** The monic gcd of a list of polynomials over a field. */
export const gcdOfAll = <T>(list: readonly Polynomial<T>[]): Polynomial<T> =>
  [...list]
    .sort((f, g) => f.packed.size - g.packed.size)
    .reduce((f, g) => polynomialGcd(f, g), list[0].ring.zero);

/** The monic gcd of two polynomials over a field, by primitive remainder sequences. */
export function polynomialGcd<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  const { ring } = f;
  if (ring.isZero(f) || ring.isZero(g)) return monic(ring.add(f, g));
  if (f.degree() === 0 || g.degree() === 0) return ring.one;
  const [v] = ring.variables
    .map((_, i) => [i, Math.min(f.degree(i), g.degree(i)), Math.max(f.degree(i), g.degree(i))])
    .filter(([, , most]) => most > 0)
    .sort((a, b) => a[1] - b[1])[0];
  if (f.degree(v) === 0 || g.degree(v) === 0)
    return gcdOfAll([...coefficientsIn(f, v), ...coefficientsIn(g, v)]);
  const contentOf = (h: Polynomial<T>): Polynomial<T> => gcdOfAll(coefficientsIn(h, v));
  const contents = [f, g].map(contentOf);
  let [a, b] = [f, g].map((h, i) => exactQuotient(h, contents[i])!);
  while (!ring.isZero(b)) {
    const leading = coefficientsIn(b, v).at(-1)!;
    while (a.degree(v) >= b.degree(v)) {
      const shift = ring.monomial(ring.variables.map((_, i) => (i === v ? a.degree(v) - b.degree(v) : 0)));
      a = ring.sub(ring.mul(leading, a), ring.mul(ring.mul(shift, coefficientsIn(a, v).at(-1)!), b));
    }
    [a, b] = [b, ring.isZero(a) ? a : monic(exactQuotient(a, contentOf(a))!)];
  }
  return monic(ring.mul(a, polynomialGcd(contents[0], contents[1])));
}
