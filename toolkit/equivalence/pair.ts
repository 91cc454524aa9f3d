/** Two models with one Jacobian, as the operators whose eigenvectors are their translation matrices M_T. */
import { kthRoots } from '../../algebra/rings/ground-field.js';
import { bitLength, height } from '../../algebra/integers/integer.js';
import { mapMatrix } from '../../algebra/linear/matrix.js';
import { integers, primeField, rationals, type PrimeField } from '../../algebra/rings/number-rings.js';
import { isPrime } from '../../algebra/integers/primes.js';
import { Rational } from '../../algebra/integers/rational.js';
import { invariants } from '../../runtime/evaluate/covariants.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { Model } from '../../runtime/models/model.js';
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
  /** The number of bits in the largest coefficient, if the models are integral and large; otherwise 0. */
  readonly largeBits: number;
  /** Operators that agree with those modulo m. For large models they cost far less. */
  operatorsModulo(m: bigint): readonly RationalOperators[];
  /** The operators exist modulo each prime above 5n that divides none of these. */
  readonly denominators: readonly bigint[];
}

/** A pair modulo a prime p ≡ 1 mod n of good reduction, with each model's M_T for T ≠ 0 in E(F_p)[n]. */
export interface ReducedPair {
  readonly field: PrimeField;
  readonly invariants: Invariants<bigint>;
  readonly translations: readonly (readonly Translation<bigint>[])[];
}

/** From this size on, the operators of each residue cost less than the residues of the exact operators. */
const LARGE_BITS = 200;

/** For two models with the same j. Nothing if the Jacobians are twists, so that no u takes c4, c6 to u⁴c4, u⁶c6. */
export function pairOf(phi: Model<Rational>, psi: Model<Rational>): Pair | undefined {
  const target = invariants(psi);
  const u = twistRatios(rationals, invariants(phi), target)
    .flatMap((ratio) => kthRoots(rationals, ratio, 2))
    .at(-1);
  if (u === undefined) return undefined;
  const coefficients = [phi, psi].flatMap((model) => model.coefficients);
  const bits = bitLength(height(coefficients.map((c) => c.numerator)));
  const largeBits = bits > LARGE_BITS && coefficients.every((c) => c.isInteger) ? bits : 0;
  let exact: RationalOperators[] | undefined;
  const operators = (): RationalOperators[] => (exact ??= operatorsOf(phi, psi, u));
  const fractions = largeBits ? [u] : operators().flatMap(({ x, y }) => [x, y]);
  return {
    degree: phi.degree,
    invariants: target,
    get operators() {
      return operators();
    },
    largeBits,
    operatorsModulo(m) {
      if (2 * bitLength(m) > largeBits) return operators();
      // Their entries are polynomials in the coefficients, with only the primes of 6n below.
      const residues = ({ degree, coefficients }: Model<Rational>): Model =>
        new Model(
          degree,
          coefficients.map((c) => c.numerator % m),
          integers,
        );
      return operatorsOf(residues(phi), residues(psi), Rational.of(u.numerator % m, u.denominator % m));
    },
    denominators: [target.c4, target.c6, ...fractions].map((c) => c.denominator),
  };
}

/** The operators of both models, with those of the first labelled by the points of the second's Jacobian. */
function operatorsOf(phi: Model<unknown>, psi: Model<unknown>, u: Rational): RationalOperators[] {
  const { degree, x, y } = torsionOperators(phi);
  const scaled = (
    { numerators, denominator }: RationalOperators['x'],
    by: Rational,
  ): RationalOperators['x'] => ({
    numerators: mapMatrix(numerators, (entry) => entry * by.numerator),
    denominator: denominator * by.denominator,
  });
  return [{ degree, x: scaled(x, u.pow(2)), y: scaled(y, u.pow(3)) }, torsionOperators(psi)];
}

/** The pair at each suitable prime where the Jacobian has n-torsion, in order and without end. */
export function* reductions(pair: Pair): Generator<ReducedPair, never> {
  const { degree, denominators } = pair;
  const { c4, c6 } = pair.invariants;
  const n = BigInt(degree);
  for (let p = 5n * n + 1n; ; p += n) {
    if (!isPrime(p) || denominators.some((d) => d % p === 0n)) continue;
    const field = primeField(p);
    const residues = { c4: field.from(c4), c6: field.from(c6) };
    if ((residues.c4 ** 3n - residues.c6 ** 2n) % p === 0n) continue;
    const points = torsionPoints(degree, field, residues);
    if (points.length === 0) continue;
    const translations = pair
      .operatorsModulo(p)
      .map((own) => translationsAt(operatorsOver(field, own), residues, points));
    yield { field, invariants: residues, translations };
  }
}
