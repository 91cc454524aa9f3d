/**
 * The shape of a real plane curve, found by moving a line across the whole plane. The number of points on the line
 * changes only at a real root of a discriminant, and those are isolated exactly, so that no oval is too small or too
 * far away to be found. The line is slanted so that it meets one tangent or singular point at a time.
 */
import { GenusOneError } from '../../../algebra/errors.js';
import { bitLength, height } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { range } from '../../../algebra/lists.js';
import { derivativeOfList } from '../../../algebra/polynomials/univariate.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { centreOf, perAxis, radiusOf, type Box, type Position, type Spot } from './box.js';
import { dyadic, log2, minus, plus, product, toNumber, toRational, type Dyadic } from './dyadic.js';
import { criticalPolynomial, moved, rowsOf, scaledValue, type PlanePolynomial } from './plane-polynomial.js';
import { realRoots, squarefree, type List, type RealRoot } from './real-roots.js';

/** The line at u is x + slant·y = u, in the terms of the box. It meets the curve at these y, in increasing order. */
export interface Slice {
  readonly u: Dyadic;
  readonly heights: readonly Dyadic[];
}

/** What happens at a root of the discriminant. */
export interface Event {
  readonly before: Slice;
  readonly after: Slice;
  /** How many branches pass below it, and how many run into it from before and from after. */
  readonly below: number;
  readonly ending: number;
  readonly starting: number;
}

/** A point of the curve, as its u and its height. */
export type Sample = readonly [u: Dyadic, height: Dyadic];

export interface Sweep {
  readonly events: readonly Event[];
  slice(u: Dyadic): Slice;
  /** The real points that lie on no real branch. */
  isolatedPoints(): Sample[];
  spotOf(sample: Sample): Spot;
  positionOf(sample: Sample): Position;
}

const SLANTS = [389, -277, 443, -181, 331, -467].map((m) => dyadic(m, -10));

/** An event is looked at from 2^−NEAR of the distance to the next one, and then from 2^CLOSER times nearer. */
const NEAR = 24;
const CLOSER = 24;

/** Heights are found to 2^−PRECISION of the box, and well enough to measure the gaps between them. */
const PRECISION = 14;

/** The most bits that the discriminant may be expected to have in all. */
const MAX_BITS = 6_000_000;

function assertSize(f: PlanePolynomial): void {
  const d = f.degree();
  const limit = Math.floor(MAX_BITS / (2 * d ** 3) / Math.log2(10));
  if (bitLength(height([...f.packed.values()])) <= limit * Math.log2(10)) return;
  throw new GenusOneError(
    'LIMIT_EXCEEDED',
    `the limit for drawing a plane curve of degree ${d} is ${limit} digits in its equation, once that is scaled to the window`,
  );
}

/** The distinct values of one coordinate at which the curve turns back, is singular or has an asymptote. */
export function criticalValues(f: PlanePolynomial, axis: number): List {
  assertSize(f);
  return squarefree(criticalPolynomial(rowsOf(f, 1 - axis)));
}

/** The places i where the gap from height i to height i + 1 closes as the line nears the event. */
function closingGaps(near: Slice, nearer: Slice): number[] {
  const gap = ({ heights }: Slice, i: number): number => log2(minus(heights[i + 1], heights[i]));
  return range(Math.max(0, near.heights.length - 1)).filter((i) => gap(near, i) - gap(nearer, i) > 1);
}

/** The lines at the two distances from an event, before it and after it. */
function approaches(root: RealRoot): [before: Dyadic[], after: Dyadic[]] {
  const near = Math.min(root.clearance(), 0) - NEAR;
  const u = root.within(near - CLOSER - 4);
  return perAxis((side) => [near, near - CLOSER].map((e) => plus(u, dyadic(2 * side - 1, e))));
}

/** Undefined if branches meet at two places on the line. */
function eventAt(root: RealRoot, slice: Sweep['slice']): Event | undefined {
  const sides = approaches(root).map((lines) => lines.map(slice));
  const [[, before], [, after]] = sides;
  const runs = sides.map(([near, nearer]) => closingGaps(near, nearer));
  const side = runs[0].length >= runs[1].length ? 0 : 1;
  const run = runs[side];
  const counts = [before, after].map(({ heights }) => heights.length);
  const passing = counts[side] - (run.length === 0 ? 0 : run.length + 1);
  const [below = 0] = run;
  const [ending, starting] = counts.map((count) => count - passing);
  const isOnePoint = [ending, starting].every(
    (count, i) => count >= 0 && `${runs[i]}` === `${range(Math.max(0, count - 1)).map((k) => below + k)}`,
  );
  return isOnePoint ? { before, after, below, ending, starting } : undefined;
}

/** Near an isolated point, f has an extreme value on the line, which tends to 0 although no branch comes near. */
function isolatedPointAt(root: RealRoot, rows: readonly List[], slice: Sweep['slice']): Sample[] {
  const [lines] = approaches(root);
  const e = 2 * lines[1].e;
  const [near, nearer] = lines.map((u) => {
    const f = rows.map((row) => scaledValue(row, u));
    const { heights } = slice(u);
    return realRoots(squarefree(derivativeOfList(integers, f))).map((turn) => {
      const y = turn.within(e);
      const value = log2(dyadic(scaledValue(f, y), u.e * (rows[0].length - 1) + y.e * (f.length - 1)));
      return { y, value, distance: Math.min(...heights.map((other) => log2(minus(other, y)))) };
    });
  });
  return nearer
    .filter(({ value, distance }, i) => near[i]?.value - value > CLOSER && !(near[i].distance - distance > 1))
    .slice(0, 1)
    .map(({ y }) => [lines[1], y]);
}

function sweepAlong(f: PlanePolynomial, box: Box, slant: Dyadic): Sweep | undefined {
  const [centres, radii] = [box.map(centreOf), box.map(radiusOf)];
  const lean = radii[0].mul(toRational(slant)).neg();
  const g = moved(f, [centres[0], radii[0], lean, centres[1], Rational.of(0n), radii[1]]);
  if (g.degree(1) < g.degree()) return undefined;
  const rows = rowsOf(g);
  const slice = (u: Dyadic): Slice => ({
    u,
    heights: realRoots(rows.map((row) => scaledValue(row, u))).map((root) =>
      root.within(Math.min(root.clearance() - 6, -PRECISION)),
    ),
  });
  const roots = realRoots(criticalValues(g, 0));
  const events = roots.map((root) => eventAt(root, slice));
  if (!events.every((event) => event !== undefined)) return undefined;
  const inBox = ([u, y]: Sample): Dyadic[] => [minus(u, product(slant, y)), y];
  return {
    events,
    slice,
    isolatedPoints: () =>
      roots.flatMap((root, i) =>
        events[i].ending + events[i].starting === 0 ? isolatedPointAt(root, rows, slice) : [],
      ),
    spotOf: (sample) => inBox(sample).map(toNumber) as [number, number],
    positionOf: (sample) => perAxis((i) => centres[i].add(radii[i].mul(toRational(inBox(sample)[i])))),
  };
}

/** For a non-zero f without a repeated factor. @throws LIMIT_EXCEEDED */
export function sweep(f: PlanePolynomial, box: Box): Sweep {
  for (const slant of SLANTS) {
    const found = sweepAlong(f, box, slant);
    if (found) return found;
  }
  throw new GenusOneError(
    'UNDECIDED',
    'the branches of the curve could not be told apart; try another window',
  );
}
