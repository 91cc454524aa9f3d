import { GenusOneError } from '../../algebra/errors.js';
import { FACTOR_KEYS, type FactorOptions } from '../../algebra/factoring/factor.js';
import { modelPointOf, subjectOf, type CurveInput, type PointInput } from '../coordinates/subject.js';
import { isomorphismAt, type WeierstrassIsomorphism } from '../maps/weierstrass.js';
import { SEARCH_KEYS, type SearchOptions } from '../search/points.js';
import { searchBasePoint } from '../solve/base-point.js';
import type { ParseOptions } from '../text/parsed-model.js';

/**
 * A Weierstrass equation for a curve with a point, over Q or F_p, with the isomorphism in both directions.
 * Without `point` it searches for a small one.
 * @example weierstrassIsomorphism('x^3 + y^3 = 9', { point: [1, 2] }).toWeierstrass([2, 1])
 * @throws SINGULAR, UNSUPPORTED_RING, NOT_ON_CURVE. If the search fails, NO_POINT when a local obstruction
 * proves that there is no point, and otherwise UNDECIDED.
 */
export function weierstrassIsomorphism(
  curve: CurveInput,
  options: { readonly point?: PointInput } & SearchOptions & FactorOptions & ParseOptions = {},
): WeierstrassIsomorphism {
  const subject = subjectOf(curve, options, 'a Weierstrass equation', [
    'point',
    ...SEARCH_KEYS,
    ...FACTOR_KEYS,
  ]);
  if (options.point !== undefined)
    return isomorphismAt(subject, modelPointOf(subject, options.point), options);
  const search = searchBasePoint(subject, options);
  if ('point' in search) return isomorphismAt(subject, search.point, options);
  throw new GenusOneError(search.soluble === false ? 'NO_POINT' : 'UNDECIDED', search.message);
}
