import type { PrimeField } from '../../../algebra/rings/number-rings.js';
import type { Model } from '../../../runtime/models/model.js';
import { linearSpan, type ModularLocus } from '../fibre/locus.js';
import { branchLocus, gradient, singularLocus } from '../fibre/special-fibre.js';
import { saturate, zoom } from './saturate.js';
import type { Trail } from './trail.js';

/** Twice the most that a soluble model has been seen to need. */
const STEPS_WITHOUT_A_DROP = 10;

/** The singular points; for a quartic that p divides, the multiple roots of the quotient. */
function centre(phi: Model, field: PrimeField): ModularLocus {
  const branch = branchLocus(phi, field);
  return branch
    ? { ...branch, forms: [...branch.forms, ...gradient(branch.forms[0])] }
    : singularLocus(phi, field);
}

/**
 * Lowers the level at p by up to `level`, by zooming in on the span of the singular points again and again.
 * Returns the first model of the lowest level that it met.
 */
export function descend(start: Trail, field: PrimeField, level: number): Trail {
  if (level === 0) return start;
  let trail = saturate(start, field);
  let best = trail.rise < start.rise ? trail : start;
  for (let idle = 0; idle < STEPS_WITHOUT_A_DROP && best.rise > start.rise - level; idle++) {
    const span = linearSpan(centre(trail.model, field));
    if (span.length === 0 || span.length === trail.model.degree) break;
    trail = zoom(trail, field, span);
    if (trail.rise > best.rise) break;
    if (trail.rise < best.rise) [best, idle] = [trail, -1];
  }
  return best;
}
