import { integers } from '../../../algebra/rings/number-rings.js';
import type { Jacobian } from '../../../runtime/elliptic/jacobian.js';
import { formatCurve } from '../../../toolkit/text/format.js';

/** The lines that give a minimal model, or say why there is none. */
export function minimalModelLines({ minimal, untreatedCofactor }: Jacobian<unknown>): string[] {
  if (minimal) return [`minimal model: ${formatCurve(integers, minimal)}`, `a-invariants: [${minimal}]`];
  if (untreatedCofactor === undefined) return [];
  return [
    `minimal model: not found, since ${untreatedCofactor} was not factored; give its primes with --primes, or raise --effort`,
  ];
}
