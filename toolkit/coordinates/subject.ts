/** What the functions of this subpath work on: a non-singular model over a field, and how its points are written. */
import { groundField } from '../../algebra/rings/ground-field.js';
import { fieldOf } from '../../algebra/fields/field-of.js';
import { elementIn } from '../text/curve.js';
import { range } from '../../algebra/lists.js';
import type { Rational } from '../../algebra/integers/rational.js';
import type { Field } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { READING_KEYS } from '../text/settings.js';
import { changeRing, Model, overGivenRing, type Scalar } from '../../runtime/models/model.js';
import { assertOptions } from '../../algebra/options.js';
import { nonSingularInvariants } from '../pencil/preconditions.js';
import { chartOf, type Chart, type TypedPoint } from './chart.js';
import { readModel } from '../text/parse.js';
import type { ParseOptions, Reading, TypedCoordinates } from '../text/parsed-model.js';
import { normalisePoint } from '../projection/model-point.js';

/** A coordinate in an answer: a Rational over Q, and a bigint from 0 to p − 1 over F_p. */
export type Coordinate = Rational | bigint;

/** A point as a caller gives it. */
export type PointInput<T = Rational> = readonly (Scalar | Rational | T)[];

/** A model, whose points are in its own coordinates, or text, whose points are in the variables that it uses. */
export type CurveInput = string | Model<bigint> | Model<Rational>;

export interface Subject<T = Coordinate> {
  readonly field: Field<T>;
  readonly model: Model<T>;
  readonly chart: Chart<T>;
  readonly typed: TypedCoordinates;
  /** The names of the coordinates of a point that the typed variables miss: as a rule, the model's own. */
  readonly variables: readonly string[];
  /** A caller's value in the field. A string may be an expression in its parameters and its generator. */
  element(value: unknown): T;
}

/** Over the field of fractions of the model's ring. @throws UNSUPPORTED_RING, SINGULAR */
export function subjectOverAnyField(reading: Reading<unknown>, task: string): Subject<unknown> {
  const field = fieldOf(reading.model.ring, task);
  nonSingularInvariants(reading.model, task);
  const chart = chartOf(reading);
  return {
    field,
    model: changeRing(reading.model, field),
    chart,
    typed: reading.typed,
    variables: chart.ownVariables,
    element: (value) => elementIn(value, field),
  };
}

/** Over Q or F_p. @throws UNSUPPORTED_RING, SINGULAR */
export function subjectOfReading(reading: Reading<unknown>, task: string): Subject {
  groundField(reading.model.ring, task);
  return subjectOverAnyField(reading, task) as Subject;
}

/**
 * The reading of a caller's text, or of a model in its own coordinates. `otherKeys` are the caller's own options.
 * @throws INVALID_ARGUMENT, and what `parseModel` throws.
 */
export function readingOf(
  curve: string | Model<unknown>,
  options: ParseOptions,
  otherKeys: readonly string[] = [],
): Reading<unknown> {
  assertOptions(options, [...otherKeys, ...READING_KEYS]);
  const given = READING_KEYS.filter((key) => options[key] !== undefined);
  if (typeof curve === 'string')
    return readModel(curve, Object.fromEntries(given.map((key) => [key, options[key]])));
  if (!(curve instanceof Model)) {
    throw new GenusOneError('INVALID_ARGUMENT', `expected a model or its text, not ${quote(curve)}`);
  }
  if (given.some((key) => key !== 'ring')) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      'mod, field, parameters, variables, degree and curve are for text; a model has its own',
    );
  }
  const model = options.ring === undefined ? curve : overGivenRing(curve, options.ring);
  const variables = SHAPES[model.degree].coordinates;
  return {
    model,
    variables,
    notes: [],
    typed: { variables, positions: range(variables.length), denominators: [] },
  };
}

/** @throws INVALID_ARGUMENT, UNSUPPORTED_RING, SINGULAR, and what `parseModel` throws. */
export function subjectOf(
  curve: CurveInput,
  options: ParseOptions,
  task: string,
  otherKeys: readonly string[] = [],
): Subject {
  return subjectOfReading(readingOf(curve, options, otherKeys), task);
}

/**
 * A caller's point, in the coordinates of the model.
 * @throws INVALID_ARGUMENT, INVALID_COEFFICIENT, NOT_ON_CURVE; AMBIGUOUS at a singular point of a typed curve.
 */
export function modelPointOf<T>(
  { field, model, chart, element }: Subject<T>,
  point: PointInput<NoInfer<T>>,
): T[] {
  if (!Array.isArray(point)) {
    throw new GenusOneError('INVALID_ARGUMENT', `a point is a list of coordinates, not ${quote(point)}`);
  }
  return normalisePoint(field, model.degree, chart.toModel(Array.from(point, element)));
}

/** A normalised point of the model, as the caller writes it. */
export const typedPointOf = <T>({ chart }: Subject<T>, point: readonly T[]): TypedPoint<T> =>
  chart.fromModel(point);
