import { GenusOneError, quote } from '../../algebra/errors.js';
import { shapeOf, type Shape } from './degrees.js';

/** @throws INVALID_DEGREE, INVALID_ARGUMENT or INVALID_LENGTH unless a model of this degree can have this list. */
export function shapeOfList(degree: unknown, coefficients: ArrayLike<unknown>): Shape {
  const shape = shapeOf(degree);
  if (!Array.isArray(coefficients) && !ArrayBuffer.isView(coefficients)) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the coefficients must be an array, not ${quote(coefficients)}`,
    );
  }
  const { length } = coefficients;
  const longer = shape.length + shape.crossTerms;
  if (length === shape.length || length === longer) return shape;
  const expected = shape.crossTerms > 0 ? `${shape.length} or ${longer}` : shape.length;
  throw new GenusOneError(
    'INVALID_LENGTH',
    `a model of degree ${degree} has ${expected} coefficients, not ${length}`,
  );
}

/** Converts each coefficient. An error says which one it was. */
export function readCoefficients<T>(
  coefficients: ArrayLike<unknown>,
  reader: { from(value: unknown): T },
): T[] {
  const elements: T[] = [];
  try {
    while (elements.length < coefficients.length) elements.push(reader.from(coefficients[elements.length]));
  } catch (error) {
    if (!(error instanceof GenusOneError)) throw error;
    throw new GenusOneError(error.code, `coefficient ${elements.length + 1}: ${error.message}`);
  }
  return elements;
}
