/** Bounds on the rank, each with what proves it. */
import type { Rational } from '../../algebra/integers/rational.js';
import type { Point } from '../../runtime/elliptic/curve.js';
import type { EngineBound } from './engine.js';
import type { LeadingTerm } from './l-series/series.js';

/** A bound on the rank, and why it holds. */
export interface RankBound extends EngineBound {
  readonly method:
    'trivial' | 'points' | 'L-value' | 'L-derivative' | 'descent' | 'second-descent' | 'engine';
  /** "builtin", or the name of the engine on whose word it is taken. */
  readonly source: string;
}

export interface RankState {
  readonly lower: RankBound;
  readonly upper?: RankBound;
  /** Independent. If 2, 3 or 5 times a point is in their span with the torsion, then so is the point. */
  readonly generators: Point<Rational>[];
  /** Sentences on what is open, and why. There are none if the rank is known, with as many generators. */
  readonly missing: string[];
}

const builtin = (value: number, method: RankBound['method'], reason: string): RankBound => ({
  value,
  method,
  reason,
  source: 'builtin',
  conditions: [],
});

export function boundByPoints(count: number): RankBound {
  if (count === 0) return builtin(0, 'trivial', 'no rank is negative');
  const points = count === 1 ? 'a point of infinite order is' : `${count} independent points are`;
  return builtin(count, 'points', `${points} known`);
}

/** "0.2538 ± 0.0002": the digits that the error leaves, and a radius that covers their rounding too. */
export function estimateText({ value, error }: LeadingTerm): string {
  let [places, unit] = [0, 1];
  while (places < 6 && error * unit < 1) [places, unit] = [places + 1, 10 * unit];
  const radius = Math.ceil(error * unit + 0.6) / unit;
  return `${(Math.round(value * unit) / unit + 0).toFixed(places)} ± ${radius.toFixed(places)}`;
}

/** The rank itself, from a term that is not zero. */
export const boundByLSeries = (term: LeadingTerm): RankBound =>
  term.sign === 1
    ? builtin(0, 'L-value', `L(E,1) = ${estimateText(term)} is not zero (Kolyvagin's theorem)`)
    : builtin(
        1,
        'L-derivative',
        `L(E,1) = 0 and L'(E,1) = ${estimateText(term)} is not zero (the theorems of Gross, Zagier and Kolyvagin)`,
      );

export const boundByDescent = (value: number, method: 'descent' | 'second-descent'): RankBound =>
  builtin(
    value,
    method,
    `a descent by 2-isogeny${method === 'descent' ? ' leaves' : ' and a second descent leave'} room for ` +
      (value === 0 ? 'no point of infinite order' : 'no more'),
  );
