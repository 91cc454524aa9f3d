import type { Rational } from '../../algebra/integers/rational.js';
import type { Jacobian } from '../../runtime/elliptic/jacobian.js';

/** What `solve` found. It is all data, with nothing left to compute. */
export interface Solutions {
  /**
   * `finite` means that the lists below hold every rational point, though none of them may be a solution.
   * `infinite` comes with solutions. A curve that is proved to have infinitely many, of which too few were found to
   * make more, is `undecided`, and its `rank.lower` is positive.
   */
  readonly verdict: 'none' | 'finite' | 'infinite' | 'undecided';
  /** For `none`: there is no point over R or some Q_p, or the curve is a non-zero element of Ш. */
  readonly reason?: 'local' | 'sha';
  /** For the reason `local`, the places over which there is no point. */
  readonly obstructions?: readonly ('real' | bigint)[];
  /** The verdict in one sentence. */
  readonly summary: string;
  /** The typed variables, in the order in which `points` and `poles` are written. */
  readonly variables: readonly string[];
  /** Whether a solution stands for all its multiples. It is then given in coprime integers. */
  readonly projective: boolean;
  /** A multiple of a projective solution has each coordinate multiplied by this power of a number: 1, or 2 for y. */
  readonly weights: readonly number[];
  /** The coordinates in which `atInfinity` is written. */
  readonly modelVariables: readonly string[];
  /** Solutions, the smallest first. With the option `positive`, only the positive ones. */
  readonly points: Rational[][];
  /** Points of the curve at which a denominator of the typed equation vanishes. */
  readonly poles: Rational[][];
  /** Points of the curve that the typed variables miss. */
  readonly atInfinity: Rational[][];
  /** With the option `positive`: whether a positive solution exists, found or not. Null if that is not known. */
  readonly hasPositive?: boolean | null;
  /** The steps that prove the verdict; for `undecided`, what is known. */
  readonly proof: readonly string[];
  /** The unproved statements on which the proof rests. Only an engine brings any. */
  readonly conditions: readonly string[];
  /** Sentences on what was asked for and not reached. More `work`, an engine or generators may supply it. */
  readonly missing: readonly string[];
  /** The curve E of the proof, and the proved bounds on its rank, unless a local obstruction made them needless. */
  readonly jacobian?: Jacobian<Rational>;
  readonly rank?: {
    readonly lower: number;
    readonly upper: number | null;
    /** If the upper bound is an engine's: whose it is, and what it assumes. */
    readonly caveat?: string;
  };
}
