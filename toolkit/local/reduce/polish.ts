import { subsets } from '../../../algebra/lists.js';
import { shearIfSmaller, type Position } from './position.js';

/** A cap for long, narrow valleys, which `approach` crosses far faster. */
const MAX_SWEEPS = 30;

/** Shears by k, 2k, 4k, … while the norm falls, and then by the smaller steps again. */
function slide(start: Position, f: number, i: number, j: number, k: bigint): Position {
  let position = start;
  let [step, growing] = [k, true];
  while (step !== 0n) {
    const next = shearIfSmaller(position, f, i, j, step);
    if (next) position = next;
    else growing = false;
    step = growing ? 2n * step : step / 2n;
  }
  return position;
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
