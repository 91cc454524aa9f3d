/**
 * Silverman's search for the generator of a curve of rank 1, whose height the conjecture of Birch and Swinnerton-Dyer
 * predicts. For x = a/d², the height is λ(x) + 2·log d less a correction from the bad primes, which has few values.
 * So d determines x, and the search takes about d steps in place of d³. The conjecture only says where to look.
 */
import { mod } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { range } from '../../../algebra/lists.js';
import type { Curve } from '../../../runtime/elliptic/curve.js';
import { residueOf } from '../../search/sieve/kernel/arithmetic.js';
import { cubicOf, pointsAt, type AffinePoint } from '../curves/equation.js';
import { meanSteps, realShape } from '../curves/periods.js';
import { logarithm } from '../points/height.js';
import type { BadPrime } from '../reduction/tate.js';

const CELLS = 256;
/** The relative error to allow in d, for each unit of height. */
const TOLERANCE = 1e-14;
/** Testing one numerator costs this part of solving for one denominator. */
const COST_OF_A_TEST = 1 / 8;
const MAX_CORRECTIONS = 2000;
/** Products of primes, modulo each of which about one number in fifteen is a square. */
const MODULI = [17 * 19 * 23 * 29, 11 * 13 * 31 * 37, 7 * 41 * 43 * 47];

/** The corrections of the rational components, in units of log p (Silverman, Math. Comp. 51, Theorem 5.2). */
function localCorrections({ kodaira, tamagawa, trace }: BadPrime): number[] {
  if (tamagawa === 1) return [0];
  const n = Number(/\d+/.exec(kodaira));
  if (trace < 0) return [0, n / 4];
  if (trace > 0) return range((n >> 1) + 1).map((k) => (k * (n - k)) / n);
  const fixed = { III: 1 / 2, IV: 2 / 3, 'IV*': 4 / 3, 'III*': 3 / 2 }[kodaira];
  return fixed ? [0, fixed] : tamagawa === 4 && n > 0 ? [0, 1, 1 + n / 4] : [0, 1];
}

const correctionsOf = (badPrimes: readonly BadPrime[]): number[] =>
  badPrimes.reduce(
    (sums, at) =>
      localCorrections(at)
        .flatMap((c) => sums.map((sum) => sum + c * logarithm(at.prime)))
        .slice(0, MAX_CORRECTIONS),
    [0],
  );

/** Half of the real points up to sign, for t from 0 to 1. After `move`, `size` is e^(−λ/2) at `x`. */
class Arc {
  x = 0;
  size = 0;
  private readonly shape;
  private readonly unit: number;
  private readonly squares: number[];

  constructor(
    curve: Curve<bigint>,
    private readonly outer: boolean,
  ) {
    this.shape = realShape(curve);
    this.unit = 2 ** this.shape.scale;
    this.squares = meanSteps(this.shape.a, this.shape.b)
      .reverse()
      .flatMap(([a, b]) => [a * a, b * b]);
  }

  /** Landen's isogenies, from the singular curve at the end of the mean, give x and e^λ together (Bost and Mestre). */
  move(t: number): number {
    const { squares, unit } = this;
    const { components, root, a, gap } = this.shape;
    const cotangent = (1 - t * t) / (2 * t);
    let X = squares[0] * cotangent * cotangent;
    let L = X + squares[0];
    for (let i = 0; i < squares.length - 2; i += 2) {
      const inverse = 1 / (X + squares[i]);
      X *= (X + squares[i + 1]) * inverse;
      L *= L * inverse;
    }
    if (components === 1) {
      const beta = (a * a) / 4;
      const larger = beta + X / 2 + Math.sqrt(X * (beta + X / 4));
      X = this.outer ? larger : (beta * beta) / larger;
      L = Math.sqrt(L * X);
    } else if (!this.outer) {
      // Adding a point of order 2 leads to the bounded component.
      L *= (a * Math.sqrt(gap)) / (X + a * a);
      X = a * a * (gap / (X + a * a) - 1);
    }
    this.x = (root + X) * unit;
    return (this.size = 1 / Math.sqrt(L * unit));
  }

  /** Moves to the given size, which lies between those at the ends of a cell, by secants. */
  solve(size: number, { from, to, first, last }: Cell): void {
    let [t0, e0, t1, e1] = [from, first - size, to, last - size];
    for (let i = 0; i < 24 && e1 !== e0; i++) {
      const t = Math.min(to, Math.max(from, t1 - (e1 * (t1 - t0)) / (e1 - e0)));
      t0 = t1;
      e0 = e1;
      t1 = t;
      e1 = this.move(t) - size;
      if (Math.abs(e1) <= TOLERANCE * size) return;
    }
  }
}

interface Cell {
  readonly arc: Arc;
  readonly from: number;
  readonly to: number;
  /** The sizes at its ends. */
  readonly first: number;
  readonly last: number;
  /** About the most that size²·x moves, for a relative error in the size. */
  readonly sensitivity: number;
}

function cellsOf(curve: Curve<bigint>): Cell[] {
  const { scale, a } = realShape(curve);
  return [true, false].flatMap((outer) => {
    const arc = new Arc(curve, outer);
    const ends = range(CELLS + 1).map((i) => {
      const t = Math.max(i / CELLS, 1e-9);
      return { t, size: arc.move(t), x: arc.x };
    });
    return range(CELLS).map((i) => {
      const [start, end] = [ends[i], ends[i + 1]];
      const slope = outer && i === 0 ? 2 * end.x : (end.x - start.x) / Math.log(end.size / start.size);
      const sensitivity = (Math.abs(slope) + Math.abs(end.x) + a * a * 2 ** scale) * end.size * end.size;
      return { arc, from: start.t, to: end.t, first: start.size, last: end.size, sensitivity };
    });
  });
}

let squareTables: Uint8Array[] | undefined;

/** Gives a quick test that (a, d) passes if a/d² is the x of a point. */
function squareTest(curve: Curve<bigint>): (a: number, d: number) => boolean {
  const tables = (squareTables ??= MODULI.map((m) => {
    const table = new Uint8Array(m);
    for (let y = 0, square = 0; 2 * y < m; square = (square + 2 * y++ + 1) % m) table[square] = 1;
    return table;
  }));
  const cubics = MODULI.map((m) => cubicOf(curve).map((c) => Number(mod(c, BigInt(m)))));
  return (a, d) => {
    for (let i = 0; i < MODULI.length; i++) {
      const [m, c] = [MODULI[i], cubics[i]];
      const [x, z] = [residueOf(a, m), residueOf(d * d, m)];
      const high = residueOf(4 * x + c[2] * z, m) * residueOf(x * x, m);
      const low = residueOf(c[1] * x + c[0] * z, m) * residueOf(z * z, m);
      if (tables[i][residueOf(high + low, m)] === 0) return false;
    }
    return true;
  };
}

/** One search, for one height and one correction. */
export interface Attempt {
  /** In denominators solved for. */
  readonly cost: number;
  run(report: (fraction: number) => void): Generator<AffinePoint>;
}

/** The searches for a point of a minimal model that has one of these heights, as far as doubles can hold its x. */
export function attemptsAt(
  curve: Curve<bigint>,
  badPrimes: readonly BadPrime[],
  heights: readonly number[],
): Attempt[] {
  const [cells, passes] = [cellsOf(curve), squareTest(curve)];
  const total = (weight: (cell: Cell) => number): number =>
    cells.reduce((sum, cell) => sum + Math.abs(cell.last - cell.first) * weight(cell), 0);
  const [length, width] = [total(() => 1), total((cell) => cell.sensitivity)];

  const attempt = (height: number, correction: number): Attempt => {
    const K = Math.exp((height + correction) / 2);
    const error = TOLERANCE * (8 + height) * K * K;
    function* run(report: (fraction: number) => void): Generator<AffinePoint> {
      for (const [i, cell] of cells.entries()) {
        report(i / cells.length);
        const [least, most] = [Math.min(cell.first, cell.last), Math.max(cell.first, cell.last)];
        const margin = error * cell.sensitivity;
        for (let d = Math.ceil(K * least); d <= K * most; d++) {
          cell.arc.solve(d / K, cell);
          const centre = cell.arc.x * d * d;
          if (!(Math.abs(centre) + margin < 2 ** 52)) continue;
          for (let a = Math.ceil(centre - margin); a <= centre + margin; a++) {
            if (passes(a, d)) yield* pointsAt(curve, Rational.of(BigInt(a), BigInt(d) ** 2n));
          }
        }
      }
    }
    return { cost: CELLS / 8 + K * (length + 2 * error * width * COST_OF_A_TEST), run };
  };
  const corrections = correctionsOf(badPrimes);
  return heights.flatMap((h) => corrections.map((c) => attempt(h, c))).filter(({ cost }) => cost < Infinity);
}
