/** Two models with one Jacobian, as the operators whose eigenvectors are their translation matrices M_T. */
import { kthRoots } from '../../algebra/rings/ground-field.js';
import { mapMatrix } from '../../algebra/linear/matrix.js';
import { primeField, rationals, type PrimeField } from '../../algebra/rings/number-rings.js';
import { isPrime } from '../../algebra/integers/primes.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { invariants } from '../../runtime/evaluate/covariants.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import type { Invariants } from '../pencil/preconditions.js';
import { twistRatios } from '../pencil/twists.js';
import { operatorsOver, torsionOperators, type RationalOperators } from '../theta/operators.js';
import { torsionPoints } from '../theta/torsion.js';
import { translationsAt, type Translation } from '../theta/translations.js';

/**
 * The only rational automorphisms of the Jacobian are ±1, whatever j is. So an equivalence has determinant
 * sign·u, and conjugates the second model's M_T to a multiple of the first model's M_(sign·T).
 */
export type Sign = 1 | -1;

export interface Pair {
  readonly degree: Degree;
  /** Those of the second model. Both lists of operators label M_T by the points of its Jacobian. */
  readonly invariants: Invariants<Rational>;
  readonly operators: readonly RationalOperators[];
}

/** A pair modulo a prime p ≡ 1 mod n of good reduction, with each model's M_T for T ≠ 0 in E(F_p)[n]. */
export interface ReducedPair {
  readonly field: PrimeField;
  readonly invariants: Invariants<bigint>;
  readonly translations: readonly (readonly Translation<bigint>[])[];
}

/** For two models with the same j. Nothing if the Jacobians are twists, so that no u takes c4, c6 to u⁴c4, u⁶c6. */
export function pairOf(phi: Model<Rational>, psi: Model<Rational>): Pair | undefined {
  const target = invariants(psi);
  const u = twistRatios(rationals, invariants(phi), target)
    .flatMap((ratio) => kthRoots(rationals, ratio, 2))
    .at(-1);
  if (u === undefined) return undefined;
  const { degree, x, y } = torsionOperators(phi);
  const scaled = (
    { numerators, denominator }: RationalOperators['x'],
    by: Rational,
  ): RationalOperators['x'] => ({
    numerators: mapMatrix(numerators, (entry) => entry * by.numerator),
    denominator: denominator * by.denominator,
  });
  const relabelled = { degree, x: scaled(x, u.pow(2)), y: scaled(y, u.pow(3)) };
  return { degree, invariants: target, operators: [relabelled, torsionOperators(psi)] };
}

/** The pair at each suitable prime where the Jacobian has n-torsion, in order and without end. */
export function* reductions({
  degree,
  invariants: { c4, c6 },
  operators,
}: Pair): Generator<ReducedPair, never> {
  const n = BigInt(degree);
  const denominators = [c4, c6, ...operators.flatMap(({ x, y }) => [x, y])].map((c) => c.denominator);
  for (let p = 5n * n + 1n; ; p += n) {
    if (!isPrime(p) || denominators.some((d) => d % p === 0n)) continue;
    const field = primeField(p);
    const residues = { c4: field.from(c4), c6: field.from(c6) };
    if ((residues.c4 ** 3n - residues.c6 ** 2n) % p === 0n) continue;
    const points = torsionPoints(degree, field, residues);
    if (points.length === 0) continue;
    const translations = operators.map((own) => translationsAt(operatorsOver(field, own), residues, points));
    yield { field, invariants: residues, translations };
  }
}
