/** Lists the points of a non-singular model, in its own coordinates. */
import { abs, ascending, height } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import type { PrimeField } from '../../algebra/rings/number-rings.js';
import { Rational } from '../../algebra/integers/rational.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { equationsOf } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { fibredPoints, LEAST_FIBRATION_PRIME } from './fibration.js';
import { latticePoints } from './p-adic/index.js';
import type { ShareOptions } from './share.js';
import { doubleCoverPoints, pointsOverRatios } from './sieve/models.js';

/**
 * By height, which in degree 2 is that of (x : z); then by the size of each coordinate, from the last, with the greater
 * of two of one size first.
 */
export function sortPoints(degree: Degree, points: readonly Rational[][]): Rational[][] {
  const keyed = points.map((point) => {
    const sizes = point.slice(0, degree).map((x) => abs(x.numerator));
    return { point, key: [height(sizes), ...sizes.reverse()] };
  });
  keyed.sort((a, b) => {
    let order = 0;
    for (let i = 0; i <= degree && order === 0; i++) order = ascending(a.key[i], b.key[i]);
    for (let i = 0; i < a.point.length && order === 0; i++) order = b.point[i].compare(a.point[i]);
    return order;
  });
  return keyed.map(({ point }) => point);
}

/**
 * Every rational point at which (x₁ : x₂) is undefined or has height at most `bound`, sorted.
 * That takes in all points of height at most `bound`.
 */
export function pointsOverSmallRatios(
  phi: Model<Rational>,
  bound: number,
  options?: ShareOptions,
): Rational[][] {
  const search = SHAPES[phi.degree].isDoubleCover ? doubleCoverPoints : pointsOverRatios;
  return sortPoints(phi.degree, search(phi, bound, options));
}

/** Every rational point of height at most `bound`, sorted. */
export function pointsUpTo(phi: Model<Rational>, bound: number, options?: ShareOptions): Rational[][] {
  const search = SHAPES[phi.degree].isDoubleCover ? doubleCoverPoints : latticePoints;
  return sortPoints(phi.degree, search(phi, bound, options));
}

/** The first bound that `firstPoints` tries, and its factor from one to the next: each takes 8 to 16 times as long. */
const STAGES = { 2: [256, 4], 3: [256, 8], 4: [2048, 32], 5: [16_384, 64] };

/** All the points up to the first of a growing list of bounds that has any. The last of those is `bound`. */
export function firstPoints(phi: Model<Rational>, bound: number, options?: ShareOptions): Rational[][] {
  const [first, factor] = STAGES[phi.degree];
  const smaller = bound > first ? firstPoints(phi, Math.ceil(bound / factor), options) : [];
  return smaller.length > 0 ? smaller : pointsUpTo(phi, bound, options);
}

/** The normalised points of the ambient space over a tiny field. */
function allTuples(p: bigint, degree: Degree): bigint[][] {
  const residues = range(Number(p)).map(BigInt);
  return SHAPES[degree].weights
    .reduce((tuples: bigint[][]) => residues.flatMap((x) => tuples.map((tuple) => [...tuple, x])), [[]])
    .filter((tuple) => tuple.slice(0, degree).findLast((x) => x !== 0n) === 1n);
}

/** The points over F_p, one at a time. By Hasse's bound there is at least one. */
export function* pointsModP(field: PrimeField, phi: Model<bigint>): Generator<bigint[]> {
  const p = field.modulus;
  if (p >= LEAST_FIBRATION_PRIME) return yield* fibredPoints(field, phi);
  const equations = equationsOf(phi);
  yield* allTuples(p, phi.degree).filter((tuple) => equations.every((f) => f.evaluate(tuple) === 0n));
}
