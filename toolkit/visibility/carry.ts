/** §14: from a point of F to a model with the Jacobian E, through the theta group that they share. */
import type { Rational } from '../../algebra/integers/rational.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Curve, Point } from '../../runtime/elliptic/curve.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { reduce } from '../local/reduce/index.js';
import type { Fibre } from '../pencil/fibres.js';
import type { Pencil } from '../pencil/kinds.js';
import { combine } from '../pencil/members.js';
import { pointedEmbedding } from '../projection/embed.js';
import { unproject } from '../projection/unprojection.js';
import { pullBack } from '../solve/small-model.js';

/** Up to this degree `embed` gives a model that is not much larger than its point. */
const DIRECT_DEGREE = 3;

/** A reduced model for |(n − 1)·0 + P|. Reducing before each unprojection keeps the last and dearest reduction short. */
function smallEmbedding(n: Degree, F: Curve<Rational>, P: Point<Rational>): Model<Rational> {
  let { model, point } = pointedEmbedding(rationals, n < DIRECT_DEGREE ? n : DIRECT_DEGREE, F, P);
  for (;;) {
    const small = reduce(model);
    if (model.degree === n) return small.model;
    const zero = pullBack(small.transformation.over(rationals).inverse(), small.model, point);
    const above = unproject(rationals, small.model, zero);
    [model, point] = [above.model, above.up(zero)];
  }
}

/** The member at this fibre of the pencil of F, embedded by |(n − 1)·0 + P|. The embedding has the invariants of F. */
export const carry = (
  n: Degree,
  F: Curve<Rational>,
  P: Point<Rational>,
  pencil: Pencil,
  { fibre, twist }: Fibre,
): Model<Rational> =>
  combine(
    pencil.basis(smallEmbedding(n, F, P)),
    fibre.map((c) => rationals.fromInteger(twist * c)),
  );
