import { expect, it } from 'vitest';
import { content } from '../../../algebra/integers/integer.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { boxSearch, proveLimits } from '../../../algebra/lattices/box.js';
import { range } from '../../../algebra/lists.js';
import { tuples } from '../../toolkit/maps/support.js';

const upright = (v) => `${v.findLast((x) => x !== 0) > 0 ? v : v.map((x) => -x)}`;

function listed(basis, bound) {
  const found = [];
  boxSearch(basis.length, bound, (origin, direction, least, most) => {
    for (let x = least; x <= most; x++)
      found.push(Array.from(origin, (entry, i) => entry + x * direction[i]));
  })(basis);
  return found;
}

/** A basis of the vectors v with v₀ ≡ Σ wᵢvᵢ mod m, in a disguise that makes its entries about this large. */
function congruenceLattice(random, weights, m, size) {
  const basis = [m, ...weights].map((w, i) => [w, ...weights.map((_, j) => BigInt(j + 1 === i))]);
  for (const [i, row] of basis.entries()) {
    const [other, times] = [basis[(i + 1) % basis.length], random.signed(size)];
    row.forEach((_, j) => (row[j] += times * other[j]));
  }
  return basis;
}

it.each([
  [3, 8],
  [4, 4],
  [5, 2],
])('lists each primitive vector in the box once, in dimension %i', (n, bound) => {
  const random = seededRandom(n);
  const isPrimitive = (v) => content(v.map(BigInt)) === 1n;
  const box = tuples(
    range(2 * bound + 1).map((x) => x - bound),
    n,
  ).filter((v) => v.findLast((x) => x !== 0) > 0 && isPrimitive(v));
  // The last size is past the range of doubles, and so takes the exact reduction.
  for (const size of [0n, 0n, 0n, 10n, 1000n, 10n ** 6n, 10n ** 20n, 10n ** 200n]) {
    const m = 2 + random.below(300);
    const weights = range(n - 1).map(() => random.below(m));
    const expected = box.filter((v) => weights.reduce((sum, w, i) => sum + w * v[i + 1], -v[0]) % m === 0);
    const found = listed(congruenceLattice(random, weights.map(BigInt), BigInt(m), size), bound);
    expect(found.filter(isPrimitive).map(upright).sort()).toEqual(expected.map(String).sort());
  }
});

it('reaches the corner of the largest box', () => {
  const bound = 2 ** 40;
  const corner = [bound, -bound, bound - 1];
  const far = 10n ** 30n;
  const basis = [corner.map(BigInt), [0n, far, 0n], [0n, 0n, far]];
  expect(listed(basis, bound).map(upright)).toEqual([`${corner}`]);
  expect(listed(basis, bound - 1)).toEqual([]);
});

it('proves no limits from a wrong inverse', () => {
  const [rows, limits] = [Float64Array.of(2, 0, 0, 4), new Float64Array(2)];
  expect(proveLimits(rows, Float64Array.of(1 / 2, 0, 0, 1 / 4), 100, limits)).toBe(true);
  expect([...limits].map(Math.floor)).toEqual([50, 25]);
  for (const wrong of [0.49, 0, NaN])
    expect(proveLimits(rows, Float64Array.of(wrong, 0, 0, 1 / 4), 100, limits)).toBe(false);
});
