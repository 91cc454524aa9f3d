import { psiHesse, xiHesse } from '../../../generated/ring/indirect-hesse-polynomials.js';
import type { Ring } from '../../../algebra/rings/ring.js';
import { operationsOf } from '../operations.js';
import type { Invariants } from '../results.js';

/**
 * The Hesse polynomials of λΨ7 + μΨ17, or with `dual` of λΞ13 + μΞ23, from λᵏ down to μᵏ. A member has the
 * invariants 𝐜4, 𝐜6 and Δʳ𝐃⁵, where r is 2, or with `dual` 3. They are polynomials over Z in c4, c6 and Δ.
 */
export function indirectHesseCoefficients<T>(
  { c4, c6, discriminant }: Invariants<T>,
  ring: Ring<T>,
  dual = false,
): Record<'D' | 'c4' | 'c6', T[]> {
  const forms = (dual ? xiHesse : psiHesse)(operationsOf(ring), [c4, c6, discriminant]);
  return { D: forms[0], c4: forms[1], c6: forms[2] };
}
