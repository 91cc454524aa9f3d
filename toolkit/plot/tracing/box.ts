import { Rational } from '../../../algebra/integers/rational.js';
import { nearRational, toNumber } from './dyadic.js';

export type Position = readonly [x: Rational, y: Rational];
export type Range = readonly [low: Rational, high: Rational];
export type Box = readonly [x: Range, y: Range];

/** A position in the terms of a box, whose sides are at ±1. */
export type Spot = readonly [number, number];

export const centreOf = ([low, high]: Range): Rational => low.add(high).div(2);

export const radiusOf = ([low, high]: Range): Rational => high.sub(low).div(2);

export const around = (centre: Rational, radius: Rational): Range => [centre.sub(radius), centre.add(radius)];

export const perAxis = <T>(make: (axis: number) => T): [T, T] => [make(0), make(1)];

export const approximately = (x: Rational): number => toNumber(nearRational(x));

/** A double of moderate size, to three decimal places. */
export const thousandths = (x: number): Rational => Rational.of(BigInt(Math.round(1000 * x)), 1000n);

export const spotIn = (box: Box, position: Position): Spot =>
  perAxis((i) => approximately(position[i].sub(centreOf(box[i])).div(radiusOf(box[i]))));

export const isInside = (spot: Spot): boolean => spot.every((t) => Math.abs(t) <= 1);

/** The least box with these positions, of which there must be one. */
export const boxAround = (positions: readonly Position[]): Box =>
  perAxis((i): Range => {
    const values = positions.map((position) => position[i]);
    return [
      values.reduce((a, b) => (b.compare(a) < 0 ? b : a)),
      values.reduce((a, b) => (b.compare(a) > 0 ? b : a)),
    ];
  });

export const cornersOf = (box: Box): Position[] => [0, 1].map((end) => perAxis((i) => box[i][end]));
