/** Two real quadrics in three or more variables have a common zero unless their pencil holds a definite one. */
import { kernel } from '../../../algebra/linear/elimination.js';
import { primitiveGcd } from '../../../algebra/polynomials/integer-univariate.js';
import { bitLength, content, height, roundedQuotient } from '../../../algebra/integers/integer.js';
import { multisets, range } from '../../../algebra/lists.js';
import {
  applyMatrix,
  buildMatrix,
  determinant,
  mapMatrix,
  type Matrix,
} from '../../../algebra/linear/matrix.js';
import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom, type Random } from '../../../algebra/integers/random.js';
import { primitiveIntegers, Rational } from '../../../algebra/integers/rational.js';
import { dot } from '../../../algebra/rings/ring.js';
import { derivativeOfList } from '../../../algebra/polynomials/univariate.js';
import { GenusOneError } from '../../../algebra/errors.js';
import { pencilDeterminant } from './quadrics.js';

/**
 * The precision at which a bisection gives up, for each bit of the entries: far past the gaps between the roots of
 * det(F + tG). A limit on steps would not do, since one step can double the digits.
 */
const PRECISION_PER_BIT = 100;

const pairing = (gram: Matrix<bigint>, u: readonly bigint[], v: readonly bigint[]): bigint =>
  dot(integers, u, applyMatrix(integers, gram, v));

/** A vector at which the form is not positive, unless it is positive definite. */
function nonPositiveVector(gram: Matrix<bigint>, random: Random): bigint[] | undefined {
  // A fixed basis could meet a plane on which the pencil is degenerate, and stall the bisection.
  let basis = buildMatrix(gram.length, gram.length, () => random.signed(3n));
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

/** A numerator and a positive denominator. Lowest terms would cost more than all the rest of the bisection. */
type Fraction = readonly [bigint, bigint];

/** A fraction with a small power of 2 below, in the middle half of an interval, unless the interval is empty. */
function nearMiddle([a, b]: Fraction, [c, d]: Fraction): Fraction | undefined {
  const [low, high, denominator] = [a * d, c * b, b * d];
  if (high <= low) return undefined;
  const scale = 1n << BigInt(Math.max(0, bitLength(denominator) - bitLength(high - low) + 2));
  return [roundedQuotient((low + high) * scale, 2n * denominator), scale];
}

/**
 * A t for which F + tG is positive definite, or at most two vectors that rule out all t in [−1, 1].
 * Each step removes at least a quarter of the interval.
 */
function bisect(F: Matrix<bigint>, G: Matrix<bigint>, random: Random): Rational | bigint[][] {
  const memberAt = ([t, scale]: Fraction): bigint[][] =>
    buildMatrix(F.length, F.length, (i, j) => scale * F[i][j] + t * G[i][j]);
  const endsAt = (radius: bigint): Fraction[] => [-radius, radius].map((t) => [t, 1n]);
  // If the definite members began just at an end, the interval would close in on it for ever.
  let ends = endsAt(2n);
  while (ends.some((t) => determinant(integers, memberAt(t)) === 0n)) ends = endsAt(ends[1][0] + 1n);
  const vectors: bigint[][] = [];
  const precision = PRECISION_PER_BIT * (Math.max(...[F, G].flat(2).map(bitLength)) + 8);
  for (let t = nearMiddle(ends[0], ends[1]); t; t = nearMiddle(ends[0], ends[1])) {
    if (bitLength(t[1]) > precision)
      throw new GenusOneError('UNDECIDED', 'the search for a definite quadric did not end');
    const v = nonPositiveVector(memberAt(t), random);
    if (!v) return Rational.of(...t);
    const [f, g] = [pairing(F, v, v), pairing(G, v, v)];
    if (g === 0n) return [v];
    if (g > 0n) [ends[0], vectors[0]] = [[-f, g], v];
    else [ends[1], vectors[1]] = [[f, -g], v];
  }
  return Object.values(vectors);
}

/** Whether zero is in the convex hull of three points of the plane. */
function surroundsZero(points: Matrix<bigint>): boolean {
  const edges = range(3).map((i) => [points[i], points[(i + 1) % 3]]);
  const areas = edges.map((edge) => determinant(integers, edge));
  if (areas.every((area) => area === 0n)) return edges.some(([a, b]) => dot(integers, a, b) <= 0n);
  return areas.every((area) => area >= 0n) || areas.every((area) => area <= 0n);
}

/**
 * A positive definite combination, or vectors at all of which no combination is positive. The determinant of the
 * pencil must have no repeated root.
 */
function searchPencil(grams: readonly Matrix<bigint>[]): { definite: bigint[] } | { vectors: bigint[][] } {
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
  return { vectors };
}

/** Whether the plane meets the curve in four distinct points, of which some are real. */
function crossesRealCurve(grams: readonly Matrix<bigint>[], plane: readonly bigint[]): boolean {
  const basis = kernel(rationals, [plane.map(Rational.from)]).map(primitiveIntegers);
  const conics = grams.map((gram) => basis.map((u) => basis.map((v) => pairing(gram, u, v))));
  const cubic = pencilDeterminant(integers, conics[0], conics[1]);
  const isTransverse =
    cubic.length > 2 && primitiveGcd(cubic, derivativeOfList(integers, cubic)).length === 1;
  return isTransverse && 'vectors' in searchPencil(conics);
}

/** The plane, rounded to few bits if it then still holds a real point. The witness is far cheaper on such a plane. */
function roundedPlane(grams: readonly Matrix<bigint>[], plane: bigint[]): bigint[] {
  const largest = height(plane);
  for (let bits = 0n; 1n << bits < largest; bits += 1n + bits / 2n) {
    const rounded = plane.map((c) => roundedQuotient(c << bits, largest));
    if (crossesRealCurve(grams, rounded)) return rounded;
  }
  return plane;
}

/**
 * For the Gram matrices of a model of degree 4: a positive definite combination, or a plane on which no
 * combination is definite, and which therefore holds a real point of the curve.
 */
export function definiteQuadricOrPlane(
  grams: readonly Matrix<bigint>[],
): { definite: bigint[] } | { plane: bigint[] } {
  const found = searchPencil(grams);
  if ('definite' in found) return found;
  // No combination is positive at all these vectors, so by Carathéodory's theorem none is at some three.
  const { vectors } = found;
  const values = vectors.map((v) => grams.map((gram) => pairing(gram, v, v)));
  const triple = multisets(vectors.length, 3).find((indices) =>
    surroundsZero(indices.map((i) => values[i])),
  )!;
  const [plane] = kernel(
    rationals,
    triple.map((i) => vectors[i].map(Rational.from)),
  );
  return { plane: roundedPlane(grams, primitiveIntegers(plane)) };
}
