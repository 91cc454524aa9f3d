/** §14: from a point of F to a model with the Jacobian E, through the theta group that they share. */
import type { Rational } from '../../algebra/integers/rational.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Curve, Point } from '../../runtime/elliptic/curve.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { minimise, type Minimisation } from '../local/minimise/index.js';
import { reduce } from '../local/reduce/index.js';
import { localSolubility } from '../local/soluble/index.js';
import type { Fibre } from '../pencil/fibres.js';
import type { Pencil } from '../pencil/kinds.js';
import { combine } from '../pencil/members.js';
import { embed } from '../projection/embed.js';
import type { KnownPrimes } from './known-primes.js';

/** The member at this fibre of the pencil of F, embedded by |(n − 1)·0 + P|. */
export function carry(
  n: Degree,
  F: Curve<Rational>,
  P: Point<Rational>,
  pencil: Pencil,
  { fibre, twist }: Fibre,
): Model<Rational> {
  // Reduction keeps the invariants, and so the fibre. It spares the covariants the height of the point.
  const basis = pencil.basis(reduce(embed(n, F, P, rationals)).model);
  return combine(
    basis,
    fibre.map((c) => rationals.fromInteger(twist * c)),
  );
}

export interface TestedModel {
  /** Minimised and reduced, with the Jacobian E. Apart from `levels`, it has the invariants of E's minimal model. */
  readonly model: Model<bigint>;
  /** Whether it has points over R and every Q_p. Undefined if only the untreated cofactor could tell. */
  readonly soluble: boolean | undefined;
  /** The places at which it is proved to have no point. */
  readonly insolubleAt: readonly ('real' | bigint)[];
  /** As from `minimise`: where the model is still not of level 0. */
  readonly levels: Minimisation['levels'];
  /** What the effort left unfactored. Nothing is claimed at its primes; pass them as `primes`. */
  readonly untreatedCofactor?: bigint;
}

export const minimiseWith = (phi: Model<unknown>, known: KnownPrimes): Minimisation =>
  known.run((options) => minimise(phi, options));

/** A minimised model made small, and where it has local points. */
export function testLocally(minimal: Minimisation, known: KnownPrimes): TestedModel {
  const { model } = reduce(minimal.model);
  const {
    soluble,
    places,
    untreatedCofactor = minimal.untreatedCofactor,
  } = known.run((options) => localSolubility(model, options));
  return {
    model,
    soluble,
    insolubleAt: places.filter((found) => !found.soluble).map(({ place }) => place),
    levels: minimal.levels,
    ...(untreatedCofactor !== undefined && { untreatedCofactor }),
  };
}
