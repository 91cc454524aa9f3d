import { bitLength, height } from '../../../algebra/integers/integer.js';
import { lll } from '../../../algebra/lattices/lll.js';
import { multiply } from '../../../algebra/linear/matrix.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { balance } from './balance.js';
import { move, type Position } from './position.js';

/** Lattices in doubles, whose entries are at most 1, are rounded to this many bits. */
const LATTICE_BITS = 80;
/** A round gains about 30 bits; this allows for a fifth of that. */
const BITS_PER_ROUND = 6;
const SPARE_ROUNDS = 20;

/** The tensor in doubles, with the largest entry near 1, after dividing each row i of each factor by 2^scale. */
function rescaled({ layout, tensor }: Position, scales: readonly (readonly number[])[]): number[] {
  const shifts = tensor.map(() => 0);
  layout.factors.forEach(({ axes }, f) => {
    for (const line of axes.flat()) line.forEach((k, i) => (shifts[k] += scales[f][i]));
  });
  const top = Math.max(
    ...tensor.map((entry, k) => (entry === 0n ? -Infinity : bitLength(entry) - shifts[k])),
  );
  return tensor.map((entry, k) => Number(entry >> BigInt(shifts[k] + top - 64)) / 2 ** 64);
}

/**
 * LLL-reduces each factor for the inner product at which the norm is least. Doubles see only some twelve
 * digits of the way there, so it goes in rounds. After each, the new basis is nearly orthogonal, so the
 * binary exponents of its lengths are all that the next round needs to carry on from the same place.
 * Returns the smallest position on the way.
 */
export function approach(start: Position): Position {
  const { factors } = start.layout;
  const scales = factors.map(({ size }) => new Array<number>(size).fill(0));
  let [position, best] = [start, start];
  for (let rounds = SPARE_ROUNDS + bitLength(start.norm) / BITS_PER_ROUND; rounds > 0; rounds--) {
    const { lattices, arrived } = balance(factors, rescaled(position, scales));
    lattices.forEach((lattice, f) => {
      const least = Math.min(...scales[f]);
      const basis = lattice.map((row, i) =>
        row.map((entry) => BigInt(Math.round(entry * 2 ** LATTICE_BITS)) << BigInt(scales[f][i] - least)),
      );
      const U = lll(basis);
      scales[f] = multiply(integers, U, basis).map((row) => bitLength(height(row)));
      position = move(position, f, U);
    });
    if (position.norm < best.norm) best = position;
    if (arrived) break;
  }
  return best;
}
