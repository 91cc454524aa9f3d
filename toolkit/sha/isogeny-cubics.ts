/**
 * The cubics of a descent by 3-isogeny. A curve with a 3-isogeny is y² = x³ + d·(ax + b)². At each of its points,
 * y + (ax + b)√d is v²v̄ times a cube, for some v in Q(√d). With W = X + Y√d, and Im for the coefficient of √d, the
 * points that belong to v come from
 *
 *     Im(v·W³) − a·N(W)·Z − (b/N(v))·Z³ = 0,
 *
 * whose Jacobian is the isogenous curve. The class of this cubic is that of v/v̄ modulo cubes. If d = 1, then Q(√d)
 * is Q × Q, and the cubics are equivalent to αX³ + βY³ + γZ³ + δXYZ.
 */
import {
  abs,
  exactRoot,
  floorRoot,
  gcd,
  jacobi,
  powerMod,
  valuation,
} from '../../algebra/integers/integer.js';
import { nextPrime, primesUpTo } from '../../algebra/integers/primes.js';
import { lll } from '../../algebra/lattices/lll.js';
import { kernel } from '../../algebra/linear/elimination.js';
import { multiply } from '../../algebra/linear/matrix.js';
import { range } from '../../algebra/lists.js';
import { rationalRoots, sqrtModP } from '../../algebra/polynomials/roots.js';
import { evaluateList } from '../../algebra/polynomials/univariate.js';
import { integers, integersModulo } from '../../algebra/rings/number-rings.js';
import { curveInvariants, type Curve } from '../../runtime/elliptic/curve.js';
import { Model } from '../../runtime/models/model.js';
import { divisionPolynomial } from '../theta/torsion.js';
import { Subgroup } from '../visibility/subgroup.js';

/** r + s√d. */
type Element = readonly [r: bigint, s: bigint];

/** An odd prime that splits in Q(√d), with a square root of d modulo it. */
interface SplitPrime {
  readonly p: bigint;
  readonly root: bigint;
}

/** The primes up to this generate the class group in practice. A class that they miss is only not found. */
const FACTOR_BASE_BOUND = 150;
/** Each prime gives the elements with coordinates up to this, on a reduced basis of an ideal above it. */
const REACH = 3;
const CHARACTERS = 24;

const norm = (d: bigint, [r, s]: Element): bigint => r * r - d * s * s;

/** The product, without its rational factor, which does not change v/v̄. */
function times(d: bigint, [r, s]: Element, [t, u]: Element): Element {
  const [a, b] = [r * t + d * s * u, r * u + s * t];
  const common = gcd(a, b);
  return [a / common, b / common];
}

const splitAmong = (d: bigint, primes: readonly bigint[]): SplitPrime[] =>
  primes.filter((p) => p > 2n && jacobi(d, p) === 1).map((p) => ({ p, root: sqrtModP(d, p)! }));

/** Small elements r + s√d with r ≡ root·s mod p, whose norms p divides. */
function smallElements(d: bigint, { p, root }: SplitPrime): Element[] {
  const [basis, weight] = [
    [
      [p, 0n],
      [root, 1n],
    ],
    floorRoot(abs(d), 2),
  ];
  const reduced = multiply(integers, lll(basis.map(([r, s]) => [r, s * weight])), basis);
  const grid = range(REACH + 1).flatMap((i) =>
    range(2 * REACH + 1).map((j) => [BigInt(i), BigInt(j - REACH)]),
  );
  return multiply(integers, grid, reduced)
    .map(([r, s]): Element => [r, s])
    .filter((v) => gcd(...v) === 1n && norm(d, v) !== 0n);
}

/** Cubic residue symbols of v/v̄, at primes that do not divide N(v): they tell the classes modulo cubes apart. */
function cubicCharacters(d: bigint, avoided: readonly bigint[]): (v: Element) => number[] {
  const places: SplitPrime[] = [];
  for (let q = BigInt(FACTOR_BASE_BOUND); places.length < CHARACTERS;) {
    q = nextPrime(q + 1n);
    if (q % 3n === 1n && !avoided.includes(q)) places.push(...splitAmong(d, [q]));
  }
  return ([r, s]) =>
    places.map(({ p, root }) => {
      const symbol = powerMod(
        integersModulo(p).fromInteger((r + s * root) * (r - s * root) ** 2n),
        (p - 1n) / 3n,
        p,
      );
      // The two cube roots of unity other than 1 add up to p − 1.
      return symbol === 1n ? 0 : 2n * symbol < p ? 1 : 2;
    });
}

/** Independent v for which v/v̄ is a cube up to units and the `allowed` primes, by relations over a factor base. */
function generators(d: bigint, allowed: readonly bigint[]): Element[] {
  const base = [...new Set([...primesUpTo(FACTOR_BASE_BOUND).map(BigInt), ...allowed])];
  const split = splitAmong(d, base);
  const isSmooth = (v: Element): boolean =>
    base.reduce((rest, p) => rest / p ** BigInt(valuation(rest, p)), abs(norm(d, v))) === 1n;
  const elements = [{ p: 1n, root: 0n }, ...split]
    .flatMap((prime) => smallElements(d, prime))
    .filter(isSmooth)
    .sort((v, w) => Number(abs(norm(d, v)) - abs(norm(d, w))));
  const field = integersModulo(3n);
  const valuations = split
    .filter(({ p }) => !allowed.includes(p))
    .map(({ p, root }) =>
      elements.map((v) => field.from(valuation(norm(d, v), p) * ((v[0] - root * v[1]) % p === 0n ? 1 : -1))),
    );
  const characters = cubicCharacters(d, allowed);
  const found: Element[] = [];
  let span = new Subgroup(3);
  for (const exponents of kernel(field, valuations, elements.length)) {
    const v = productOf(d, elements, exponents.map(Number));
    if (span.has(characters(v))) continue;
    span = span.with(characters(v));
    found.push(v);
  }
  return found;
}

/** ∏ vᵢ^kᵢ, up to cubes and rational numbers. So the conjugate serves as the inverse. */
const productOf = (d: bigint, elements: readonly Element[], exponents: readonly number[]): Element =>
  elements.reduce(
    (product, [r, s], i) =>
      exponents[i] % 3 === 0 ? product : times(d, product, [r, (exponents[i] + 3) % 3 === 1 ? s : -s]),
    [1n, 0n],
  );

export interface IsogenyCubics {
  /** The cubics split over Q(√d). */
  readonly d: bigint;
  readonly generators: number;
  /** A homomorphism from (Z/3)^generators to H¹(Q, E[3]). */
  cubicOf(combination: readonly number[]): Model<bigint>;
}

/** For each 3-isogeny from E, cubics with the Jacobian E. `primes` are those of 6Δ. */
export function isogenyCubics(E: Curve<bigint>, primes: readonly bigint[]): IsogenyCubics[] {
  const invariants = curveInvariants(integers, E);
  const cubic = divisionPolynomial(2, integers, invariants);
  return rationalRoots(divisionPolynomial(3, integers, invariants)).flatMap(({ numerator: x }) => {
    // With its kernel moved to x = 0, E is y² = x³ + D·(Ax + B)². Vélu's formulas give the other curve.
    const value = evaluateList(integers, cubic, x);
    const D = primes
      .filter((p) => valuation(value, p) % 2)
      .reduce((product, p) => product * p, value < 0n ? -1n : 1n);
    const B = exactRoot(value / D, 2);
    if (B === undefined) return [];
    const A = (3n * x * x + cubic[1]) / (2n * D * B);
    const [d, scale] = D % 3n === 0n ? [-D / 3n, 3n] : [-3n * D, 1n];
    const [a, b] = [3n * scale * A, 3n * scale * (27n * B - 4n * A ** 3n * D)];
    const basis = generators(
      d,
      primes.filter((p) => (6n * b) % p === 0n),
    );
    const cubicOf = (combination: readonly number[]): Model<bigint> => {
      const [r, s] = productOf(d, basis, combination);
      const N = norm(d, [r, s]);
      const [x3, y3, x2y, x2z, xy2, y2z] = [s, r * d, 3n * r, -a, 3n * s * d, a * d].map((c) => c * N);
      return new Model(3, [x3, y3, -b, x2y, x2z, xy2, y2z, 0n, 0n, 0n], integers);
    };
    return [{ d, generators: basis.length, cubicOf }];
  });
}
