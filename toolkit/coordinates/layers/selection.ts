/** Typed variables that are the model's coordinates, in some order, or all of them but one that is set to 1. */
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { power, type Field } from '../../../algebra/rings/ring.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import type { Reading } from '../../text/parsed-model.js';
import type { Layer } from './layer.js';
import { modelCoordinatesOf, typedCoordinatesOf } from './selection-formulas.js';

export function selectionLayer<T>(field: Field<T>, reading: Reading<T>): Layer<T> {
  const { variables, positions, homogeniser } = reading.typed;
  const { weights } = SHAPES[reading.model.degree];
  const equations = equationsOf(reading.model);
  const placed = (point: readonly T[]): T[] =>
    weights.map((_, i) => point[positions.indexOf(i)] ?? field.one);
  return {
    variables,
    affine: homogeniser !== undefined,
    weights: positions.map((i) => (homogeniser === undefined ? weights[i] : 1)),
    birational: false,
    linear: homogeniser === variables.length,
    ownVariables: reading.variables,
    solves: (point) => equations.every((equation) => field.isZero(equation.evaluate(placed(point)))),
    pointsOver: (point) => [placed(point)],
    toTyped(point) {
      if (homogeniser === undefined) return positions.map((i) => point[i]);
      if (field.isZero(point[homogeniser])) return undefined;
      const inverse = field.inv(point[homogeniser]);
      return positions.map((i) => field.mul(point[i], power(field, inverse, weights[i])));
    },
    toOwn: (point) => [...point],
    fromOwn: (point) => [...point],
    singularSolutions: () => [],
    modelCoordinates: () => modelCoordinatesOf(reading, polynomialRing(field, variables)),
    typedCoordinates: () => typedCoordinatesOf(reading, polynomialRing(field, reading.variables)),
  };
}
