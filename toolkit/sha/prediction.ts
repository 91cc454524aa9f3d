import type { MordellWeilGroup } from '../mordell-weil/group.js';
import { realPeriod } from '../mordell-weil/curves/periods.js';

/** The period is computed in doubles, to far better than this. */
const TOLERANCE = 1e-6;

/**
 * The order of Ш that Birch and Swinnerton-Dyer predict at rank 0: L(E,1)·|E(Q)|²/(Ω·∏cₚ). There is none unless L(E,1)
 * is known to be non-zero, and so closely that just one square fits.
 */
export function predictedOrder(group: MordellWeilGroup): number | undefined {
  const value = group.lValue();
  if (value === undefined || value.lower <= 0) return undefined;
  const tamagawa = group.reduction().badPrimes.reduce((product, { tamagawa }) => product * tamagawa, 1);
  const scale = group.torsion().points.length ** 2 / (realPeriod(group.minimal.curve) * tamagawa);
  const least = Math.ceil(Math.sqrt(value.lower * scale * (1 - TOLERANCE)));
  const greatest = Math.floor(Math.sqrt(value.upper * scale * (1 + TOLERANCE)));
  return least === greatest ? least ** 2 : undefined;
}
