/**
 * The signs of the typed coordinates along the real points of E. Write E as W² = f(X), with W = 2Y + a1·X + a3.
 * Each coordinate is a quotient of functions A(X) + B(X)·W, whose signs change only at roots of A² − B²f.
 */
import { primitiveIntegers, Rational } from '../../../algebra/integers/rational.js';
import { range } from '../../../algebra/lists.js';
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import {
  addLists,
  evaluateList,
  mulLists,
  scaleList,
  subLists,
} from '../../../algebra/polynomials/univariate.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import type { Curve, Point } from '../../../runtime/elliptic/curve.js';
import type { Chart } from '../../coordinates/chart.js';
import type { RationalFunction } from '../../text/parsed-model.js';
import { separatingPoints } from './separate-roots.js';

/** A polynomial in X, with the constant term first. */
type List = readonly Rational[];
export type CurveFunction<T = Rational> = readonly [A: readonly T[], B: readonly T[]];

const add = (f: List, g: List): List => addLists(rationals, f, g);
const mul = (f: List, g: List): List => mulLists(rationals, f, g);
const half = (f: List): List => scaleList(rationals, Rational.of(1n, 2n), f);

export class CoordinateSigns {
  /** The numerator and the denominator of each coordinate, in turn. */
  readonly functions: readonly CurveFunction[];
  private readonly cubic: List;

  /** `coordinates` are the typed variables in X and Y. */
  constructor(
    readonly curve: Curve<Rational>,
    coordinates: readonly RationalFunction<Rational>[],
    private readonly chart: Pick<Chart<unknown>, 'affine' | 'weights'>,
  ) {
    const [a1, a2, a3, a4, a6] = curve;
    this.cubic = add(
      mul([a3, a1], [a3, a1]),
      scaleList(rationals, Rational.of(4n), [a6, a4, a2, rationals.one]),
    );
    this.functions = coordinates.flatMap(({ numerator, denominator }) =>
      [numerator, denominator].map((g) => this.reduced(g)),
    );
  }

  /** By Horner's rule in Y = (W − a1·X − a3)/2. */
  private reduced(g: Polynomial<Rational>): CurveFunction {
    const shift = [this.curve[2].neg(), this.curve[0].neg()];
    return range(g.degree(1) + 1).reduceRight(
      ([A, B]: CurveFunction, j): CurveFunction => [
        add(
          half(add(mul(A, shift), mul(B, this.cubic))),
          range(g.degree(0) + 1).map((i) => g.coefficient([i, j])),
        ),
        half(add(A, mul(B, shift))),
      ],
      [[], []],
    );
  }

  /** Whether a point is positive, or can be scaled to be, if `functions` have these signs there. */
  arePositive(signs: readonly number[]): boolean {
    const { affine, weights } = this.chart;
    const own = range(signs.length / 2).map((i) => signs[2 * i] * signs[2 * i + 1]);
    return (affine ? [1] : [1, -1]).some((scale) => own.every((sign, i) => sign * scale ** weights[i] > 0));
  }

  /** Exactly which real components of E hold a positive point. */
  positiveComponents(): RealComponents {
    const { cubic, functions } = this;
    const norms = functions.map(([A, B]) => subLists(rationals, mul(A, A), mul(mul(B, B), cubic)));
    const factors = functions.map(([A, B], i) => (B.length === 0 ? A : norms[i])).filter((g) => g.length > 1);
    const samples = separatingPoints([cubic, ...factors].map(primitiveIntegers));
    const signOf = (g: List, x: Rational): number => evaluateList(rationals, g, x).sign;
    const isPositiveOver = (x: Rational): boolean =>
      signOf(cubic, x) > 0 &&
      [1, -1].some((branch) =>
        this.arePositive(
          functions.map(([A, B], i) => (signOf(norms[i], x) > 0 ? signOf(A, x) : branch * signOf(B, x))),
        ),
      );
    // The loop lies to the left of the last gap, and the unbounded branch to its right.
    const gap = samples.findLastIndex((x) => signOf(cubic, x) < 0);
    return {
      loop: samples.slice(0, gap).some(isPositiveOver),
      branch: samples.slice(gap).some(isPositiveOver),
      isOnLoop: ([x]) => x !== undefined && x.compare(samples[gap]) < 0,
    };
  }
}

/** The real points of E are an unbounded branch, which holds zero, and a closed loop if the discriminant is positive. */
export interface RealComponents {
  readonly loop: boolean;
  readonly branch: boolean;
  isOnLoop(point: Point<Rational>): boolean;
}
