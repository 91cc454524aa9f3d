import { height } from '../../algebra/integers/integer.js';
import { isPrimeField } from '../../algebra/rings/number-rings.js';
import { primitiveIntegers, type Rational } from '../../algebra/integers/rational.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { readSearchProgress, type Progress, type SearchProgressOptions } from '../../algebra/progress.js';
import type { Model } from '../../runtime/models/model.js';
import type { ParseOptions } from '../text/parsed-model.js';
import { pointsModP, pointsUpTo } from './enumeration.js';
import { singularSolutions } from '../coordinates/singular-points.js';
import {
  subjectOf,
  typedPointOf,
  type Coordinate,
  type CurveInput,
  type Subject,
} from '../coordinates/subject.js';

export interface SearchOptions extends SearchProgressOptions {
  /** The greatest height to search, at most 10⁶. The time grows with its square. */
  readonly bound?: number | bigint;
}

export const SEARCH_KEYS = ['bound', 'onProgress', 'progress'];

export interface FoundPoints {
  /** The solutions of the equations as they were given. Over Q they come by height. */
  readonly points: Coordinate[][];
  /** Points of the curve at which a denominator of the typed equation vanishes. */
  readonly poles: Coordinate[][];
  /** Points of the curve that the typed variables miss, in the coordinates of the model. */
  readonly atInfinity: Coordinate[][];
}

export const MAX_BOUND = 1_000_000;
const MAX_LISTED_MODULUS = 100_000n;

/** @throws INVALID_ARGUMENT, LIMIT_EXCEEDED */
export function readSearchOptions(options: SearchOptions): { bound?: number; onProgress: Progress } {
  const [{ bound }, onProgress] = [options, readSearchProgress(options)];
  if (bound === undefined) return { onProgress };
  if (!(typeof bound === 'bigint' || Number.isInteger(bound)) || bound < 1) {
    throw new GenusOneError('INVALID_ARGUMENT', `the bound must be a positive integer, not ${quote(bound)}`);
  }
  if (bound > MAX_BOUND) {
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `the limit on the bound is ${MAX_BOUND}; on a minimised and reduced model the same points usually have smaller height`,
    );
  }
  return { bound: Number(bound), onProgress };
}

function modelPoints({ field, model }: Subject, options: SearchOptions): Coordinate[][] {
  const { bound, onProgress } = readSearchOptions(options);
  if (!isPrimeField(field)) {
    if (bound === undefined)
      throw new GenusOneError('INVALID_ARGUMENT', 'a search for points over Q needs a bound');
    return pointsUpTo(model as Model<Rational>, bound, { onProgress });
  }
  if (bound !== undefined) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      'points over F_p have no height; leave out the bound to list them all',
    );
  }
  if (field.modulus > MAX_LISTED_MODULUS) {
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `the limit on p for listing all points is ${MAX_LISTED_MODULUS}`,
    );
  }
  return [...pointsModP(field, model as Model<bigint>)];
}

export function pointsOf(subject: Subject, options: SearchOptions): FoundPoints {
  const placed = modelPoints(subject, options).map((point) => typedPointOf(subject, point));
  const at = (wanted: string): Coordinate[][] =>
    placed.filter(({ place }) => place === wanted).map(({ coordinates }) => coordinates);
  const { bound } = options;
  const singular = singularSolutions(
    subject,
    (ratio) => bound === undefined || height(primitiveIntegers(ratio as Rational[])) <= bound,
  );
  return {
    points: distinct([...at('shown'), ...singular]),
    poles: distinct(at('pole')),
    atInfinity: at('infinity'),
  };
}

/** Two points of the model can lie over one singular point of the typed curve. */
const distinct = (points: readonly Coordinate[][]): Coordinate[][] => [
  ...new Map(points.map((point) => [`${point}`, point])).values(),
];

/**
 * All rational points of height at most `bound`, or all points over F_p. The height of a point is the largest of
 * its coprime integer coordinates on the model; in degree 2, y does not count.
 * @example findPoints('x^3 + y^3 = 9', { bound: 1000 }).points
 * @throws SINGULAR, UNSUPPORTED_RING, INVALID_ARGUMENT; LIMIT_EXCEEDED for a bound past 10⁶ or p past 10⁵.
 */
export const findPoints = (curve: CurveInput, options: SearchOptions & ParseOptions = {}): FoundPoints =>
  pointsOf(subjectOf(curve, options, 'a search for points', SEARCH_KEYS), options);
