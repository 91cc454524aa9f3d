import type { Model } from '../models/model.js';
import { EVALUATORS } from './evaluators.js';
import { cInvariantsBy, contravariantsBy, hessianBy, invariantsBy } from './results.js';
import type { CInvariants, Contravariants, Invariants, RingArgument } from './results.js';

export type { CInvariants, Contravariants, Invariants, RingArgument };

/**
 * The invariants of Theorem 2.4, in the model's ring or in `{ ring }`. They exist for every model, singular ones too.
 * @example invariants(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).c6 // 20995200n
 * @throws INVALID_ARGUMENT if `phi` is not a model; UNSUPPORTED_RING if it cannot be read over `ring`.
 */
export function invariants<T, U = T>(phi: Model<T>, ...over: RingArgument<U>): Invariants<NoInfer<U>>;
export function invariants<T>(phi: Model<T>, last?: RingArgument<T>[0], list?: unknown): Invariants<T> {
  return invariantsBy(EVALUATORS, phi, last, list);
}

/**
 * c4 and c6 as `invariants` gives them, without Δ, which on large models is up to half of the work.
 * @example cInvariants(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])) // { c4: 0n, c6: 20995200n }
 * @throws INVALID_ARGUMENT if `phi` is not a model; UNSUPPORTED_RING if it cannot be read over `ring`.
 */
export function cInvariants<T, U = T>(phi: Model<T>, ...over: RingArgument<U>): CInvariants<NoInfer<U>>;
export function cInvariants<T>(phi: Model<T>, last?: RingArgument<T>[0], list?: unknown): CInvariants<T> {
  return cInvariantsBy(EVALUATORS, phi, last, list);
}

/**
 * The Hessian H of Definition 6.6, a model of the same degree, over the model's ring or over `{ ring }`.
 *
 * An integer model with cross terms can have a Hessian with denominators. Without `{ ring }`, that comes over
 * `rationals`, whatever its type says. With it the type is always right: `{ ring: rationals }` always gives
 * fractions, and `{ ring: integers }` gives integers or throws.
 * @example hessian(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).coefficients[9] // -6480n
 * @throws as `invariants` does; with cross terms, BAD_CHARACTERISTIC in characteristic 2, and NOT_INVERTIBLE if the
 * ring lacks the denominators.
 */
export function hessian<T, U = T>(phi: Model<T>, ...over: RingArgument<U>): Model<NoInfer<U>>;
export function hessian<T>(phi: Model<T>, last?: RingArgument<T>[0], list?: unknown): Model<T> {
  return hessianBy(EVALUATORS, phi, last, list);
}

/**
 * The contravariants P and Q of §6. `{ ring }` and cross terms are treated as by `hessian`.
 * @example contravariants(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).P.coefficients
 * @throws as `hessian` does.
 */
export function contravariants<T, U = T>(phi: Model<T>, ...over: RingArgument<U>): Contravariants<NoInfer<U>>;
export function contravariants<T>(
  phi: Model<T>,
  last?: RingArgument<T>[0],
  list?: unknown,
): Contravariants<T> {
  return contravariantsBy(EVALUATORS, phi, last, list);
}
