/** The part of the plane that a picture shows. */
import { GenusOneError, quote } from '../../algebra/errors.js';
import { Rational } from '../../algebra/integers/rational.js';
import { parsePoint } from '../text/curve.js';
import { decade, powerOfTen, roundedDown } from './decimals.js';
import {
  approximately,
  around,
  boxAround,
  centreOf,
  cornersOf,
  isInside,
  perAxis,
  radiusOf,
  spotIn,
  thousandths,
  type Box,
  type Position,
  type Range,
  type Spot,
} from './tracing/box.js';
import { log2, powerOfTwo, roundedAt, dyadic, toRational } from './tracing/dyadic.js';
import type { PlanePolynomial } from './tracing/plane-polynomial.js';
import { spreadOf } from './tracing/spread.js';
import { criticalValues, type Sweep } from './tracing/sweep.js';
import type { Piece } from './tracing/trace.js';

/** The width of the frame over its height. */
export const ASPECT = 1.25;

function readEnd(value: unknown): Rational {
  const text = typeof value === 'number' && Number.isFinite(value) ? `${value}` : value;
  if (typeof text === 'bigint' || text instanceof Rational) return Rational.from(text);
  if (typeof text === 'string') {
    const [, digits, exponent = '0'] = /^\s*([+-]?\d+(?:\.\d+)?)(?:e([+-]?\d{1,4}))?\s*$/i.exec(text) ?? [];
    if (digits) return Rational.from(digits).mul(powerOfTen(Number(exponent)));
    const values = text.trim() === '' ? [] : parsePoint(text);
    if (values.length === 1) return values[0];
  }
  throw new GenusOneError('INVALID_ARGUMENT', `an end of the window is a finite number, not ${quote(value)}`);
}

/** @throws INVALID_ARGUMENT, SYNTAX */
export function readWindow(given: unknown): Box {
  if (!Array.isArray(given) || given.length !== 4) {
    throw new GenusOneError('INVALID_ARGUMENT', 'a window is four numbers: xmin, xmax, ymin, ymax');
  }
  const ends = Array.from(given, readEnd);
  const box = perAxis((i): Range => [ends[2 * i], ends[2 * i + 1]]);
  if (box.every(([low, high]) => low.compare(high) < 0)) return box;
  throw new GenusOneError('INVALID_ARGUMENT', 'a window needs xmin < xmax and ymin < ymax');
}

/** A first guess, which holds most of the complex points where the curve turns. So it follows a change of scale. */
export function roughWindow(f: PlanePolynomial): Box {
  const spreads = perAxis((axis) => spreadOf(criticalValues(f, axis), 0.7));
  return perAxis((axis) => {
    const logRadius = (spreads[axis] ?? spreads[1 - axis])?.logRadius ?? 0;
    const centre = roundedAt(spreads[axis]?.centre ?? dyadic(0), Math.floor(logRadius) - 6);
    return around(toRational(centre), toRational(powerOfTwo(logRadius + 1)));
  });
}

/** With a margin, with one scale on both axes if that is nearly so already, and with round ends. */
function framed(box: Box, fallback: Box): Box {
  const radii = box.map((range, i) => (radiusOf(range).sign ? radiusOf(range) : radiusOf(fallback[i])));
  const stretch = approximately(radii[0].div(radii[1])) / ASPECT;
  const factors = stretch > 3 || stretch < 1 / 3 ? [1, 1] : [Math.max(1, 1 / stretch), Math.max(1, stretch)];
  return perAxis((i): Range => {
    const radius = radii[i].mul(thousandths(1.14 * factors[i]));
    const [low, high] = around(centreOf(box[i]), radius);
    const step = decade(radius.div(15));
    return [roundedDown(low, step), roundedDown(high.neg(), step).neg()];
  });
}

export const windowAround = ({ samples }: Piece, sweep: Sweep, fallback: Box): Box =>
  framed(boxAround(samples.map(sweep.positionOf)), fallback);

/** Positions that the window takes in, if it need not grow more than this many times to reach them. */
export interface Wish {
  readonly positions: readonly Position[];
  readonly growth: number;
}

const distance = (spot: Spot): number => Math.max(...spot.map(Math.abs));

/** What must be seen of a piece: all of an oval, and a stretch of a branch. */
function essentials(piece: Piece, sweep: Sweep, rough: Box): Position[] {
  if (piece.isOval) return cornersOf(boxAround(piece.samples.map(sweep.positionOf)));
  const isNear = piece.lines.flat().some((spot) => distance(spot) < 0.85);
  const centre = perAxis((i) => centreOf(rough[i]));
  if (isNear) {
    return piece.samples.filter((sample) => isInside(sweep.spotOf(sample))).map(sweep.positionOf);
  }
  const reach = piece.samples.map((sample) => Math.max(...sample.map(log2)));
  const nearest = sweep.positionOf(piece.samples[reach.indexOf(Math.min(...reach))]);
  return [nearest, perAxis((i) => nearest[i].add(nearest[i].sub(centre[i]).div(2)))];
}

/** A window with every oval and isolated point, and with some of every other piece, of a curve swept in `rough`. */
export function chooseWindow(
  rough: Box,
  sweep: Sweep,
  pieces: readonly Piece[],
  isolated: readonly Position[],
  wishes: readonly Wish[],
): Box {
  const needed = [...pieces.flatMap((piece) => essentials(piece, sweep, rough)), ...isolated];
  const least = needed.length === 0 ? rough : boxAround(needed);
  const measure = framed(least, rough);
  const granted = wishes.flatMap(({ positions, growth }) =>
    positions.filter((position) => distance(spotIn(measure, position)) <= growth),
  );
  return framed(boxAround([...cornersOf(least), ...granted]), rough);
}
