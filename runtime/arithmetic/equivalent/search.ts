/** Two searches in step: for a prime that rules an equivalence out, and for a p-adic one that is rational. */
import { abs, bitLength } from '../../algebra/integer.js';
import { transpose, type Matrix } from '../../algebra/matrix.js';
import { reconstructVector } from '../../algebra/modular-kernel.js';
import { rationals } from '../../algebra/number-rings.js';
import type { Rational } from '../../algebra/rational.js';
import { GenusOneError } from '../../errors.js';
import type { Transformation } from '../../models/transformation.js';
import { normalisedMatrix, rowsOf } from '../../theta/flat-matrices.js';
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

const FIRST_DOUBLINGS = 3;
/** Rational reconstruction takes quadratic time: some tens of seconds for all the candidates at this size. */
const MAX_PRECISION_BITS = 100_000;
/** How many primes with n-torsion are tried after that. Each one that can tell does so at least half the time. */
const LAST_PRIMES = 200;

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
): Outcome {
  // In degree 2, T = −T.
  let signs: Sign[] = pair.degree === 2 ? [1] : [1, -1];
  let split: ReducedPair | undefined;
  let [doublings, primesLeft] = [FIRST_DOUBLINGS, LAST_PRIMES];
  const obstructions: bigint[] = [];
  for (const reduced of reductions(pair)) {
    const allowed = signsAllowed(reduced, signs);
    if (allowed.length < signs.length) obstructions.push(reduced.field.modulus);
    if (allowed.length === 0) return { obstructions };
    signs = allowed;
    if (reduced.translations[0].length === pair.degree ** 2 - 1) split ??= reduced;
    if (!split) continue;

    const p = split.field.modulus;
    if (Math.log2(Number(p)) * 2 ** doublings > MAX_PRECISION_BITS) {
      if (--primesLeft === 0) break;
      continue;
    }
    const ring = new PAdicIntegers(p, doublings);
    progress(`lifting the equivalences over Q_${p} to ${2 ** doublings++} digits`);
    for (const B of rationalCandidates(ring, localEquivalences(ring, pair, split, signs))) {
      const transformation = complete(B);
      if (transformation) return { transformation };
    }
    if (bitLength(ring.modulus) > 2 * heightBoundInBits(pair) + 2) return { exhaustedAt: p };
  }
  throw new GenusOneError(
    'UNDECIDED',
    `no prime that was tried tells the models apart, and no transformation was found within the limit of ${MAX_PRECISION_BITS} bits of precision; minimise and reduce both models, and try again`,
  );
}
