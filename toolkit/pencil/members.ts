import { isIntegers, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { dot } from '../../algebra/rings/ring.js';
import { assertModel, changeRing, hasCrossTerms, Model } from '../../runtime/models/model.js';
import { readPair, type Pair, type PencilOptions } from './arguments.js';
import { readPencil } from './kinds.js';

/** λφ + μψ, for models of one shape. */
export const combine = <T>([phi, psi]: readonly Model<T>[], scalars: readonly T[]): Model<T> =>
  new Model(
    phi.degree,
    phi.coefficients.map((c, i) => dot(phi.ring, scalars, [c, psi.coefficients[i]])),
    phi.ring,
  );

/** A model that was computed over Q for one over Z goes back to Z if it can, as the Hessian does. */
export function backToRingOf<T>(given: Model<T>, result: Model<T>): Model<T> {
  const integral =
    isIntegers(given.ring) &&
    (result as Model<unknown> as Model<Rational>).coefficients.every((c) => c.isInteger);
  return integral ? changeRing(result, given.ring) : result;
}

/**
 * The member λφ + μH of a model's pencil (§8), or that of the pencil which the options choose, over any ring. A model
 * with cross terms counts as its quartic, so for one over Z the member may be over Q.
 * @example pencilMember(phi, [-55, 1], { dual: true })
 * @throws INVALID_ARGUMENT, INVALID_COEFFICIENT, INVALID_DEGREE; NOT_INVERTIBLE if the ring cannot complete the square.
 */
export function pencilMember<T>(given: Model<T>, fibre: Pair<T>, options: PencilOptions = {}): Model<T> {
  assertModel(given);
  const pencil = readPencil(given.degree, options, 'dual');
  const needsFractions = isIntegers(given.ring) && hasCrossTerms(given);
  const phi = needsFractions ? (changeRing(given, rationals) as Model<unknown> as Model<T>) : given;
  const scalars = readPair(phi.ring, fibre, `a fibre is [${pencil.parameters.join(', ')}]`);
  const result = combine(pencil.basis(phi), scalars);
  return needsFractions ? backToRingOf(given, result) : result;
}
