/**
 * Each search that is bounded says UNDECIDED at its bound, and never gives a verdict. No smooth model is known to reach
 * most of these bounds, so the searches are given what their callers refuse.
 */
import { expect, test } from 'vitest';
import { power } from '../../../algebra/rings/ring.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { model, primeField, rationals, transformation } from '../../../entries/index.js';
import { finiteQuotient } from '../../../toolkit/local/fibre/groebner.js';
import { sample } from '../../../toolkit/local/fibre/locus.js';
import { definiteQuadricOrPlane } from '../../../toolkit/local/soluble/definite-quadric.js';
import { padicVerdict } from '../../../toolkit/local/soluble/p-adic.js';
import { realVerdict } from '../../../toolkit/local/soluble/real.js';
import { smoothPoint } from '../../../toolkit/local/soluble/smooth-point.js';
import { conicPoint } from '../../../toolkit/theta/conic.js';
import { expectError } from '../../support/errors.js';

test('a Gröbner basis past its greatest degree', () => {
  const ring = polynomialRing(rationals, ['x', 'y']);
  const monomial = (i, j) => ring.mul(power(ring, ring.generators[0], i), power(ring, ring.generators[1], j));
  const forms = [ring.sub(monomial(20, 1), ring.one), ring.sub(monomial(1, 20), ring.one)];
  expectError(() => finiteQuotient(rationals, forms), 'UNDECIDED', /past degree 31/);
});

test('a real point on a cubic that is zero', () => {
  const base = {
    model: model(3, Array(10).fill(0)),
    transformation: transformation(3, {}, { ring: rationals }),
  };
  expectError(() => realVerdict(base), 'UNDECIDED', /no real point was found/);
});

test('a conic whose determinant the effort does not factor', () => {
  const primes = [2n ** 61n - 1n, 2n ** 89n - 1n];
  const diagonal = [1n, -1n, primes[0] * primes[1]];
  const gram = diagonal.map((d, i) => diagonal.map((_, j) => Rational.of(i === j ? d : 0n)));
  expectError(() => conicPoint(rationals, gram, { effort: 0 }), 'UNDECIDED', /pass them as primes/);
  const point = conicPoint(rationals, gram, { effort: 0, primes });
  expect(point.reduce((sum, x, i) => sum.add(x.mul(x).mul(gram[i][i])), Rational.of(0n)).sign).toBe(0);
});

test('a definite quadric in a pencil that only touches the definite ones', () => {
  // F + tG has the eigenvalues ±(3t − 1), so the bisection closes in on 1/3 for ever.
  const diagonal = (...entries) => entries.map((d, i) => entries.map((_, j) => (i === j ? d : 0n)));
  const grams = [diagonal(-1n, 1n, 9n, 9n), diagonal(3n, -3n, 1n, 2n)];
  expectError(() => definiteQuadricOrPlane(grams), 'UNDECIDED', /definite quadric/);
});

test('a p-adic point on a singular model', () => {
  // y² = 2(x² − 6z²)² has points to every precision but no smooth one, since 6 is a square in Q₅ and 2 is not.
  const input = { model: model(2, [2, 0, -24, 0, 72]), denominator: 1n, c4: 1n, c6: 1n, discriminant: 1n };
  expectError(() => padicVerdict(input, primeField(5)), 'UNDECIDED', /Q_5 did not end/);
});

test('a smooth point, where no proof of absence applies', () => {
  const norm = model(3, [1, 3, 9, 0, 0, 0, 0, 0, 0, -9]);
  expect(smoothPoint(norm, primeField(31))).toBeUndefined();
  expectError(() => smoothPoint(norm, primeField(31), []), 'UNDECIDED', /neither found nor ruled out/);
});

test('a sample of a locus, when the cuts are all zero', () => {
  const field = primeField(31);
  const ring = polynomialRing(field, ['x', 'y', 'z']);
  const plane = { field, ring, n: 3, forms: [] };
  expectError(
    () => sample(plane, [], [1n, 0n, 0n], { bigBelow: () => 0n }),
    'UNDECIDED',
    /no point was found/,
  );
});
