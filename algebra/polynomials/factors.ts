/** The irreducible factors of a polynomial in Z[x], by the method of Zassenhaus. */
import { GenusOneError } from '../errors.js';
import { abs, height, inverseMod, mod } from '../integers/integer.js';
import { nextPrime } from '../integers/primes.js';
import { seededRandom, type Random } from '../integers/random.js';
import { range } from '../lists.js';
import { integers, integersModulo, type PrimeField } from '../rings/number-rings.js';
import { integerQuotient, primitivePart } from './integer-univariate.js';
import { powerModulo, productModulo, reduceList } from './residues.js';
import {
  addLists,
  derivativeOfList,
  divideWithRemainder,
  extendedListGcd,
  monic,
  monicGcd,
  mulLists,
  scaleList,
  subLists,
} from './univariate.js';

type List = readonly bigint[];

const PRIMES_COMPARED = 6;
/** A few seconds of work. It covers every polynomial that has at most 20 factors modulo one of the primes. */
const MAX_SUBSETS = 2 ** 20;

/** For a monic squarefree f, the product of its irreducible factors of each degree that occurs. */
function byDegree(field: PrimeField, f: List): { degree: number; product: List }[] {
  const parts = [];
  let [rest, image]: List[] = [f, [0n, 1n]];
  for (let degree = 1; 2 * degree < rest.length; degree++) {
    image = powerModulo(image, field.modulus, rest, field.modulus);
    const product = monicGcd(field, rest, subLists(field, image, [0n, 1n]));
    if (product.length === 1) continue;
    parts.push({ degree, product });
    rest = divideWithRemainder(field, rest, product).quotient;
  }
  return rest.length > 1 ? [...parts, { degree: rest.length - 1, product: rest }] : parts;
}

/** Splits a product of distinct irreducible factors of one degree, for odd p (Cantor and Zassenhaus). */
function split(field: PrimeField, f: List, degree: number, random: Random): List[] {
  const p = field.modulus;
  while (f.length - 1 > degree) {
    const trial = reduceList(
      f.slice(1).map(() => random.bigBelow(p)),
      p,
    );
    const character = powerModulo(trial, p ** BigInt(degree) / 2n, f, p);
    const factor = monicGcd(field, f, subLists(field, character, [1n]));
    if (factor.length === 1 || factor.length === f.length) continue;
    return [factor, divideWithRemainder(field, f, factor).quotient].flatMap((g) =>
      split(field, g, degree, random),
    );
  }
  return [f];
}

/** The factors modulo the best of a few primes, and as bits the degrees that all those primes allow a factor over Z. */
function modularFactors(f: List): { p: bigint; factors: List[]; degrees: bigint } {
  const trials = [];
  let degrees = -1n;
  const isSettled = (): boolean => degrees === 1n + (1n << BigInt(f.length - 1));
  // Steps of an eighth soon outgrow the primes that a discriminant is likely to hold.
  for (let p = 11n; trials.length < PRIMES_COMPARED && !isSettled(); p = nextPrime(p + p / 8n)) {
    const field = integersModulo(p);
    const image = monic(field, reduceList(f, p));
    if (image.length < f.length || monicGcd(field, image, derivativeOfList(field, image)).length > 1)
      continue;
    const parts = byDegree(field, image);
    const sizes = parts.flatMap(({ degree, product }) =>
      range((product.length - 1) / degree).map(() => degree),
    );
    degrees &= sizes.reduce((sums, size) => sums | (sums << BigInt(size)), 1n);
    trials.push({ field, parts, count: sizes.length });
  }
  const [{ field, parts }] = trials.sort((a, b) => a.count - b.count);
  const random = seededRandom(1);
  const factors = isSettled()
    ? []
    : parts.flatMap(({ degree, product }) => split(field, product, degree, random));
  return { p: field.modulus, factors, degrees };
}

/** The monic factor of f modulo p^digits above a simple one modulo p, by Newton's method. */
function liftFactor(f: List, factor: List, p: bigint, digits: number): List {
  const precisions: number[] = [];
  for (let k = digits; k > 1; k = Math.ceil(k / 2)) precisions.unshift(k);
  const field = integersModulo(p);
  let g = factor;
  // The inverse of f/g modulo g.
  let [, inverse] = extendedListGcd(field, divideWithRemainder(field, reduceList(f, p), g).quotient, g);
  for (const precision of precisions) {
    const ring = integersModulo(p ** BigInt(precision));
    const { quotient, remainder } = divideWithRemainder(ring, reduceList(f, ring.modulus), g);
    const mul = productModulo(g, ring.modulus);
    inverse = mul(inverse, subLists(ring, reduceList([2n], ring.modulus), mul(inverse, quotient)));
    g = addLists(ring, g, mul(inverse, remainder));
  }
  return g;
}

function* choices<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0) return yield [];
  for (let i = from; i + size <= items.length; i++)
    for (const rest of choices(items, size - 1, i + 1)) yield [items[i], ...rest];
}

/**
 * The irreducible factors of a primitive, squarefree f of positive degree, one at a time.
 * @throws UNDECIDED if its factors modulo primes can be combined in too many ways.
 */
export function* irreducibleFactors(f: List): Generator<List> {
  const { p, factors, degrees } = modularFactors(f);
  if (factors.length < 2) return yield f;
  // Mignotte's bound, for a factor that is scaled to have the leading coefficient of f or of a divisor of f.
  const norm = BigInt(f.length) * height(f);
  let digits = 1;
  for (let bound = norm << BigInt(f.length); bound >= p; bound /= p) digits++;
  const ring = integersModulo(p ** BigInt(digits));
  const m = ring.modulus;
  const centred = (c: bigint): bigint => mod(c + m / 2n, m) - m / 2n;
  const scaledToMonic = scaleList(ring, inverseMod(f[f.length - 1], m)!, reduceList(f, m));
  let lifted = factors.map((g) => liftFactor(scaledToMonic, g, p, digits));

  let rest = f;
  const divisorFrom = (chosen: readonly List[]): List | undefined => {
    const degree = chosen.reduce((total, g) => total + g.length - 1, 0);
    if (((degrees >> BigInt(degree)) & 1n) === 0n) return undefined;
    const leading = rest[rest.length - 1];
    // The sum and the product of the roots rule out nearly all choices, and cost far less than the polynomial.
    const trace = centred(leading * chosen.reduce((total, g) => total + g[g.length - 2], 0n));
    if (abs(trace) > BigInt(degree) * norm) return undefined;
    const constant = centred(chosen.reduce((total, g) => (total * g[0]) % m, leading));
    if (constant !== 0n && (leading * rest[0]) % constant !== 0n) return undefined;
    const product = chosen.reduce((total, g) => reduceList(mulLists(integers, total, g), m), [leading]);
    const candidate = primitivePart(product.map(centred));
    return integerQuotient(rest, candidate) && candidate;
  };
  let tried = 0;
  for (let size = 1; 2 * size <= lifted.length; size++) {
    for (const chosen of choices(lifted, size)) {
      if (++tried > MAX_SUBSETS) {
        throw new GenusOneError(
          'UNDECIDED',
          `a polynomial of degree ${f.length - 1} was not factored: it has ${factors.length} factors modulo ${p}, ` +
            `and the limit is ${MAX_SUBSETS} ways to combine them`,
        );
      }
      const divisor = divisorFrom(chosen);
      if (!divisor) continue;
      yield divisor;
      [rest, lifted] = [integerQuotient(rest, divisor)!, lifted.filter((g) => !chosen.includes(g))];
      size--;
      break;
    }
  }
  yield rest;
}
