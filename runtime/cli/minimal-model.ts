import { integers } from '../algebra/number-rings.js';
import type { Jacobian } from '../elliptic/jacobian.js';
import { formatCurve } from '../text/format.js';

/** The lines that give a minimal model, or say why there is none. */
export function minimalModelLines({ minimal, untreatedCofactor }: Jacobian<unknown>): string[] {
  if (minimal) return [`minimal model: ${formatCurve(integers, minimal)}`, `a-invariants: [${minimal}]`];
  if (untreatedCofactor === undefined) return [];
  return [
    `minimal model: not found, since ${untreatedCofactor} was not factored; give its primes with --primes, or raise --effort`,
  ];
}
