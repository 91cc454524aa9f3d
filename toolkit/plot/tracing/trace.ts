/** From the events of a sweep to lines that can be drawn. */
import { range } from '../../../algebra/lists.js';
import type { Spot } from './box.js';
import { dyadic, isBelow, midpoint, minus, plus, product, type Dyadic } from './dyadic.js';
import type { Event, Sample, Slice, Sweep } from './sweep.js';

/** An oval, or a branch that comes from infinity and goes back there. It is followed through crossings. */
export interface Piece {
  readonly isOval: boolean;
  readonly samples: readonly Sample[];
  /** Its parts inside the box. */
  readonly lines: readonly (readonly Spot[])[];
}

/** How far a chord may be from the curve, and how long it may be. The box has side 2. */
const TOLERANCE = 0.0015;
const LONGEST = 0.3;
const MAX_DEPTH = 48;

/** Lines at these u cross the box. */
const GRID = range(25).map((i) => dyadic(i - 12, -3));

function needsSplitting(a: Spot, middle: Spot, b: Spot): boolean {
  const isOutside = [0, 1].some(
    (i) => Math.min(a[i], middle[i], b[i]) > 1.2 || Math.max(a[i], middle[i], b[i]) < -1.2,
  );
  if (isOutside) return false;
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const area = Math.abs((b[0] - a[0]) * (middle[1] - a[1]) - (b[1] - a[1]) * (middle[0] - a[0]));
  return length > LONGEST || area > TOLERANCE * length;
}

/** Slices from `first` to `last`, between which there is no event. */
function slicesBetween({ slice, spotOf }: Sweep, first: Slice, last: Slice): Slice[] {
  if (first.heights.length === 0) return [first, last];
  const refined = (a: Slice, b: Slice, depth: number): Slice[] => {
    const middle = slice(midpoint(a.u, b.u));
    const spot = ({ u, heights }: Slice, i: number): Spot => spotOf([u, heights[i]]);
    const isRough = a.heights.some((_, i) => needsSplitting(spot(a, i), spot(middle, i), spot(b, i)));
    if (!isRough || depth === MAX_DEPTH) return [middle, b];
    return [...refined(a, middle, depth + 1), ...refined(middle, b, depth + 1)];
  };
  // A strip that the grid misses is cut in four, which is enough to measure an oval in it.
  const grid = GRID.filter((u) => isBelow(first.u, u) && isBelow(u, last.u));
  const quarter = (k: number): Dyadic => plus(first.u, product(minus(last.u, first.u), dyadic(k, -2)));
  const inner = [...grid, ...(grid.length < 3 ? [1, 2, 3].map(quarter) : [])];
  const slices = [first, ...inner.sort((a, b) => (isBelow(a, b) ? -1 : 1)).map(slice), last];
  return [first, ...slices.slice(1).flatMap((b, i) => refined(slices[i], b, 0))];
}

/** An end of the branch with this index, in the strip that lies before the event with this number. */
interface End {
  readonly strip: number;
  readonly index: number;
  readonly isLast: boolean;
}

/** The end at which the curve goes on, unless it goes to infinity. */
function continuation(events: readonly Event[], { strip, index, isLast }: End): End | undefined {
  const event = events[isLast ? strip : strip - 1];
  if (!event) return undefined;
  const [here, there] = isLast ? [event.ending, event.starting] : [event.starting, event.ending];
  const across = (to: number): End => ({ strip: strip + (isLast ? 1 : -1), index: to, isLast: !isLast });
  const k = index - event.below;
  if (k < 0) return across(index);
  if (k >= here) return across(index - here + there);
  // Branches that cross change their order, and those that are left over turn back in pairs.
  const crossing = Math.min(here, there);
  if (k < crossing) return across(event.below + crossing - 1 - k);
  return { strip, index: event.below + crossing + ((k - crossing) ^ 1), isLast };
}

/** The parts of a polygonal line that lie in the box. */
function clipped(spots: readonly Spot[]): Spot[][] {
  const lines: Spot[][] = [];
  let isOpen = false;
  spots.slice(1).forEach((b, k) => {
    const a = spots[k];
    let [enter, leave] = [0, 1];
    for (const i of [0, 1]) {
      if (Math.min(a[i], b[i]) > 1 || Math.max(a[i], b[i]) < -1) leave = -1;
      if (a[i] === b[i]) continue;
      const times = [-1, 1].map((side) => (side - a[i]) / (b[i] - a[i]));
      [enter, leave] = [Math.max(enter, Math.min(...times)), Math.min(leave, Math.max(...times))];
    }
    const at = (t: number): Spot => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
    if (enter <= leave && !isOpen) lines.push([at(enter)]);
    if (enter <= leave) lines[lines.length - 1].push(at(leave));
    isOpen = enter <= leave && leave === 1;
  });
  return lines;
}

/** Every piece of the curve, inside the box or not. */
export function trace(sweep: Sweep): Piece[] {
  const { events, slice } = sweep;
  const beyond = (u: Dyadic | undefined, side: number): Slice =>
    slice(u && u.m * BigInt(side) > 0n ? plus(product(u, dyadic(2)), dyadic(2 * side)) : dyadic(2 * side));
  const firsts = [beyond(events[0]?.before.u, -1), ...events.map(({ after }) => after)];
  const lasts = [...events.map(({ before }) => before), beyond(events.at(-1)?.after.u, 1)];
  const strips = firsts.map((first, i) => slicesBetween(sweep, first, lasts[i]));

  const unseen = strips.map(([{ heights }]) => heights.map(() => true));
  const endsOf = (strip: number, isLast: boolean): End[] =>
    unseen[strip].map((_, index) => ({ strip, index, isLast }));
  const atInfinity = [...endsOf(0, false), ...endsOf(events.length, true)];
  const pieces: Piece[] = [];
  for (const start of [...atInfinity, ...strips.flatMap((_, strip) => endsOf(strip, false))]) {
    const samples: Sample[] = [];
    let end: End | undefined = start;
    while (end && unseen[end.strip][end.index]) {
      const { strip, index, isLast }: End = end;
      unseen[strip][index] = false;
      const branch = strips[strip].map(({ u, heights }): Sample => [u, heights[index]]);
      samples.push(...(isLast ? branch.reverse() : branch));
      end = continuation(events, { strip, index, isLast: !isLast });
    }
    if (samples.length === 0) continue;
    if (end) samples.push(samples[0]);
    pieces.push({ isOval: end !== undefined, samples, lines: clipped(samples.map(sweep.spotOf)) });
  }
  return pieces;
}

/** The width and the height of an oval that lies inside the box. */
function sizeOf({ isOval, lines }: Piece): number[] {
  if (!isOval || lines.length !== 1 || lines[0].flat().some((t) => Math.abs(t) > 1 - 1e-9)) return [Infinity];
  return [0, 1].map(
    (i) => Math.max(...lines[0].map((spot) => spot[i])) - Math.min(...lines[0].map((spot) => spot[i])),
  );
}

/** Whether a piece is an oval that would look like a dot. */
export const isTiny = (piece: Piece): boolean => Math.max(...sizeOf(piece)) < 0.03;

/** Whether it is one that would look like a dot, or like a dash along an axis. */
export const isNarrow = (piece: Piece): boolean => isTiny(piece) || Math.min(...sizeOf(piece)) < 0.015;
