/** Solutions of the typed equations that a search on the model does not find. */
import { gcd } from '../../algebra/integers/integer.js';
import { primitiveIntegers, Rational } from '../../algebra/integers/rational.js';
import { range } from '../../algebra/lists.js';
import { rationalRoots } from '../../algebra/polynomials/roots.js';
import { isRationals } from '../../algebra/rings/number-rings.js';
import type { Coordinate, Subject } from './subject.js';

/**
 * A typed curve can be singular although its model is smooth. A singular point whose branches are not rational solves
 * the equations, but lies under no point of the model. `wanted` gets its (x : z), or its (x : y : z) in the plane.
 */
export const singularSolutions = (
  { chart }: Subject,
  wanted: (point: Coordinate[]) => boolean,
): Coordinate[][] => chart.singularSolutions(wanted);

/** The time grows with its square, and is here about a tenth of a second. */
const MAX_PLANE_HEIGHT = 1000;

const SIEVE = [7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73];

/**
 * Over Q, the solutions whose height on a singular plane curve is at most the bound, and at most 1,000. Their height on
 * the model can be greater by a constant factor. For each (x : z) that a sieve lets pass, it solves for y.
 */
export function smallPlaneSolutions({ field, chart }: Subject, bound: number): Coordinate[][] {
  const { plane } = chart;
  if (!plane || !isRationals(field)) return [];
  const terms = plane.form.terms();
  const coefficients = primitiveIntegers(terms.map(({ coefficient }) => coefficient as Rational));
  const inY = (x: number, z: number): bigint[] => {
    const list = range(plane.form.degree(1) + 1).map(() => 0n);
    terms.forEach(
      ({ exponents: [i, j, k] }, n) =>
        (list[j] += coefficients[n] * BigInt(x) ** BigInt(i) * BigInt(z) ** BigInt(k)),
    );
    return list;
  };
  // Mod p a root is a residue, or has gone to infinity with the leading coefficient.
  const mayHaveRoot = (x: number, z: number, p: number): boolean => {
    const list = inY(x, z).map((c) => Number(c % BigInt(p)));
    return (
      list.at(-1) === 0 || range(p).some((y) => list.reduceRight((value, c) => (value * y + c) % p, 0) === 0)
    );
  };
  const tables = SIEVE.map((p) => {
    const table = new Uint8Array(p * p);
    table[0] = 1;
    for (const [x, z] of [[1, 0], ...range(p).map((x) => [x, 1])].filter(([x, z]) => mayHaveRoot(x, z, p))) {
      for (let t = 1; t < p; t++) table[((x * t) % p) * p + ((z * t) % p)] = 1;
    }
    return table;
  });
  const height = Math.min(bound, MAX_PLANE_HEIGHT);
  const points = [[0n, 1n, 0n]];
  for (let z = 0; z <= height; z++) {
    for (let x = z === 0 ? 1 : -height; x <= height; x++) {
      let i = 0;
      for (let p; i < SIEVE.length && tables[i][(((x % (p = SIEVE[i])) + p) % p) * p + (z % p)];) i++;
      if (i < SIEVE.length || gcd(BigInt(x), BigInt(z)) !== 1n) continue;
      for (const { numerator, denominator } of rationalRoots(inY(x, z)))
        points.push([BigInt(x) * denominator, numerator, BigInt(z) * denominator]);
    }
  }
  return points
    .filter((point) => point.every((c) => c >= -height && c <= height))
    .map((point) => plane.toTyped(point.map((c) => Rational.of(c))))
    .filter((point): point is Coordinate[] => point !== undefined && chart.isSolution(point));
}
