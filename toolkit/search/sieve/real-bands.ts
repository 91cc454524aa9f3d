/** Leaves out of a search the real intervals on which a quartic is proved to be negative. */
import type { Band } from './region.js';

/** The coefficients of F(s, s + t), given those of F(s, t) from s⁴ down. */
function shifted([a, b, c, d, e]: readonly bigint[]): bigint[] {
  const [de, cde] = [d + e, c + d + e];
  return [a + b + cde, b + 2n * cde + de + e, cde + 2n * de + 3n * e, de + 3n * e, e];
}

/** Those of F(2s + t, t), which is F on the first half of the segment from (1, 0) to (0, 1). */
const firstHalf = (form: readonly bigint[]): bigint[] =>
  shifted(form.toReversed())
    .reverse()
    .map((c, i) => c << BigInt(4 - i));

/** Intervals of a/b, ascending, outside which the quartic is negative. Each end is rounded once. */
function nonNegativeIntervals(quartic: readonly bigint[], depth: number): [number, number][] {
  const intervals: [number, number][] = [];
  /** `form` is the quartic at s·u + t·v. With negative ends and no positive coefficient, it is negative from u to v. */
  const visit = (form: readonly bigint[], u: number[], v: number[], left: number): void => {
    if (form[0] < 0n && form[4] < 0n && form.every((c) => c <= 0n)) return;
    if (left === 0 || form.every((c) => c >= 0n)) {
      const [from, to] = [u[0] / u[1], v[0] / v[1]];
      if (intervals.at(-1)?.[1] === from) intervals.at(-1)![1] = to;
      else intervals.push([from, to]);
      return;
    }
    const middle = [u[0] + v[0], u[1] + v[1]];
    visit(firstHalf(form), [2 * u[0], 2 * u[1]], middle, left - 1);
    visit(firstHalf(form.toReversed()).reverse(), middle, [2 * v[0], 2 * v[1]], left - 1);
  };
  const mirrored = quartic.map((c, i) => (i % 2 ? -c : c));
  visit(mirrored, [-1, 0], [0, 1], depth);
  visit(quartic.toReversed(), [0, 1], [1, 0], depth);
  return intervals;
}

const MAX_DEPTH = 24;

/** Whether the quartic is proved to be negative everywhere. */
export const isNegative = (quartic: readonly bigint[]): boolean =>
  quartic[0] < 0n && quartic[4] < 0n && nonNegativeIntervals(quartic, MAX_DEPTH).length === 0;

/** Bands that hold every a with |a| ≤ bound ≤ 2⁵⁰ at which the quartic is not negative. */
export function realBands(quartic: readonly bigint[], bound: number): Band[] {
  // Short rows fit in one block whatever is left out.
  const depth = bound < 512 ? 1 : Math.min(MAX_DEPTH, Math.ceil(Math.log2(bound)));
  return nonNegativeIntervals(quartic, depth).map(([from, to]) => ({ from, to, centre: 0, reach: bound }));
}
