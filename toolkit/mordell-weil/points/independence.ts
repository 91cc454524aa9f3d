/** Relations in E(Q)/pE(Q). Reduction modulo good primes proves that there is none; a division proves that there is one. */
import { factor } from '../../../algebra/factoring/factor.js';
import { valuation } from '../../../algebra/integers/integer.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { kernel } from '../../../algebra/linear/elimination.js';
import { range } from '../../../algebra/lists.js';
import { rootsModP } from '../../../algebra/polynomials/roots.js';
import { evaluateList } from '../../../algebra/polynomials/univariate.js';
import { integersModulo, rationals } from '../../../algebra/rings/number-rings.js';
import { mapCurve, type Curve, type Point } from '../../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint } from '../../../runtime/elliptic/group-law.js';
import { changePointBack, invertChange } from '../../../runtime/elliptic/isomorphism.js';
import { minimalModel } from '../../../runtime/elliptic/minimal.js';
import { dividePoint } from '../curves/division.js';
import { isAffine, overQ } from '../curves/equation.js';
import { torsionOf, type Torsion } from '../curves/torsion.js';
import { goodPrimes } from '../reduction/point-count.js';

/** A division is tried each time that a relation has outlasted this many more primes. */
const PRIMES_BEFORE_DIVIDING = 6;

/** Σ kᵢ·Pᵢ. */
export const combination = (
  curve: Curve<Rational>,
  points: readonly Point<Rational>[],
  coefficients: readonly (bigint | number)[],
): Point<Rational> =>
  coefficients.reduce<Point<Rational>>(
    (total, k, i) => addPoints(rationals, curve, total, multiplyPoint(rationals, curve, k, points[i])),
    [],
  );

type Coordinates = (P: Point<Rational>) => bigint[];

/** The map from E(Q) to E(F_q)/pE(F_q), a vector space of dimension 1 or 2. It lists the p-part of E(F_q). */
function quotientMap(curve: Curve<bigint>, p: number, prime: number, order: number): Coordinates {
  const field = integersModulo(BigInt(prime));
  const E = mapCurve(curve, field.fromInteger);
  const size = Number(BigInt(p) ** BigInt(valuation(BigInt(order), BigInt(p))));
  const project = (P: Point<bigint>): Point<bigint> => multiplyPoint(field, E, order / size, P);
  /** Lists a subgroup, coset by coset. */
  const span = (generators: readonly Point<bigint>[]): string[] => {
    const members: Point<bigint>[] = [[]];
    for (const G of generators) {
      const [before, keys] = [[...members], new Set(members.map(String))];
      for (let shift = G; !keys.has(`${shift}`); shift = addPoints(field, E, shift, G))
        members.push(...before.map((P) => addPoints(field, E, P, shift)));
    }
    return members.map(String);
  };

  const [a1, a2, a3, a4, a6] = E;
  const generators: Point<bigint>[] = [];
  for (let x = 0n; span(generators).length < size; x++) {
    const [y] = rootsModP(field, [-evaluateList(field, [a6, a4, a2, 1n], x), a1 * x + a3, 1n]);
    if (y !== undefined) generators.push(project([x, y]));
  }
  const multiples = generators.map((G) => multiplyPoint(field, E, p, G));
  const [cosetSize, listed] = [span(multiples).length, span([...multiples, ...generators])];
  // The number of a coset, in base p, gives its coordinates.
  return (P) => {
    const isZero = !isAffine(P) || P[0].denominator % field.modulus === 0n;
    const coset = isZero
      ? 0
      : Math.floor(listed.indexOf(`${project([field.from(P[0]), field.from(P[1])])}`) / cosetSize);
    return [BigInt(coset % p), BigInt(Math.floor(coset / p))];
  };
}

export interface Relation {
  /** The last that is not zero is 1. */
  readonly coefficients: bigint[];
  /** p times this is the combination. */
  readonly quotient: Point<Rational>;
}

/**
 * Gives a relation among points in E(Q)/pE(Q), or undefined if they are independent. It ends, because a point that
 * is divisible by p modulo every prime is divisible by p.
 */
export function relationsModulo(
  curve: Curve<bigint>,
  p: number,
): (points: readonly Point<Rational>[]) => Relation | undefined {
  const [field, primes] = [integersModulo(BigInt(p)), goodPrimes(curve)];
  const maps: Coordinates[] = [];
  const nextMap = (): Coordinates => {
    for (;;) {
      const { prime, order } = primes.next().value;
      if (order % p === 0) return quotientMap(curve, p, prime, order);
    }
  };
  return (points) => {
    const rows: bigint[][] = [];
    for (let [i, dimension, age] = [0, points.length, 0]; ; i++) {
      const relations = kernel(field, rows, points.length);
      if (relations.length === 0) return undefined;
      [dimension, age] = [relations.length, relations.length < dimension ? 1 : age + 1];
      if (age % PRIMES_BEFORE_DIVIDING === 0) {
        const coefficients = relations[0].map((k) => (2n * k > p ? k - field.modulus : k));
        const [quotient] = dividePoint(curve, p, combination(overQ(curve), points, coefficients));
        if (quotient) return { coefficients, quotient };
      }
      const images = points.map((maps[i] ??= nextMap()));
      rows.push(...range(2).map((j) => images.map((image) => image[j])));
    }
  };
}

/** A basis of the torsion modulo p. */
export const torsionModulo = ({ structure, generators }: Torsion, p: number): Point<Rational>[] =>
  generators.filter((_, i) => structure[i] % p === 0);

/**
 * The indices of the points that are independent of those before them in E(Q)/pE(Q), where n is a power of the
 * prime p. With `moduloTorsion`, they are independent of the torsion too.
 */
export function independentModulo(
  curve: Curve<Rational>,
  points: readonly Point<Rational>[],
  n: number,
  { moduloTorsion = false } = {},
): number[] {
  const p = Number(factor(BigInt(n)).factors[0][0]);
  const { curve: integral, change } = minimalModel(curve, { effort: 0 });
  const relation = relationsModulo(integral, p);
  const kept = moduloTorsion ? torsionModulo(torsionOf(integral), p) : [];
  return range(points.length).filter((i) => {
    const P = changePointBack(rationals, points[i], invertChange(rationals, change));
    return relation([...kept, P]) === undefined && kept.push(P) > 0;
  });
}
