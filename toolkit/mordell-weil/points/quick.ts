import type { Rational } from '../../../algebra/integers/rational.js';
import type { Curve, Point } from '../../../runtime/elliptic/curve.js';
import type { Torsion } from '../curves/torsion.js';
import { MordellWeilGroup } from '../group.js';
import type { GroupOptions } from '../options.js';

/** The independent points that a few milliseconds find. There may be more. */
export function quickPoints(
  curve: Curve<Rational>,
  options?: GroupOptions,
): { generators: Point<Rational>[]; torsion: Torsion } {
  const group = new MordellWeilGroup(curve, options);
  return { generators: group.quickSearch(), torsion: group.torsion() };
}
