/** The roots of a polynomial in one variable, in every field that we have. */
import { GenusOneError } from '../errors.js';
import { seededRandom, type Random } from '../integers/random.js';
import { primitiveIntegers, type Rational } from '../integers/rational.js';
import { range } from '../lists.js';
import { irreducibleFactors } from '../polynomials/factors.js';
import { primitiveGcd } from '../polynomials/integer-univariate.js';
import { polynomialRing, type Polynomial } from '../polynomials/polynomial.js';
import {
  derivativeOfList,
  divideWithRemainder,
  evaluateList,
  monic,
  monicGcd,
  squarefreePart,
  subLists,
  trim,
} from '../polynomials/univariate.js';
import { groundField, rootsIn as rootsInGroundField } from '../rings/ground-field.js';
import { integers, isPrimeField, primeField, rationals } from '../rings/number-rings.js';
import { quotientRing } from '../rings/quotient-ring.js';
import { divide, dot, power, times, type Field, type Ring } from '../rings/ring.js';
import { extensionField } from './extension-field.js';
import { isIrreducibleModP } from './finite-field.js';
import { fractionField } from './fraction-field.js';
import { frobeniusRoot } from './frobenius.js';
import { isExtensionField, isFractionField } from './kinds.js';
import type { ExtensionField, Fraction, FractionField } from './kinds.js';

/** Any element of a finite field, or a small one of a field of characteristic zero. */
export function randomElement<T>(field: Field<T>, random: Random): T {
  if (isExtensionField(field))
    return field.from(field.polynomial.slice(1).map(() => randomElement(field.base, random)));
  return field.fromInteger(field.characteristic ? random.bigBelow(field.characteristic) : random.signed(99n));
}

/** Takes the part of f that divides x^q − x, and splits it by characters or traces (Cantor and Zassenhaus). */
function rootsInFiniteField<T>(field: ExtensionField<T>, f: readonly (readonly T[])[]): (readonly T[])[] {
  const degree = field.polynomial.length - 1;
  const q = field.characteristic ** BigInt(degree);
  const random = seededRandom(1);
  const split = (g: typeof f): (readonly T[])[] => {
    while (g.length > 2) {
      const algebra = quotientRing(field, g);
      const trial = trim(field, [randomElement(field, random), randomElement(field, random)]);
      const test =
        q % 2n === 0n
          ? range(degree - 1).reduce(
              (trace: typeof f) => algebra.add(algebra.mul(trace, trace), trial),
              trial,
            )
          : algebra.sub(power(algebra, trial, q / 2n), algebra.one);
      const factor = monicGcd(field, g, test);
      if (factor.length > 1 && factor.length < g.length)
        return [factor, divideWithRemainder(field, g, factor).quotient].flatMap(split);
    }
    return g.slice(0, -1).map((c) => field.neg(c));
  };
  const x = [field.zero, field.one];
  return split(monicGcd(field, f, subLists(field, power(quotientRing(field, f), x, q), x)));
}

/** The trace in ring[x]/(f), for a monic f. The power sums of its roots come from Newton's identities. */
function traceModulo<T>(ring: Ring<T>, f: readonly T[]): (a: readonly T[]) => T {
  const n = f.length - 1;
  const sums = [ring.fromInteger(BigInt(n))];
  for (let k = 1; k < n; k++)
    sums.push(ring.neg(ring.add(times(ring, k, f[n - k]), dot(ring, sums.slice(1), f.slice(n - k + 1)))));
  return (a) => dot(ring, a, sums);
}

/** Factoring a norm of this degree takes seconds. */
const MAX_NORM_DEGREE = 120;

/** Trager's method: each root belongs to a factor over Q, of the field's degree, of a squarefree norm of f(x − k·t). */
function rootsInNumberField(
  field: ExtensionField<Rational>,
  list: readonly (readonly Rational[])[],
): (readonly Rational[])[] {
  const f = squarefreePart(field, list);
  const degree = (f.length - 1) * (field.polynomial.length - 1);
  if (degree > MAX_NORM_DEGREE) {
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `the limit on solving an equation in a number field is ${MAX_NORM_DEGREE} for the product of their degrees`,
    );
  }
  const algebra = quotientRing(field, f);
  const [traceToField, traceToQ] = [traceModulo(field, f), traceModulo(rationals, field.polynomial)];
  for (let k = 1; ; k++) {
    const element = algebra.from([times(field, k, field.generator), field.one]);
    const [norm, sums]: Rational[][] = [[rationals.one], []];
    for (let i = 1, next = element; i <= degree; i++, next = algebra.mul(next, element)) {
      sums.push(traceToQ(traceToField(next)));
      norm.unshift(dot(rationals, sums, norm).div(-i));
    }
    const whole = primitiveIntegers(norm);
    if (primitiveGcd(whole, derivativeOfList(integers, whole)).length > 1) continue;
    return [...irreducibleFactors(whole)]
      .filter((factor) => factor.length === field.polynomial.length)
      .map((factor) => evaluateList(algebra, factor.map(algebra.fromInteger), element))
      .map((value) => field.neg(monicGcd(field, f, value)[0]));
  }
}

const SPECIALISATIONS = 50;
const ROOMY_FIELD = 1000n;

/** A small F_p may have no values for the parameters that keep the roots apart, so they are found over a larger field. */
function rootsByExtension<T>(field: FractionField<T>, f: readonly Fraction<T>[]): Fraction<T>[] {
  const ring = field.polynomials;
  const base = primeField(field.characteristic);
  const random = seededRandom(1);
  const degree = Math.ceil(Math.log(Number(ROOMY_FIELD)) / Math.log(Number(base.modulus)));
  let modulus: bigint[];
  do modulus = [...range(degree).map(() => randomElement(base, random)), 1n];
  while (!isIrreducibleModP(base, modulus));
  const above = fractionField(polynomialRing(extensionField(base, modulus), ring.variables));
  const up = (g: Polynomial<T>): Fraction<readonly bigint[]> =>
    above.from(above.polynomials.mapCoefficients(g, (c) => [c as bigint]));
  const down = (g: Polynomial<readonly bigint[]>): Fraction<T> =>
    field.from(ring.mapCoefficients(g, ([c]) => c as T));
  const isBelow = (g: Polynomial<readonly bigint[]>): boolean =>
    [...g.packed.values()].every((c) => c.length === 1);
  return simpleRoots(
    above,
    f.map((c) => divide(above, up(c.numerator), up(c.denominator))),
  )
    .filter(({ numerator, denominator }) => isBelow(numerator) && isBelow(denominator))
    .map(({ numerator, denominator }) => divide(field, down(numerator), down(denominator)));
}

/**
 * With the denominators cleared the roots are polynomials of bounded degree. They are found at one value of the
 * parameters at which they are simple, expanded there term by term, and checked.
 */
function simpleRoots<T>(field: FractionField<T>, f: readonly Fraction<T>[]): Fraction<T>[] {
  const ring = field.polynomials;
  const base = ring.base as Field<T>;
  const n = f.length - 1;
  const scale = f.reduce((d, c) => field.mul(d, field.from(field.mul(d, c).denominator)), field.one);
  const whole = f.map((c, i) => field.mul(c, power(field, scale, n - i)).numerator);
  const bound = Math.max(...whole.slice(0, n).map((c, i) => c.degree() / (n - i)));
  const shifted = (g: Polynomial<T>, by: readonly T[]): Polynomial<T> =>
    g.evaluateIn(
      ring,
      ring.generators.map((x, i) => ring.add(x, ring.constant(by[i]))),
      (c) => ring.constant(c),
    );
  const random = seededRandom(1);
  for (let trial = 0; trial < SPECIALISATIONS; trial++) {
    // Zeros keep the polynomials sparse.
    const point = ring.variables.map(() =>
      random.below(9) < trial ? randomElement(base, random) : base.zero,
    );
    const image = whole.map((c) => c.evaluate(point));
    const derivative = derivativeOfList(base, image);
    if (monicGcd(base, image, derivative).length > 1) continue;
    const local = whole.map((c) => shifted(c, point));
    return rootsIn(base, image).flatMap((start) => {
      const step = base.inv(evaluateList(base, derivative, start));
      let root = ring.constant(start);
      for (let k = 1; k <= bound; k++) {
        const terms = evaluateList(ring, local, root).terms();
        const error = terms.filter(({ exponents }) => exponents.reduce((a, b) => a + b) === k);
        root = ring.sub(root, ring.scale(step, ring.fromTerms(error)));
      }
      if (!ring.isZero(evaluateList(ring, local, root))) return [];
      return [divide(field, field.from(shifted(root, point.map(base.neg))), scale)];
    });
  }
  if (isPrimeField(base) && base.modulus < ROOMY_FIELD) return rootsByExtension(field, f);
  throw new GenusOneError(
    'UNDECIDED',
    `an equation of degree ${n} over ${field.name} was not solved: its roots meet at every value of the parameters that was tried`,
  );
}

/** In characteristic p, dividing by gcd(f, f′) loses the roots whose multiplicity p divides, so those are sought apart. */
function rootsInFractionField<T>(field: FractionField<T>, f: readonly Fraction<T>[]): Fraction<T>[] {
  const derivative = trim(field, derivativeOfList(field, f));
  if (derivative.length === 0) {
    const p = Number(field.characteristic);
    const isPower = (g: Polynomial<T>): boolean =>
      g.terms().every(({ exponents }) => exponents.every((e) => e % p === 0));
    return rootsIn(
      field,
      f.filter((_, i) => i % p === 0),
    )
      .filter(({ numerator, denominator }) => isPower(numerator) && isPower(denominator))
      .map(frobeniusRoot(field)!);
  }
  const repeated = monicGcd(field, f, derivative);
  const { quotient } = divideWithRemainder(field, f, repeated);
  const others = field.characteristic === 0n ? [] : rootsIn(field, repeated);
  return [
    ...simpleRoots(field, quotient),
    ...others.filter((root) => !field.isZero(evaluateList(field, quotient, root))),
  ];
}

/**
 * The distinct roots of a non-zero polynomial (constant term first). Over Q and F_p they ascend.
 * @throws UNSUPPORTED_RING in a field of the user's own, unless the degree is 1; LIMIT_EXCEEDED, UNDECIDED.
 */
export function rootsIn<T>(field: Field<T>, list: readonly T[]): T[];
export function rootsIn(field: Field<unknown>, list: readonly unknown[]): unknown[] {
  const f = monic(field, trim(field, list));
  if (f.length === 1 || f.length === 2) return f.slice(0, -1).map((c) => field.neg(c));
  if (f.length > 0 && isFractionField(field)) return rootsInFractionField(field, f as Fraction<unknown>[]);
  if (f.length > 0 && isExtensionField(field)) {
    return field.characteristic === 0n
      ? rootsInNumberField(field as ExtensionField<Rational>, f as Rational[][])
      : rootsInFiniteField(field, f as unknown[][]);
  }
  return rootsInGroundField(groundField(field, `solving an equation of degree ${f.length - 1}`), f);
}
