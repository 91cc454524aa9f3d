/** Lists the points of a non-singular model, in its own coordinates. */
import { abs, height } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import { rationals, type PrimeField } from '../../algebra/rings/number-rings.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { primitiveIntegers, Rational } from '../../algebra/integers/rational.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { equationsOf } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { fibration, LEAST_FIBRATION_PRIME } from './fibration.js';
import { weightsOf, type ModelPoint } from '../projection/model-point.js';
import { sieveRatios, type PlaneCurve } from './sieve.js';

/** The height of a normalised point. In degree 2 it is that of (x : z). */
export const heightOf = (degree: Degree, point: ModelPoint<Rational>): bigint =>
  height(point.slice(0, degree).map((x) => x.numerator));

function overIntegers(curve: Polynomial<Rational>): PlaneCurve {
  const terms = curve.terms();
  const coefficients = primitiveIntegers(terms.map((term) => term.coefficient));
  return terms.map(({ exponents }, i) => ({ exponents, coefficient: coefficients[i] }));
}

/** By height; then by the size of each coordinate, from the last, with the greater of two of one size first. */
export function sortPoints(degree: Degree, points: readonly Rational[][]): Rational[][] {
  const keyed = points.map((point) => {
    const sizes = point
      .slice(0, degree)
      .map((x) => abs(x.numerator))
      .reverse();
    return {
      point,
      key: [...[heightOf(degree, point), ...sizes].map(Rational.from), ...point.map((x) => x.neg())],
    };
  });
  const compare = (a: Rational[], b: Rational[]): number =>
    a.map((x, i) => x.compare(b[i])).find(Boolean) ?? 0;
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ point }) => point);
}

/**
 * Every rational point at which (x₁ : x₂) is undefined or has height at most `bound`, sorted.
 * That takes in all points of height at most `bound`.
 */
export function pointsOverSmallRatios(
  phi: Model<Rational>,
  bound: number,
  progress?: (fraction: number) => void,
): Rational[][] {
  const { planeCurves, fibre, basePoints } = fibration(rationals, phi);
  const points = [...basePoints];
  for (const [a, b] of sieveRatios(planeCurves.map(overIntegers), bound, progress)) {
    points.push(...fibre(Rational.from(a), Rational.from(b)));
  }
  return sortPoints(phi.degree, points);
}

/** The normalised points of the ambient space over a tiny field. */
function allTuples(p: bigint, degree: Degree): bigint[][] {
  const residues = range(Number(p)).map(BigInt);
  return weightsOf(degree)
    .reduce((tuples: bigint[][]) => residues.flatMap((x) => tuples.map((tuple) => [...tuple, x])), [[]])
    .filter((tuple) => tuple.slice(0, degree).findLast((x) => x !== 0n) === 1n);
}

/** The points over F_p, one at a time. By Hasse's bound there is at least one. */
export function* pointsModP(field: PrimeField, phi: Model<bigint>): Generator<bigint[]> {
  const p = field.modulus;
  if (p < LEAST_FIBRATION_PRIME) {
    const equations = equationsOf(phi);
    yield* allTuples(p, phi.degree).filter((tuple) => equations.every((f) => f.evaluate(tuple) === 0n));
    return;
  }
  const { fibre, basePoints } = fibration(field, phi);
  yield* basePoints;
  yield* fibre(1n, 0n);
  for (let a = 0n; a < p; a++) yield* fibre(a, 1n);
}
