import type { RankBound } from '../../mordell-weil/bounds.js';
import type { Solutions } from '../solutions.js';
import { attribution, counted } from './sentences.js';

type Facts = Omit<Solutions, 'summary'>;

function verdictClause(
  { verdict, projective, poles, atInfinity, rank }: Facts,
  solutions: number,
  hasPoint: boolean,
): string {
  if (verdict === 'none') return `there is no ${projective ? 'non-zero ' : ''}rational solution`;
  if (verdict === 'infinite') return 'there are infinitely many rational solutions';
  if (verdict === 'undecided') {
    if (!hasPoint)
      return `it is not known whether there is ${solutions > 0 ? 'another' : 'a'} rational solution`;
    if (rank!.lower > 0)
      return 'infinitely many rational solutions exist, but they are too large for the search';
    return `it is not known whether there ${solutions > 0 ? 'are more rational solutions than were found' : 'is a rational solution'}`;
  }
  if (solutions > 0)
    return `there ${solutions === 1 ? 'is' : 'are'} exactly ${counted(solutions, 'rational solution')}${projective ? ', up to scaling' : ''}`;
  const places = [
    ...(poles.length > 0 ? ['where a denominator vanishes'] : []),
    ...(atInfinity.length > 0 ? ['at infinity'] : []),
  ];
  const subject =
    poles.length + atInfinity.length === 1 ? 'point of the curve lies' : 'points of the curve lie';
  return `there is no rational solution; the only rational ${subject} ${places.join(' or ')}`;
}

function positiveClause({ hasPositive, points, verdict }: Facts, solutions: number): string {
  if (
    hasPositive === undefined ||
    points.length > 0 ||
    (solutions === 0 && ['none', 'finite'].includes(verdict))
  )
    return '';
  if (hasPositive === null) return '; no positive one was found, and none is ruled out';
  return hasPositive ? '; positive ones exist, but none was reached' : '; none is positive';
}

/**
 * `solutions` counts all that were found, positive or not. `hasPoint` is about the smooth curve. `bound` is the one
 * that the proof cites.
 */
export function summaryOf(facts: Facts, solutions: number, hasPoint: boolean, bound?: RankBound): string {
  const caveat = bound && (facts.verdict !== 'undecided' || facts.rank!.lower > 0) ? attribution(bound) : '';
  return `${verdictClause(facts, solutions, hasPoint)}${positiveClause(facts, solutions)}${caveat}`;
}
