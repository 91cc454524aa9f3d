import { subsets } from '../../../algebra/lists.js';
import { abs, roundedQuotient } from '../../../algebra/integers/integer.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { evaluateList } from '../../../algebra/polynomials/univariate.js';
import { normUnderShear, shear, type Position } from './position.js';

/** A cap for long, narrow valleys, which `approach` crosses far faster. */
const MAX_SWEEPS = 30;

/** Seen from this far, the roots of the norm are often one cluster, so their mean is tried. For a quadratic it is best. */
const LONG_STEP = 1n << 32n;

/** Shears by k, 2k, 4k, … while the norm falls, and then by the smaller steps again. */
function slide(start: Position, f: number, i: number, j: number, k: bigint): Position {
  let least = shear(start, f, i, j, k).norm;
  if (least >= start.norm) return start;
  const norm = normUnderShear(start, f, i, j);
  let [total, step, growing] = [k, 2n * k, true];
  while (step !== 0n) {
    if (growing && abs(step) === LONG_STEP) {
      const degree = norm.findLastIndex((c) => c !== 0n);
      const mean = roundedQuotient(-norm[degree - 1], BigInt(degree) * norm[degree]);
      if (evaluateList(integers, norm, mean) < least) return shear(start, f, i, j, mean);
    }
    const value = evaluateList(integers, norm, total + step);
    if (value < least) [total, least] = [total + step, value];
    else growing = false;
    step = growing ? 2n * step : step / 2n;
  }
  return shear(start, f, i, j, total);
}

/** Adds multiples of one row to another while that lowers the sum of the squares of the coefficients. */
export function polish(start: Position): Position {
  let position = start;
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    const before = position;
    start.layout.factors.forEach(({ size }, f) => {
      for (const [i, j] of subsets(size, 2)) {
        for (const k of [1n, -1n]) position = slide(slide(position, f, i, j, k), f, j, i, k);
      }
    });
    if (position === before) break;
  }
  return position;
}
