import { GenusOneError, quote } from '../errors.js';
import { polynomialRing } from '../polynomials/polynomial.js';
import { assertRing, isField, type Field, type Lift, type Ring } from './ring.js';
import {
  addLists,
  extendedListGcd,
  longDivision,
  monic,
  mulLists,
  subLists,
  trim,
} from '../polynomials/univariate.js';

/** The attempt to invert a non-zero zero divisor, which has split the modulus. */
export class ZeroDivisorError<T> extends GenusOneError {
  /** `factor` is a monic proper factor of the modulus. */
  constructor(readonly factor: readonly T[]) {
    super(
      'NOT_INVERTIBLE',
      `a zero divisor is not invertible: the modulus has a factor of degree ${factor.length - 1}`,
    );
  }
}

/** A caller's modulus, made monic. */
export function readModulus<T>(field: Field<T>, modulus: unknown): T[] {
  if (!Array.isArray(modulus))
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `a modulus is a list with the constant term first, not ${quote(modulus)}`,
    );
  const divisor = monic(
    field,
    trim(
      field,
      Array.from(modulus, (c) => field.from(c)),
    ),
  );
  if (divisor.length < 2) throw new GenusOneError('INVALID_ARGUMENT', 'the modulus must not be constant');
  return divisor;
}

/**
 * The algebra field[t]/(modulus), on dense lists of lower degree than the modulus, constant term first. Its `from`
 * takes any list, or a scalar. Its `inv` throws a ZeroDivisorError where it finds that the modulus is reducible.
 * @example quotientRing(rationals, [1, 1, 1]) // Q(ζ₃)
 * @throws INVALID_ARGUMENT for a constant modulus; INVALID_COEFFICIENT; UNSUPPORTED_RING unless it is over a field.
 */
export function quotientRing<T>(
  field: Field<T>,
  modulus: readonly (NoInfer<T> | bigint | number | string)[],
  name = 't',
): Field<readonly T[]> {
  const ring: Ring<T> = field;
  assertRing(ring);
  if (!isField(ring))
    throw new GenusOneError('UNSUPPORTED_RING', `a quotient ring is over a field, not ${ring.name}`);
  const divisor = readModulus(field, modulus);
  return Object.freeze<Field<readonly T[]>>({
    ...quotientByMonic(field, divisor, name),
    inv(a) {
      if (a.length === 0) throw new GenusOneError('NOT_INVERTIBLE', 'division by zero');
      const [common, inverse] = extendedListGcd(field, a, divisor);
      if (common.length > 1) throw new ZeroDivisorError(common);
      return inverse;
    },
  });
}

function quotientByMonic<T>(base: Ring<T>, modulus: readonly T[], name: string): Ring<readonly T[]> {
  const polynomials = polynomialRing(base, [name]);
  const format = (f: readonly T[]): string =>
    polynomials.fromTerms(f.map((coefficient, i) => ({ exponents: [i], coefficient }))).toString();
  const reduce = (f: readonly T[]): T[] => longDivision(base, f, modulus, (c) => c).remainder;
  return {
    name: `${polynomials.name}/(${format(modulus)})`,
    characteristic: base.characteristic,
    zero: [],
    one: [base.one],
    from: (value) => reduce(Array.from(Array.isArray(value) ? value : [value], (c) => base.from(c))),
    fromInteger: (n) => trim(base, [base.fromInteger(n)]),
    add: (a, b) => addLists(base, a, b),
    sub: (a, b) => subLists(base, a, b),
    mul: (a, b) => reduce(mulLists(base, a, b)),
    neg: (a) => a.map((c) => base.neg(c)),
    divideByInteger: (a, k) => a.map((c) => base.divideByInteger(c, k)),
    equals: (a, b) => a.length === b.length && a.every((c, i) => base.equals(c, b[i])),
    isZero: (a) => a.length === 0,
    format,
    ...(base.lift && { lift: liftQuotient(base, base.lift, modulus, name) }),
  };
}

function liftQuotient<T, L>(
  base: Ring<T>,
  lift: Lift<T, L>,
  modulus: readonly T[],
  name: string,
): Lift<readonly T[], readonly L[]> {
  const up = (f: readonly T[]): L[] => f.map((c) => lift.up(c));
  return {
    ring: quotientByMonic(lift.ring, [...up(modulus.slice(0, -1)), lift.ring.one], name),
    up,
    down: (f) =>
      trim(
        base,
        f.map((c) => lift.down(c)),
      ),
  };
}
