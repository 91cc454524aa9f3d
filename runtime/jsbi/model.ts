import { GenusOneError } from '../../algebra/errors.js';
import { readCoefficients, shapeOfList } from '../models/coefficient-lists.js';
import type { Degree } from '../models/degrees.js';
import { from, type Integer } from './integer.js';

/** An integer model on JSBI values. Immutable. */
export interface JsbiModel {
  readonly degree: Degree;
  readonly coefficients: readonly Integer[];
}

export const frozen = (degree: Degree, coefficients: Integer[]): JsbiModel =>
  Object.freeze({ degree, coefficients: Object.freeze(coefficients) });

/**
 * Validates a model, whose coefficients are JSBI values, safe integers or integers as text.
 * @example model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])
 * @throws INVALID_DEGREE, INVALID_LENGTH, INVALID_COEFFICIENT
 */
export function model(degree: number, coefficients: ArrayLike<Integer | number | string>): JsbiModel {
  return frozen(shapeOfList(degree, coefficients).degree, readCoefficients(coefficients, { from }));
}

/** A caller's model, which is a plain object and so is read again. */
export function validated(phi: JsbiModel): JsbiModel {
  if (typeof phi !== 'object' || phi === null || !('coefficients' in phi)) {
    throw new GenusOneError('INVALID_ARGUMENT', 'expected a model from model()');
  }
  return model(phi.degree, phi.coefficients);
}
