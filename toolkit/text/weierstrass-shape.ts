/** Recognises a Weierstrass equation in a reading, whatever its variables are called and however it was typed. */
import { isIntegers, rationals } from '../../algebra/rings/number-rings.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { divide, isField, type Ring } from '../../algebra/rings/ring.js';
import type { Curve } from '../../runtime/elliptic/curve.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { equationsOf } from '../../runtime/models/forms.js';
import { changeRing, type Model } from '../../runtime/models/model.js';
import type { Reading } from './parsed-model.js';

/** The exponents of x and y in y², x³, and then the terms of a1, a2, a3, a4, a6. */
const TERMS = ['02', '30', '11', '20', '01', '10', '00'];

/** The places of x, y and z among the coordinates of a cubic. */
const ORDERS = ['012', '102', '021', '201', '120', '210'].map((digits) => [...digits].map(Number));

export interface WeierstrassShape<T> {
  /** The places of x, y and z among the coordinates of the model. */
  readonly axes: readonly number[];
  /** The point at infinity, in the coordinates of the model. */
  readonly zero: readonly bigint[];
  /**
   * The a-invariants, over Q for a model over Z. They are absent where y² and x³ have different coefficients, as in
   * y² = 4x³ − x, since the typed x and y are then not theirs. The curve may be singular.
   */
  readonly curve?: Curve<T>;
}

function curveOf<T>(ring: Ring<T>, [square, cube, ...rest]: readonly T[]): Curve<T> | undefined {
  if (!ring.isZero(ring.add(square, cube))) return undefined;
  const isUnit = ring.equals(ring.mul(square, square), ring.one);
  if (!isUnit && !isField(ring)) return undefined;
  const over = (a: T, b: T): T => (isField(ring) ? divide(ring, a, b) : ring.mul(a, b));
  const [a1, a2, a3, a4, a6] = rest;
  return [over(a1, square), over(a2, cube), over(a3, square), over(a4, cube), over(a6, cube)];
}

/** The first of the orders in which f = 0 has the terms of a Weierstrass equation. It is affine, or a form. */
export function weierstrassTermsOf<T>(
  f: Polynomial<T>,
  orders: readonly (readonly number[])[] = ORDERS,
): Omit<WeierstrassShape<T>, 'zero'> | undefined {
  const { base } = f.ring;
  const terms = f.terms();
  for (const axes of orders) {
    const keys = terms.map(({ exponents }) => `${exponents[axes[0]]}${exponents[axes[1]]}`);
    if (!keys.every((key) => TERMS.includes(key)) || !TERMS.slice(0, 2).every((key) => keys.includes(key)))
      continue;
    const parts = TERMS.map((key) => terms[keys.indexOf(key)]?.coefficient ?? base.zero);
    return { axes, curve: curveOf(base, parts) };
  }
  return undefined;
}

/** Undefined unless the typed equation is b·y² + a1·xy + a3·y = c·x³ + a2·x² + a4·x + a6, or that made homogeneous. */
export function weierstrassShapeOf<T>({ model, typed }: Reading<unknown>): WeierstrassShape<T> | undefined {
  const { isDoubleCover, coordinates } = SHAPES[model.degree];
  if (coordinates.length !== 3 || typed.elimination) return undefined;
  const phi = (isIntegers(model.ring) ? changeRing(model, rationals) : model) as Model<T>;
  const orders = (isDoubleCover ? [[0, 2, 1]] : ORDERS).filter(([, , z]) => (typed.homogeniser ?? z) === z);
  const found = weierstrassTermsOf(equationsOf(phi)[0], orders);
  if (!found) return undefined;
  const { axes, curve } = found;
  const zero = axes.map((_, i) => BigInt(i === axes[isDoubleCover ? 0 : 1]));
  const asTyped = !typed.ordinate && !(isDoubleCover && typed.homogeniser === undefined);
  return { axes, zero, curve: asTyped ? curve : undefined };
}
