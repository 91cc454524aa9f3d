/** Two models with one Jacobian, as the operators whose eigenvectors are their translation matrices M_T. */
import { mapMatrix } from '../../algebra/matrix.js';
import { primeField, type PrimeField } from '../../algebra/number-rings.js';
import { isPrime } from '../../algebra/primes.js';
import type { Rational } from '../../algebra/rational.js';
import type { Degree } from '../../models/degrees.js';
import type { Model } from '../../models/model.js';
import type { Invariants } from '../../pencil/ground-field.js';
import { operatorsOver, torsionOperators, type RationalOperators } from '../../theta/operators.js';
import { torsionPoints } from '../../theta/torsion.js';
import { translationsAt, type Translation } from '../../theta/translations.js';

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

/** The invariants of ψ must be those of φ times u⁴ and u⁶. */
export function pairOf(
  phi: Model<Rational>,
  psi: Model<Rational>,
  invariants: Invariants<Rational>,
  u: Rational,
): Pair {
  const { degree, x, y } = torsionOperators(phi);
  const scaled = (
    { numerators, denominator }: RationalOperators['x'],
    by: Rational,
  ): RationalOperators['x'] => ({
    numerators: mapMatrix(numerators, (entry) => entry * by.numerator),
    denominator: denominator * by.denominator,
  });
  const relabelled = { degree, x: scaled(x, u.pow(2)), y: scaled(y, u.pow(3)) };
  return { degree, invariants, operators: [relabelled, torsionOperators(psi)] };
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
    const invariants = { c4: field.from(c4), c6: field.from(c6) };
    if ((invariants.c4 ** 3n - invariants.c6 ** 2n) % p === 0n) continue;
    const points = torsionPoints(degree, field, invariants);
    if (points.length === 0) continue;
    const translations = operators.map((own) =>
      translationsAt(operatorsOver(field, own), invariants, points),
    );
    yield { field, invariants, translations };
  }
}
