import { GenusOneError } from '../errors.js';
import { liftSimpleRoot } from '../integers/hensel.js';
import { integerQuotient, primitiveGcd, primitivePart } from './integer-univariate.js';
import { ascending, bitLength, jacobi, mod, powerMod, valuation } from '../integers/integer.js';
import { integers, primeField, type PrimeField } from '../rings/number-rings.js';
import { nextPrime } from '../integers/primes.js';
import { seededRandom } from '../integers/random.js';
import { clearDenominators, Rational } from '../integers/rational.js';
import { rationalReconstruction } from '../integers/reconstruction.js';
import { powerModulo } from './residues.js';
import {
  derivativeOfList,
  divideWithRemainder,
  evaluateList,
  monic,
  monicGcd,
  subLists,
  trim,
} from './univariate.js';

/** Trying every residue in doubles beats splitting up to about p = 1,000 × the degree. */
const SEARCH_PER_DEGREE = 1000;
/** Below this, a residue times a residue plus a residue is exact in a double. */
const EXACT_IN_DOUBLES = 2 ** 26;
/** After this many primes with a repeated root, it is time to remove repeated factors. */
const PRIMES_BEFORE_GCD = 6;

/** A false root mod p is lifted all the way, so the prime with the fewest roots is chosen from this many. */
const PRIMES_COMPARED = 8;

function refuseZero(f: readonly bigint[]): void {
  if (f.length === 0)
    throw new GenusOneError('INVALID_ARGUMENT', 'every value is a root of the zero polynomial');
}

/** The lesser square root of a modulo the prime p, if there is one (Tonelli and Shanks). */
export function sqrtModP(value: bigint, p: bigint): bigint | undefined {
  const a = mod(value, p);
  if (a === 0n || p === 2n) return a;
  if (jacobi(a, p) !== 1) return undefined;
  let order = valuation(p - 1n, 2n);
  const odd = (p - 1n) >> BigInt(order);
  const half = powerMod(a, odd >> 1n, p);
  let root = (half * a) % p;
  // Throughout, root² = a·error, and the order of `error` is a power of 2 below that of `generator`.
  let error = (half * root) % p;
  let generator = 2n;
  if (error !== 1n) {
    while (jacobi(generator, p) !== -1) generator++;
    generator = powerMod(generator, odd, p);
  }
  while (error !== 1n) {
    let steps = 0;
    for (let x = error; x !== 1n; x = (x * x) % p) steps++;
    const correction = powerMod(generator, 1n << BigInt(order - steps - 1), p);
    generator = (correction * correction) % p;
    [root, error, order] = [(root * correction) % p, (error * generator) % p, steps];
  }
  return 2n * root < p ? root : p - root;
}

/**
 * The distinct roots in F_p, ascending, of a list of integers (constant term first).
 * @throws INVALID_ARGUMENT if it is zero mod p.
 */
export function rootsModP(field: PrimeField, list: readonly bigint[]): bigint[] {
  const p = field.modulus;
  const f = trim(
    field,
    list.map((c) => mod(c, p)),
  );
  refuseZero(f);
  if (f.length === 1) return [];
  if (p < Math.min(EXACT_IN_DOUBLES, SEARCH_PER_DEGREE * (f.length - 1))) return searchRoots(f, Number(p));
  const x = [0n, 1n];
  const g = monic(field, f);
  const linearFactors = g.length <= 3 ? g : monicGcd(field, g, subLists(field, powerModulo(x, p, g, p), x));
  return splitRoots(field, linearFactors).sort(ascending);
}

function searchRoots(f: readonly bigint[], p: number): bigint[] {
  const coefficients = f.map(Number);
  const roots: bigint[] = [];
  for (let x = 0; x < p; x++) {
    let value = 0;
    for (let i = coefficients.length - 1; i >= 0; i--) {
      value = value * x + coefficients[i];
      value -= p * Math.floor(value / p);
    }
    if (value === 0) roots.push(BigInt(x));
  }
  return roots;
}

/** For odd p, the roots of a monic f that has degree ≤ 2 or distinct linear factors (Cantor and Zassenhaus). */
function splitRoots(field: PrimeField, f: readonly bigint[], random = seededRandom(1)): bigint[] {
  const p = field.modulus;
  if (f.length <= 2) return f.slice(0, -1).map((c) => field.neg(c));
  if (f.length === 3) {
    const root = sqrtModP(f[1] * f[1] - 4n * f[0], p);
    return root === undefined
      ? []
      : [...new Set([root, -root])].map((r) => mod((r - f[1]) * ((p + 1n) >> 1n), p));
  }
  for (;;) {
    const character = powerModulo([random.bigBelow(p), 1n], p >> 1n, f, p);
    const factor = monicGcd(field, f, subLists(field, character, [1n]));
    if (factor.length === 1 || factor.length === f.length) continue;
    return [factor, divideWithRemainder(field, f, factor).quotient].flatMap((g) =>
      splitRoots(field, g, random),
    );
  }
}

/**
 * The distinct rational roots, ascending (constant term first). Nothing is factored: the roots modulo a
 * prime at which they are all simple are lifted, and each candidate is checked exactly.
 * @throws INVALID_ARGUMENT for the zero polynomial.
 */
export function rationalRoots(list: readonly Rational[] | readonly bigint[]): Rational[] {
  const whole = trim(integers, clearDenominators(list.map((c) => Rational.from(c))).numerators);
  refuseZero(whole);
  const roots = nonZeroRoots(primitivePart(whole.slice(whole.findIndex((c) => c !== 0n))));
  if (whole[0] === 0n) roots.push(Rational.of(0n));
  return roots.sort((a, b) => a.compare(b));
}

function nonZeroRoots(primitive: readonly bigint[]): Rational[] {
  let f = primitive;
  let [successes, failures] = [0, 0];
  let best: { field: PrimeField; residues: bigint[] } | undefined;
  // Steps of an eighth soon outgrow the primes that a discriminant is likely to hold.
  for (let p = 101n; ; p = nextPrime(p + p / 8n)) {
    if (f[f.length - 1] % p === 0n) continue;
    const field = primeField(p);
    const reduced = f.map((c) => mod(c, p));
    const residues = rootsModP(field, reduced);
    const derivative = derivativeOfList(field, reduced);
    if (residues.every((x) => evaluateList(field, derivative, x) !== 0n)) {
      if (!best || residues.length < best.residues.length) best = { field, residues };
      successes++;
    } else if (++failures === PRIMES_BEFORE_GCD && !best) {
      f = integerQuotient(f, primitiveGcd(f, derivativeOfList(integers, f)))!;
    }
    if (best && successes + failures >= Math.min(PRIMES_COMPARED, 2 * best.residues.length)) break;
  }
  const { field, residues } = best;
  return residues.flatMap((x) => liftRoot(f, x, field.modulus) ?? []);
}

/** Whether a fraction is a root of f, where f(0) ≠ 0. */
const isRoot = (f: readonly bigint[], { numerator, denominator }: Rational): boolean =>
  numerator !== 0n &&
  f[0] % numerator === 0n &&
  f[f.length - 1] % denominator === 0n &&
  integerQuotient(f, [-numerator, denominator]) !== undefined;

/** The rational root of f that is congruent to a simple root mod p, if there is one, by Newton's method. */
function liftRoot(f: readonly bigint[], residue: bigint, p: bigint): Rational | undefined {
  const degree = f.length - 1;
  const leading = f[degree];
  // leading·root is an integer, and Fujiwara's bound is |root| ≤ 2·max |f[i] / leading|^(1/(degree − i)).
  const leadingBits = bitLength(leading);
  const rootBits = f
    .slice(0, -1)
    .reduce((most, c, i) => Math.max(most, Math.ceil((bitLength(c) - leadingBits + 1) / (degree - i))), 0);
  const digits = Math.ceil((leadingBits + rootBits + 2) / (bitLength(p) - 1));
  for (const { root, modulus, precision } of liftSimpleRoot(f, residue, p, digits)) {
    let candidate: Rational | undefined;
    if (precision === digits) {
      const multiple = (leading * root) % modulus;
      candidate = Rational.of(2n * multiple > modulus ? multiple - modulus : multiple, leading);
    } else if (8 * precision < digits) {
      // Most roots are far smaller than the bound. Reconstruction costs more than a step, so it is tried only early.
      candidate = rationalReconstruction(root, modulus);
    }
    if (candidate && isRoot(f, candidate)) return candidate;
  }
  return undefined;
}
