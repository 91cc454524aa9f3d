import * as emitted from '../../generated/ring/hesse-polynomials.js';
import type { Ring } from '../../algebra/rings/ring.js';
import type { Degree } from '../models/degrees.js';
import { operationsOf } from './operations.js';

/** The Hesse polynomials of §8 at the invariants c4 and c6, or their duals of §9, from λᵏ down to μᵏ. */
export function hesseCoefficients<T>(
  n: Degree,
  c4: T,
  c6: T,
  ring: Ring<T>,
  dual = false,
): Record<'D' | 'c4' | 'c6', T[]> {
  const forms = emitted[`${dual ? 'dualHesse' : 'hesse'}${n}`](operationsOf(ring), [c4, c6]);
  return { D: forms[0], c4: forms[1], c6: forms[2] };
}

/** α, β and γ of §13 at J = j/1728, by rising powers of t. */
export function rubinSilverbergCoefficients<T>(
  n: Degree,
  J: T,
  ring: Ring<T>,
): Record<'alpha' | 'beta' | 'gamma', T[]> {
  const [alpha, beta, gamma] = emitted[`rubinSilverberg${n}`](operationsOf(ring), [J]);
  return { alpha, beta, gamma };
}
