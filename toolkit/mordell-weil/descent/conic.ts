/** Parametrises a conic that has a rational point, by minimisation and reduction (Simon). Nothing is factored. */
import { abs, content, extendedGcd, floorRoot, height } from '../../../algebra/integers/integer.js';
import { lll } from '../../../algebra/lattices/lll.js';
import { kernel } from '../../../algebra/linear/elimination.js';
import {
  adjugate,
  applyMatrix,
  determinant,
  identity,
  mapMatrix,
  multiply,
  transpose,
  type Matrix,
} from '../../../algebra/linear/matrix.js';
import { range } from '../../../algebra/lists.js';
import { rootsModP } from '../../../algebra/polynomials/roots.js';
import { integers, integersModulo } from '../../../algebra/rings/number-rings.js';
import { dot } from '../../../algebra/rings/ring.js';

type Vector = readonly bigint[];

/** The Gram matrix in the basis of the rows of U. */
const inBasis = (G: Matrix<bigint>, U: Matrix<bigint>): bigint[][] =>
  multiply(integers, multiply(integers, U, G), transpose(U));

const pairing = (G: Matrix<bigint>, v: Vector, w: Vector): bigint =>
  dot(integers, v, applyMatrix(integers, G, w));

function primitive(M: Matrix<bigint>): bigint[][] {
  const divisor = content(M.flat());
  return mapMatrix(M, (entry) => entry / divisor);
}

/** The rows of a sublattice on which the form, made primitive, has fewer factors p in its determinant. */
function stepAt(G: Matrix<bigint>, p: bigint): Matrix<bigint> {
  const field = integersModulo(p);
  const radical = kernel(field, mapMatrix(G, field.fromInteger));
  // Each vector of the radical ends in a 1, and the other unit vectors complete a basis of Z³.
  const others = identity(integers, 3).filter((_, i) => !radical.some((v) => v.findLastIndex(Boolean) === i));
  const scaled = (v: Vector): bigint[] => v.map((x) => p * x);
  if (radical.length === 2 || determinant(integers, G) % (p * p) === 0n)
    return [...radical, ...others.map(scaled)];
  const [v, w] = others;
  const [[a, b], [, c]] = inBasis(G, others);
  if (a % p === 0n) return [...radical, v, scaled(w)];
  const [t] = rootsModP(field, [c, 2n * b, a]);
  return [...radical, w.map((x, i) => x + t * v[i]), scaled(v)];
}

/** A primitive zero of an indefinite form of determinant ±1. */
function zeroOf(G: Matrix<bigint>): Vector {
  const [[a, b, c], [, d, e]] = G;
  const minor = a * d - b * b;
  if (a === 0n) return [1n, 0n, 0n];
  if (minor === 0n) return primitive([[-b, a, 0n]])[0];
  // Completing squares writes the form as a sum of three, with signs. Without the signs it is definite, and of
  // determinant 1 too, so in a basis that is reduced for that form, G is one of finitely many small matrices.
  const [r, s, t] = [minor, 1n, a].map((weight) => floorRoot(abs(weight) << 40n, 2));
  const U = lll([
    [r * a, 0n, 0n],
    [r * b, s * minor, 0n],
    [r * c, s * (a * e - b * c), t],
  ]);
  const small = inBasis(G, U);
  for (let radius = 1; ; radius++) {
    const steps = range(2 * radius + 1).map((k) => BigInt(k - radius));
    const box = steps.flatMap((x) => steps.flatMap((y) => steps.map((z) => [x, y, z])));
    const zero = box.find((v) => height(v) === BigInt(radius) && pairing(small, v, v) === 0n);
    if (zero) return multiply(integers, [zero], U)[0];
  }
}

/** A vector whose dot product with a primitive one is 1. */
function dualVector([x, y, z]: Vector): Vector {
  const [g, a, b] = extendedGcd(x, y);
  const [, c, d] = extendedGcd(g, z);
  return [a * c, b * c, d];
}

/**
 * Three quadratic forms in s and t, each as its coefficients of s², st and t², that run through the points of the
 * conic with this Gram matrix. The conic must have a rational point, and `primes` must hold those of its determinant.
 * The determinant of the result has no other prime but 2.
 */
export function parametriseConic(gram: Matrix<bigint>, primes: readonly bigint[]): bigint[][] {
  let [G, basis] = [primitive(gram), identity(integers, 3)];
  for (const p of primes) {
    while (determinant(integers, G) % p === 0n) {
      const step = stepAt(G, p);
      [G, basis] = [primitive(inBasis(G, step)), multiply(integers, step, basis)];
    }
  }
  // In the basis v, n, w the form is 2xz + εy² + cz².
  const v = zeroOf(G);
  const w = dualVector(applyMatrix(integers, G, v));
  const n = transpose(adjugate(integers, multiply(integers, [v, w, v], G)))[2];
  const [epsilon, c] = [pairing(G, n, n), pairing(G, w, w)];
  const standard = [
    [-epsilon, 0n, -c],
    [0n, 2n, 0n],
    [0n, 0n, 2n],
  ];
  return primitive(multiply(integers, transpose(multiply(integers, [v, n, w], basis)), standard));
}
