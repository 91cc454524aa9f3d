/**
 * A model of degree n with Jacobian E has a rational point just when it is equivalent to embed(n, E, P) for some P
 * in E(Q)/nE(Q). For if Q lies on it, then Q as zero makes it E, and its hyperplane class (n − 1)·0 + P.
 */
import type { Rational } from '../../algebra/integers/rational.js';
import { NO_PROGRESS, type Progress } from '../../algebra/progress.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Curve, Point } from '../../runtime/elliptic/curve.js';
import type { Model } from '../../runtime/models/model.js';
import { equivalent } from '../equivalence/index.js';
import { pointedEmbedding } from '../projection/embed.js';
import { pullBack } from './small-model.js';

export interface Trivialisation {
  /** The P for which the model is equivalent to embed(n, E, P). */
  readonly class: Point<Rational>;
  /** A rational point of the model. */
  readonly point: Rational[];
}

/**
 * The first of `classes` whose embedding is equivalent to φ, with a point of φ. If there is none, and `classes`
 * holds all of E(Q)/nE(Q), then φ has no rational point. `curve` is any equation of the Jacobian.
 * @throws UNDECIDED or LIMIT_EXCEEDED, as `equivalent` does.
 */
export function trivialise(
  phi: Model<Rational>,
  curve: Curve<Rational>,
  classes: readonly Point<Rational>[],
  onProgress: Progress = NO_PROGRESS,
): Trivialisation | undefined {
  // P and −P have one x, and their embeddings are equivalent.
  const xs = classes.map(([x]) => `${x}`);
  const upToSign = classes.filter((_, i) => xs.indexOf(xs[i]) === i);
  for (const [i, P] of upToSign.entries()) {
    onProgress('comparing with the models that have a point', i / upToSign.length);
    const { model, point } = pointedEmbedding(rationals, phi.degree, curve, P);
    const answer = equivalent(phi, model);
    if (answer.equivalent) return { class: P, point: pullBack(answer.transformation, phi, point) };
  }
  return undefined;
}
