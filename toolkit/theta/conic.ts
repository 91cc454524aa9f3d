/** A point on a smooth conic vᵀGv = 0, over F_p or Q. */
import { kernel } from '../../algebra/linear/elimination.js';
import { factor, type FactorOptions } from '../../algebra/factoring/factor.js';
import { abs, mod, roundedQuotient } from '../../algebra/integers/integer.js';
import {
  applyMatrix,
  determinant,
  identity,
  mapMatrix,
  multiply,
  transpose,
  type Matrix,
} from '../../algebra/linear/matrix.js';
import {
  isRationals,
  integers,
  primeField,
  rationals,
  type PrimeField,
} from '../../algebra/rings/number-rings.js';
import { Rational } from '../../algebra/integers/rational.js';
import { dot, type Field, type Ring } from '../../algebra/rings/ring.js';
import { rootsModP } from '../../algebra/polynomials/roots.js';
import { GenusOneError } from '../../algebra/errors.js';
import { addMultiple, normalisedMatrix } from './flat-matrices.js';

const pair = <T>(ring: Ring<T>, G: Matrix<T>, u: readonly T[], v: readonly T[]): T =>
  dot(ring, u, applyMatrix(ring, G, v));

const gramOf = <T>(ring: Ring<T>, G: Matrix<T>, rows: Matrix<T>): T[][] =>
  multiply(ring, multiply(ring, rows, G), transpose(rows));

/**
 * A non-zero v with vᵀGv = 0, if there is one, for a symmetric 3 × 3 matrix G that is invertible.
 * @throws UNDECIDED over Q, if the effort does not factor the determinant.
 */
export function conicPoint<T>(field: Field<T>, G: Matrix<T>, options?: FactorOptions): T[] | undefined {
  if (!isRationals(field))
    return conicPointModP(field as Field<unknown> as PrimeField, G as Matrix<bigint>) as T[];
  const whole = mapMatrix(normalisedMatrix(rationals, G as Matrix<Rational>), (entry) => entry.numerator);
  const minimal = minimiseConic(whole, options);
  const point = minimal && unimodularConicPoint(mapMatrix(minimal.G, Rational.from));
  return point && (multiply(rationals, [point], mapMatrix(minimal.basis, Rational.from))[0] as T[]);
}

/** A zero of G mod p of the form v + z·w, or w itself. */
function zeroOnLine(
  field: PrimeField,
  G: Matrix<bigint>,
  v: readonly bigint[],
  w: readonly bigint[],
): readonly bigint[] | undefined {
  const quadratic = [pair(integers, G, v, v), 2n * pair(integers, G, v, w), pair(integers, G, w, w)];
  if (quadratic[2] % field.modulus === 0n) return w;
  const [z] = rootsModP(field, quadratic);
  return z === undefined ? undefined : addMultiple(integers, v, z, w);
}

/** About half of the lines through (0:0:1) meet the conic. */
function conicPointModP(field: PrimeField, G: Matrix<bigint>): readonly bigint[] {
  for (let k = 0n; ; k++) {
    const point = zeroOnLine(field, G, [k, 1n, 0n], [0n, 0n, 1n]);
    if (point) return point;
  }
}

/** Rows on which the form is a multiple of one of determinant ±1; none if it has no p-adic zero for some p. */
function minimiseConic(
  given: Matrix<bigint>,
  options?: FactorOptions,
): { G: Matrix<bigint>; basis: Matrix<bigint> } | undefined {
  const { factors, cofactor } = factor(determinant(integers, given), options);
  if (cofactor !== 1n) {
    throw new GenusOneError(
      'UNDECIDED',
      `a point on a conic needs the primes of ${cofactor}; pass them as primes, or raise the effort`,
    );
  }
  let [G, basis] = [given, identity(integers, 3)];
  for (const [p] of factors) {
    while (determinant(integers, G) % p === 0n) {
      const step = smallerLattice(primeField(p), G);
      if (!step) return undefined;
      G = mapMatrix(gramOf(integers, G, step.rows), (entry) => entry / step.divisor);
      basis = multiply(integers, step.rows, basis);
    }
  }
  return { G, basis };
}

/** Rows on which G is divisible by `divisor`, with a quotient whose determinant has fewer factors p. */
function smallerLattice(
  field: PrimeField,
  G: Matrix<bigint>,
): { rows: Matrix<bigint>; divisor: bigint } | undefined {
  const p = field.modulus;
  const radical = kernel(
    field,
    mapMatrix(G, (entry) => mod(entry, p)),
  );
  const free = radical.map((vector) => vector.findLastIndex((entry) => entry !== 0n));
  const rest = identity(integers, 3).filter((_, i) => !free.includes(i));
  const timesP = (rows: Matrix<bigint>): bigint[][] => mapMatrix(rows, (entry) => p * entry);
  if (radical.length > 1) return { rows: [...radical, ...timesP(rest)], divisor: p };
  if (pair(integers, G, radical[0], radical[0]) % (p * p) === 0n)
    return { rows: [...radical, ...timesP(rest)], divisor: p * p };
  const zero = zeroOnLine(field, G, rest[0], rest[1]);
  return zero && { rows: [...radical, zero, ...timesP([zero === rest[1] ? rest[0] : rest[1]])], divisor: p };
}

/**
 * Lattice reduction with |vᵀGv| for length. It meets a zero on the way, or ends at a diagonal form with entries ±1,
 * which has an evident zero unless it is definite.
 */
function unimodularConicPoint(G: Matrix<Rational>): Rational[] | undefined {
  const Q = rationals;
  const below = (a: Rational, b: Rational): boolean =>
    abs(a.numerator) * b.denominator < abs(b.numerator) * a.denominator;
  const nearestInteger = (a: Rational): Rational => Rational.of(roundedQuotient(a.numerator, a.denominator));
  const basis = identity(Q, 3);
  restart: for (;;) {
    const orthogonal: { vector: Rational[]; norm: Rational }[] = [];
    for (const i of basis.keys()) {
      let vector = basis[i];
      let last = Q.zero;
      for (const [j, earlier] of [...orthogonal.entries()].toReversed()) {
        const ratio = (): Rational => pair(Q, G, basis[i], earlier.vector).div(earlier.norm);
        vector = addMultiple(
          Q,
          vector,
          pair(Q, G, vector, earlier.vector).div(earlier.norm).neg(),
          earlier.vector,
        );
        basis[i] = addMultiple(Q, basis[i], nearestInteger(ratio()).neg(), basis[j]);
        if (j === i - 1) last = ratio().pow(2).mul(earlier.norm);
      }
      const norm = pair(Q, G, vector, vector);
      if (norm.sign === 0) return vector;
      const opposite = orthogonal.find((earlier) => earlier.norm.equals(norm.neg()));
      if (opposite) return addMultiple(Q, vector, Q.one, opposite.vector);
      if (i > 0 && below(norm.add(last), orthogonal[i - 1].norm)) {
        [basis[i - 1], basis[i]] = [basis[i], basis[i - 1]];
        continue restart;
      }
      orthogonal.push({ vector, norm });
    }
    return undefined;
  }
}
