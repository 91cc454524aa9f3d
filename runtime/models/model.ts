import {
  isIntegersOrRationals,
  integers,
  isPrimeField,
  mapBetween,
  rationals,
} from '../../algebra/rings/number-rings.js';
import { PolynomialRing } from '../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { isExtensionField, isFractionField } from '../../algebra/fields/kinds.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import { assertRing, type Ring } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { readCoefficients, shapeOfList } from './coefficient-lists.js';
import { LENGTH_WITH_CROSS_TERMS, type Degree } from './degrees.js';

/** A model in JSON. `mod`, `field` and `parameters` appear when the ring has them. */
export interface ModelJson {
  degree: Degree;
  coefficients: string[];
  mod?: string;
  /** The polynomial whose root generates the field over Q or F_p. */
  field?: string;
  parameters?: string[];
}

/** What a ring's `from` accepts beside its own elements. */
export type Scalar = number | bigint | string;

const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** A genus one model (Definition 2.1) over a ring. Immutable; `model` builds one. */
export class Model<T = bigint> {
  readonly coefficients: readonly T[];

  /** Takes over `coefficients`, which must be valid elements of the ring. */
  constructor(
    readonly degree: Degree,
    coefficients: readonly T[],
    readonly ring: Ring<T>,
  ) {
    this.coefficients = Object.freeze(coefficients);
    Object.freeze(this);
  }

  /** For Node's console.log, which would otherwise list all the operations of the ring. */
  [INSPECT](): object {
    return { degree: this.degree, ring: this.ring.name, coefficients: this.coefficients };
  }

  toJSON(): ModelJson {
    return {
      degree: this.degree,
      coefficients: this.coefficients.map((c) => this.ring.format(c)),
      ...ringToJson(this.ring),
    };
  }
}

/** The keys by which JSON names a ring. */
export function ringToJson(ring: object): Pick<ModelJson, 'mod' | 'field' | 'parameters'> {
  if (isFractionField(ring)) return ringToJson(ring.polynomials);
  if (isExtensionField(ring)) return { ...ringToJson(ring.base), field: ring.format(ring.polynomial) };
  if (ring instanceof PolynomialRing) return { ...ringToJson(ring.base), parameters: [...ring.variables] };
  return isPrimeField(ring) ? { mod: `${ring.modulus}` } : {};
}

/**
 * Validates a model, and evaluates nothing. Coefficients come in Magma's order.
 * @example model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0]) // 3x³ + 4y³ + 5z³
 * @example model(2, ['1/2', 0, 0, 0, 3], { ring: rationals })
 * @throws INVALID_DEGREE, INVALID_LENGTH, INVALID_COEFFICIENT
 */
export function model(degree: number, coefficients: ArrayLike<Scalar>): Model<bigint>;
export function model<T>(
  degree: number,
  coefficients: ArrayLike<NoInfer<T | (T extends readonly unknown[] ? readonly Scalar[] : never)> | Scalar>,
  options: RingOption<T>,
): Model<T>;
/** @deprecated Pass `{ ring }`. */
export function model<T>(
  degree: number,
  coefficients: ArrayLike<NoInfer<T> | Scalar>,
  ring: Ring<T>,
): Model<T>;
export function model(
  degree: number,
  coefficients: ArrayLike<unknown>,
  options?: RingOption<unknown> | Ring<unknown>,
): Model<unknown> {
  const shape = shapeOfList(degree, coefficients);
  const ring = options === undefined ? integers : (readRing(options) ?? integers);
  return new Model(shape.degree, readCoefficients(coefficients, ring), ring);
}

/** @throws INVALID_ARGUMENT unless `value` is a model. */
export function assertModel(value: unknown): void {
  if (value instanceof Model) return;
  throw new GenusOneError(
    'INVALID_ARGUMENT',
    `expected a model from model() or parseModel(), not ${quote(value)}`,
  );
}

export const hasCrossTerms = <T>(phi: Model<T>): boolean =>
  phi.coefficients.length === LENGTH_WITH_CROSS_TERMS;

/** Whether the model's ring is this one. Rings with one name are one ring. */
export const isOver = <T>(phi: Model<unknown>, ring: Ring<T>): phi is Model<T> => phi.ring.name === ring.name;

/** The same model over another ring, whose `from` must accept its coefficients. */
export const changeRing = <T, U>(phi: Model<T>, ring: Ring<U>): Model<U> =>
  new Model(phi.degree, phi.coefficients.map(mapBetween(phi.ring, ring)), ring);

/**
 * A model over Z or Q, seen over Q.
 * @throws UNSUPPORTED_RING for any other ring, naming `task`.
 */
export function overRationals(phi: Model<unknown>, task: string): Model<Rational> {
  assertModel(phi);
  if (isIntegersOrRationals(phi.ring)) return changeRing(phi, rationals);
  throw new GenusOneError('UNSUPPORTED_RING', `${task} needs a model over Z or Q, not over ${phi.ring.name}`);
}

/**
 * The model over the ring that a caller gave as a last argument.
 * @throws INVALID_ARGUMENT; UNSUPPORTED_RING unless the model is over Z, Q or that ring.
 */
export function overGivenRing<T>(phi: Model<unknown>, ring: Ring<T>): Model<T> {
  assertModel(phi);
  assertRing(ring);
  if (isIntegersOrRationals(phi.ring)) return changeRing(phi, ring);
  if (isOver(phi, ring)) return phi;
  throw new GenusOneError(
    'UNSUPPORTED_RING',
    `a model over ${phi.ring.name} cannot be read over ${ring.name}; one over Z or Q can`,
  );
}
