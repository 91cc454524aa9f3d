/**
 * A homomorphism from H¹(Q, E[n]) to (Z/n)ᵏ that is cheap to evaluate on models.
 *
 * The theta group of a model φ is the twist of that of E by the class ξ of φ (§14). So for a point T of E[n] over Q_p,
 * det M_T(φ)/det M_T(E) is, modulo n-th powers, the cup product of ξ with T, which is linear in ξ. At a good prime
 * p ≡ 1 mod n it is a unit, and its power residue symbol is one coordinate; for n = 4 the other odd primes give a
 * quadratic one. Classes with different symbols are different, whichever primes are taken; the choice only decides how
 * rarely different classes look alike. For n = 4 some classes of order 2 look trivial at every good prime.
 */
import { powerMod, wordGcd } from '../../algebra/integers/integer.js';
import { isPrime } from '../../algebra/integers/primes.js';
import { determinant } from '../../algebra/linear/matrix.js';
import { range } from '../../algebra/lists.js';
import { integers, integersModulo, type PrimeField } from '../../algebra/rings/number-rings.js';
import { curveInvariants, type Curve } from '../../runtime/elliptic/curve.js';
import { invariants } from '../../runtime/evaluate/covariants.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { frobeniusTraces } from '../mordell-weil/reduction/point-count.js';
import type { Invariants } from '../pencil/preconditions.js';
import { embed } from '../projection/embed.js';
import { operatorsOver, torsionOperators } from '../theta/operators.js';
import { torsionPoints, type TorsionPoint } from '../theta/torsion.js';
import { translationsAt } from '../theta/translations.js';
import type { Vector } from './subgroup.js';

/** This many primes with some n-torsion, and as many with all of it, and for n = 4 as many that are 3 mod 4. */
const PRIMES_OF_EACH_SORT: Readonly<Record<Degree, number>> = { 2: 16, 3: 11, 4: 14, 5: 7 };
/** Primes with all the torsion are needed only where E[n] is reducible, and there they come soon. */
const PRIMES_SCANNED = 200;

interface Place {
  readonly field: PrimeField;
  readonly invariants: Invariants<bigint>;
  readonly points: readonly TorsionPoint<bigint>[];
  /** The n-th roots of unity in the field, as the powers of one. */
  readonly roots: readonly bigint[];
}

function rootsOfUnity(n: number, p: bigint): bigint[] {
  for (let g = 2n; ; g++) {
    const roots = range(n).map((k) => powerMod(g, (BigInt(k) * (p - 1n)) / BigInt(n), p));
    if (new Set(roots).size === n) return roots;
  }
}

function placesOf(n: Degree, curve: Curve<bigint>): Place[] {
  const { c4, c6, discriminant } = curveInvariants(integers, curve);
  const trace = frobeniusTraces(curve);
  const places: Place[] = [];
  const wanted = {
    some: PRIMES_OF_EACH_SORT[n],
    all: PRIMES_OF_EACH_SORT[n],
    quadratic: PRIMES_OF_EACH_SORT[n],
  };
  for (let p = 5 * n + 1, scanned = 0; scanned < PRIMES_SCANNED && wanted.all > 0; p++) {
    const order = wordGcd(n, p - 1);
    if (order === 1 || !isPrime(BigInt(p)) || discriminant % BigInt(p) === 0n) continue;
    if (order === n) scanned++;
    else if (wanted.quadratic <= 0) continue;
    if ((p + 1 - trace(p)) % (wanted.some > 0 || order < n ? n : n * n) !== 0) continue;
    const field = integersModulo(BigInt(p));
    const residues = { c4: field.from(c4), c6: field.from(c6) };
    const points = torsionPoints(n, field, residues);
    const sort = order < n ? 'quadratic' : points.length === n * n - 1 ? 'all' : 'some';
    if (wanted[sort]-- > 0)
      places.push({ field, invariants: residues, points, roots: rootsOfUnity(order, field.modulus) });
  }
  return places;
}

function logarithms(places: readonly Place[], phi: Model<unknown>): number[] {
  const operators = torsionOperators(phi);
  return places.flatMap(({ field, invariants, points, roots }) => {
    const exponent = (field.modulus - 1n) / BigInt(roots.length);
    return translationsAt(operatorsOver(field, operators), invariants, points).map(
      ({ matrix }) =>
        (phi.degree / roots.length) *
        roots.indexOf(powerMod(determinant(field, matrix), exponent, field.modulus)),
    );
  });
}

/**
 * The symbols of the class of an integral model, which is fixed by the model up to sign. There are none unless it has
 * exactly the invariants of the curve.
 */
export function symbolMap(n: Degree, curve: Curve<bigint>): (phi: Model<bigint>) => Vector | undefined {
  const { c4, c6 } = curveInvariants(integers, curve);
  const places = placesOf(n, curve);
  const origin = logarithms(places, embed(n, curve, []));
  return (phi) => {
    const own = invariants(phi);
    if (own.c4 !== c4 || own.c6 !== c6) return undefined;
    return logarithms(places, phi).map((value, i) => (value - origin[i] + n) % n);
  };
}
