/** The descent of a curve at one of its points of order 2, and the quartics on which to look for its points. */
import type { FactorOptions } from '../../../algebra/factoring/factor.js';
import { content, exactRoot, valuation } from '../../../algebra/integers/integer.js';
import { primitiveIntegers, Rational } from '../../../algebra/integers/rational.js';
import { kernel, rank } from '../../../algebra/linear/elimination.js';
import { multiply, transpose, type Matrix } from '../../../algebra/linear/matrix.js';
import { rationalRoots } from '../../../algebra/polynomials/roots.js';
import { mulLists } from '../../../algebra/polynomials/univariate.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { dot } from '../../../algebra/rings/ring.js';
import type { Curve, Point } from '../../../runtime/elliptic/curve.js';
import { Model } from '../../../runtime/models/model.js';
import { minimise } from '../../local/minimise/index.js';
import { reducingTransformation } from '../../local/reduce/index.js';
import { cubicOf, isAffine, overQ, pointsAt, zoom, type AffinePoint } from '../curves/equation.js';
import { combination } from '../points/independence.js';
import { discriminantPrimes } from '../reduction/tate.js';
import { parametriseConic } from './conic.js';
import {
  conicOf,
  cosets,
  exponentsOf,
  F2,
  firstDescent,
  numberWith,
  secondDescent,
  twistOf,
  type Side,
} from './selmer.js';

/** A curve y² = quartic(l, m), on which d·U(l, m)/V(l, m) is the x of a point of y² = x(x² + ax + b). */
export interface Covering {
  readonly d: bigint;
  /** Like U and V, it begins with its coefficient of the highest power of l. */
  readonly quartic: readonly bigint[];
  readonly U: readonly bigint[];
  readonly V: readonly bigint[];
}

/** f(s, t), for a binary form f and forms s and t of one degree. */
function substitute(f: readonly bigint[], s: readonly bigint[], t: readonly bigint[]): bigint[] {
  const terms = f.map((c, i) =>
    f.slice(1).reduce<bigint[]>((term, _, k) => mulLists(integers, term, k < i ? t : s), [c]),
  );
  const length = (f.length - 1) * (s.length - 1) + 1;
  return Array.from({ length }, (_, k) => terms.reduce((total, term) => total + (term[k] ?? 0n), 0n));
}

/** An equivalent covering with small coefficients, on which the points are small too. */
function simplified({ d, quartic, U, V }: Covering, primes: readonly bigint[]): Covering {
  const minimal = minimise(new Model(2, quartic, integers), { primes, effort: 0 });
  const reducing = reducingTransformation(minimal.model).over(rationals).B;
  const [p, q, r, s] = primitiveIntegers(multiply(rationals, reducing, minimal.transformation.B).flat());
  const move = (f: readonly bigint[]): bigint[] => substitute(f, [p, r], [q, s]);
  const moved = move(quartic);
  const divisor = content(moved);
  const square = primes.reduce((n, prime) => n * prime ** BigInt(valuation(divisor, prime) & ~1), 1n);
  return { d, quartic: moved.map((c) => c / square), U: move(U), V: move(V) };
}

export class IsogenyDescent {
  private readonly side: Side;
  private readonly dual: Side;
  private surviving?: Matrix<bigint>;

  /** `root` is the x of the point of order 2, and `primes` are those of the discriminant. */
  constructor(
    private readonly curve: Curve<bigint>,
    private readonly root: Rational,
    primes: readonly bigint[],
  ) {
    // In X = 4(x − root), sixteen times the cubic is X(X² + aX + b).
    const [c0, c1, c2] = cubicOf(curve);
    const [, b, a] = zoom([16n * c0, 4n * c1, c2, 1n], root.mul(4).numerator, 1n);
    [this.side, this.dual] = firstDescent(a, b, [...new Set([2n, ...primes])]);
  }

  /** The bound on the rank from the two Selmer groups. */
  firstBound(): number {
    return this.side.selmer.length + this.dual.selmer.length - 2;
  }

  secondBound(): number {
    return this.survivors().length + secondDescent(this.dual, this.side).length - 2;
  }

  private survivors(): Matrix<bigint> {
    return (this.surviving ??= secondDescent(this.side, this.dual));
  }

  /** The x of a point on y² = x(x² + ax + b). */
  private abscissa([x]: AffinePoint): Rational {
    return x.sub(this.root).mul(4);
  }

  /** The denominator of x is a square. At (0, 0) the class is that of b. */
  private classesOf(points: readonly AffinePoint[]): Matrix<bigint> {
    return points.map((P) => exponentsOf(this.side.places, this.abscissa(P).numerator || this.side.b));
  }

  /** The classes on the other curve of the points that the isogeny takes into the span of these. */
  private dualClassesOf(points: readonly AffinePoint[]): Matrix<bigint> {
    const { a, b, places } = this.side;
    const preimages = kernel(F2, transpose(this.classesOf(points)), points.length)
      .map((coefficients) => combination(overQ(this.curve), points, coefficients))
      .filter(isAffine)
      .map((P) => {
        const { numerator: n, denominator: d } = this.abscissa(P);
        return a * d + 2n * n + 2n * exactRoot(n * n + a * n * d + b * d * d, 2)!;
      });
    return [this.dual.b, ...preimages].map((x) => exponentsOf(places, x));
  }

  /** The quartic of each class of the Selmer group that the known points miss. Its Jacobian is the other curve. */
  *firstCoverings(known: readonly AffinePoint[]): Generator<Covering> {
    const { a, b, places, selmer } = this.side;
    for (const exponents of cosets(selmer, this.classesOf(known), places.length)) {
      const d = numberWith(places, exponents);
      if (d !== 1n) yield { d, quartic: [d, 0n, a, 0n, b / d], U: [1n, 0n, 0n], V: [0n, 0n, 1n] };
    }
  }

  /**
   * The elements of the curve's 2-Selmer group, modulo some points. Each covers the quartic of a class that survives
   * the second descent, and its points have half as many digits. If points are `known`, their classes are left out.
   */
  *secondCoverings(modulo: readonly AffinePoint[], known?: readonly AffinePoint[]): Generator<Covering> {
    const skipped = known && this.classesOf(known);
    const dualClasses = this.dualClassesOf(modulo);
    for (const exponents of cosets(this.survivors(), this.classesOf(modulo), this.side.places.length)) {
      if (!skipped || rank(F2, [...skipped, exponents]) > rank(F2, skipped))
        yield* this.coveringsAbove(numberWith(this.side.places, exponents), dualClasses);
    }
  }

  private *coveringsAbove(d: bigint, dualClasses: Matrix<bigint>): Generator<Covering> {
    const { side, dual } = this;
    const [places, primes] = [side.places, side.places.slice(1)];
    const conic = conicOf(side, dual, d);
    const first = twistOf(dual, conic)!;
    const [U, V] = conic.forms;
    for (const shift of cosets(dual.selmer, dualClasses, places.length)) {
      // U = λu² is a second conic, and on it V = λv² is a quartic.
      const lambda = numberWith(
        places,
        exponentsOf(places, conic.scale).map((x, i) => x ^ first[i] ^ shift[i]),
      );
      const gram = [
        [2n * U[0], U[1], 0n],
        [U[1], 2n * U[2], 0n],
        [0n, 0n, -2n * lambda],
      ];
      const [s, t] = parametriseConic(gram, primes);
      const [top, bottom] = [U, V].map((form) => substitute(form, s, t));
      yield simplified({ d, quartic: bottom.map((c) => c * lambda), U: top, V: bottom }, primes);
    }
  }

  /** A point of the curve beneath the point of a covering at (l : m). */
  pointBeneath({ d, U, V }: Covering, l: bigint, m: bigint): Point<Rational> {
    const powers = U.map((_, i) => l ** BigInt(U.length - 1 - i) * m ** BigInt(i));
    const [top, bottom] = [U, V].map((form) => dot(integers, form, powers));
    if (bottom === 0n) return [];
    const X = Rational.of(d * top, bottom);
    return pointsAt(this.curve, X.div(4).add(this.root))[0];
  }
}

/** One descent for each point of order 2, given all the primes of the discriminant. */
export const descentsOf = (curve: Curve<bigint>, primes: readonly bigint[]): IsogenyDescent[] =>
  rationalRoots(cubicOf(curve)).map((root) => new IsogenyDescent(curve, root, primes));

/**
 * A quartic for each element of the 2-Selmer group of a curve with a point of order 2. They are everywhere locally
 * soluble, and small. There are none for another curve, or if the discriminant cannot be factored.
 */
export function* selmerQuartics(curve: Curve<bigint>, options?: FactorOptions): Generator<Model<bigint>> {
  const [root] = rationalRoots(cubicOf(curve));
  const factored = root && discriminantPrimes(curve, options);
  if (factored?.cofactor !== 1n) return;
  const descent = new IsogenyDescent(curve, root, factored.primes);
  for (const { quartic } of descent.secondCoverings([])) yield new Model(2, quartic, integers);
}
