/** Carries points and functions between the coordinates that were typed and those of the model. */
import { GenusOneError, quote } from '../../algebra/errors.js';
import { fieldOf } from '../../algebra/fields/field-of.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { Field } from '../../algebra/rings/ring.js';
import { equationsOf } from '../../runtime/models/forms.js';
import { changeRing } from '../../runtime/models/model.js';
import type { RationalFunction, Reading } from '../text/parsed-model.js';
import { weierstrassShapeOf } from '../text/weierstrass-shape.js';
import { eliminationLayer } from './layers/elimination.js';
import { valueAt, type Layer, type PlaneModel, type Variables } from './layers/layer.js';
import { ordinateLayer } from './layers/ordinate.js';
import { planeCurveLayer } from './layers/plane-curve.js';
import { selectionLayer } from './layers/selection.js';

/**
 * A point of the model in the terms of the text. It is `shown` if it solves the typed equations; a `pole` if it has
 * typed coordinates, but the text divides by zero there; and at `infinity` if an affine text has no coordinates for it.
 */
export interface TypedPoint<T> {
  readonly place: 'shown' | 'pole' | 'infinity';
  /** The typed coordinates, or at infinity those of `ownVariables`. */
  readonly coordinates: T[];
}

export interface Chart<T> extends Variables {
  readonly field: Field<T>;
  /**
   * The model's point with these typed coordinates; a pole is accepted. So are those of `ownVariables`, where they
   * are more. A Weierstrass equation takes x, y also where it is projective, and [] for its zero.
   * @throws INVALID_ARGUMENT, NOT_ON_CURVE; AMBIGUOUS where branches of the typed curve cross.
   */
  toModel(point: readonly unknown[]): T[];
  /** `point` must lie on the model. If it is normalised, so are projective coordinates in the answer. */
  fromModel(point: readonly T[]): TypedPoint<T>;
  /** Whether typed coordinates satisfy the equations as they were typed, with no denominator zero. */
  isSolution(point: readonly T[]): boolean;
  /** The rational singular solutions, over which the model may have no point. `wanted` gets (x : z), or (x : y : z). */
  singularSolutions(wanted: (point: T[]) => boolean): T[][];
  /** The model's coordinates, up to their weighted scaling, in the typed variables. */
  readonly modelCoordinates: readonly Polynomial<T>[];
  /** The typed variables in the model's coordinates; up to scaling, and so with denominator 1, unless affine. */
  readonly typedCoordinates: readonly RationalFunction<T>[];
  /** Present if the model is the normalisation of a plane quartic or quintic. */
  readonly plane?: PlaneModel<T>;
}

function layerOf<T>(field: Field<T>, reading: Reading<T>): Layer<T> {
  const { variables, elimination, planeCurve, ordinate } = reading.typed;
  if (elimination)
    return eliminationLayer(
      field,
      variables,
      elimination,
      layerOf(field, { ...reading, typed: elimination.rest }),
    );
  if (planeCurve) return planeCurveLayer(field, reading, planeCurve);
  return ordinate ? ordinateLayer(field, reading, ordinate) : selectionLayer(field, reading);
}

const invalid = (message: string): GenusOneError => new GenusOneError('INVALID_ARGUMENT', message);

/** Over the field of fractions of the model's ring. @throws UNSUPPORTED_RING if it has none. */
export function chartOf<T>(reading: Reading<unknown>): Chart<T> {
  const field = fieldOf(reading.model.ring, 'a point') as Field<T>;
  const model = changeRing(reading.model, field);
  const layer = layerOf(field, { ...reading, model });
  const { variables, ownVariables, affine, weights, birational, plane } = layer;
  const takesOwn = ownVariables.length > variables.length;
  const isZero = (value: T): boolean => field.isZero(value);
  const isPole = (point: readonly T[]): boolean =>
    reading.typed.denominators.some((f) => isZero(valueAt(field, f, variables, point)));
  const show = (point: readonly T[]): string =>
    `(${point.map((x) => quote(field.format(x)).slice(1, -1)).join(', ')})`;
  const offCurve = (names: readonly string[], point: readonly T[]): GenusOneError =>
    new GenusOneError('NOT_ON_CURVE', `the point (${names.join(', ')}) = ${show(point)} is not on the curve`);

  function fromOwn(point: readonly T[]): T[] {
    const image = layer.fromOwn(point);
    const isAll = layer.toOwn(image).every((x, i) => field.equals(x, point[i]));
    if (isAll && equationsOf(model).every((equation) => isZero(equation.evaluate(image)))) return image;
    throw offCurve(ownVariables, point);
  }

  function fromTyped(point: readonly T[]): T[] {
    if (!layer.solves(point)) throw offCurve(variables, point);
    const above = layer.pointsOver(point);
    if (above.length === 1) return above[0];
    const listed =
      above.length > 0 ? `: ${above.map((branch) => show(layer.toOwn(branch))).join(' or ')}` : '';
    const advice =
      takesOwn && (listed || !plane)
        ? `give the model's coordinates ${ownVariables.join(',')} instead${listed}`
        : 'choose another point';
    throw new GenusOneError(
      'AMBIGUOUS',
      `the point ${show(point)} does not determine one point of the model, as the typed curve is singular there; ${advice}`,
    );
  }

  function toModel(given: readonly unknown[]): T[] {
    const point = given.map((x) => field.from(x));
    const { length } = point;
    const shape = length < variables.length ? weierstrassShapeOf(reading) : undefined;
    if (shape && length === 0) return shape.zero.map((x) => field.fromInteger(x));
    if (shape && length === 2)
      return fromTyped(point.toSpliced(reading.typed.positions.indexOf(shape.axes[2]), 0, field.one));
    if (length === 0)
      throw invalid(
        `O is the point at infinity of a Weierstrass equation, and this is none; give the coordinates ${variables.join(',')}`,
      );
    const own = takesOwn && length === ownVariables.length;
    if (!own && length !== variables.length) {
      const other = takesOwn ? ` (or ${ownVariables.join(',')} on the model)` : '';
      throw invalid(`a point has the coordinates ${variables.join(',')}${other}, not ${length} of them`);
    }
    if (point.every(isZero) && (own || !affine))
      throw invalid('the coordinates of a projective point cannot all be zero');
    return own ? fromOwn(point) : fromTyped(point);
  }

  return {
    ...{ field, variables, ownVariables, affine, weights, birational, plane, toModel },
    fromModel(point) {
      const coordinates = layer.toTyped(point);
      if (!coordinates) return { place: 'infinity', coordinates: layer.toOwn(point) };
      return { place: isPole(coordinates) ? 'pole' : 'shown', coordinates };
    },
    isSolution: (point) =>
      point.length === variables.length &&
      (affine || !point.every(isZero)) &&
      layer.solves(point) &&
      !isPole(point),
    singularSolutions: (wanted) => layer.singularSolutions(wanted).filter((point) => !isPole(point)),
    get modelCoordinates() {
      return layer.modelCoordinates();
    },
    get typedCoordinates() {
      return layer.typedCoordinates();
    },
  };
}
