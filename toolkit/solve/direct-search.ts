/** The complete search of the typed model with which solving begins. */
import type { Rational } from '../../algebra/integers/rational.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { pointsUpTo } from '../search/enumeration.js';
import { sizeOf } from './listing/collection.js';
import type { Problem } from './problem.js';

/** These heights take some milliseconds. */
const HEIGHTS: Record<Degree, number> = { 2: 1000, 3: 1000, 4: 2000, 5: 10_000 };

export const searchDirectly = ({ model, progress }: Problem): Rational[][] =>
  pointsUpTo(model, HEIGHTS[model.degree], { onProgress: progress });

/** Whether that search has met every solution up to the size of this one. */
export function isSearched({ model, subject }: Problem, solution: readonly Rational[]): boolean {
  const { affine, modelCoordinates } = subject.chart;
  const coordinates = modelCoordinates.slice(0, model.degree).filter((f) => !f.ring.equals(f, f.ring.one));
  if (!coordinates.every((f) => f.ring.generators.some((x) => f.ring.equals(f, x)))) return false;
  // A common denominator of k fractions is at most the k-th power of their size.
  return sizeOf(solution) ** BigInt(affine ? coordinates.length : 1) <= HEIGHTS[model.degree];
}
