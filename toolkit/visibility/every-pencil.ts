import type { CurveCoefficients } from '../pencil/fibres.js';
import { indirectPencils } from '../pencil/indirect.js';
import type { PencilKind } from '../pencil/kinds.js';
import { visibleAmong, type JudgedVisibility, type PointList, type VisibleOptions } from './index.js';

/**
 * The elements of H¹(Q, E)[n] that points of an n-congruent curve F make visible (§14): a small model for each
 * combination of the points mod n, up to sign, and for even n also for zero. Without points, it looks for those of F.
 * A model that is everywhere locally soluble lies in Sha(E)[n], and `nontrivial` says whether it is zero there.
 * @example visible(5, [1, 0, 1, 0, 2], [1, -1, 0, -332311, -73733731]).elements // 12 of them
 * @throws NOT_CONGRUENT, NOT_ON_CURVE, SINGULAR, INVALID_DEGREE; INVALID_ARGUMENT if no fibre fits the choice;
 * LIMIT_EXCEEDED past 2,000 models, or for a combination whose x has over 1,000 bits.
 */
export const visible = (
  degree: number,
  curveWithPoints: CurveCoefficients,
  curveWithSha: CurveCoefficients,
  points?: PointList,
  options: VisibleOptions<PencilKind> = {},
): JudgedVisibility =>
  visibleAmong({ indirect: indirectPencils }, degree, [curveWithPoints, curveWithSha], points, options);
