import type { Rational } from '../../algebra/integers/rational.js';
import type { Curve, Point } from '../../runtime/elliptic/curve.js';
import type { Model } from '../../runtime/models/model.js';
import type { CongruentFibre } from '../visibility/congruence.js';

/** Where a model came from. */
export type Origin =
  /** It is the model that `visible` gives for this point of F, at this fibre of F's pencil. */
  | (CongruentFibre & {
      readonly route: 'pencil';
      readonly F: Curve<bigint>;
      readonly point: Point<Rational>;
    })
  /** From a descent by an isogeny of this degree. */
  | { readonly route: 'isogeny'; readonly degree: number }
  /** It is the curve of this quartic, embedded in degree 4. */
  | { readonly route: 'quartic'; readonly quartic: Model<bigint>; readonly origin: Origin };

/** A pair ±ξ of elements of Ш. */
export interface ShaElement {
  /** Minimised, reduced and everywhere locally soluble, with the invariants of the minimal model of E. */
  readonly model: Model<bigint>;
  /** True if it is proved to have no rational point, and undefined if that is not known. */
  readonly nontrivial: true | undefined;
  readonly origin: Origin;
}
