import type { Rational } from '../../../algebra/integers/rational.js';
import type { Model } from '../../../runtime/models/model.js';
import type { Transformation } from '../../../runtime/models/transformation.js';

/** A witness lies on an equivalent integral model. Points are (x, z, y) in degree 2. */
export interface WitnessModel {
  readonly model: Model<bigint>;
  /** Takes the input to `model`. */
  readonly transformation: Transformation<Rational>;
}

/** A smooth point of `model` modulo p. By Hensel's lemma it lifts to a point over Q_p. */
export interface PadicWitness extends WitnessModel {
  readonly point: readonly bigint[];
}

/** A point over Q(t), for a real algebraic number t. Polynomials in t are lists, constant term first. */
export interface RealPoint {
  readonly polynomial: readonly bigint[];
  /** A closed interval in which t is the only root of `polynomial`. */
  readonly interval: readonly [Rational, Rational];
  /** The coordinates, as polynomials in t. */
  readonly point: readonly (readonly Rational[])[];
}

export interface RealWitness extends WitnessModel, RealPoint {}

export type Verdict<Place, Witness> =
  | { readonly place: Place; readonly soluble: true; readonly witness: Witness }
  | { readonly place: Place; readonly soluble: false; readonly reason: string };

/** What was found at one place. */
export type PlaceVerdict = Verdict<'real', RealWitness> | Verdict<bigint, PadicWitness>;
