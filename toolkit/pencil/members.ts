import { isIntegers, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { dot } from '../../algebra/rings/ring.js';
import { contravariants, hessian } from '../../runtime/evaluate/covariants.js';
import { completeSquare } from '../../runtime/models/forms.js';
import { assertModel, changeRing, hasCrossTerms, Model } from '../../runtime/models/model.js';
import { readFlag } from '../../algebra/options.js';
import { readPair, type Pair, type PencilOptions } from './arguments.js';

/** λφ + μψ, for models of one shape. */
export const combine = <T>([phi, psi]: readonly Model<T>[], scalars: readonly T[]): Model<T> =>
  new Model(
    phi.degree,
    phi.coefficients.map((c, i) => dot(phi.ring, scalars, [c, psi.coefficients[i]])),
    phi.ring,
  );

/** [φ, H], or [P, Q] for the dual pencil. */
export function pencilBasis<T>(phi: Model<T>, dual: boolean): [Model<T>, Model<T>] {
  const plain = completeSquare(phi);
  if (!dual) return [plain, hessian(plain)];
  const { P, Q } = contravariants(plain);
  return [P, Q];
}

/** A model that was computed over Q for one over Z goes back to Z if it can, as the Hessian does. */
export function backToRingOf<T>(given: Model<T>, result: Model<T>): Model<T> {
  const integral =
    isIntegers(given.ring) &&
    (result as Model<unknown> as Model<Rational>).coefficients.every((c) => c.isInteger);
  return integral ? changeRing(result, given.ring) : result;
}

/**
 * The member λφ + μH of a model's pencil (§8), or ξP + ηQ of its dual pencil (§9), over any ring. A model with
 * cross terms counts as its quartic, so for one over Z the member may be over Q.
 * @example pencilMember(phi, [-55, 1], { dual: true })
 * @throws INVALID_ARGUMENT, INVALID_COEFFICIENT; NOT_INVERTIBLE if the ring cannot complete the square.
 */
export function pencilMember<T>(given: Model<T>, fibre: Pair<T>, options: PencilOptions = {}): Model<T> {
  assertModel(given);
  const dual = readFlag(options, 'dual');
  const needsFractions = isIntegers(given.ring) && hasCrossTerms(given);
  const phi = needsFractions ? (changeRing(given, rationals) as Model<unknown> as Model<T>) : given;
  const scalars = readPair(phi.ring, fibre, `a fibre is ${dual ? '[ξ, η]' : '[λ, μ]'}`);
  const result = combine(pencilBasis(phi, dual), scalars);
  return needsFractions ? backToRingOf(given, result) : result;
}
