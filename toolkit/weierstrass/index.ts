import { GenusOneError } from '../../algebra/errors.js';
import type { Fraction } from '../../algebra/fields/kinds.js';
import { isRationals } from '../../algebra/rings/number-rings.js';
import type { Field } from '../../algebra/rings/ring.js';
import { readCurve, type Curve } from '../../runtime/elliptic/curve.js';
import type { Model } from '../../runtime/models/model.js';
import {
  modelPointOf,
  readingOf,
  subjectOverAnyField,
  type Coordinate,
  type CurveInput,
  type PointInput,
  type Subject,
} from '../coordinates/subject.js';
import { jacobianCurve } from '../maps/cover.js';
import { changesTo } from '../maps/target.js';
import type { InField } from '../maps/field-types.js';
import { isomorphismAt, type WeierstrassIsomorphism } from '../maps/weierstrass.js';
import type { GroupOptions } from '../mordell-weil/options.js';
import type { SearchOptions } from '../search/points.js';
import { BASE_POINT_KEYS } from '../solve/base-point.js';
import { parseCurveIn } from '../text/curve.js';
import type { ParseOptions } from '../text/parsed-model.js';
import { chooseBasePoint } from './base-point.js';

export interface WeierstrassOptions<T = never> extends SearchOptions, GroupOptions, ParseOptions {
  /** The base point, which goes to zero. */
  readonly point?: PointInput<T>;
  /** The Weierstrass curve to map to: [a1, a2, a3, a4, a6], [a4, a6], or text. */
  readonly to?: PointInput<T> | string;
}

/** The caller's curve. It is compared with the Jacobian at once, since the search for a base point can be long. */
export function targetCurve<T>({ field, model, element }: Subject<T>, given: unknown): Curve<T> {
  const curve = typeof given === 'string' ? parseCurveIn(given, field) : readCurve(field, given, element);
  if (isRationals(field)) changesTo(field, jacobianCurve(model), curve);
  return curve;
}

/**
 * A Weierstrass equation for a curve with a point, over any field, with the isomorphism in both directions.
 * Without `point` it searches for a small one, and over Q goes on as `solve` does.
 * With a `ring` that is a field, coordinates have its type.
 * @example weierstrassIsomorphism('x^3 + y^3 = 9', { point: [1, 2] }).toWeierstrass([2, 1])
 * @example weierstrassIsomorphism('y^2 = x^4 + a*x + b^2', { parameters: 'a,b', point: [0, 'b'] }).weierstrass
 * @throws SINGULAR, UNSUPPORTED_RING, NOT_ON_CURVE, LIMIT_EXCEEDED; INVALID_ARGUMENT if the curve `to` is not
 * isomorphic. If the search fails, NO_POINT when it is proved that there is no point, and otherwise UNDECIDED.
 */
export function weierstrassIsomorphism<T>(
  curve: string | Model<unknown>,
  options: WeierstrassOptions<NoInfer<T>> & { readonly ring: Field<T> },
): WeierstrassIsomorphism<T>;
export function weierstrassIsomorphism(
  curve: string,
  options: WeierstrassOptions<Fraction<unknown>> & { readonly parameters: readonly string[] | string },
): WeierstrassIsomorphism<Fraction<unknown>>;
export function weierstrassIsomorphism(
  curve: string,
  options: WeierstrassOptions<readonly Coordinate[]> & { readonly field: string },
): WeierstrassIsomorphism<readonly Coordinate[]>;
export function weierstrassIsomorphism(
  curve: CurveInput,
  options?: WeierstrassOptions,
): WeierstrassIsomorphism;
export function weierstrassIsomorphism<T>(
  curve: Model<T>,
  options?: WeierstrassOptions<NoInfer<T | InField<T>>>,
): WeierstrassIsomorphism<InField<T>>;
export function weierstrassIsomorphism(
  curve: string | Model<unknown>,
  options: WeierstrassOptions<unknown> = {},
): WeierstrassIsomorphism<unknown> {
  const reading = readingOf(curve, options, ['point', 'to', ...BASE_POINT_KEYS]);
  const subject = subjectOverAnyField(reading, 'a Weierstrass equation');
  const to = options.to === undefined ? undefined : targetCurve(subject, options.to);
  const search =
    options.point === undefined
      ? chooseBasePoint(subject, options)
      : { point: modelPointOf(subject, options.point) };
  if ('point' in search) return isomorphismAt(subject, search.point, options, to);
  throw new GenusOneError(search.verdict === 'none' ? 'NO_POINT' : 'UNDECIDED', search.message);
}
