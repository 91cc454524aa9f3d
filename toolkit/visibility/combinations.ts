import { range } from '../../algebra/lists.js';
import { GenusOneError } from '../../algebra/errors.js';
import type { Degree } from '../../runtime/models/degrees.js';

/** In degrees 2, 3, 4 and 5 this allows 10, 7, 5 and 5 points. */
export const MAX_MODELS = 2000;

/** The orbits of ±1 on (Z/n)^points, without zero if n is odd. */
const countOfCombinations = (n: Degree, points: number): number =>
  (n ** points + (n % 2 ? -1 : 2 ** points)) / 2;

const length = (combination: readonly number[]): number =>
  combination.reduce((total, k) => total + Math.abs(k), 0);

/**
 * One of each pair ±v in (Z/n)^points, with entries in (−n/2, n/2], the shortest first. Zero is there for even n
 * only, where its class need not be trivial (§14).
 * @throws INVALID_ARGUMENT if there are none, LIMIT_EXCEEDED if there are too many.
 */
export function combinationsUpToSign(n: Degree, points: number): number[][] {
  const count = countOfCombinations(n, points);
  if (count === 0) throw new GenusOneError('INVALID_ARGUMENT', `degree ${n} needs at least one point of F`);
  if (count > MAX_MODELS) {
    const most = range(points).findLast((fewer) => countOfCombinations(n, fewer) <= MAX_MODELS);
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
