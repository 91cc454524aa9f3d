/** What the public functions do, given the evaluators of the degrees that their entry has loaded. */
import { GenusOneError } from '../../algebra/errors.js';
import { isIntegers } from '../../algebra/rings/number-rings.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import { isRing, type Ring } from '../../algebra/rings/ring.js';
import type { Degree } from '../models/degrees.js';
import { assertModel, hasCrossTerms, Model, overGivenRing } from '../models/model.js';
import { covariantsOverZOrQ, covariantsWithCrossTerms, invariantsWithCrossTerms } from './cross-terms.js';
import { evaluate } from './dispatch.js';
import type { DegreeEvaluators, Evaluator } from './evaluator.js';
import { cInvariantsOverIntegers, invariantsOverIntegers } from './integers/tiers.js';

/** The invariants c4 and c6 of Theorem 2.4. */
export interface CInvariants<T = bigint> {
  readonly c4: T;
  readonly c6: T;
}

/** The invariants c4, c6 and Δ of Theorem 2.4. */
export interface Invariants<T = bigint> extends CInvariants<T> {
  /** Δ = (c4³ − c6²)/1728. It is zero just when the model is singular. */
  readonly discriminant: T;
}

/** The contravariants of §6. */
export interface Contravariants<T = bigint> {
  readonly P: Model<T>;
  readonly Q: Model<T>;
}

/**
 * What follows the model: `{ ring }`, a ring in which to read a model over Z or Q. The ring by itself is deprecated.
 * The second form lets `models.map(invariants)` work.
 */
export type RingArgument<T> =
  [options?: Partial<RingOption<T>> | Ring<T>] | [index: number, list: readonly unknown[]];

type Last<T> = RingArgument<T>[0];
type Loaded = Readonly<Partial<Record<Degree, DegreeEvaluators>>>;

const ringOf = <T>(last: Last<T>, list: unknown): Ring<T> | undefined =>
  last === undefined || Array.isArray(list) ? undefined : readRing(last as Exclude<Last<T>, number>);

/** The caller's model, validated, over the ring of its `RingArgument` if that names one. */
export function modelToEvaluate<T>(phi: Model<unknown>, last: Last<T>, list: unknown): Model<T> {
  const ring = ringOf(last, list);
  if (ring) return overGivenRing(phi, ring);
  assertModel(phi);
  return phi as Model<T>;
}

function ofDegree(loaded: Loaded, degree: Degree): DegreeEvaluators {
  const evaluators = loaded[degree];
  if (evaluators) return evaluators;
  throw new GenusOneError(
    'INVALID_DEGREE',
    `the model has degree ${degree}, and this entry has only degree ${Object.keys(loaded)}; import from genus-one or genus-one/degree${degree}`,
  );
}

const isPlainOverZ = (phi: Model<unknown>): phi is Model<bigint> =>
  isIntegers(phi.ring) && !hasCrossTerms(phi);

const invariantLists = <T>(evaluator: Evaluator, phi: Model<T>): T[][] =>
  (hasCrossTerms(phi) ? invariantsWithCrossTerms : evaluate)(evaluator, phi.ring, phi.coefficients);

export function invariantsBy<T>(
  loaded: Loaded,
  given: Model<unknown>,
  last: Last<T>,
  list: unknown,
): Invariants<T> {
  const phi = modelToEvaluate(given, last, list);
  const evaluator = ofDegree(loaded, phi.degree).invariants;
  if (isPlainOverZ(phi)) return invariantsOverIntegers(evaluator, phi.coefficients) as Invariants<T>;
  const results = invariantLists(evaluator, phi);
  return { c4: results[0][0], c6: results[0][1], discriminant: results[1][0] };
}

export function cInvariantsBy<T>(
  loaded: Loaded,
  given: Model<unknown>,
  last: Last<T>,
  list: unknown,
): CInvariants<T> {
  const phi = modelToEvaluate(given, last, list);
  const evaluator = ofDegree(loaded, phi.degree).cInvariants;
  if (isPlainOverZ(phi)) return cInvariantsOverIntegers(evaluator, phi.coefficients) as CInvariants<T>;
  const [pair] = invariantLists(evaluator, phi);
  return { c4: pair[0], c6: pair[1] };
}

/** The results of an evaluator, as models. A ring that is named by `{ ring }` is always the ring of the results. */
export function modelsBy<T>(evaluator: Evaluator, phi: Model<T>, last: Last<T>, list: unknown): Model<T>[] {
  const { degree, ring, coefficients } = phi;
  if (!hasCrossTerms(phi))
    return evaluate(evaluator, ring, coefficients).map((values) => new Model(degree, values, ring));
  const mayLeaveRing = isIntegers(ring) && (isRing(last) || !ringOf(last, list));
  return mayLeaveRing
    ? (covariantsOverZOrQ(evaluator, phi) as Model<T>[])
    : covariantsWithCrossTerms(evaluator, phi);
}

export function hessianBy<T>(loaded: Loaded, given: Model<unknown>, last: Last<T>, list: unknown): Model<T> {
  const phi = modelToEvaluate(given, last, list);
  return modelsBy(ofDegree(loaded, phi.degree).hessian, phi, last, list)[0];
}

export function contravariantsBy<T>(
  loaded: Loaded,
  given: Model<unknown>,
  last: Last<T>,
  list: unknown,
): Contravariants<T> {
  const phi = modelToEvaluate(given, last, list);
  const results = modelsBy(ofDegree(loaded, phi.degree).contravariants, phi, last, list);
  return { P: results[0], Q: results[1] };
}
