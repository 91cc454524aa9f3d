import type { Rational } from '../../algebra/integers/rational.js';
import type { Progress } from '../../algebra/progress.js';
import type { Curve, Point } from '../../runtime/elliptic/curve.js';

/** What the built-in methods know of a curve, when they turn to an engine. */
export interface EngineQuestion {
  /** Integral, and minimal unless its discriminant could not be factored. */
  readonly curve: Curve<bigint>;
  /** The known primes of its discriminant. */
  readonly primes: readonly bigint[];
  /** Independent points of `curve`. */
  readonly points: readonly Point<Rational>[];
  /** The bounds on the rank so far. `lower` exceeds the number of points when L′(E,1) is known not to be 0. */
  readonly lower: number;
  readonly upper: number | null;
  /** False if bounds on the rank are enough. */
  readonly needsPoints: boolean;
  /** The caller's multiple of the default limits on work. */
  readonly work: number;
}

/** A bound on the rank that is taken on an engine's word. */
export interface EngineBound {
  readonly value: number;
  /** A clause that can follow "because": "a 2-descent by ellrank leaves room for no more". */
  readonly reason: string;
  /** The unproved statements on which it rests, such as "the generalised Riemann hypothesis". */
  readonly conditions: readonly string[];
}

export interface EngineAnswer {
  readonly lower?: EngineBound;
  readonly upper?: EngineBound;
  /** Points of the question's curve. They are checked, and need not be independent or new. */
  readonly points: readonly Point<Rational>[];
  /** Sentences on what it could not do, such as that it ran out of time. */
  readonly notes?: readonly string[];
}

/** An outside program that is asked for what the built-in methods leave open. */
export interface Engine {
  /** The name to which its bounds are attributed: "PARI/GP 2.15.2". */
  readonly name: string;
  /** Whether to ask it before the long built-in searches, and not after them. */
  readonly first?: boolean;
  rank(question: EngineQuestion, onProgress: Progress): EngineAnswer;
}
