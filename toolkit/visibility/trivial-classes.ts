/** The image of E(Q)/nE(Q) in H¹(Q, E[n]), as far as it is known. These are the classes whose curves have a point. */
import { Rational } from '../../algebra/integers/rational.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';
import { mapCurve, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { minimalModel } from '../../runtime/elliptic/minimal.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { changeRing, type Model } from '../../runtime/models/model.js';
import type { RankState } from '../mordell-weil/bounds.js';
import { MordellWeilGroup } from '../mordell-weil/group.js';
import type { Settings } from '../mordell-weil/options.js';
import { combination } from '../mordell-weil/points/independence.js';
import { embed } from '../projection/embed.js';
import { trivialise } from '../solve/trivial.js';
import { combinationsUpToSign } from './combinations.js';
import { basisModulo } from './points.js';
import { Subgroup, type Vector } from './subgroup.js';
import { symbolMap } from './symbols.js';

export interface Verdict {
  /** True if the curve is proved to have no rational point, false if it has one, and otherwise undefined. */
  readonly nontrivial: boolean | undefined;
  /** A rational point of the model, where it is trivial. */
  readonly rationalPoint?: readonly Rational[];
}

/** The group of the minimal model of a curve. */
export const minimalGroupOf = (curve: Curve<Rational>, settings: Settings): MordellWeilGroup =>
  new MordellWeilGroup(mapCurve(minimalModel(curve, settings).curve, Rational.from), settings);

export class TrivialClasses {
  readonly rank: RankState;
  readonly symbolsOf: (phi: Model<bigint>) => Vector | undefined;
  /** The symbols of the known points of E. */
  readonly known: Subgroup;
  /** A proved bound on the index of `known` among the symbols of all points. It is 1 just when E(Q)/nE(Q) is known. */
  readonly indexAtMost: number;
  readonly #basis: readonly Point<Rational>[];
  #classes?: { point: Point<Rational>; name: string }[];

  /** The group must be that of an integral model, whose invariants the models to be judged should have. */
  constructor(
    readonly n: Degree,
    private readonly group: MordellWeilGroup,
  ) {
    this.rank = group.search();
    const { upper, generators } = this.rank;
    // A bound that rests on a hypothesis proves nothing.
    this.indexAtMost = upper?.conditions.length === 0 ? n ** (upper.value - generators.length) : Infinity;
    this.symbolsOf = symbolMap(n, mapCurve(group.curve, integers.from));
    this.#basis = basisModulo(n, generators, group.torsion());
    this.known = new Subgroup(n).with(...this.#basis.map((P) => this.#symbolsOfPoint(P)));
  }

  get isComplete(): boolean {
    return this.indexAtMost === 1;
  }

  #symbolsOfPoint(P: Point<Rational>): Vector {
    return this.symbolsOf(embed(this.n, this.group.curve, P))!;
  }

  /**
   * Whether a model with the Jacobian E has a rational point. The symbols rule out most classes, or all of them.
   * @throws UNDECIDED or LIMIT_EXCEEDED, if the rest cannot be compared with it.
   */
  judge(phi: Model<bigint>): Verdict {
    const none = { nontrivial: this.isComplete || undefined };
    const symbols = this.symbolsOf(phi);
    if (symbols && !this.known.has(symbols)) return none;
    const { curve } = this.group;
    const zero = new Subgroup(this.n);
    this.#classes ??= [[], ...combinationsUpToSign(this.n, this.#basis.length)].map((multiples) => {
      const point = multiples.length === 0 ? ([] as const) : combination(curve, this.#basis, multiples);
      return { point, name: zero.nameUpToSign(this.#symbolsOfPoint(point)) };
    });
    const alike = this.#classes.filter(({ name }) => !symbols || name === zero.nameUpToSign(symbols));
    const found = trivialise(
      changeRing(phi, rationals),
      curve,
      alike.map(({ point }) => point),
    );
    return found ? { nontrivial: false, rationalPoint: found.point } : none;
  }
}
