import { GenusOneError } from '../../algebra/errors.js';
import { bitLength, gcd, height } from '../../algebra/integers/integer.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { range } from '../../algebra/lists.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import {
  curveFromInvariants,
  curveInvariants,
  readPoint,
  type Curve,
  type Point,
} from '../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint } from '../../runtime/elliptic/group-law.js';
import { changePointBack, invertChange } from '../../runtime/elliptic/isomorphism.js';
import type { Jacobian } from '../../runtime/elliptic/jacobian.js';
import { minimalModel, type MinimalModel } from '../../runtime/elliptic/minimal.js';
import type { RankState } from './bounds.js';
import { overQ } from './curves/equation.js';
import type { Torsion } from './curves/torsion.js';
import { Investigation, PLACES } from './investigation.js';
import { missingFrom } from './missing.js';
import { readGroupOptions, type GroupOptions } from './options.js';
import { isReached, QUICK_STEPS, SHORT_STEPS, STEPS, type Goal, type Step } from './plan.js';
import { byNaiveHeight } from './points/basis.js';
import { naiveHeight } from './points/height.js';
import { discriminantPrimes, type CurveReduction } from './reduction/tate.js';

/** About 600 digits in a6, and 10,000 in the x of a point. */
const MAX_COEFFICIENT_BITS = 2000;
const MAX_POINT_BITS = 33_300;
const MAX_CLASSES = 4096;

/** E(Q), for a curve over Q. Nothing is computed until it is asked for, or twice. Points are on the given curve. */
export class MordellWeilGroup {
  readonly minimal: MinimalModel;
  private readonly known: Investigation;
  private readonly done = new Set<Step>();

  /** @throws SINGULAR, LIMIT_EXCEEDED; INVALID_ARGUMENT or NOT_PRIME for bad options. */
  constructor(
    readonly curve: Curve<Rational>,
    options: GroupOptions = {},
  ) {
    let settings = readGroupOptions(options);
    let minimal = minimalModel(curve, settings);
    if (bitLength(height(minimal.curve)) > MAX_COEFFICIENT_BITS) {
      throw new GenusOneError(
        'LIMIT_EXCEEDED',
        `the limit on the coefficients of the minimal model, for finding its rational points, is ${MAX_COEFFICIENT_BITS} bits`,
      );
    }
    if (minimal.cofactor !== 1n) {
      // Tate's algorithm must not meet a prime at which the model may not be minimal, so no more are sought later.
      // The effort has just failed on a factor of the discriminant, and would fail on it again.
      const { primes } = discriminantPrimes(minimal.curve, { ...settings, effort: 0 });
      settings = { ...settings, primes: [...settings.primes, ...primes], effort: 0 };
      minimal = minimalModel(curve, settings);
    }
    this.minimal = minimal;
    this.known = new Investigation(minimal.curve, settings);
  }

  get jacobian(): Jacobian<Rational> {
    const { c4, c6 } = curveInvariants(rationals, this.curve);
    const weierstrass = curveFromInvariants(rationals, c4, c6);
    const { curve, cofactor } = this.minimal;
    return cofactor === 1n ? { weierstrass, minimal: curve } : { weierstrass, untreatedCofactor: cofactor };
  }

  reduction(): CurveReduction {
    return this.known.reduction();
  }

  torsion(): Torsion {
    const { structure, generators, points } = this.known.torsion;
    return { structure, generators: this.fromMinimal(generators), points: this.fromMinimal(points) };
  }

  /**
   * Takes in any points: they may be dependent, multiples, or of finite order.
   * @throws NOT_ON_CURVE, LIMIT_EXCEEDED, and as `readPoint` does.
   */
  add(points: readonly unknown[]): void {
    const moved = points.map((P) => this.toMinimal(readPoint(rationals, this.curve, P)));
    if (moved.some((P) => bitLength(naiveHeight(P)) > MAX_POINT_BITS))
      throw new GenusOneError(
        'LIMIT_EXCEEDED',
        `the limit on the x of a given point is ${MAX_POINT_BITS} bits`,
      );
    for (const P of moved.sort(byNaiveHeight)) this.known.basis.add(P);
  }

  /** Works until the bounds meet. Generators may still be missing. */
  bounds(): RankState {
    return this.pursue('bounds');
  }

  /** Works until there are this many generators, or all of them. `more` is asked for points before any long step. */
  search(count = Infinity, more?: () => Point<Rational>[]): RankState {
    this.run(SHORT_STEPS, count);
    if (more && !isReached(this.known, count)) this.add(more());
    return this.pursue(count);
  }

  /** The generators that a few milliseconds find, with no L-series. */
  quickSearch(): Point<Rational>[] {
    this.run(QUICK_STEPS, Infinity);
    return this.fromMinimal(this.known.basis.generators);
  }

  /**
   * A small point from each class of E(Q)/nE(Q), zero first, for n from 2 to 5. Undefined unless the rank and as many
   * generators are known; and past `MAX_CLASSES`. It holds under the conditions of the upper bound.
   */
  modulo(n: number): Point<Rational>[] | undefined {
    this.run(STEPS, Infinity);
    const { basis, upper, torsion, curve, found } = this.known;
    const orders = [
      ...torsion.structure.map((k) => Number(gcd(BigInt(k), BigInt(n)))),
      ...range(found).map(() => n),
    ];
    if (found !== upper?.value || orders.reduce((product, k) => product * k, 1) > MAX_CLASSES)
      return undefined;
    const E = overQ(curve);
    const classes = [...torsion.generators, ...basis.generators].reduce<Point<Rational>[]>(
      (sums, G, i) =>
        range(orders[i])
          .map((k) => multiplyPoint(rationals, E, 2 * k > orders[i] ? k - orders[i] : k, G))
          .flatMap((multiple) => sums.map((P) => addPoints(rationals, E, P, multiple))),
      [[]],
    );
    return this.fromMinimal(classes.sort(byNaiveHeight));
  }

  /** An interval that is proved to hold L(E,1). Undefined if the conductor is unknown, or too large for the work. */
  lValue(): { lower: number; upper: number } | undefined {
    const term = this.known.leadingTerm(PLACES.second);
    if (term?.sign === -1) return { lower: 0, upper: 0 };
    return term && { lower: term.value - term.error, upper: term.value + term.error };
  }

  /** The canonical height, which is about the logarithm of the numerator of x. It is not proved. */
  height(P: Point<Rational>): number {
    return this.known.basis.height(this.toMinimal(P));
  }

  private toMinimal(P: Point<Rational>): Point<Rational> {
    return changePointBack(rationals, P, invertChange(rationals, this.minimal.change));
  }

  private fromMinimal(points: readonly Point<Rational>[]): Point<Rational>[] {
    return points.map((P) => changePointBack(rationals, P, this.minimal.change));
  }

  /** A step that reaches its goal may have stopped early, so for a greater goal it runs again. */
  private run(steps: readonly Step[], goal: Goal): void {
    const { known, done } = this;
    for (const step of steps) {
      if (isReached(known, goal)) return;
      if (done.has(step)) continue;
      step(known, goal);
      if (!isReached(known, goal)) done.add(step);
    }
  }

  private pursue(goal: Goal): RankState {
    const { known } = this;
    this.run(STEPS, goal);
    const { lower, upper } = known;
    if (upper && upper.value < lower.value)
      throw new Error(
        `the rank of [${known.curve}] was found to be at least ${lower.value} and at most ${upper.value}`,
      );
    return {
      lower,
      upper,
      generators: this.fromMinimal(known.basis.generators),
      // Explaining may factor the discriminant, which a search for one point can do without.
      get missing() {
        return missingFrom(known);
      },
    };
  }
}
