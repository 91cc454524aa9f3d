import { gcd, valuation } from '../../../algebra/integers/integer.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import type { Curve, Point } from '../../../runtime/elliptic/curve.js';
import { addPoints } from '../../../runtime/elliptic/group-law.js';
import { goodPrimes } from '../reduction/point-count.js';
import { dividePoint } from './division.js';
import { isAffine, overQ } from './equation.js';

export interface Torsion {
  /** The orders of the cyclic factors, the larger first. */
  readonly structure: number[];
  /** One for each factor. */
  readonly generators: Point<Rational>[];
  /** All the points of finite order, by their order; zero is first. */
  readonly points: Point<Rational>[];
}

/** By Mazur's theorem the order of the torsion divides this. */
const MAZUR = 16n * 9n * 5n * 7n;
const PRIMES_COUNTED = 12;

/** The torsion injects into E(F_q) at every good odd prime. */
function orderBound(curve: Curve<bigint>): bigint {
  let [bound, counted] = [MAZUR, 0];
  for (const { order } of goodPrimes(curve)) {
    bound = gcd(bound, BigInt(order));
    if (bound === 1n || ++counted === PRIMES_COUNTED) break;
  }
  return bound;
}

/** The points whose order is a power of p. */
function primaryPart(curve: Curve<bigint>, p: number, bound: bigint): Point<Rational>[] {
  const found: Point<Rational>[] = [[]];
  for (const P of found) {
    if (BigInt(found.length) === BigInt(p) ** BigInt(valuation(bound, BigInt(p)))) break;
    found.push(...dividePoint(curve, p, P).filter(isAffine));
  }
  return found;
}

/** The points of finite order of an integral curve. */
export function torsionOf(curve: Curve<bigint>): Torsion {
  const [E, bound] = [overQ(curve), orderBound(curve)];
  const multiples = (P: Point<Rational>): string[] => {
    const list = [''];
    for (let Q = P; isAffine(Q); Q = addPoints(rationals, E, Q, P)) list.push(`${Q}`);
    return list;
  };
  const cycles = [2, 3, 5, 7]
    .map((p) => primaryPart(curve, p, bound))
    .reduce((sums, part) => sums.flatMap((P) => part.map((Q) => addPoints(rationals, E, P, Q))))
    .map((point) => ({ point, cycle: multiples(point) }))
    .sort((a, b) => a.cycle.length - b.cycle.length);
  const largest = cycles.find(({ cycle }) => cycle.length === cycles.at(-1)!.cycle.length)!;
  // Over Q a second factor has order 2, and the first point outside the largest cycle generates it.
  const factors = [largest, cycles.find(({ point }) => !largest.cycle.includes(`${point}`))].flatMap(
    (factor) => (factor && factor.cycle.length > 1 ? [factor] : []),
  );
  return {
    structure: factors.map(({ cycle }) => cycle.length),
    generators: factors.map(({ point }) => point),
    points: cycles.map(({ point }) => point),
  };
}
