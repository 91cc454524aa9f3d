import { range } from '../../algebra/lists.js';
import { GenusOneError } from '../../algebra/errors.js';
import type { Degree } from '../../runtime/models/degrees.js';

/** In degrees 2, 3, 4 and 5 this allows 10, 7, 5 and 5 points. */
export const MAX_MODELS = 2000;

/** The orbits of ±1 on (Z/n)^points, without zero if n is odd. */
const countOfCombinations = (n: Degree, points: number): number =>
  (n ** points + (n % 2 ? -1 : 2 ** points)) / 2;

/** The most points whose combinations are within a number of models, and within `MAX_MODELS`. */
export const mostPoints = (n: Degree, models = MAX_MODELS): number =>
  range(Math.log2(MAX_MODELS) + 2).findLast(
    (points) => countOfCombinations(n, points) <= Math.min(models, MAX_MODELS),
  )!;

const length = (combination: readonly number[]): number =>
  combination.reduce((total, k) => total + Math.abs(k), 0);

/**
 * One of each pair ±v in (Z/n)^points, with entries in (−n/2, n/2], the shortest first. Zero is there for even n
 * only, where its class need not be trivial (§14).
 * @throws LIMIT_EXCEEDED if there are too many.
 */
export function combinationsUpToSign(n: Degree, points: number): number[][] {
  const most = mostPoints(n);
  if (points > most) {
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `${points} points are too many: the limit is ${MAX_MODELS} models, which in degree ${n} is ${most} points`,
    );
  }
  const residues = range(n).map((i) => Math.floor(n / 2) - i);
  return range(points)
    .reduce<number[][]>((all) => all.flatMap((start) => residues.map((k) => [...start, k])), [[]])
    .filter((combination) => (combination.find((k) => (2 * k) % n !== 0) ?? (n % 2 ? -1 : 1)) > 0)
    .sort((a, b) => length(a) - length(b));
}

/** "P1 - 2*P2", or "0". */
export const formatCombination = (combination: readonly number[]): string =>
  combination
    .map((k, i) =>
      k === 0 ? '' : `${k < 0 ? ' - ' : ' + '}${Math.abs(k) === 1 ? '' : `${Math.abs(k)}*`}P${i + 1}`,
    )
    .join('')
    .replace(/^ \+ /, '') || '0';
