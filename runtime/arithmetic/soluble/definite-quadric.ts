/** Two real quadrics in three or more variables have a common zero unless their pencil holds a definite one. */
import { kernel } from '../../algebra/elimination.js';
import { bitLength, content, roundedQuotient } from '../../algebra/integer.js';
import { multisets, range } from '../../algebra/lists.js';
import { applyMatrix, buildMatrix, determinant, mapMatrix, type Matrix } from '../../algebra/matrix.js';
import { integers, rationals } from '../../algebra/number-rings.js';
import { seededRandom, type Random } from '../../algebra/random.js';
import { primitiveIntegers, Rational } from '../../algebra/rational.js';
import { dot } from '../../algebra/ring.js';
import { GenusOneError } from '../../errors.js';

/** Each step removes at least a quarter of an interval, whose ends are roots of a quartic. */
const STEPS_PER_BIT = 100;

const pairing = (gram: Matrix<bigint>, u: readonly bigint[], v: readonly bigint[]): bigint =>
  dot(integers, u, applyMatrix(integers, gram, v));

/** A vector at which the form is not positive, unless it is positive definite. */
function nonPositiveVector(gram: Matrix<bigint>, random: Random): bigint[] | undefined {
  // A fixed basis could meet a plane on which the pencil is degenerate, and stall the bisection.
  let basis = buildMatrix(4, 4, () => random.signed(3n));
  if (determinant(integers, basis) === 0n) return nonPositiveVector(gram, random);
  while (basis.length > 0) {
    const [pivot, ...rest] = basis;
    const norm = pairing(gram, pivot, pivot);
    if (norm <= 0n) return pivot;
    basis = rest.map((v) => {
      const along = pairing(gram, pivot, v);
      const orthogonal = v.map((entry, i) => norm * entry - along * pivot[i]);
      const divisor = content(orthogonal);
      return orthogonal.map((entry) => entry / divisor);
    });
  }
  return undefined;
}

/** A fraction with a small power of 2 below, in the middle half of an interval. */
function nearMiddle(low: Rational, high: Rational): Rational {
  const [width, twice] = [high.sub(low), high.add(low)];
  const scale = 1n << BigInt(Math.max(0, bitLength(width.denominator) - bitLength(width.numerator) + 2));
  return Rational.of(roundedQuotient(twice.numerator * scale, 2n * twice.denominator), scale);
}

/** A t in (−2, 2) for which F + tG is positive definite, or at most two vectors that rule out all. */
function bisect(F: Matrix<bigint>, G: Matrix<bigint>, random: Random): Rational | bigint[][] {
  const ends = [Rational.of(-2n), Rational.of(2n)];
  const vectors: bigint[][] = [];
  const bits = Math.max(...[F, G].flat(2).map(bitLength));
  for (let steps = STEPS_PER_BIT * (bits + 1); steps > 0; steps--) {
    const t = nearMiddle(ends[0], ends[1]);
    const v = nonPositiveVector(
      buildMatrix(4, 4, (i, j) => t.denominator * F[i][j] + t.numerator * G[i][j]),
      random,
    );
    if (!v) return t;
    const [f, g] = [pairing(F, v, v), pairing(G, v, v)];
    if (g === 0n) return [v];
    const side = g > 0n ? 0 : 1;
    [ends[side], vectors[side]] = [Rational.of(-f, g), v];
    if (ends[1].sub(ends[0]).sign <= 0) return Object.values(vectors);
  }
  throw new GenusOneError('UNDECIDED', 'the search for a definite quadric did not end');
}

/** Whether zero is in the convex hull of three points of the plane. */
function surroundsZero(points: Matrix<bigint>): boolean {
  const edges = range(3).map((i) => [points[i], points[(i + 1) % 3]]);
  const areas = edges.map((edge) => determinant(integers, edge));
  if (areas.every((area) => area === 0n)) return edges.some(([a, b]) => dot(integers, a, b) <= 0n);
  return areas.every((area) => area >= 0n) || areas.every((area) => area <= 0n);
}

/**
 * For the Gram matrices of a model of degree 4: a positive definite combination, or a plane on which no
 * combination is definite, and which therefore holds a real point of the curve.
 */
export function definiteQuadricOrPlane(
  grams: readonly Matrix<bigint>[],
): { definite: bigint[] } | { plane: bigint[] } {
  const random = seededRandom(1);
  const vectors: bigint[][] = [];
  for (const first of [0, 1]) {
    for (const sign of [1n, -1n]) {
      const found = bisect(
        mapMatrix(grams[first], (c) => sign * c),
        grams[1 - first],
        random,
      );
      if (found instanceof Rational) {
        const definite = [sign * found.denominator, found.numerator];
        return { definite: first === 0 ? definite : definite.reverse() };
      }
      vectors.push(...found);
    }
  }
  // No combination is positive at all these vectors, so by Carathéodory's theorem none is at some three.
  const values = vectors.map((v) => grams.map((gram) => pairing(gram, v, v)));
  const triple = multisets(vectors.length, 3).find((indices) =>
    surroundsZero(indices.map((i) => values[i])),
  )!;
  const [plane] = kernel(
    rationals,
    triple.map((i) => vectors[i].map(Rational.from)),
  );
  return { plane: primitiveIntegers(plane) };
}
