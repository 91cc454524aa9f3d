/** Tate's algorithm, as in Silverman's Advanced Topics, IV.9. */
import { Effort } from '../../../algebra/factoring/effort.js';
import {
  coprimeBase,
  factorWithin,
  readFactorOptions,
  type FactorOptions,
} from '../../../algebra/factoring/factor.js';
import { ascending, gcd, valuation } from '../../../algebra/integers/integer.js';
import { rationalRoots, rootsModP } from '../../../algebra/polynomials/roots.js';
import { derivativeOfList, evaluateList } from '../../../algebra/polynomials/univariate.js';
import { integers, integersModulo } from '../../../algebra/rings/number-rings.js';
import { curveInvariants, type Curve } from '../../../runtime/elliptic/curve.js';
import { changeCurve } from '../../../runtime/elliptic/isomorphism.js';
import { bInvariants, cubicOf, discriminantOf } from '../curves/equation.js';

/** How a curve reduces at a prime of its minimal discriminant. */
export interface BadPrime {
  readonly prime: bigint;
  /** Its exponent in the conductor. */
  readonly exponent: number;
  /** The Kodaira symbol: "I5", "I0*", "IV". */
  readonly kodaira: string;
  /** The number of rational components. */
  readonly tamagawa: number;
  /** The coefficient of the L-series: 1 for a split node, −1 for another node, 0 for a cusp. */
  readonly trace: number;
}

export interface CurveReduction {
  /** Absent if the discriminant was not factored. */
  readonly conductor?: bigint;
  /** Ascending. */
  readonly badPrimes: BadPrime[];
  /** The part of the discriminant that was not factored. */
  readonly untreatedCofactor?: bigint;
}

/** With u = 1, `changeCurve` inverts nothing else. */
const translate = (curve: Curve<bigint>, r: bigint, s: bigint, t: bigint): Curve<bigint> =>
  changeCurve({ ...integers, inv: (u: bigint) => u }, curve, [1n, r, s, t]);

/** The number of roots mod p of a polynomial of degree 2 or 3, and its repeated root if it has one. */
function rootsOf(f: readonly bigint[], p: bigint): { count: number; repeated?: bigint } {
  const roots = rootsModP(integersModulo(p), f);
  const slope = derivativeOfList(integers, f);
  return { count: roots.length, repeated: roots.find((x) => evaluateList(integers, slope, x) % p === 0n) };
}

/** The curve with its singular point mod p at (0, 0). */
function centred(curve: Curve<bigint>, p: bigint): Curve<bigint> {
  if (p === 2n) {
    const moved = [0n, 1n].flatMap((r) => [0n, 1n].map((t) => translate(curve, r, 0n, t)));
    return moved.find((E) => E.slice(2).every((a) => a % p === 0n))!;
  }
  const r = rootsOf(cubicOf(curve), p).repeated!;
  return translate(curve, r, 0n, (-(curve[0] * r + curve[2]) * ((p + 1n) / 2n)) % p);
}

/** The n and the Tamagawa number of type Iₙ*, once the double root is at 0: quadratics in y and x take turns. */
function starredChain(start: Curve<bigint>, p: bigint): [n: number, tamagawa: number] {
  for (let [E, n] = [start, 1]; ; n++) {
    const [, a2, a3, a4, a6] = E;
    const [unit, last] = [p ** BigInt((n + 3) >> 1), a6 / p ** BigInt(n + 3)];
    const inY = n % 2 === 1;
    const { count, repeated } = rootsOf(inY ? [-last, a3 / unit, 1n] : [last, a4 / (unit * p), a2 / p], p);
    if (repeated === undefined) return [n, 2 + count];
    E = inY ? translate(E, 0n, 0n, unit * repeated) : translate(E, unit * repeated, 0n, 0n);
  }
}

/** For a curve that is minimal at a prime p of its discriminant. */
export function reductionAt(curve: Curve<bigint>, p: bigint): BadPrime {
  const order = valuation(discriminantOf(curve), p);
  // The exponent is by Ogg's formula.
  const type = (kodaira: string, components: number, tamagawa: number, trace = 0): BadPrime => ({
    prime: p,
    exponent: order + 1 - components,
    kodaira,
    tamagawa,
    trace,
  });
  let E = centred(curve, p);
  const inY = (unit: bigint): ReturnType<typeof rootsOf> => rootsOf([-E[4] / unit ** 2n, E[2] / unit, 1n], p);

  const tangents = rootsOf([-E[1], E[0], 1n], p);
  if (tangents.repeated === undefined)
    return type(`I${order}`, order, tangents.count > 0 ? order : 2 - (order % 2), tangents.count - 1);
  if (valuation(E[4], p) < 2) return type('II', 1, 1);
  if (valuation(bInvariants(E).b8, p) < 3) return type('III', 2, 2);
  const first = inY(p);
  if (first.repeated === undefined) return type('IV', 3, 1 + first.count);

  E = translate(E, 0n, tangents.repeated, p * first.repeated);
  const cubic = rootsOf([E[4] / p ** 3n, E[3] / p ** 2n, E[1] / p, 1n], p);
  if (cubic.repeated === undefined) return type('I0*', 5, 1 + cubic.count);
  E = translate(E, p * cubic.repeated, 0n, 0n);
  if (cubic.count === 2) {
    const [n, tamagawa] = starredChain(E, p);
    return type(`I${n}*`, 5 + n, tamagawa);
  }
  const second = inY(p * p);
  if (second.repeated === undefined) return type('IV*', 7, 1 + second.count);
  E = translate(E, 0n, 0n, p * p * second.repeated);
  if (valuation(E[3], p) < 4) return type('III*', 8, 2);
  if (valuation(E[4], p) < 6) return type('II*', 9, 1);
  throw new Error(`[${curve}] is not minimal at ${p}`);
}

/** The primes of the discriminant, after c4 and the points of order 2 have split it by gcds. */
export function discriminantPrimes(
  curve: Curve<bigint>,
  options?: FactorOptions,
): { primes: bigint[]; cofactor: bigint } {
  const { primes: known, effort } = readFactorOptions(options);
  const { c4, discriminant } = curveInvariants(integers, curve);
  const cubic = cubicOf(curve);
  const slopes = rationalRoots(cubic).map((x) =>
    x
      .mul(cubic[3] * 3n)
      .add(cubic[2] * 2n)
      .mul(x)
      .add(cubic[1]),
  );
  const pieces = [0n, c4, ...slopes.map(({ numerator }) => numerator)].map((n) => gcd(n, discriminant));
  const budget = new Effort(effort);
  const found = coprimeBase(pieces)
    .sort(ascending)
    .map((piece) => factorWithin(piece, known, budget));
  return {
    primes: found.flatMap(({ factors }) => factors.map(([p]) => p)).sort(ascending),
    cofactor: found.reduce((product, { cofactor }) => product * cofactor, 1n),
  };
}

/** The conductor and the local data of a minimal model, as far as its discriminant can be factored. */
export function reductionOf(curve: Curve<bigint>, options?: FactorOptions): CurveReduction {
  const { primes, cofactor } = discriminantPrimes(curve, options);
  const badPrimes = primes.map((p) => reductionAt(curve, p));
  if (cofactor !== 1n) return { badPrimes, untreatedCofactor: cofactor };
  return { conductor: badPrimes.reduce((N, at) => N * at.prime ** BigInt(at.exponent), 1n), badPrimes };
}
