import { GenusOneError } from '../errors.js';
import { range } from '../lists.js';
import { isIntegersOrRationals, primeField } from '../rings/number-rings.js';
import type { Polynomial, Term } from './polynomial.js';
import { seededRandom } from '../integers/random.js';
import type { Rational } from '../integers/rational.js';
import { guessGcd } from './heuristic-gcd.js';
import { isField, type Field } from '../rings/ring.js';
import { monicGcd, trim } from './univariate.js';

/** Is told of work, in products of small numbers, and may throw to end it. */
type Spend = (steps: number) => void;

/** f / g for polynomials over a field, if g divides f. The division is in the lexicographic order of the packed keys. */
export function exactQuotient<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  spend?: Spend,
): Polynomial<T> | undefined {
  const { ring } = f;
  const { base, variables } = ring;
  if (ring.isZero(g) || !isField(base)) return undefined;
  const [[leading, first], ...others] = [...g.packed].sort(([a], [b]) => (a < b ? 1 : -1));
  const inverse = base.inv(first);
  const room = variables.map((_, v) => f.degree(v) - g.degree(v));
  const rest = new Map(f.packed);
  const keys = [...rest.keys()].sort();
  const quotient: Term<T>[] = [];
  for (let top = keys.pop(); top !== undefined; top = keys.pop()) {
    if (base.isZero(rest.get(top)!)) continue;
    const exponents = variables.map((_, v) => top.charCodeAt(v) - leading.charCodeAt(v));
    if (exponents.some((e, v) => e < 0 || e > room[v])) return undefined;
    const coefficient = base.mul(rest.get(top)!, inverse);
    quotient.push({ exponents, coefficient });
    spend?.(2 * g.packed.size);
    for (const [other, c] of others) {
      const key = String.fromCharCode(...exponents.map((e, v) => e + other.charCodeAt(v)));
      const earlier = rest.get(key);
      if (earlier === undefined) insertSorted(keys, key);
      rest.set(key, base.sub(earlier ?? base.zero, base.mul(coefficient, c)));
    }
  }
  return ring.fromTerms(quotient);
}

function insertSorted(keys: string[], key: string): void {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  keys.splice(low, 0, key);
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

/** The greatest monomial that divides both. */
function commonMonomial<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  const keys = [...f.packed.keys(), ...g.packed.keys()];
  return f.ring.monomial(
    f.ring.variables.map((_, v) => keys.reduce((least, key) => Math.min(least, key.charCodeAt(v)), Infinity)),
  );
}

/** The monic gcd of two polynomials over a field, by primitive remainder sequences where no shortcut applies. */
export function polynomialGcd<T>(f: Polynomial<T>, g: Polynomial<T>, spend: Spend = () => {}): Polynomial<T> {
  const { ring } = f;
  if (ring.isZero(f) || ring.isZero(g)) return monic(ring.add(f, g));
  if (f.degree() === 0 || g.degree() === 0) return ring.one;
  spend(2 * (f.packed.size + g.packed.size) * ring.variables.length);
  const monomial = commonMonomial(f, g);
  if (f.packed.size === 1 || g.packed.size === 1) return monomial;
  const over = (h: Polynomial<T>, divisor: Polynomial<T>): Polynomial<T> | undefined =>
    exactQuotient(h, divisor, spend);
  if (monomial.degree() > 0)
    return ring.mul(monomial, polynomialGcd(over(f, monomial)!, over(g, monomial)!, spend));
  const contentOf = (h: Polynomial<T>, v: number): Polynomial<T> => gcdOfAll(coefficientsIn(h, v), spend);

  const used = range(ring.variables.length).filter((v) => f.degree(v) > 0 || g.degree(v) > 0);
  const least = (v: number): number => Math.min(f.degree(v), g.degree(v));
  const bounds = new Map<number, number>();
  for (const v of used.sort((a, b) => least(a) - least(b))) {
    bounds.set(v, least(v) === 0 ? 0 : degreeBound(f, g, v, spend));
    if (bounds.get(v) === 0) return gcdOfAll([...coefficientsIn(f, v), ...coefficientsIn(g, v)], spend);
  }
  // A common divisor that reaches all the bounds is the greatest.
  const degrees = ring.variables.map((_, v) => bounds.get(v) ?? 0);
  const isGcd = (h: Polynomial<T>): boolean =>
    degrees.every((bound, v) => h.degree(v) === bound) && [f, g].every((k) => k === h || over(k, h));
  const operand = [g, f].find(isGcd);
  if (operand) return monic(operand);
  const guess =
    isIntegersOrRationals(ring.base) &&
    (guessGcd(f as Polynomial<Rational>, g as Polynomial<Rational>, degrees, spend) as
      Polynomial<T> | undefined);
  if (guess && isGcd(guess)) return monic(guess);
  // The sequence is shortest in the variable in which the gcd lacks least.
  const [v] = used.sort((a, b) => least(a) - bounds.get(a)! - (least(b) - bounds.get(b)!));
  const contents = [f, g].map((h) => contentOf(h, v));
  let [a, b] = [f, g].map((h, i) => over(h, contents[i])!);
  while (!ring.isZero(b)) {
    const leading = coefficientsIn(b, v).at(-1)!;
    while (a.degree(v) >= b.degree(v)) {
      spend((2 * a.packed.size * b.packed.size) / (b.degree(v) + 1));
      const shift = ring.monomial(ring.variables.map((_, i) => (i === v ? a.degree(v) - b.degree(v) : 0)));
      a = ring.sub(ring.mul(leading, a), ring.mul(ring.mul(shift, coefficientsIn(a, v).at(-1)!), b));
    }
    [a, b] = [b, ring.isZero(a) ? a : monic(over(a, contentOf(a, v))!)];
  }
  return monic(ring.mul(a, polynomialGcd(contents[0], contents[1], spend)));
}

/** The monic gcd of a non-empty list. */
export const gcdOfAll = <T>(list: readonly Polynomial<T>[], spend?: Spend): Polynomial<T> =>
  [...list]
    .sort((f, g) => f.packed.size - g.packed.size)
    .reduce((f, g) => polynomialGcd(f, g, spend), list[0].ring.zero);
