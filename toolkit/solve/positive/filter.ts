/** Guesses which points are positive from real approximations, since most are too large to compute for nothing. */
import { abs, bitLength } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { evaluateList } from '../../../algebra/polynomials/univariate.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import type { Field } from '../../../algebra/rings/ring.js';
import { mapCurve, type Point } from '../../../runtime/elliptic/curve.js';
import { addPoints } from '../../../runtime/elliptic/group-law.js';
import { isPositive, sizeOf } from '../listing/collection.js';
import { combiner } from '../listing/combinations.js';
import type { Filter, PointedCurve } from '../listing/smallest.js';
import type { CoordinateSigns } from './signs.js';

/** Real numbers as multiples of 2^−bits. It rounds, so it is a field only nearly. */
const fixedPoint = (bits: bigint): Field<bigint> => ({
  ...integers,
  name: 'R',
  one: 1n << bits,
  from(value) {
    const { numerator, denominator } = Rational.from(value);
    return (numerator << bits) / denominator;
  },
  fromInteger: (n) => n << bits,
  mul: (a, b) => (a * b) >> bits,
  inv: (a) => (1n << (2n * bits)) / a,
});

export function positiveFilter(signs: CoordinateSigns, { generators, torsion }: PointedCurve): Filter {
  const numbers = [...signs.curve, ...signs.functions.flat(2)];
  const bits = BigInt(256 + 8 * bitLength(sizeOf(numbers)));
  const reals = fixedPoint(bits);
  const nearZero = 1n << (bits / 2n);
  const curve = mapCurve(signs.curve, reals.from);
  const rounded = (P: Point<Rational>): Point<bigint> =>
    P.length === 0 ? P : [reals.from(P[0]), reals.from(P[1])];
  const functions = signs.functions.map((parts) => parts.map((list) => list.map(reals.from)));
  const combine = combiner(reals, curve, generators.map(rounded));
  const shifts = torsion.map(rounded);

  function mayBePositive(P: Point<bigint>): boolean {
    if (P.length === 0) return true;
    const [X, Y] = P;
    const W = 2n * Y + reals.mul(curve[0], X) + curve[2];
    const values = functions.map(
      ([A, B]) => evaluateList(reals, A, X) + reals.mul(evaluateList(reals, B, X), W),
    );
    // Where a formula gives 0/0, or a sign is in doubt, the exact point decides.
    return (
      values.some((value) => abs(value) < nearZero) ||
      signs.arePositive(values.map((value) => (value > 0n ? 1 : -1)))
    );
  }

  return {
    accepts: isPositive,
    candidates(coefficients) {
      const P = combine(coefficients);
      return torsion.filter((_, i) => mayBePositive(addPoints(reals, curve, P, shifts[i])));
    },
  };
}
