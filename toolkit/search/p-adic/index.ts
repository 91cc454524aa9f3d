/**
 * The search in degrees 3 to 5, by Elkies's lattices taken p-adically. Each rational point reduces to one of about p
 * points mod p, and so lies in that point's lattice, of index p^(n(n−1)/2). With p near bound^(2/(n−1)), a lattice
 * has few vectors in the box, so the work grows as p does. The size of the coefficients plays almost no part.
 */
import { nextPrime } from '../../../algebra/integers/primes.js';
import { primitiveIntegers, Rational } from '../../../algebra/integers/rational.js';
import { boxSearch } from '../../../algebra/lattices/box.js';
import { integers, primeField, rationals, type PrimeField } from '../../../algebra/rings/number-rings.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { changeRing, Model } from '../../../runtime/models/model.js';
import { normalisePoint } from '../../projection/model-point.js';
import { LEAST_FIBRATION_PRIME } from '../fibration.js';
import { owns, SEARCHING, type ShareOptions } from '../share.js';
import { primitiveTerms } from '../sieve/plane-curves.js';
import { discLattices } from './disc-lattice.js';
import { lineSolver } from './lines.js';
import { walkOver } from './reduced-curve.js';

/** By degree, the bound over the typical length of a reduced vector. It balances making lattices with listing them. */
const BOX_RATIO: Readonly<Record<number, number>> = { 3: 2.5, 4: 1.7, 5: 1.3 };
const STEPS_PER_REPORT = 512;

/** The prime that suits a bound. Any other prime of good reduction from 11 to 2²⁵ gives the same points. */
export function suitablePrime(phi: Model<bigint>, bound: number): PrimeField {
  const n = phi.degree;
  const ideal = BigInt(Math.floor((bound / BOX_RATIO[n]) ** (2 / (n - 1))));
  for (let p = ideal < LEAST_FIBRATION_PRIME ? LEAST_FIBRATION_PRIME - 1n : ideal; ;) {
    const field = primeField((p = nextPrime(p)));
    if (invariants(changeRing(phi, field)).discriminant !== 0n) return field;
  }
}

/** The points of height at most `bound` of a non-singular model of degree 3, 4 or 5: normalised, and in no order. */
export function latticePoints(
  phi: Model<Rational>,
  bound: number,
  { share, onProgress }: ShareOptions = {},
  choosePrime = suitablePrime,
): Rational[][] {
  const n = phi.degree;
  const integral = new Model(n, primitiveIntegers(phi.coefficients), integers);
  const field = choosePrime(integral, bound);
  const p = Number(field.modulus);
  const found: bigint[][] = [];
  const search = boxSearch(n, bound, lineSolver(equationsOf(phi).map(primitiveTerms), n, found));
  const latticeAt = discLattices(equationsOf(integral), n, p);
  const walk = walkOver(field, changeRing(integral, field), (point) => search(latticeAt(point)));
  for (let t = 0; t <= p; t++) {
    if (owns(share, t)) walk(t);
    if ((t + 1) % STEPS_PER_REPORT === 0) onProgress?.(SEARCHING, t / p);
  }
  return found.map((point) => normalisePoint(rationals, n, point.map(Rational.from)));
}
