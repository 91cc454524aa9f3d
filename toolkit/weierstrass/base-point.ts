import { isPrimeField, isRationals } from '../../algebra/rings/number-rings.js';
import type { Coordinate, Subject } from '../coordinates/subject.js';
import { anyPoint } from '../maps/any-point.js';
import { typedWeierstrass } from '../maps/weierstrass.js';
import { readSearchOptions } from '../search/points.js';
import { findBasePoint, type BasePointOptions, type NoPointFound } from '../solve/base-point.js';

/**
 * A base point for a caller who gave none, in the coordinates of the model. A Weierstrass equation keeps its zero.
 * `spare` is a point that will do if no small one is found.
 */
export function chooseBasePoint(
  subject: Subject<unknown>,
  options: BasePointOptions,
  spare?: unknown[],
): { point: unknown[] } | NoPointFound {
  const { field, model } = subject;
  readSearchOptions(options);
  const zero = typedWeierstrass(subject)?.zero;
  if (zero) return { point: zero.map(field.fromInteger) };
  if (isRationals(field) || isPrimeField(field))
    return findBasePoint(subject as Subject, options, spare as Coordinate[] | undefined);
  const point = anyPoint(field, model) ?? spare;
  if (point) return { point };
  const message = `no point with small integer coordinates was found, and there is no other search over ${field.name}; give a base point`;
  return { verdict: 'undecided', soluble: null, obstructions: [], message };
}
