/**
 * The Jacobian in characteristic 2 and 3. A lift of the model to characteristic zero has the invariants of an integral
 * long Weierstrass equation, whose reduction is the Jacobian. As in Kraus's theorem, c4 and c6 give that equation.
 */
import { frobeniusRoot } from '../../algebra/fields/frobenius.js';
import { isFractionField } from '../../algebra/fields/kinds.js';
import { isField, power, times, type Lift, type Ring } from '../../algebra/rings/ring.js';
import { cInvariants } from '../evaluate/covariants.js';
import { Model } from '../models/model.js';
import { curveInvariants, type Curve } from './curve.js';

/** Finds the equation from the lifted invariants. `root` undoes the p-th power. */
type Method = <T, L>(ring: Ring<T>, lift: Lift<T, L>, root: (a: T) => T, c4: L, c6: L) => Curve<T>;

/** The inverse of 1, or of a unit of a finite field. Nothing is divided by a parameter. */
const unitInverse = <T>(ring: Ring<T>, a: T): T | undefined =>
  ring.equals(a, ring.one)
    ? a
    : isField(ring) && !isFractionField(ring) && !ring.isZero(a)
      ? ring.inv(a)
      : undefined;

/** 24b4 and 432b6, from c4 = b2² − 24b4 and c6 = −b2³ + 36b2·b4 − 216b6. */
function multiplesOfB<L>(ring: Ring<L>, b2: L, c4: L, c6: L): [L, L] {
  const square = ring.mul(b2, b2);
  return [
    ring.sub(square, c4),
    ring.sub(ring.mul(b2, ring.sub(square, times(ring, 3, c4))), times(ring, 2, c6)),
  ];
}

/**
 * Modulo 2, c4 = a1⁴ and b6 = a3². Changes of x and y make a2 zero, and a1 and a3 any lifts of those roots. Odd
 * factors are left in, since they reduce to 1.
 */
const inCharacteristicTwo: Method = (ring, { ring: above, up, down }, root, c4, c6) => {
  const a1 = root(root(down(c4)));
  const [b4, b6] = multiplesOfB(above, power(above, up(a1), 2), c4, c6);
  const a3 = root(down(above.divideByInteger(b6, 16n)));
  const a4 = above.divideByInteger(above.sub(b4, times(above, 24, above.mul(up(a1), up(a3)))), 16n);
  const a6 = above.divideByInteger(above.sub(b6, times(above, 432, power(above, up(a3), 2))), 64n);
  const curve = [a1, ring.zero, a3, down(a4), down(a6)] as const;
  const inverse = unitInverse(ring, a1);
  if (inverse === undefined) return curve;
  const { discriminant } = curveInvariants(ring, curve);
  return [a1, ring.mul(a3, inverse), ring.zero, ring.zero, ring.mul(discriminant, power(ring, inverse, 6))];
};

/** Modulo 3, c6 = −b2³, and a change of x makes b2 any lift of that root. Then y² = x³ + b2·x² − b4·x + b6. */
const inCharacteristicThree: Method = (ring, { ring: above, up, down }, root, c4, c6) => {
  const a2 = ring.neg(root(down(c6)));
  const [b4, b6] = multiplesOfB(above, up(a2), c4, c6);
  const { zero } = ring;
  const curve = [
    zero,
    a2,
    zero,
    down(above.divideByInteger(b4, 3n)),
    down(above.divideByInteger(b6, 27n)),
  ] as const;
  const inverse = unitInverse(ring, ring.neg(a2));
  if (inverse === undefined) return curve;
  return [zero, a2, zero, zero, ring.mul(curveInvariants(ring, curve).discriminant, power(ring, inverse, 3))];
};

const METHODS = new Map([
  [2n, inCharacteristicTwo],
  [3n, inCharacteristicThree],
]);

/**
 * A long Weierstrass equation for the Jacobian, with the model's invariants; over a finite field with j ≠ 0 it has a3 = a4 = 0.
 * There is none unless the characteristic is 2 or 3 and the ring is a finite field of ours, or has parameters over one.
 */
export function longJacobian<T>({ degree, coefficients, ring }: Model<T>): Curve<T> | undefined {
  const { lift } = ring;
  const method = METHODS.get(ring.characteristic);
  const root = method && frobeniusRoot(ring);
  if (!root || !lift) return undefined;
  const { c4, c6 } = cInvariants(new Model(degree, coefficients.map(lift.up), lift.ring));
  return method(ring, lift, root, c4, c6);
}
