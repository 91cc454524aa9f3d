/**
 * The matrices of a theta group commute up to scalars. Over Q this is tested modulo a prime before any exact work,
 * which is quick only for a theta group: one wrong digit in a generic matrix makes its solutions enormous.
 */
import { range } from '../../algebra/lists.js';
import { mapMatrix, multiply, type Matrix } from '../../algebra/linear/matrix.js';
import { primeField, type PrimeField } from '../../algebra/rings/number-rings.js';
import { nextPrime } from '../../algebra/integers/primes.js';
import { quotientRing } from '../../algebra/rings/quotient-ring.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { clearDenominators, type Rational } from '../../algebra/integers/rational.js';
import { dot, type Ring } from '../../algebra/rings/ring.js';
import { rootsModP } from '../../algebra/polynomials/roots.js';
import { evaluateList } from '../../algebra/polynomials/univariate.js';
import type { Block } from './matrices.js';

/** Matrices that do not commute pass about once in p times, and are then refused by the exact work. */
const FIRST_PRIME = 10_007n;

/** False is proved. Each block's matrix, at one root of its modulus, is tried against all the blocks. */
export function mayCommute(blocks: readonly Block<Rational>[]): boolean {
  const { denominator } = clearDenominators(
    blocks.flatMap(({ modulus, matrix }) => [modulus, ...matrix.flat()].flat()),
  );
  return blocks.every(({ modulus, matrix }) => {
    // By Chebotarev's theorem, a modulus of degree d has a root modulo at least one prime in d.
    for (let p = FIRST_PRIME; ; p = nextPrime(p)) {
      if (denominator % p === 0n) continue;
      const field = primeField(p);
      const [root] = rootsModP(field, residues(field, modulus));
      if (root === undefined) continue;
      const atRoot = mapMatrix(matrix, (entry) => evaluateList(field, residues(field, entry), root));
      return blocks.every((other) => {
        const algebra = quotientRing(field, residues(field, other.modulus));
        const A = mapMatrix(atRoot, (entry) => algebra.from(entry));
        const B = mapMatrix(other.matrix, (entry) => algebra.from(residues(field, entry)));
        return mayBeProportional(algebra, multiply(algebra, A, B), multiply(algebra, B, A));
      });
    }
  });
}

const residues = (field: PrimeField, list: readonly Rational[]): bigint[] => list.map((c) => field.from(c));

/** Whether one random combination of the 2 × 2 minors vanishes. */
function mayBeProportional<T>(ring: Ring<T>, X: Matrix<T>, Y: Matrix<T>): boolean {
  const random = seededRandom(12);
  const [[a, b], [c, d]] = range(2).map(() => {
    const weights = X.flat().map(() => ring.fromInteger(random.bigBelow(ring.characteristic)));
    return [X, Y].map((matrix) => dot(ring, weights, matrix.flat()));
  });
  return ring.equals(ring.mul(a, d), ring.mul(b, c));
}
