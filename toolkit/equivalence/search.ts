/** Two searches in step: for a prime that rules an equivalence out, and for a p-adic one that is rational. */
import { abs, bitLength } from '../../algebra/integers/integer.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { transpose, type Matrix } from '../../algebra/linear/matrix.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { reconstructVector } from '../../algebra/integers/reconstruction.js';
import { GenusOneError } from '../../algebra/errors.js';
import type { Transformation } from '../../runtime/models/transformation.js';
import { normalisedMatrix, rowsOf } from '../theta/flat-matrices.js';
import { heightBoundInBits } from './height-bound.js';
import { localEquivalences } from './lifting.js';
import { PAdicIntegers } from './p-adic.js';
import { reductions, type Pair, type ReducedPair, type Sign } from './pair.js';
import { signsAllowed } from './symbols.js';

export type Outcome =
  | { readonly transformation: Transformation<Rational> }
  /** Each sign is ruled out at one of these primes. */
  | { readonly obstructions: readonly bigint[] }
  /** No equivalence over Q_p is rational within the bound on the height. */
  | { readonly exhaustedAt: bigint };

const FIRST_PRECISION_BITS = 96;
/** Lifting and reconstructing all the candidates takes some tens of seconds at this size. */
const MAX_PRECISION_BITS = 100_000;
/** Primes cost far less than a lifting that fails, so ever more of them, up to this many, come before the next. */
const MAX_PRIMES_BETWEEN = 128;

const size = (B: Matrix<Rational>): bigint => B.flat().reduce((total, c) => total + abs(c.numerator), 0n);

/** The B that the p-adic equivalences approximate, with the smallest first. */
function rationalCandidates(ring: PAdicIntegers, local: Iterable<Matrix<bigint>>): Matrix<Rational>[] {
  const found = [...local].flatMap((N) => {
    const entries = transpose(N).flat();
    const scale = ring.inverse(entries.find(ring.isUnit)!);
    const vector = reconstructVector(
      entries.map((entry) => ring.reduce(scale * entry)),
      ring.modulus,
    );
    return vector ? [normalisedMatrix(rationals, rowsOf(N.length, vector))] : [];
  });
  return found.sort((a, b) => Number(size(a) - size(b)));
}

/**
 * `complete` checks a candidate B exactly. In degrees 2, 3 and 5 some prime tells any two classes apart. In degree 4
 * none need do so, as a point can be divisible by 4 in every Q_p and not in Q, and then the height bound decides.
 * @throws UNDECIDED if the precision that the bound asks for is past the limit.
 */
export function search(
  pair: Pair,
  complete: (B: Matrix<Rational>) => Transformation<Rational> | undefined,
  progress: (message: string) => void,
  maxBits = MAX_PRECISION_BITS,
): Outcome {
  // In degree 2, T = −T.
  let signs: Sign[] = SHAPES[pair.degree].isDoubleCover ? [1] : [1, -1];
  let split: ReducedPair | undefined;
  let [bits, primesFirst] = [FIRST_PRECISION_BITS, 0];
  let enoughBits = Infinity;
  const obstructions: bigint[] = [];
  for (const reduced of reductions(pair)) {
    const allowed = signsAllowed(reduced, signs);
    if (allowed.length < signs.length) obstructions.push(reduced.field.modulus);
    if (allowed.length === 0) return { obstructions };
    signs = allowed;
    if (reduced.translations[0].length === pair.degree ** 2 - 1) split ??= reduced;
    if (!split || primesFirst-- > 0) continue;
    // The bound needs the exact operators, which for large models are dear until the precision is as large.
    if (enoughBits === Infinity && bits > pair.largeBits) enoughBits = 2 * heightBoundInBits(pair) + 2;
    if (Math.min(bits, enoughBits) > maxBits) break;

    const p = split.field.modulus;
    const ring = new PAdicIntegers(p, Math.ceil(Math.min(bits, enoughBits) / Math.log2(Number(p))) + 1);
    progress(`lifting the equivalences over Q_${p} to ${bitLength(ring.modulus)} bits`);
    for (const B of rationalCandidates(ring, localEquivalences(ring, pair, split, signs))) {
      const transformation = complete(B);
      if (transformation) return { transformation };
    }
    if (bitLength(ring.modulus) > enoughBits) return { exhaustedAt: p };
    bits *= 2;
    primesFirst = Math.min(bits / FIRST_PRECISION_BITS, MAX_PRIMES_BETWEEN);
  }
  throw new GenusOneError(
    'UNDECIDED',
    `no prime that was tried tells the models apart, and no transformation was found within the limit of ${maxBits} bits of precision`,
  );
}
