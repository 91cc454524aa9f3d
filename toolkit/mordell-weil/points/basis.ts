/** Independent points. Heights choose them, and reduction modulo primes proves them independent. */
import { ascending, roundedQuotient } from '../../../algebra/integers/integer.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { lll } from '../../../algebra/lattices/lll.js';
import { range } from '../../../algebra/lists.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { dot } from '../../../algebra/rings/ring.js';
import type { Curve, Point } from '../../../runtime/elliptic/curve.js';
import { addPoints } from '../../../runtime/elliptic/group-law.js';
import { isAffine, overQ, pointsAt, type AffinePoint } from '../curves/equation.js';
import type { Torsion } from '../curves/torsion.js';
import { canonicalHeights, naiveHeight } from './height.js';
import { combination, relationsModulo, torsionModulo } from './independence.js';

const SATURATED_AT = [2, 3, 5];
/** A point whose squared distance from the span of the others is below this is taken to lie in it. */
const NEGLIGIBLE = 1e-6;
/** The scale of the lattice that LLL is given. */
const MAGNIFICATION = 2 ** 24;
/** Each division halves the covolume at least, so only dependent points could be divided more often. */
const MAX_DIVISIONS = 100;

export const byNaiveHeight = (P: Point<Rational>, Q: Point<Rational>): number =>
  ascending(naiveHeight(P), naiveHeight(Q));

/** The points that have been found, as a reduced basis that no combination of can be divided by 2, 3 or 5. */
export class Basis {
  generators: AffinePoint[] = [];
  private readonly E: Curve<Rational>;
  private readonly heightOf: (P: Point<Rational>) => number;
  private readonly heights = new Map<string, number>();
  private readonly seen = new Set<string>();
  private readonly relations;

  constructor(
    private readonly curve: Curve<bigint>,
    private readonly torsion: Torsion,
  ) {
    this.E = overQ(curve);
    this.heightOf = canonicalHeights(curve);
    this.relations = SATURATED_AT.map((p) => ({ p, find: relationsModulo(curve, p) }));
  }

  height(P: Point<Rational>): number {
    const key = `${P[0]}`;
    if (!this.heights.has(key)) this.heights.set(key, this.heightOf(P));
    return this.heights.get(key)!;
  }

  add(point: Point<Rational>): void {
    if (!this.hasInfiniteOrder(point) || this.seen.has(`${point[0]}`)) return;
    for (const T of this.torsion.points) this.seen.add(`${addPoints(rationals, this.E, point, T)[0]}`);
    const rest = this.remainder(point);
    if (!this.hasInfiniteOrder(rest)) return;
    // The relation between a small point and a large multiple of it has huge terms, so the small one goes in first.
    const isLarger = (G: AffinePoint): boolean => this.height(G) > this.height(rest);
    const larger = this.isDependent(rest) ? this.generators.filter(isLarger) : [];
    const before = this.generators;
    this.generators = before.filter((G) => !larger.includes(G));
    this.extend(rest);
    for (const G of larger) this.extend(this.remainder(G));
    if (this.generators.length < before.length) this.generators = before;
  }

  private isDependent(P: AffinePoint): boolean {
    return (
      this.vectors([...this.generators, P])
        .at(-1)!
        .at(-1) === 0
    );
  }

  private extend(rest: Point<Rational>): void {
    if (!this.hasInfiniteOrder(rest)) return;
    const saturated = this.saturate(this.reduce([...this.generators, rest]));
    if (!saturated) return;
    this.generators = this.reduce(saturated)
      .map((P) => this.smallestTranslate(P))
      .sort((P, Q) => Math.round((this.height(P) - this.height(Q)) / NEGLIGIBLE) || byNaiveHeight(P, Q));
  }

  /** The smallest of the points P + T, with the greater of its two y. */
  private smallestTranslate(P: AffinePoint): AffinePoint {
    const translates = this.torsion.points.map((T) => addPoints(rationals, this.E, P, T)).filter(isAffine);
    return pointsAt(this.curve, translates.sort(byNaiveHeight)[0][0])[0];
  }

  private hasInfiniteOrder(P: Point<Rational>): P is AffinePoint {
    return isAffine(P) && !this.torsion.points.some((T) => isAffine(T) && T[0].equals(P[0]));
  }

  /** Vectors whose inner products are the height pairings, by Cholesky's method. Only the last may be dependent. */
  private vectors(points: readonly AffinePoint[]): number[][] {
    const rows: number[][] = [];
    for (const P of points) {
      const row: number[] = [];
      const inner = (other: number[]): number => row.reduce((total, x, k) => total + x * other[k], 0);
      rows.forEach((other, j) => {
        const sum = this.height(addPoints(rationals, this.E, P, points[j]));
        row.push(((sum - this.height(P) - this.height(points[j])) / 2 - inner(other)) / other[j]);
      });
      const square = this.height(P) - inner(row);
      rows.push([...row, square < NEGLIGIBLE ? 0 : Math.sqrt(square)]);
    }
    return rows;
  }

  /** The point, less a combination of the generators that is near it (Babai's nearest plane). */
  private remainder(P: AffinePoint): Point<Rational> {
    const rows = this.vectors([...this.generators, P]);
    const target = rows.pop()!;
    const coefficients = rows.map(() => 0);
    for (let i = rows.length - 1; i >= 0; i--) {
      coefficients[i] = -Math.round(target[i] / rows[i][i]);
      rows[i].forEach((x, j) => (target[j] += coefficients[i] * x));
    }
    return combination(this.E, [...this.generators, P], [...coefficients, 1]);
  }

  /** Smaller points with the same span. A relation comes out as a point of finite order, and is dropped. */
  private reduce(points: readonly AffinePoint[]): AffinePoint[] {
    const indices = range(points.length);
    const vectors = this.vectors(points);
    const lattice = vectors.map((row, i) => [
      ...indices.map((j) => BigInt(Math.round(MAGNIFICATION * (row[j] || 0)))),
      ...indices.map((j) => BigInt(i === j)),
    ]);
    const [first, ...others] = lll(lattice);
    // The vector of a relation is all rounding error, against which LLL has added huge multiples of it to the others.
    const withoutRelation = (row: bigint[]): bigint[] => {
      const multiple = roundedQuotient(dot(integers, row, first), dot(integers, first, first));
      return row.map((k, i) => k - multiple * first[i]);
    };
    return [first, ...(vectors.at(-1)!.at(-1) === 0 ? others.map(withoutRelation) : others)]
      .map((coefficients) => combination(this.E, points, coefficients))
      .filter((P) => this.hasInfiniteOrder(P));
  }

  /** Divides while it can. Points that end independent modulo 2, with the torsion, are independent. */
  private saturate(start: readonly AffinePoint[]): AffinePoint[] | undefined {
    const points = [...start];
    let divisions = 0;
    for (const { p, find } of this.relations) {
      const torsion = torsionModulo(this.torsion, p);
      for (let relation; (relation = find([...torsion, ...points]));) {
        const { coefficients, quotient } = relation;
        if (++divisions > MAX_DIVISIONS || !this.hasInfiniteOrder(quotient)) return undefined;
        points[coefficients.findLastIndex((k) => k !== 0n) - torsion.length] = quotient;
      }
    }
    return points;
  }
}
