/**
 * Local points on w² = g(u, v), for the even quartics of a descent. `solubilityAt` decides any model, but a descent
 * asks hundreds of times and needs only the points: duality then proves that none was missed.
 */
import { abs, content, jacobi, mod, valuation } from '../../../algebra/integers/integer.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { rootsModP, sqrtModP } from '../../../algebra/polynomials/roots.js';
import { evaluateList } from '../../../algebra/polynomials/univariate.js';
import { integers, integersModulo } from '../../../algebra/rings/number-rings.js';
import { zoom } from '../curves/equation.js';

/** A place is a prime, or this. The places are thus also generators of the numbers that a descent meets. */
export const REAL = -1n;

/** A·U² + B·UV + C·V², where U = u² and V = v². */
export type EvenQuartic = readonly [A: bigint, B: bigint, C: bigint];

/** Residues tried at each step, for a prime that has more. */
const SAMPLES = 48;

/** The coordinates of n ≠ 0, modulo local squares, over F₂. */
export function squareClass(n: bigint, place: bigint): bigint[] {
  if (place === REAL) return [BigInt(n < 0n)];
  const order = BigInt(valuation(n, place));
  const unit = n / place ** order;
  if (place !== 2n) return [order & 1n, BigInt(jacobi(unit, place) < 0)];
  return [order & 1n, (unit >> 1n) & 1n, (unit >> 2n) & 1n];
}

/** One number from each class. */
export function classRepresentatives(place: bigint): bigint[] {
  if (place === REAL) return [1n, -1n];
  if (place === 2n) return [1n, 3n, 5n, 7n, 2n, 6n, 10n, 14n];
  let nonResidue = 2n;
  while (jacobi(nonResidue, place) !== -1) nonResidue++;
  return [1n, nonResidue, place, nonResidue * place];
}

const isLocalSquare = (n: bigint, place: bigint): boolean => n !== 0n && !squareClass(n, place).includes(1n);

/** An integer at which a squarefree f is a non-zero square in Q_p. */
function squareValue(f: readonly bigint[], p: bigint): bigint | undefined {
  const order = valuation(content(f), p);
  const primitive = f.map((c) => c / p ** BigInt(order));
  const random = seededRandom(1);
  for (let i = 0n; order % 2 === 0 && i < (p === 2n ? 8n : p) && i < SAMPLES; i++) {
    const t = p > SAMPLES ? random.bigBelow(p) : i;
    if (isLocalSquare(evaluateList(integers, primitive, t), p)) return t;
  }
  // Away from the roots mod p, the class of f depends only on the residue of t: mod p, or for p = 2 mod 8.
  for (const root of rootsModP(integersModulo(p), primitive)) {
    const t = squareValue(zoom(f, root, p), p);
    if (t !== undefined) return root + p * t;
  }
  return undefined;
}

/** (U, V) at a point with w ≠ 0, if one is found. */
export function localPoint([A, B, C]: EvenQuartic, place: bigint): [bigint, bigint] | undefined {
  if (place === REAL) {
    if (A > 0n) return [1n, 0n];
    if (C > 0n) return [0n, 1n];
    return B > 0n && B * B > 4n * A * C ? [B, -2n * A] : undefined;
  }
  const u = squareValue([C, 0n, B, 0n, A], place);
  if (u !== undefined) return [u * u, 1n];
  const v = squareValue(zoom([A, 0n, B, 0n, C], 0n, place), place);
  return v === undefined ? undefined : [1n, (place * v) ** 2n];
}

/**
 * The class of m + n·√square, for the root at which the two terms do not cancel. That sum has the valuation of its
 * larger term, or one more at 2, so the first digit of the root is enough, or the first five bits.
 */
export function classOfSum(m: bigint, n: bigint, square: bigint, place: bigint): bigint[] {
  if (place === REAL) return squareClass(m === 0n ? abs(n) : m, place);
  const scale = place ** BigInt(valuation(square, place) / 2);
  const unit = square / (scale * scale);
  const root =
    place === 2n
      ? BigInt(range(32).find((r) => BigInt((r * r) % 64) === mod(unit, 64n))!)
      : sqrtModP(unit, place)!;
  const [plus, minus] = [m + n * scale * root, m - n * scale * root];
  return squareClass(valuation(plus, place) <= valuation(minus, place) ? plus : minus, place);
}
