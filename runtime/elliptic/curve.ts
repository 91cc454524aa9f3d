import { gcd } from '../../algebra/integers/integer.js';
import { divide, times, type Field, type Ring } from '../../algebra/rings/ring.js';
import { evaluateList } from '../../algebra/polynomials/univariate.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { invariants } from '../evaluate/covariants.js';
import { Model } from '../models/model.js';

/** y² + a1·xy + a3·y = x³ + a2·x² + a4·x + a6. */
export type Curve<T> = readonly [a1: T, a2: T, a3: T, a4: T, a6: T];

/** An affine point, or [] for zero. */
export type Point<T> = readonly [x: T, y: T] | readonly [];

/** Carries a curve into another ring. */
export const mapCurve = <T, U>([a1, a2, a3, a4, a6]: Curve<T>, map: (a: T) => U): Curve<U> => [
  map(a1),
  map(a2),
  map(a3),
  map(a4),
  map(a6),
];

/** A Weierstrass equation is a degree-2 model with cross terms, and has that model's invariants. */
export function curveInvariants<T>(
  ring: Ring<T>,
  [a1, a2, a3, a4, a6]: Curve<T>,
): { c4: T; c6: T; discriminant: T } {
  return invariants(new Model(2, [ring.zero, a1, a3, ring.zero, ring.one, a2, a4, a6], ring));
}

/**
 * y² = x³ − 27c4·x − 54c6, whose own invariants are 6⁴c4 and 6⁶c6.
 * @throws BAD_CHARACTERISTIC if the characteristic is not prime to 6.
 */
export function curveFromInvariants<T>(ring: Ring<T>, c4: T, c6: T): Curve<T> {
  const { characteristic, zero } = ring;
  if (characteristic !== 0n && gcd(characteristic, 6n) !== 1n) {
    throw new GenusOneError(
      'BAD_CHARACTERISTIC',
      `there is no short Weierstrass form in characteristic ${quote(characteristic)}: ` +
        'y^2 = x^3 - 27*c4*x - 54*c6 is singular unless 6 is invertible (the invariants are still defined)',
    );
  }
  return [zero, zero, zero, times(ring, -27, c4), times(ring, -54, c6)];
}

function readList<T>(
  element: (value: unknown) => T,
  list: unknown,
  lengths: readonly number[],
  expected: string,
): T[] {
  if (!Array.isArray(list)) throw new GenusOneError('INVALID_ARGUMENT', `${expected}, not ${quote(list)}`);
  if (!lengths.includes(list.length)) {
    throw new GenusOneError('INVALID_LENGTH', `${expected}, not a list of ${list.length}`);
  }
  return Array.from(list, (value) => element(value));
}

/**
 * Validates [a1, a2, a3, a4, a6] or [a4, a6]. `element` reads one entry.
 * @throws INVALID_ARGUMENT, INVALID_LENGTH, INVALID_COEFFICIENT, SINGULAR
 */
export function readCurve<T>(ring: Ring<T>, list: unknown, element = ring.from.bind(ring)): Curve<T> {
  const values = readList(element, list, [2, 5], 'a curve is [a1, a2, a3, a4, a6] or [a4, a6]');
  const [a1, a2, a3, a4, a6] = [ring.zero, ring.zero, ring.zero, ...values].slice(-5);
  const curve: Curve<T> = [a1, a2, a3, a4, a6];
  if (!ring.isZero(curveInvariants(ring, curve).discriminant)) return curve;
  throw new GenusOneError(
    'SINGULAR',
    `the curve ${describeList(ring, curve)} is singular: its discriminant is 0`,
  );
}

export function isOnCurve<T>(ring: Ring<T>, [a1, a2, a3, a4, a6]: Curve<T>, point: Point<T>): boolean {
  if (point.length === 0) return true;
  const [x, y] = point;
  return ring.equals(
    ring.mul(y, ring.add(y, evaluateList(ring, [a3, a1], x))),
    evaluateList(ring, [a6, a4, a2, ring.one], x),
  );
}

/** (x : y : z), as Sage and Magma print a point. Of the points with z = 0, only zero can lie on a curve. */
function affinePoint<T>(field: Field<T>, [x, y, z]: readonly T[]): Point<T> | undefined {
  if (!field.isZero(z)) return [divide(field, x, z), divide(field, y, z)];
  return field.isZero(x) && !field.isZero(y) ? [] : undefined;
}

/**
 * Validates [x, y], [x, y, z] for (x/z, y/z), or [] for zero.
 * @throws INVALID_ARGUMENT, INVALID_LENGTH, INVALID_COEFFICIENT, NOT_ON_CURVE
 */
export function readPoint<T>(
  ring: Field<T>,
  curve: Curve<T>,
  list: unknown,
  element = ring.from.bind(ring),
): Point<T> {
  const values = readList(element, list, [0, 2, 3], 'a point is [x, y], or [] for zero');
  const point = values.length === 3 ? affinePoint(ring, values) : (values as readonly T[] as Point<T>);
  if (point && isOnCurve(ring, curve, point)) return point;
  throw new GenusOneError(
    'NOT_ON_CURVE',
    `the point ${describeList(ring, values)} is not on the curve ${describeList(ring, curve)}`,
  );
}

/** A list for a message, with long entries cut short. */
export const describeList = <T>(ring: Ring<T>, values: readonly T[]): string =>
  `[${values.map((value) => quote(ring.format(value)).slice(1, -1)).join(',')}]`;
