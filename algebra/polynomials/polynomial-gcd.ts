import { GenusOneError } from '../errors.js';
import { range } from '../lists.js';
import { isIntegersOrRationals, primeField } from '../rings/number-rings.js';
import type { Polynomial, Term } from './polynomial.js';
import { seededRandom } from '../integers/random.js';
import { divide, isField, type Field } from '../rings/ring.js';
import { monicGcd, trim } from './univariate.js';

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

/** Any large prime serves: an unlucky one only costs time. */
const PRIME = 2n ** 61n - 1n;
let largeField: Field<bigint> | undefined;

/**
 * A bound on the degree of gcd(f, g) in one variable: that of the gcd of their images, with random values for the
 * other variables, and over Q modulo a prime. It holds if the images keep their degrees.
 */
function degreeBound<T>(f: Polynomial<T>, g: Polynomial<T>, variable: number, spend: Spend): number {
  const { base, variables } = f.ring;
  const field = (isIntegersOrRationals(base) ? (largeField ??= primeField(PRIME)) : base) as Field<unknown>;
  const random = seededRandom(variable + f.packed.size);
  const point = variables.map(() => field.fromInteger(BigInt(random.below(2 ** 32))));
  const degrees = [f, g].map((h) => h.degree(variable));
  spend((f.packed.size + g.packed.size) * variables.length + degrees[0] * degrees[1]);
  try {
    const images = [f, g].map((h) =>
      trim(
        field,
        coefficientsIn(h, variable).map((c) =>
          c.evaluateIn(field, point, (a) => (field === base ? a : field.from(a))),
        ),
      ),
    );
    if (images.every((image, i) => image.length - 1 === degrees[i]))
      return monicGcd(field, images[0], images[1]).length - 1;
  } catch (error) {
    if (!(error instanceof GenusOneError) || error.code !== 'NOT_INVERTIBLE') throw error;
  }
  return Math.min(...degrees);
}

/** Is told of work that bypasses the polynomial ring, in products of small numbers, and may throw to end it. */
type Spend = (steps: number) => void;

/** The monic gcd of two polynomials over a field, by primitive remainder sequences where no shortcut applies. */
export function polynomialGcd<T>(f: Polynomial<T>, g: Polynomial<T>, spend: Spend = () => {}): Polynomial<T> {
  const { ring } = f;
  if (ring.isZero(f) || ring.isZero(g)) return monic(ring.add(f, g));
  if (f.degree() === 0 || g.degree() === 0) return ring.one;
  spend(2 * (f.packed.size + g.packed.size) * ring.variables.length);
  const contentOf = (h: Polynomial<T>, v: number): Polynomial<T> => gcdOfAll(coefficientsIn(h, v), spend);

  const used = range(ring.variables.length).filter((v) => f.degree(v) > 0 || g.degree(v) > 0);
  const least = (v: number): number => Math.min(f.degree(v), g.degree(v));
  const bounds = new Map<number, number>();
  for (const v of used.sort((a, b) => least(a) - least(b))) {
    bounds.set(v, least(v) === 0 ? 0 : degreeBound(f, g, v, spend));
    if (bounds.get(v) === 0) return gcdOfAll([...coefficientsIn(f, v), ...coefficientsIn(g, v)], spend);
  }
  for (const [a, b] of [
    [f, g],
    [g, f],
  ]) {
    if (used.every((v) => bounds.get(v) === b.degree(v)) && exactQuotient(a, b)) return monic(b);
  }
  // The sequence is shortest in the variable in which the gcd lacks least.
  const [v] = used.sort((a, b) => least(a) - bounds.get(a)! - (least(b) - bounds.get(b)!));
  const contents = [f, g].map((h) => contentOf(h, v));
  let [a, b] = [f, g].map((h, i) => exactQuotient(h, contents[i])!);
  while (!ring.isZero(b)) {
    const leading = coefficientsIn(b, v).at(-1)!;
    while (a.degree(v) >= b.degree(v)) {
      const shift = ring.monomial(ring.variables.map((_, i) => (i === v ? a.degree(v) - b.degree(v) : 0)));
      a = ring.sub(ring.mul(leading, a), ring.mul(ring.mul(shift, coefficientsIn(a, v).at(-1)!), b));
    }
    [a, b] = [b, ring.isZero(a) ? a : monic(exactQuotient(a, contentOf(a, v))!)];
  }
  return monic(ring.mul(a, polynomialGcd(contents[0], contents[1], spend)));
}

/** The monic gcd of a non-empty list. */
export const gcdOfAll = <T>(list: readonly Polynomial<T>[], spend?: Spend): Polynomial<T> =>
  [...list]
    .sort((f, g) => f.packed.size - g.packed.size)
    .reduce((f, g) => polynomialGcd(f, g, spend), list[0].ring.zero);
