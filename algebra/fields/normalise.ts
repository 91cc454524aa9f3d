import { primitiveIntegers, type Rational } from '../integers/rational.js';
import { exactQuotient, gcdOfAll, polynomialGcd } from '../polynomials/polynomial-gcd.js';
import { isRationals } from '../rings/number-rings.js';
import { divide, type Field } from '../rings/ring.js';
import { isExtensionField, isFractionField, type Fraction, type FractionField } from './kinds.js';
import { spendOnParameters } from './work.js';

function overFractions<T>(field: FractionField<T>, vector: readonly Fraction<T>[]): Fraction<T> {
  const ring = field.polynomials;
  const multiple = vector.reduce(
    (m, { denominator }) =>
      ring.mul(m, exactQuotient(denominator, polynomialGcd(m, denominator, spendOnParameters))!),
    ring.one,
  );
  const scalar = divide(
    field,
    field.from(multiple),
    field.from(
      gcdOfAll(
        vector.map((x) => x.numerator),
        spendOnParameters,
      ),
    ),
  );
  const terms = vector.flatMap((x) => field.mul(scalar, x).numerator.terms().reverse());
  const constant = normalisingScalar(
    ring.base as Field<T>,
    terms.map((term) => term.coefficient),
  );
  return field.mul(scalar, field.from(ring.constant(constant)));
}

/**
 * The scalar that takes a non-zero vector to the one multiple of it that we show. Its last non-zero entry is 1, except
 * that denominators are cleared: over Q the entries are coprime integers, and with parameters coprime polynomials.
 */
export function normalisingScalar<T>(field: Field<T>, vector: readonly T[]): T;
export function normalisingScalar(field: Field<unknown>, vector: readonly unknown[]): unknown {
  if (isFractionField(field)) return overFractions(field, vector as Fraction<unknown>[]);
  const last = vector.findLastIndex((x) => !field.isZero(x));
  if (isRationals(field)) {
    const entry = primitiveIntegers(vector as Rational[])[last];
    return divide(field, field.fromInteger(entry < 0n ? -entry : entry), vector[last]);
  }
  const inverse = field.inv(vector[last]);
  if (!isExtensionField(field) || field.characteristic !== 0n) return inverse;
  const coefficients = vector.flatMap((x) => field.mul(inverse as unknown[], x as unknown[]));
  return field.mul(inverse as unknown[], [normalisingScalar(field.base, coefficients)]);
}
