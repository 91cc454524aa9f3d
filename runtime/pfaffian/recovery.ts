/** A matrix from its Pfaffians. */
import { exactRoot } from '../../algebra/integers/integer.js';
import {
  isIntegers,
  isIntegersOrRationals,
  isRationals,
  isPrimeField,
  rationals,
} from '../../algebra/rings/number-rings.js';
import { Polynomial, PolynomialRing, polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { primitiveIntegers, Rational } from '../../algebra/integers/rational.js';
import { divide, isField, type Field, type Ring } from '../../algebra/rings/ring.js';
import { sqrtModP } from '../../algebra/polynomials/roots.js';
import { GenusOneError } from '../../algebra/errors.js';
import { equationsOf } from '../models/forms.js';
import { Model } from '../models/model.js';
import { alternatingSyzygies, alternatingSyzygiesWithParameters } from './syzygies.js';

/**
 * A degree-5 model whose Pfaffians are one scalar times the given quadrics, which may be any basis of the
 * quadrics through the curve. Where a square root in Z, Q or F_p can make the scalar 1, it is 1: so a
 * model's own Pfaffians give that model, up to sign. The ring is Z, a field, or polynomials over one of those.
 * @example matrixFromPfaffians(pfaffians(phi)) // phi or −phi
 * @throws NOT_A_MODEL, INVALID_ARGUMENT, UNSUPPORTED_RING; LIMIT_EXCEEDED for high degrees in many parameters.
 */
export function matrixFromPfaffians<T>(quadrics: readonly Polynomial<T>[]): Model<T> {
  assertQuadrics(quadrics);
  const ring = quadrics[0].ring.base;
  const solutions =
    ring instanceof PolynomialRing
      ? (solveWithParameters(ring, quadrics as readonly Polynomial<Polynomial<unknown>>[]) as T[][])
      : solveWithoutParameters(ring, quadrics);
  if (solutions.length === 0) throw notPfaffians('no alternating matrix of linear forms relates them');
  if (solutions.length > 1) throw notPfaffians('they do not cut out a curve, and so determine no matrix');
  const phi = new Model(5, solutions[0], ring);
  const ratio = pfaffianRatio(phi, quadrics);
  if (!ratio) throw notPfaffians('the one alternating matrix that relates them has other Pfaffians');
  const scale = squareRootOfRatio(ring, ...ratio);
  return scale === undefined
    ? phi
    : new Model(
        5,
        phi.coefficients.map((c) => ring.mul(scale, c)),
        ring,
      );
}

/** Non-zero [a, b] with a·pᵢ = b·quadrics[i] for the Pfaffians pᵢ of the model, if there are any. */
export function pfaffianRatio<T>(phi: Model<T>, quadrics: readonly Polynomial<T>[]): [T, T] | undefined {
  const { ring } = quadrics[0];
  const own = equationsOf(phi, ring.variables);
  const index = own.findIndex((p) => !ring.isZero(p));
  if (index < 0) return undefined;
  const [{ exponents, coefficient: b }] = own[index].terms();
  const a = quadrics[index].coefficient(exponents);
  const proportional = own.every((p, i) => ring.equals(ring.scale(a, p), ring.scale(b, quadrics[i])));
  return proportional && !ring.base.isZero(a) ? [a, b] : undefined;
}

const notPfaffians = (reason: string): GenusOneError =>
  new GenusOneError(
    'NOT_A_MODEL',
    `these five quadrics are not the Pfaffians of a model of a curve: ${reason}`,
  );

function assertQuadrics<T>(quadrics: readonly Polynomial<T>[]): void {
  const valid =
    Array.isArray(quadrics) &&
    quadrics.length === 5 &&
    [...quadrics].every(
      (q) =>
        q instanceof Polynomial && q.ring.variables.length === 5 && q.ring.name === quadrics[0].ring.name,
    );
  if (!valid) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      'expected a list of five polynomials of one ring in five variables',
    );
  }
  quadrics.forEach((quadric: Polynomial<T>, i) => {
    if (quadric.terms().some(({ exponents }) => exponents.reduce((a, b) => a + b) !== 2)) {
      throw new GenusOneError('NOT_A_MODEL', `polynomial ${i + 1} is not a quadratic form`);
    }
  });
}

/** The field of fractions, whose `from` and the ring's carry elements to and fro. */
function fractionsOf(ring: Ring<unknown>): Field<unknown> {
  if (isIntegers(ring)) return rationals;
  if (isField(ring)) return ring;
  throw new GenusOneError(
    'UNSUPPORTED_RING',
    `recovering a matrix needs Z, a field, or polynomials over one of those, not ${ring.name}`,
  );
}

/** Over Q, the multiple that is made of coprime integers. */
const tidy = (field: Field<unknown>, vector: unknown[]): unknown[] =>
  isRationals(field) ? primitiveIntegers(vector as Rational[]) : vector;

function solveWithoutParameters<T>(ring: Ring<T>, quadrics: readonly Polynomial<T>[]): T[][] {
  const field = fractionsOf(ring);
  const forms = polynomialRing(field, quadrics[0].ring.variables);
  const overField = quadrics.map((quadric) => forms.mapCoefficients(quadric, (c) => field.from(c)));
  return alternatingSyzygies(field, overField).map((vector) => tidy(field, vector).map((c) => ring.from(c)));
}

function solveWithParameters<T>(
  ring: PolynomialRing<T>,
  quadrics: readonly Polynomial<Polynomial<T>>[],
): Polynomial<T>[][] {
  const field = fractionsOf(ring.base);
  const parameters = polynomialRing(field, ring.variables);
  const forms = polynomialRing(parameters, quadrics[0].ring.variables);
  const overField = quadrics.map((quadric) =>
    forms.mapCoefficients(quadric, (f) => parameters.mapCoefficients(f, (c) => field.from(c))),
  );
  return alternatingSyzygiesWithParameters(parameters, field, overField).map((solution) => {
    const terms = solution.map((f) => f.terms());
    const values = tidy(
      field,
      terms.flat().map(({ coefficient }) => coefficient),
    );
    let next = 0;
    return terms.map((list) =>
      ring.fromTerms(
        list.map(({ exponents }) => ({ exponents, coefficient: ring.base.from(values[next++]) })),
      ),
    );
  });
}

/** A t with t²b = a, if a constant one lies in the ring and can be found there. */
function squareRootOfRatio<T>(ring: Ring<T>, a: T, b: T): T | undefined {
  if (ring instanceof PolynomialRing) {
    const [top, bottom] = [a, b].map((f) => (f as Polynomial<unknown>).terms()[0].coefficient);
    const root = squareRootOfRatio(ring.base, top, bottom);
    const t = root === undefined ? undefined : (ring.constant(root) as T);
    return t !== undefined && ring.equals(ring.mul(ring.mul(t, t), b), a) ? t : undefined;
  }
  if (isPrimeField(ring))
    return sqrtModP(divide(ring as Field<bigint>, a as bigint, b as bigint), ring.modulus) as T | undefined;
  if (!isIntegersOrRationals(ring)) return undefined;
  const { numerator, denominator } = Rational.from(a).div(Rational.from(b));
  const root = exactRoot(numerator * denominator, 2);
  if (root === undefined || (denominator !== 1n && !isField(ring))) return undefined;
  return ring.from(Rational.of(root, denominator));
}
