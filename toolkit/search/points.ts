/** A search in the terms of the typed equation: it chooses the method, and places what is found. */
import { GenusOneError } from '../../algebra/errors.js';
import { abs, height } from '../../algebra/integers/integer.js';
import { primitiveIntegers, type Rational } from '../../algebra/integers/rational.js';
import { readFlag } from '../../algebra/options.js';
import type { Progress } from '../../algebra/progress.js';
import { isPrimeField, rationals, type PrimeField } from '../../algebra/rings/number-rings.js';
import type { Field } from '../../algebra/rings/ring.js';
import type { Model } from '../../runtime/models/model.js';
import { subjectOf, type Coordinate, type CurveInput, type Subject } from '../coordinates/subject.js';
import type { ParseOptions } from '../text/parsed-model.js';
import { pointsModP, pointsUpTo, sortPoints } from './enumeration.js';
import { abscissaOf, pointsOverIntegers, type Abscissa } from './integral.js';
import {
  MAX_BOUND,
  MAX_INTEGRAL_BOUND,
  MAX_PLANE_BOUND,
  readSearchOptions,
  SEARCH_KEYS,
  type SearchOptions,
} from './options.js';
import { owns, type Share } from './share.js';
import { planePoints } from './sieve/models.js';

export { readSearchOptions, SEARCH_KEYS, type SearchOptions };

/** The options of `findPoints`. */
export interface FindPointsOptions extends SearchOptions, ParseOptions {
  /** Find only integer solutions. The bound is then on the size of one variable, which the result names. */
  readonly integral?: boolean;
}

/** What `findPoints` found. `T` is the type of a coordinate. */
export interface FoundPoints<T = Coordinate> {
  /** The solutions of the equations as they were given. Over Q they come by height. */
  readonly points: T[][];
  /** Points of the curve at which a denominator of the typed equation vanishes. */
  readonly poles: T[][];
  /** Points of the curve that the typed variables miss, in the coordinates of the model. */
  readonly atInfinity: T[][];
  /** In a search for integer solutions, the variable that was bounded. Absent if the bound was on the height. */
  readonly bounded?: string;
  /** In such a search on homogeneous equations, the variable that was set to 1. */
  readonly setToOne?: string;
}

/** Normalised points, in no order: of the model, and of the singular plane curve under it, if there is one. */
export interface Finds<T = Coordinate> {
  readonly onModel: T[][];
  readonly inPlane: T[][];
}

/** A search whose options are checked. The finds of its shares can be put together before they are placed. */
export interface Search {
  run(share?: Share): Finds;
  place(finds: Finds): FoundPoints;
}

const MAX_LISTED_MODULUS = 100_000n;

const invalid = (message: string): GenusOneError => new GenusOneError('INVALID_ARGUMENT', message);

/** Two points of the model can lie over one singular point of the typed curve. */
const distinct = <T>(points: readonly T[][]): T[][] => [
  ...new Map(points.map((point) => [`${point}`, point])).values(),
];

/** The model's points in typed coordinates, with further solutions after them. */
function placed<T>({ chart }: Subject<T>, onModel: readonly T[][], further: readonly T[][]): FoundPoints<T> {
  const typed = onModel.map((point) => chart.fromModel(point));
  const at = (wanted: string): T[][] =>
    typed.filter(({ place }) => place === wanted).map(({ coordinates }) => coordinates);
  return {
    points: distinct([...at('shown'), ...further]),
    poles: distinct(at('pole')),
    atInfinity: at('infinity'),
  };
}

function searchModP(subject: Subject, field: PrimeField, options: FindPointsOptions): Search {
  if (readSearchOptions(options, Infinity).bound !== undefined)
    throw invalid('points over F_p have no height; leave out the bound to list them all');
  if (options.integral)
    throw invalid(`a search for integer solutions needs a curve over Q, not ${field.name}`);
  if (field.modulus > MAX_LISTED_MODULUS) {
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `the limit on p for listing all points is ${MAX_LISTED_MODULUS}`,
    );
  }
  return {
    run: (share) => ({
      onModel: owns(share, 0) ? [...pointsModP(field, subject.model as Model<bigint>)] : [],
      inPlane: [],
    }),
    place: ({ onModel }) =>
      placed(
        subject,
        onModel,
        subject.chart.singularSolutions(() => true),
      ),
  };
}

/** @throws INVALID_ARGUMENT, LIMIT_EXCEEDED */
function readBounded(
  options: SearchOptions,
  limit: number,
  advice?: string,
): { bound: number; onProgress: Progress } {
  const { bound, onProgress } = readSearchOptions(options, limit, advice);
  if (bound === undefined) throw invalid('a search for points over Q needs a bound');
  return { bound, onProgress };
}

function searchByHeight(subject: Subject<Rational>, options: FindPointsOptions): Search {
  const { model, chart } = subject;
  const { plane } = chart;
  const { bound, onProgress } = readBounded(options, MAX_BOUND[model.degree]);
  const isSmall = (point: Rational[]): boolean => height(primitiveIntegers(point)) <= bound;
  return {
    run: (share) => ({
      onModel: pointsUpTo(model, bound, { share, onProgress }),
      // A point can be higher on the model than it is in the plane, by a constant factor.
      inPlane: plane ? planePoints(plane.form, Math.min(bound, MAX_PLANE_BOUND), { share, onProgress }) : [],
    }),
    place(finds) {
      const { onModel, inPlane } = finds as Finds<Rational>;
      const further = sortPoints(3, inPlane)
        .map((point) => plane!.toTyped(point))
        .filter((point): point is Rational[] => point !== undefined && chart.isSolution(point));
      return placed(subject, sortPoints(model.degree, onModel), [
        ...chart.singularSolutions(isSmall),
        ...further,
      ]);
    },
  };
}

function searchIntegers(subject: Subject<Rational>, abscissa: Abscissa, options: FindPointsOptions): Search {
  const { model, chart } = subject;
  const { index, homogeniser } = abscissa;
  const { bound, onProgress } = readBounded(options, MAX_INTEGRAL_BOUND, 'that is for integer solutions');
  const isWanted = (point: Rational[]): boolean =>
    point.every(({ denominator }) => denominator === 1n) &&
    abs(point[index].numerator) <= bound &&
    (homogeniser === undefined || point[homogeniser].equals(rationals.one));
  /** The multiple of a projective point at which the variable that is set to 1 is not negative. */
  const upright = (point: Rational[]): Rational[] =>
    homogeniser !== undefined && point[homogeniser].sign < 0
      ? point.map((x, i) => (chart.weights[i] % 2 === 1 ? x.neg() : x))
      : point;
  return {
    run: (share) => ({
      onModel: pointsOverIntegers(subject, abscissa, bound, { share, onProgress }),
      inPlane: [],
    }),
    place({ onModel }) {
      const singular = chart.singularSolutions(() => true);
      const { points, poles } = placed(subject, sortPoints(model.degree, onModel as Rational[][]), singular);
      return {
        points: points.map(upright).filter(isWanted),
        poles: poles.map(upright).filter(isWanted),
        atInfinity: [],
        bounded: chart.variables[index],
        ...(homogeniser !== undefined && { setToOne: chart.variables[homogeniser] }),
      };
    },
  };
}

/** @throws INVALID_ARGUMENT, LIMIT_EXCEEDED */
export function searchOf(subject: Subject, options: FindPointsOptions): Search {
  const integral = readFlag({ integral: options.integral }, 'integral');
  if (isPrimeField(subject.field)) return searchModP(subject, subject.field, options);
  const overQ = subject as Subject<Rational>;
  const abscissa = integral ? abscissaOf(overQ) : undefined;
  return abscissa ? searchIntegers(overQ, abscissa, options) : searchByHeight(overQ, options);
}

/**
 * All rational points of height at most `bound`, or all points over F_p. The height of a point is the largest of
 * its coprime integer coordinates on the model; in degree 2, y does not count. With the option `ring`, the coordinates
 * have the type of that field's elements.
 * @example findPoints('x^3 + y^3 = 9', { bound: 1000 }).points
 * @example findPoints('y^2 = x^3 + 17', { bound: 10 ** 6, integral: true }).points
 * @throws SINGULAR, UNSUPPORTED_RING, INVALID_ARGUMENT; LIMIT_EXCEEDED for p past 10⁵, or for a bound past 10⁷, 10⁷,
 * 10¹⁰ and 10¹² in degrees 2 to 5, or past 10¹³ for integer solutions.
 */
export function findPoints<T extends Coordinate>(
  curve: CurveInput,
  options: FindPointsOptions & { readonly ring: Field<T> },
): FoundPoints<T>;
export function findPoints(curve: CurveInput, options?: FindPointsOptions): FoundPoints;
export function findPoints(curve: CurveInput, options: FindPointsOptions = {}): FoundPoints {
  const subject = subjectOf(curve, options, 'a search for points', [...SEARCH_KEYS, 'integral']);
  const search = searchOf(subject, options);
  return search.place(search.run());
}
