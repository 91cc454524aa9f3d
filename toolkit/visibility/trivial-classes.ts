/** The image of E(Q)/nE(Q) in H¹(Q, E[n]), as far as it is known. These are the classes whose curves have a point. */
import { bitLength, height } from '../../algebra/integers/integer.js';
import { Rational } from '../../algebra/integers/rational.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';
import { mapCurve, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { changeBetween, changePointBack } from '../../runtime/elliptic/isomorphism.js';
import { minimalModel } from '../../runtime/elliptic/minimal.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { changeRing, type Model } from '../../runtime/models/model.js';
import { coveringMap } from '../maps/cover.js';
import type { RankState } from '../mordell-weil/bounds.js';
import { MordellWeilGroup } from '../mordell-weil/group.js';
import type { Settings } from '../mordell-weil/options.js';
import { combination } from '../mordell-weil/points/independence.js';
import { embed } from '../projection/embed.js';
import { firstPoints } from '../search/enumeration.js';
import { trivialise } from '../solve/trivial.js';
import { combinationsUpToSign } from './combinations.js';
import { basisModulo } from './points.js';
import { Subgroup, type Vector } from './subgroup.js';
import { symbolMap } from './symbols.js';

/** By degree, the height to which a model is searched. Each takes about a hundredth of a second. */
const SEARCH_BOUNDS: Readonly<Record<Degree, number>> = { 2: 10_000, 3: 1000, 4: 10_000, 5: 50_000 };
/** Up to this size of coefficient, E(Q) is usually found sooner than a model is searched. */
const SMALL_CURVE_BITS = 64;

export interface Verdict {
  /** True if the curve is proved to have no rational point, false if it has one, and otherwise undefined. */
  readonly nontrivial: boolean | undefined;
  /** A rational point of the model, where it is trivial. */
  readonly rationalPoint?: readonly Rational[];
}

/** The group of the minimal model of a curve. */
export const minimalGroupOf = (curve: Curve<Rational>, settings: Settings): MordellWeilGroup =>
  new MordellWeilGroup(mapCurve(minimalModel(curve, settings).curve, Rational.from), settings);

/** It begins with the points of E that a glance finds. The long work on E(Q) waits until some model needs it. */
export class TrivialClasses {
  readonly symbolsOf: (phi: Model<bigint>) => Vector | undefined;
  /** What is known of the rank of E, once a model has needed it. */
  rank?: RankState;
  /** The symbols of the known points of E. It is another object whenever it has grown. */
  known: Subgroup;
  #basis: readonly Point<Rational>[] = [];
  readonly #ofPoints = new Map<string, Vector>();

  /** The group must be that of an integral model, whose invariants the models to be judged should have. */
  constructor(
    readonly n: Degree,
    private readonly group: MordellWeilGroup,
  ) {
    this.symbolsOf = symbolMap(n, mapCurve(group.curve, integers.from));
    this.known = new Subgroup(n);
    this.#takeIn(group.quickSearch());
  }

  /** A proved bound on the index of `known` among the symbols of all points. A bound under a hypothesis gives none. */
  get indexAtMost(): number {
    const { rank, n } = this;
    return rank?.upper?.conditions.length === 0 ? n ** (rank.upper.value - rank.generators.length) : Infinity;
  }

  /** Whether E(Q)/nE(Q) is known. */
  get isComplete(): boolean {
    return this.indexAtMost === 1;
  }

  /** Whether these are the symbols of no point of E, as far as E(Q) can be found. `phi` is a model that has them. */
  seemsNew(phi: Model<bigint>, symbols: Vector): boolean {
    if (this.known.has(symbols)) return false;
    this.#investigateIfSmall();
    if (!this.isComplete && !this.#pointOn(phi, symbols)) this.#investigate();
    return !this.known.has(symbols);
  }

  /**
   * Whether a model with the Jacobian E has a rational point. The symbols rule out most classes, or all of them.
   * @throws UNDECIDED or LIMIT_EXCEEDED, if the rest cannot be compared with it.
   */
  judge(phi: Model<bigint>): Verdict {
    const symbols = this.symbolsOf(phi);
    const mayBeKnown = (): boolean => !symbols || this.known.has(symbols);
    this.#investigateIfSmall();
    if (this.isComplete && !mayBeKnown()) return { nontrivial: true };
    let rationalPoint = this.#pointOn(phi, symbols);
    if (!rationalPoint) this.#investigate();
    if (!rationalPoint && mayBeKnown()) rationalPoint = this.#pointByEquivalence(phi, symbols);
    return rationalPoint
      ? { nontrivial: false, rationalPoint }
      : { nontrivial: this.isComplete || undefined };
  }

  #takeIn(generators: readonly Point<Rational>[]): void {
    this.#basis = basisModulo(this.n, generators, this.group.torsion());
    const missing = this.#basis.map((P) => this.#symbolsOfPoint(P)).filter((v) => !this.known.has(v));
    if (missing.length > 0) this.known = this.known.with(...missing);
  }

  #investigate(): void {
    this.rank = this.group.search();
    this.#takeIn(this.rank.generators);
  }

  #investigateIfSmall(): void {
    if (!this.rank && bitLength(height(this.group.minimal.curve)) <= SMALL_CURVE_BITS) this.#investigate();
  }

  #symbolsOfPoint(P: Point<Rational>): Vector {
    if (!this.#ofPoints.has(`${P}`))
      this.#ofPoints.set(`${P}`, this.symbolsOf(embed(this.n, this.group.curve, P))!);
    return this.#ofPoints.get(`${P}`)!;
  }

  /** A small point of the model. In a new class it covers a point of E that may be far too large to search for. */
  #pointOn(phi: Model<bigint>, symbols: Vector | undefined): readonly Rational[] | undefined {
    const [point] = firstPoints(changeRing(phi, rationals), SEARCH_BOUNDS[this.n]);
    if (!point || !symbols || this.known.has(symbols)) return point;
    const { weierstrass, image } = coveringMap(phi);
    // The model has the invariants of E, and its short Weierstrass equation has 6⁴ and 6⁶ times those.
    const change = changeBetween(rationals, this.group.curve, weierstrass, Rational.of(1n, 6n));
    this.group.add([changePointBack(rationals, image(point), change)]);
    if (this.rank) this.#investigate();
    else this.#takeIn(this.group.quickSearch());
    return point;
  }

  #pointByEquivalence(phi: Model<bigint>, symbols: Vector | undefined): readonly Rational[] | undefined {
    const { n, group } = this;
    const zero = new Subgroup(n);
    const ofBasis = this.#basis.map((P) => this.#symbolsOfPoint(P));
    const mayBeItsClass = (multiples: Vector): boolean => {
      if (!symbols) return true;
      const sum = multiples.reduce(
        (total, k, i) => zero.combine(k, ofBasis[i], total),
        zero.combine(0, symbols),
      );
      return zero.nameUpToSign(sum) === zero.nameUpToSign(symbols);
    };
    const classes = [[], ...combinationsUpToSign(n, ofBasis.length)]
      .filter(mayBeItsClass)
      .map((multiples) => combination(group.curve, this.#basis, multiples));
    return trivialise(changeRing(phi, rationals), group.curve, classes)?.point;
  }
}
